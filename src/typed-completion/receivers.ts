// What may be used on a value: its members, and the extensions that apply to it.

import { annotatedType } from "../ast"
import { extendsByName } from "../language/completion/names"
import {
  builtin,
  builtinName,
  Fit,
  type Found,
  isFromLibrary,
  isFullyKnown,
  isSameClass,
  lookUp,
  namesOfClasses,
  nonNull,
  receiverFit,
  receiverType,
  type Site,
  type Type,
  unknown,
  writtenType,
} from "../semantics"
import { addUnimportedExtensions } from "./imports"
import { type Judge, type List, type Treatment } from "./list"
import type { Insertion } from "./option"
import type { Facts } from "./relevance/score"

/** The types whose members are offered as guesses for a receiver of unknown type. */
const commonTypes = ["String", "collections.MutableList", "collections.MutableMap", "Int", "Double", "Char"]

export type Filter = (found: Found) => boolean

/** A variable of a type such as `A.() -> B` is called as an extension is. */
function receiverTaken({ definition }: Found): Type | undefined {
  const type = isFromLibrary(definition) ? unknown : writtenType(annotatedType(definition.element))
  return type.kind === "function" && type.hasReceiver ? type.parameters[0] : undefined
}

function receiverExtended({ definition }: Found): Type | undefined {
  return definition.isExtension ? receiverType(definition.element) : undefined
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
  const { element, kind } = definition
  // What an import extends is not known, so it comes with the file's words.
  if (kind === "import") return undefined
  const extended = takesReceiver ? receiverTaken(found) : receiverExtended(found)
  if (takesReceiver && !extended) return undefined
  if (extended?.kind === "unknown" && isFullyKnown(receiver)) return undefined

  const fit = receiverFit(found, extended, request.element)
  if (fit === Fit.No) return undefined
  if (extended && !isFromLibrary(definition) && extendsByName(element, receiver)) return {}
  const isLikely = fit === Fit.Yes || extended?.kind === "parameter" || extendsByName(element, receiver)
  return { isGuess: !isLikely || receiver.kind === "unknown", facts: receiverFacts(found, extended) }
}

/** What stands before the dot. Without any of these, the names in scope are meant. */
type Target = Pick<Site, "receiver" | "receiverElement" | "qualifier">

/** Adds what a target has, from the innermost scope outwards. Guesses come last, so that they hide no sure option. */
export function addNamesOn(list: List, target: Target, judge: Judge): void {
  const { element, from, context } = list.request
  const groups = lookUp({ ...target, element, pos: from })
  for (const isGuess of context.explicit ? [false, true] : [false]) {
    for (const group of groups) {
      list.addGroup(group, found => {
        const treatment = judge(found)
        return treatment && !!treatment.isGuess === isGuess ? treatment : undefined
      })
    }
  }
}

/** Offers what passes the filter and suits its receiver, with the `extra` treatment. */
export function judgeBy(list: List, filter: Filter, extra?: Treatment): Judge {
  return found => {
    const treatment = filter(found) ? judgeReceiver(list, found) : undefined
    return treatment && extra ? { ...treatment, ...extra } : treatment
  }
}

export function addImportsFor(list: List, receiver: Type, filter: Filter): void {
  if (receiver.kind === "unknown") return
  const judge = judgeBy(list, filter)
  addUnimportedExtensions(list, namesOfClasses(receiver), found => judge({ ...found, receiver }))
}

/** With the position of the `dot`, a nullable value also offers its non-null members, which make the dot a `?.` */
export function addOnValue(list: List, receiver: Type, filter: Filter, dot?: number): void {
  addNamesOn(list, { receiver }, judgeBy(list, filter))
  addImportsFor(list, receiver, filter)
  const sure = nonNull(receiver)
  if (receiver.kind === "unknown") {
    if (!list.request.context.explicit) return
    const asGuess = judgeBy(list, filter, { isGuess: true })
    for (const path of commonTypes) addNamesOn(list, { receiver: builtin(path, unknown, unknown) }, asGuess)
  } else if (sure !== receiver && dot !== undefined) {
    const write = (text: string): Insertion => ({ text, additions: [{ from: dot, to: dot, insert: "?" }] })
    addNamesOn(list, { receiver: sure }, judgeBy(list, filter, { changes: { write } }))
  }
}
