// Infers a type argument from what a lambda does with its receiver: buildList { add(1) }

import { descendants, type Element, expressionsIn, isPlainAssignment, ofKind, unwrap } from "../../ast"
import { fit } from "../inference/subtyping"
import { resolve, selectionOf, typeOf } from "../recursion"
import { mapParts, mentions, type Type, type Variable } from "../types/type"
import { contendersOf } from "./contenders"
import { isPostponed } from "./dependence"

const isCall = ofKind("CallExpression", "IndexExpression", "AssignmentExpression", "BinaryExpression")

/** The builder's variable that a type stands for, directly or through a variable of an extension: this += 1 */
function awaitedBy(type: Type): Variable | undefined {
  if (type.kind === "unknown") return type.awaits
  const bounds = type.kind === "variable" ? [...type.variable.lower, ...type.variable.upper] : []
  return bounds.map(bound => (bound.kind === "unknown" ? bound.awaits : undefined)).find(Boolean)
}

function withAwaited(type: Type): Type {
  const variable = awaitedBy(type)
  if (!variable) return mapParts(type, withAwaited)
  return { kind: "variable", variable, nullable: type.nullable, variance: type.variance }
}

const isAwaiting = (type: Type | undefined): boolean => !!type && mentions(type, awaitedBy)

function mayGiveReceiver(value: Element): boolean {
  const hasThis = descendants(value, ({ kind }) => kind === "ThisExpression").length > 0
  return hasThis || isPostponed(value) || isAwaiting(typeOf(value))
}

/** Adds the constraints of one call, operator or assignment. It gives false if there may be others that it missed. */
function learnFrom(call: Element): boolean {
  const [target, assigned] = expressionsIn(call)
  if (isPlainAssignment(call) && target.kind !== "IndexExpression") {
    const { attempt, type } = resolve(unwrap(target))
    if (assigned && isAwaiting(type)) fit(typeOf(assigned), withAwaited(type))
    // Storing the receiver in a typed variable is a constraint that is not followed: list = this
    const mayLeak = !!assigned && !isAwaiting(type) && mayGiveReceiver(assigned)
    return !!attempt && !mayLeak
  }
  const selection = selectionOf(call)
  const attempts = contendersOf(selection)
  for (const { argument, expected } of attempts[0]?.bindings ?? []) {
    if (argument.value && isAwaiting(expected)) fit(typeOf(argument.value), withAwaited(expected))
  }
  const { site } = selection
  if (!site) return true
  // Passing the receiver to a function is a constraint that is not followed: fill(this)
  const passesOn = site.arguments?.some(({ value }) => value && !isPostponed(value) && isAwaiting(typeOf(value)))
  if (passesOn && !attempts[0]?.bindings.every(({ expected }) => isAwaiting(expected))) return false
  if (attempts.length)
    return attempts.length === 1 || !attempts.some(each => each.bindings.some(({ expected }) => isAwaiting(expected)))
  return !!site.qualifier || (!!site.receiver && site.receiver.kind !== "unknown" && !isAwaiting(site.receiver))
}

/** Adds the constraints that a builder's lambda puts on its variables. It gives false if it may have missed some. */
export function inferFromBuilder(lambda: Element): boolean {
  return !descendants(lambda, isCall).map(learnFrom).includes(false)
}
