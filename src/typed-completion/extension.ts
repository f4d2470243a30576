import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete"
import type { Extension } from "@codemirror/state"
import { keepEnter } from "../language/completion/keep-enter"
import { ownNamesFacet } from "../language/completion/local"
import { complete } from "../language/completion/source"
import { kotlinLanguage } from "../language/language"
import { fullEngine } from "../semantics/inference"
import { engineFacet } from "../semantics/sources"
import { offersAt } from "./offers"
import { warmUp } from "./warm-up"

function stdlibCompletionSource(context: CompletionContext): CompletionResult | null {
  return complete(context, place => offersAt(place, context).added)
}

const completion = [
  engineFacet.of(fullEngine),
  ownNamesFacet.of((place, context) => offersAt(place, context).own),
  kotlinLanguage.data.of({ autocomplete: stdlibCompletionSource }),
  keepEnter,
  warmUp,
]

/** Completes with the standard library and with inferred types: members, imports, named arguments and overrides. */
export function kotlinStdlib(): Extension {
  return completion
}
