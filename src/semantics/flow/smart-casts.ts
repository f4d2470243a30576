// Narrows a declared type by what the code has found out: if (a is String) a.length

import { cached, type Element, isSafeAccess, leftOf, targetOfWrite, unwrap, writeTo } from "../../ast"
import { resolve } from "../calls/resolution"
import type { Site } from "../calls/sites"
import type { Found } from "../calls/tower"
import { mayBeNull } from "../inference/nullability"
import { fit, isNothing } from "../inference/subtyping"
import { definitionOf } from "../names/definitions"
import { isOpenClass } from "../names/overrides"
import type { ImplicitReceiver } from "../names/scopes"
import { typeOf } from "../recursion"
import { hierarchyOf } from "../types/hierarchy"
import { nullable, partsOf, type Type } from "../types/type"
import { Fit, mayGuess, unknown } from "../unsure"
import { isFaultyWrite } from "./assignments"
import { isUndoneAt } from "./captures"
import { lastWriteBefore } from "./copies"
import { applyFacts, type Facts, isImpossible, noFacts } from "./facts"
import { lexicalScopeOf } from "./mentions"
import { trackerFor } from "./tracker"
import { startsWithoutFacts } from "./uses"
import { receiverValue, type Unstable, type Value, valueOf, valueOfFound } from "./values"
import { bodyAround, mayOccurIn } from "./words"

/** Whether a type has no subtypes to narrow it to, as `String` has none. */
function isFinal(type: Type): boolean {
  return type.kind === "class" && !type.nullable && !type.platform && !type.args.length && !isOpenClass(type.definition)
}

/** Whether an intersection may have one generic class twice. Member lookup would see only the first one's arguments. */
function mayRepeatGenericClass(type: Type): boolean {
  if (type.kind !== "intersection") return false
  const isGeneric = (each: Type): boolean => partsOf(each).length > 0
  return type.parts.filter(part => hierarchyOf(part).some(isGeneric)).length > 1 && type.parts.some(isGeneric)
}

/** Whether this is the first use of a variable that starts without facts. Most uses are, and they need no tracker. */
function isFirstUse({ root, path }: Value, use: Element): boolean {
  if (path.length > 1 || path[0] === "this" || use.from < root.to || !startsWithoutFacts(root)) return false
  const scope = lexicalScopeOf(root, use)
  return scope.contains(root) && !mayOccurIn({ from: root.to, to: use.from }, path[0], scope)
}

/** Only a cast, or a test for a type or for null, can contradict a final type. Most bodies have none. */
const mayHaveContradiction = cached((body: Element): boolean => /\b(as|is [A-Z]\w*|null|Nothing)\b|\?:/.test(body.text))

/**
 * Whether the code follows a test that cannot hold: `if (text == null) return text`, `text as Int; text * 2`.
 * The compiler only warns of the test, and then goes by it.
 */
function contradicts(facts: Facts, declared: Type): boolean {
  const { type, isNull } = facts
  if (isImpossible(facts) || (isNull && !mayBeNull(declared) && !declared.platform)) return true
  return !!type && (isNothing(type) || (isFinal(declared) && fit(declared, type) !== Fit.Yes))
}

function mayBeNarrowed(declared: Type, use: Element): boolean {
  if (mayGuess(use)) return !isFinal(declared)
  return isFinal(declared) ? mayHaveContradiction(bodyAround(use)) : declared.kind !== "unknown"
}

function narrow(declared: Type, use: Element, findValue: () => Value | undefined): Type {
  const value = mayBeNarrowed(declared, use) && findValue()
  if (!value || value.unstable || isFirstUse(value, use)) return declared
  const tracker = trackerFor(value, use)
  const facts = tracker.factsBefore(use)
  if (facts === noFacts) return declared
  if (isFinal(declared)) return contradicts(facts, declared) ? unknown : declared
  const type = applyFacts(declared, facts)
  const isUndone = value.isMutable && type !== declared ? isUndoneAt(tracker.mentions, use, type) : Fit.No
  if (isUndone === Fit.Yes) return declared
  const isAmbiguous = type !== declared && mayRepeatGenericClass(type)
  const isUnsure = facts.isDoubtful || isUndone === Fit.Maybe || isAmbiguous || contradicts(facts, declared)
  return isUnsure && !mayGuess(use) ? unknown : type
}

/** After `count = "a"`, which is an error, the compiler may give even an `Int` variable another type. */
function followsFaultyWrite(use: Element, declared: Type): boolean {
  const value = use.kind === "VariableName" && isFinal(declared) ? valueOf(use) : undefined
  if (!value?.isMutable || value.unstable) return false
  // A write that reads the variable gets an error anyway. Checking it too would recurse through all earlier writes.
  const write = use.closest(outer => outer.kind === "AssignmentExpression" || outer.is("Statement"))
  if (write?.kind === "AssignmentExpression" && targetOfWrite(write).name === use.name) return false
  const last = !writeTo(use) && lastWriteBefore(value, use.from)
  return !!last && isFaultyWrite(last)
}

/** The type of a name or a property access where it stands. */
export function castAt(access: Element, declared: Type): Type {
  if (!mayGuess(access) && followsFaultyWrite(access, declared)) return unknown
  const type = narrow(declared, access, () => valueOf(access))
  if (!isSafeAccess(access) || type === declared) return type
  // The property may be known not to be null while its receiver is not: a?.b
  return mayBeNull(typeOf(leftOf(access))) ? nullable(type) : type
}

/** The type of a variable that a site calls: if (f != null) f() */
export function foundValueAt(found: Found, site: Site, declared: Type): Type {
  const receiver = found.takesReceiver ? undefined : site.receiverElement
  return narrow(declared, site.element, () => valueOfFound(found, receiver))
}

/** The type of an implicit receiver at `place`. */
export function receiverAt(receiver: ImplicitReceiver, place: Element): Type | null {
  const declared = receiver.type()
  return declared && narrow(declared, place, () => receiverValue(receiver.owner))
}

export interface RefusedCast extends Unstable {
  /** What the code has checked it to be. */
  readonly type: Type
}

/** The smart cast that an expression would have if its value could not change: if (next != null) next.value */
export function refusedCast(written: Element): RefusedCast | undefined {
  const access = unwrap(written)
  const isAccess = access.kind === "VariableName" || access.kind === "MemberExpression"
  const value = isAccess && valueOf(access)
  if (!value || !(value.unstable ?? value.isMutable)) return undefined
  const declared = resolve(access).type
  const tracker = trackerFor(value, access)
  const facts = tracker.factsBefore(access)
  const type = applyFacts(declared, { type: facts.type })
  if (facts.isDoubtful || fit(declared, type) !== Fit.No) return undefined
  if (value.unstable) return { ...value.unstable, type }
  const isCaptured = isUndoneAt(tracker.mentions, access, type) === Fit.Yes
  return isCaptured ? { reason: "captured", definition: definitionOf(value.root), type } : undefined
}
