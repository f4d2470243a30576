// Narrows a declared type by what the code has found out: if (a is String) a.length

import type { Site } from "../calls/sites"
import type { Found } from "../calls/tower"
import { mayBeNull } from "../inference/nullability"
import type { Element } from "../model/element"
import { cached } from "../model/memo"
import { isOpenClass } from "../names/overrides"
import type { ImplicitReceiver } from "../names/scopes"
import { nullable, partsOf, type Type, unknown } from "../types/type"
import { isFaultyWrite } from "./assignments"
import { applyFacts } from "./facts"
import { flowRegionOf } from "./mentions"
import { Tracker } from "./tracker"
import { isReceiver, receiverValue, type Value, valueOf, valueOfFound } from "./values"

const trackersIn = cached<Element, Map<Element, Map<string, Tracker>>>(() => new Map())

export function trackerFor(value: Value, use: Element, everyWord = false): Tracker {
  const region = flowRegionOf(use)
  const byPath = trackersIn(region).get(value.root) ?? new Map<string, Tracker>()
  trackersIn(region).set(value.root, byPath)
  const key = value.path.join(".")
  const tracker = byPath.get(key) ?? new Tracker(region, value, everyWord)
  byPath.set(key, tracker)
  return tracker
}

function cannotNarrow(type: Type): boolean {
  return type.kind === "class" && !type.nullable && !type.args.length && !isOpenClass(type.definition)
}

function narrow(declared: Type, use: Element, findValue: () => Value | undefined): Type {
  if (declared.kind === "unknown" && use.source.program.certainOnly) return declared
  const value = cannotNarrow(declared) ? undefined : findValue()
  if (!value) return declared
  const everyWord = isReceiver(value) && mayBeNull(declared)
  const facts = trackerFor(value, use, everyWord).at(use, declared)
  const type = applyFacts(declared, facts)
  // The parts may be of one generic class with other arguments, of which only the first would count.
  const isSubtle = type !== declared && type.kind === "intersection" && type.parts.some(part => partsOf(part).length)
  return (facts.isDoubtful || isSubtle) && use.source.program.certainOnly ? unknown : type
}

function followsFaultyWrite(use: Element): boolean {
  const value = use.kind === "VariableName" ? valueOf(use) : undefined
  if (!value?.isMutable) return false
  const { writes } = trackerFor(value, use).mentions
  return writes.some(write => write.to <= use.from && isFaultyWrite(write))
}

/** The type of a name or a property access where it stands. */
export function castAt(access: Element, declared: Type): Type {
  if (access.source.program.certainOnly && followsFaultyWrite(access)) return unknown
  const type = narrow(declared, access, () => valueOf(access))
  if (!access.child("?.") || type === declared) return type
  // The property may be known not to be null while its receiver is not: a?.b
  const [receiver] = access.operands
  return mayBeNull(access.source.program.inference.typeOf(receiver)) ? nullable(type) : type
}

/** The type of a variable that a site calls: if (f != null) f() */
export function foundValueAt(found: Found, site: Site, declared: Type): Type {
  const before = found.takesReceiver ? undefined : site.receiverElement
  return narrow(declared, site.element, () => valueOfFound(found, before))
}

/** The type of an implicit receiver at `place`. */
export function receiverAt(receiver: ImplicitReceiver, place: Element): Type | null {
  const declared = receiver.type()
  return declared && narrow(declared, place, () => receiverValue(receiver.owner))
}
