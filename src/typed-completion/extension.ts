import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete"
import type { Extension } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import { keepEnter } from "../language/completion/keep-enter"
import { localCompletionSource } from "../language/completion/local"
import { complete } from "../language/completion/source"
import { listStyles } from "../language/completion/styles"
import { type TypedCompletion, typedCompletion } from "../language/completion/typed"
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

/** An option's `type` sets the class of its icon alone, so the label is styled as the icon's sibling. */
const deprecatedStyle = EditorView.baseTheme({
  ".cm-completionIcon-deprecated ~ .cm-completionLabel": { textDecoration: "line-through" },
})

const rules: TypedCompletion = {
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
  typedCompletion.of(rules),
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
