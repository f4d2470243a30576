import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete"
import type { Definition } from "./definitions"
import { type Place, takesNames } from "./place"
import { Scope } from "./scope"
import { complete } from "./source"

const isType = ({ type }: Definition): boolean =>
  type === "class" || type === "interface" || type === "enum" || type === "type"
const isValue = ({ type }: Definition): boolean => type === "variable" || type === "property" || type === "constant"

function candidates(scope: Scope, { kind, previous }: Place): readonly Definition[] {
  switch (kind) {
    case "member":
      // With no receiver, `::name` refers to anything in scope.
      return previous!.parent!.from === previous!.from ? scope.definitions : (scope.receiver()?.members ?? [])
    case "type":
    case "annotation":
      return scope.definitions.filter(isType)
    case "template":
      return scope.definitions.filter(isValue)
    default:
      return scope.definitions
  }
}

/** Completes the names in scope, and after a dot the members of the classes in this file. */
export function localCompletionSource(context: CompletionContext): CompletionResult | null {
  return complete(context, place =>
    takesNames(place) ? { options: candidates(new Scope(context.state.doc, place), place) } : null,
  )
}
