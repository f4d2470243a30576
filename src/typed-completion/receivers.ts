// What may be used on a value: its members, and the extensions that apply to it.

import { annotatedType, typeParametersOf } from "../ast"
import { extendsByName } from "../language/completion/names"
import {
  attempt,
  builtin,
  builtinName,
  definitionOf,
  Fit,
  type Found,
  type Group,
  isExtension,
  isFromLibrary,
  isFullyKnown,
  isSameClass,
  makeSignature,
  namesOfClasses,
  nonNull,
  receiverType,
  Tower,
  type Type,
  unknown,
  writtenType,
} from "../semantics"
import type { Insertion } from "./edits"
import { addUnimportedExtensions } from "./imports"
import { type Judge, type List, type Treatment } from "./list"
import type { Facts } from "./relevance/score"

/** Whose members are guessed at when the receiver's type is not known. */
const commonTypes = ["String", "collections.MutableList", "collections.MutableMap", "Int", "Double", "Char"]

export type Filter = (found: Found) => boolean

export function towerFor({ request }: List): Tower {
  return new Tower(request.element, undefined, request.from)
}

/** A variable of a type such as `A.() -> B` is called as an extension is. */
function receiverTaken({ definition }: Found): Type | undefined {
  const type = isFromLibrary(definition) ? unknown : writtenType(annotatedType(definition.element))
  return type.kind === "function" && type.hasReceiver ? type.parameters[0] : undefined
}

function receiverExtended({ definition }: Found): Type | undefined {
  return isExtension(definition) ? receiverType(definition.element) : undefined
}

function receiverFacts({ definition, owner, receiver, implicit }: Found, extended: Type | undefined): Facts {
  const holder = extended ?? owner
  const isForAny = holder?.kind !== "class" || builtinName(holder) === "Any"
  const takesNull = !isForAny && extended?.nullable && receiver?.nullable
  if (isFromLibrary(definition)) return { takesNull, isOnImplicitReceiver: !!implicit && !isForAny }
  return { takesNull, isInherited: !!owner && !!receiver && !isSameClass(owner, receiver) }
}

/** Whether a name can be used on the receiver that it was found for. */
export function judgeReceiver({ request }: List, found: Found): Treatment | undefined {
  const { definition, receiver, takesReceiver } = found
  if (!receiver) return {}
  const { name, element, kind } = definition
  // What an import extends is not known, so it comes with the file's words.
  if (kind === "import") return undefined
  const extended = takesReceiver ? receiverTaken(found) : receiverExtended(found)
  if (takesReceiver && !extended) return undefined
  if (extended?.kind === "unknown" && isFullyKnown(receiver)) return undefined

  // The parameters do not matter here, and resolving their types would take most of the time.
  const typeParameters = extended ? typeParametersOf(element).map(definitionOf) : []
  const signature = makeSignature({ typeParameters, receiver: extended, result: () => unknown })
  const { fit } = attempt({ ...found, signature }, { element: request.element, name, wants: "value" })
  if (fit === Fit.No) return undefined
  if (extended && !isFromLibrary(definition) && extendsByName(element, receiver)) return {}
  const isLikely = fit === Fit.Yes || extended?.kind === "parameter" || extendsByName(element, receiver)
  return { isGuess: !isLikely || receiver.kind === "unknown", facts: receiverFacts(found, extended) }
}

/** Adds the groups from the innermost scope outwards. Guesses come last, so that they hide no sure option. */
export function addGroups(list: List, groups: Iterable<Group>, judge: Judge<Found>): void {
  const known = [...groups].filter(group => group !== "gap")
  for (const isGuess of list.request.context.explicit ? [false, true] : [false]) {
    for (const group of known) {
      list.addGroup(group, found => {
        const treatment = judge(found)
        return treatment && !!treatment.isGuess === isGuess ? treatment : undefined
      })
    }
  }
}

function addOnReceiver(list: List, receiver: Type, filter: Filter, extra: Treatment = {}): void {
  const judge: Judge<Found> = found => {
    const treatment = filter(found) ? judgeReceiver(list, found) : undefined
    return treatment && { ...treatment, ...extra }
  }
  addGroups(list, towerFor(list).onValue(receiver), judge)
}

export function addImportsFor(list: List, receiver: Type, filter: Filter): void {
  if (receiver.kind === "unknown") return
  addUnimportedExtensions(list, namesOfClasses(receiver), found =>
    filter(found) && isExtension(found.definition) ? judgeReceiver(list, { ...found, receiver }) : undefined,
  )
}

/** With the position of the `dot`, a nullable value also offers its non-null members, which make the dot a `?.` */
export function addOnValue(list: List, receiver: Type, filter: Filter, dot?: number): void {
  addOnReceiver(list, receiver, filter)
  addImportsFor(list, receiver, filter)
  const sure = nonNull(receiver)
  if (receiver.kind === "unknown") {
    if (!list.request.context.explicit) return
    for (const path of commonTypes) addOnReceiver(list, builtin(path, unknown, unknown), filter, { isGuess: true })
  } else if (sure !== receiver && dot !== undefined) {
    const write = (text: string): Insertion => ({ text, additions: [{ from: dot, to: dot, insert: "?" }] })
    addOnReceiver(list, sure, filter, { changes: { write } })
  }
}
