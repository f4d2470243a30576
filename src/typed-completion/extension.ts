import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete"
import type { Extension } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import { keepEnter } from "../language/completion/keep-enter"
import { localCompletionSource } from "../language/completion/local"
import { type Manners, mannersFacet } from "../language/completion/manners"
import { complete } from "../language/completion/source"
import { listStyles } from "../language/completion/styles"
import { kotlinLanguage } from "../language/language"
import { styles } from "../ui/styles"
import { looksFinished } from "./enter"
import { kdocSource } from "./kdoc"
import { offersAt } from "./offers"
import { endRequest, furtherKind, opensAnyway, typedRun } from "./opening"
import { acceptOnTab } from "./pick"
import { promptSource, showPrompts } from "./prompts"
import { picks } from "./relevance/picks"
import { retyping } from "./retyping"
import { inTemplates } from "./templates"
import { warmUp } from "./warm-up"

function stdlibCompletionSource(context: CompletionContext): CompletionResult | null {
  return complete(context, place => offersAt(place, context).added)
}

/** An option cannot give its row a class, but it can its icon. */
const deprecatedStyle = EditorView.baseTheme({
  ".cm-completionIcon-deprecated ~ .cm-completionLabel": { textDecoration: "line-through" },
})

const manners: Manners = {
  ownNames: (place, context) => offersAt(place, context).own,
  keywords: (place, context) => offersAt(place, context).keywords,
  furtherKind,
  opensAnyway,
  looksFinished,
}

const sources = [
  stdlibCompletionSource,
  inTemplates(localCompletionSource),
  inTemplates(stdlibCompletionSource),
  promptSource,
  kdocSource,
]

const completion = [
  mannersFacet.of(manners),
  sources.map(autocomplete => kotlinLanguage.data.of({ autocomplete })),
  showPrompts,
  typedRun,
  endRequest,
  acceptOnTab,
  retyping,
  keepEnter,
  listStyles,
  deprecatedStyle,
  styles,
  picks,
  warmUp,
]

/** Completes with the standard library and with inferred types: members, imports, named arguments and overrides. */
export function kotlinStdlib(): Extension {
  return completion
}
