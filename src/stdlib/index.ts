import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete"
import type { Extension } from "@codemirror/state"
import { keepEnter } from "../language/completion/keep-enter"
import { type Place, takesNames } from "../language/completion/place"
import { Scope } from "../language/completion/scope"
import { complete } from "../language/completion/source"
import { kotlinLanguage } from "../language/language"
import { Library } from "./library"

let loaded: Library | undefined

/** A class of the file has the members of the library's classes that it extends. */
function withSupertypes(scope: Scope, types: readonly string[]): string[] {
  const lineage = new Set(types)
  for (const type of lineage) for (const supertype of scope.supertypesOf(type) ?? []) lineage.add(supertype)
  return [...lineage].filter(type => !scope.has(type))
}

/** Gives null for a receiver of unknown type. */
function candidates(library: Library, scope: Scope, { kind }: Place): readonly Completion[] | null {
  if (kind === "member") {
    const receiver = scope.receiver((name, called, type) => library.typeOf(name, called, type))
    if (!receiver) return null
    const own = new Set(receiver.members.map(({ label }) => label))
    return receiver.type
      ? library.membersOf(withSupertypes(scope, [receiver.type])).filter(({ label }) => !own.has(label))
      : []
  }
  const names =
    kind === "type"
      ? library.types
      : kind === "annotation"
        ? library.annotations
        : [
            ...library.topLevel,
            ...library.types,
            ...(scope.implicitTypes.length ? library.membersOf(withSupertypes(scope, scope.implicitTypes)) : []),
          ]
  return names.filter(({ label }) => !scope.has(label))
}

function stdlibCompletionSource(context: CompletionContext): CompletionResult | null {
  return complete(context, place => {
    if (!takesNames(place) || place.kind === "template") return null
    const library = (loaded ??= new Library())
    const scope = new Scope(context.state.doc, place)
    const options = candidates(library, scope, place)
    return options ? { options } : { guesses: library.membersOf() }
  })
}

const completion = [kotlinLanguage.data.of({ autocomplete: stdlibCompletionSource }), keepEnter]

/** Completes the functions and types of Kotlin's default imports, and after a dot their members and extensions. */
export function kotlinStdlib(): Extension {
  return completion
}
