// What assigning to a variable, or declaring it, tells about a value.

import { resolve } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import { typeOf } from "../inference/expressions"
import { literalBecomes } from "../inference/integers"
import { nonNull } from "../inference/nullability"
import { Fit, fit, isFree } from "../inference/subtyping"
import { settle } from "../inference/variables"
import { builtin } from "../library/library"
import type { Element } from "../model/element"
import { safeChainStart, safeReceiverOf } from "../model/expressions"
import { memo } from "../model/memo"
import { annotatedType, initializerOf, unwrap } from "../model/parts"
import { mentions, partsOf, type Type, unknown } from "../types/type"
import { doubt, type Facts, noFacts, withDoubt } from "./facts"
import type { Tracker } from "./tracker"
import { isSameValue, startsWith, valueOf } from "./values"

/** Whether an assignment stores a new value, rather than changing the old one through a `plusAssign`. */
export function replacesValue(assignment: Element): boolean {
  return !selectionOf(assignment).site?.name.endsWith("Assign")
}

/** The type of what `a = b`, `a += b` or `a++` stores. */
function writtenBy(write: Element): Type {
  if (!write.child("Equals")) return resolve(write).type
  return write.operands[1] ? typeOf(write.operands[1]) : unknown
}

/** After a write that does not compile, the compiler takes the variable to be of both types, or of neither. */
export const isFaultyWrite = memo<boolean>(true, write => {
  if (selectionOf(write).hasFailed) return true
  return replacesValue(write) && fit(writtenBy(write), resolve(unwrap(write.operands[0])).type) === Fit.No
})

function factsOfValue(type: Type, declared: Type): Facts {
  if (type.kind === "unknown") return doubt
  if (literalBecomes(type, declared)) return { type: { ...nonNull(declared), nullable: type.nullable } }
  // The variable has a say in these type arguments, so it is sure only whether the value is null: a = emptyList()
  const hasOpenPart = partsOf(type).some(part => mentions(part, each => each.loose || isFree(each)))
  const isUndecided = type.kind === "function" || hasOpenPart
  return isUndecided ? withDoubt({ type: { ...builtin("Any"), nullable: type.nullable } }) : { type: settle(type) }
}

function mayBeTest(element: Element): boolean {
  const testSigns = ["as?", "is", "!is", "LogicOp", "CompareOp"] as const
  return !!safeReceiverOf(element) || testSigns.some(sign => element.child(sign))
}

export function afterAssignment(tracker: Tracker, assignment: Element): Facts {
  const [target, source] = assignment.operands.map(unwrap)
  const assigned = valueOf(target)
  if (source && startsWith(tracker.value, assigned) && replacesValue(assignment)) {
    if (!isSameValue(tracker.value, assigned)) return noFacts
    return factsOfValue(writtenBy(assignment), resolve(target).type)
  }
  const receiver = safeChainStart(target)
  const facts = receiver ? tracker.after(receiver) : tracker.afterChildren(assignment)
  if (!assigned || !source || !tracker.mentions.areIn(source)) return facts
  // A variable remembers a test or a copy that it is assigned: isText = a is String
  return mayBeTest(source) || tracker.refersTo(source) ? withDoubt(facts) : facts
}

/** A copy starts with the smart cast of its original: val b = a */
export function afterDeclaration(tracker: Tracker, declaration: Element): Facts {
  const { root, path } = tracker.value
  if (declaration !== root) return tracker.afterChildren(declaration)
  const original = initializerOf(declaration)
  if (!original || annotatedType(declaration) || path.length > 1 || !valueOf(original)) return noFacts
  const declared = resolve(unwrap(original)).type
  return typeOf(original) === declared ? noFacts : factsOfValue(typeOf(original), declared)
}
