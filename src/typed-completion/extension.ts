import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete"
import type { Extension } from "@codemirror/state"
import { keepEnter } from "../language/completion/keep-enter"
import { keywordsFacet } from "../language/completion/keywords"
import { ownNamesFacet } from "../language/completion/local"
import { complete } from "../language/completion/source"
import { listStyles } from "../language/completion/styles"
import { kotlinLanguage } from "../language/language"
import { styles } from "../ui/styles"
import { offersAt } from "./offers"
import { picks } from "./relevance/picks"
import { warmUp } from "./warm-up"

function stdlibCompletionSource(context: CompletionContext): CompletionResult | null {
  return complete(context, place => offersAt(place, context).added)
}

const completion = [
  ownNamesFacet.of((place, context) => offersAt(place, context).own),
  keywordsFacet.of((place, context) => offersAt(place, context).keywords),
  kotlinLanguage.data.of({ autocomplete: stdlibCompletionSource }),
  keepEnter,
  listStyles,
  styles,
  picks,
  warmUp,
]

/** Completes with the standard library and with inferred types: members, imports, named arguments and overrides. */
export function kotlinStdlib(): Extension {
  return completion
}
