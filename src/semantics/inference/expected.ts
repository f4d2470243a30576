// The expected type of an expression.

import {
  alternativesOf,
  annotatedType,
  chooserOf,
  type Element,
  initializerOf,
  isContainment,
  isElvis,
  isGetter,
  isLambda,
  isPlainAssignment,
  lastExpression,
  leftOf,
  ownerOfArguments,
  targetOf,
  unwrap,
  wrapped,
} from "../../ast"
import { bindingOf } from "../calls/attempts"
import { contendersOf } from "../calls/contenders"
import { isPostponed } from "../calls/dependence"
import { expectationFor } from "../calls/postponed"
import { resolve } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import { memo } from "../model/memo"
import { mayCallAssign } from "../project/plugins"
import { typeOf } from "../recursion"
import { altered, nullable, type Type } from "../types/type"
import { writtenType } from "../types/written"
import { unknown } from "../unsure"
import { shapeOf } from "./lambdas"
import { free } from "./subtyping"
import { settle, solved } from "./variables"

/** The type that a function, an accessor or a lambda is to give, unless it is left to inference. */
export function resultExpectedOf(target: Element | undefined): Type | undefined {
  if (!target) return unknown
  if (target.kind === "LambdaExpression") return shapeOf(target).result
  const written = annotatedType(target) ?? (isGetter(target) ? annotatedType(target.parent) : undefined)
  return written && writtenType(written)
}

function asArgument(call: Element, value: Element): Type {
  if (isPostponed(value)) return expectationFor(call, value)
  const binding = bindingOf(contendersOf(selectionOf(call))[0], value)
  return binding ? solved(binding.expected) : unknown
}

function asAssigned(assignment: Element, value: Element): Type {
  const target = unwrap(leftOf(assignment))
  if (!isPlainAssignment(assignment)) return asArgument(assignment, value)
  if (target.kind === "IndexExpression") return asArgument(target, value)
  return mayCallAssign(target) ? unknown : settle(resolve(target).type)
}

/** A lambda takes its receiver and parameters from a function in another branch: handler ?: { println(it) } */
function functionBeside(chooser: Element): Type | undefined {
  const types = alternativesOf(chooser)
    .filter(branch => !isPostponed(branch))
    .map(typeOf)
  const other = types.find(({ kind }) => kind === "function" || kind === "unknown")
  return other?.kind === "function" ? altered(other, { result: free }) : other && unknown
}

/** Undefined if there is no expected type, and an unknown type if there may be one. */
export const expectedType = memo<Type | undefined>(unknown, (element): Type | undefined => {
  const value = wrapped(element)
  const { parent } = value
  if (!parent) return undefined
  const chooser = chooserOf(value)
  if (chooser) {
    const expected = expectedType(chooser)
    if (!expected && isLambda(unwrap(value))) return functionBeside(chooser)
    return expected && isElvis(chooser) && leftOf(chooser) === value ? nullable(expected) : expected
  }
  const isFirst = parent.children[0] === value
  switch (parent.kind) {
    case "NamedArgument":
    case "SpreadArgument":
    case "ArgumentList":
      return asArgument(ownerOfArguments(parent.closest(({ kind }) => kind === "ArgumentList") ?? parent), value)
    case "CallExpression":
    case "IndexExpression":
      return isFirst ? undefined : asArgument(parent, value)
    case "BinaryExpression":
      return isFirst || isContainment(parent) ? undefined : asArgument(parent, value)
    case "AssignmentExpression":
      return isFirst ? undefined : asAssigned(parent, value)
    case "ReturnExpression":
      return resultExpectedOf(targetOf(parent))
    case "LambdaExpression":
      return lastExpression(parent, true) === unwrap(value) ? resultExpectedOf(parent) : undefined
    case "Delegate":
    case "Delegation":
    case "CastExpression":
    case "CollectionLiteral":
      return unknown
    default:
      return initializerOf(parent) === value ? resultExpectedOf(parent) : undefined
  }
})
