// The type of an expression.

import {
  branchesOf,
  type Element,
  expressionIn,
  expressionKindOf,
  expressionsIn,
  hasElse,
  hasElseKeyword,
  infixNameOf,
  isArithmetic,
  isElvis,
  isIncrement,
  isNotNullAssertion,
  isRange,
  isSafeCast,
  isVariable,
  lastExpression,
  memo,
  parametersOf,
  safeChainStart,
  unwrap,
  wrapped,
} from "../../ast"
import { resolve } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import { missingCases } from "../flow/exhaustiveness"
import { castAt, receiverAt } from "../flow/smart-casts"
import { builtin, builtinName } from "../library/library"
import { definitionOf } from "../names/definitions"
import { literalTypeName } from "../types/plain"
import { nullable, selfType, type Type } from "../types/type"
import { declaredType, receiverType } from "../types/written"
import { mayGuess, pastLimit, unknown } from "../unsure"
import { commonSupertype } from "./combining"
import { integerType, isLiteral, signedLiteralType, withLiteral } from "./integers"
import { lambdaType } from "./lambdas"
import { nonNull } from "./nullability"
import { receiverMeantBy, superType } from "./receivers"
import { referenceType } from "./references"
import { testedType } from "./tested"

function choiceType(element: Element): Type {
  const isOpenWhen = element.kind === "WhenExpression" && !hasElse(element)
  const isStatement = wrapped(element).kind === "ExpressionStatement"
  const missing = isOpenWhen && isStatement ? missingCases(element) : []
  if (!missing) return unknown
  const lacksElse = element.kind === "IfExpression" && !hasElseKeyword(element)
  // Storing it is an error, after which the compiler reports nothing about the variable: val a = if (b) 1
  if (lacksElse && isVariable(wrapped(element).parent) && !mayGuess(element)) return unknown
  if (lacksElse || missing.length) return builtin("Unit")
  const values = branchesOf(element).map(branch => lastExpression(branch))
  return values.length ? commonSupertype(values.map(value => (value ? typeOf(value) : builtin("Unit")))) : unknown
}

/** Arithmetic on literals is still a literal: val a: Long = 60 * 60 */
function withConstantFolding(element: Element, type: Type): Type {
  const operands = expressionsIn(element).map(typeOf)
  const isInt = builtinName(type) === "Int" || builtinName(type) === "UInt"
  if (!isInt || !operands.every(isLiteral)) return type
  return withLiteral(type, NaN)
}

function binaryType(element: Element): Type {
  const [left, right] = expressionsIn(element)
  if (!left) return unknown
  if (isElvis(element)) {
    return right ? commonSupertype([nonNull(typeOf(left)), typeOf(right)]) : nonNull(typeOf(left))
  }
  const isCall = isArithmetic(element) || isRange(element) || infixNameOf(element)
  if (!isCall) return builtin("Boolean")
  const { type } = resolve(element)
  const keepsType = isLiteral(typeOf(left)) && builtinName(type) === builtinName(typeOf(left))
  return keepsType ? withConstantFolding(element, type) : type
}

function unaryType(element: Element): Type {
  const operand = expressionIn(element)
  if (!operand) return unknown
  if (isNotNullAssertion(element)) return nonNull(typeOf(operand))
  const keepsType = element.kind === "PostfixExpression" || safeChainStart(operand)
  if (isIncrement(element)) return keepsType ? typeOf(operand) : resolve(element).type
  return signedLiteralType(element) ?? withConstantFolding(element, resolve(element).type)
}

function anonymousFunctionType(element: Element): Type {
  const receiver = receiverType(element)
  const parameters = parametersOf(element).map(definitionOf).map(declaredType)
  const inputs = receiver ? [receiver, ...parameters] : parameters
  return { kind: "function", parameters: inputs, result: declaredType(definitionOf(element)), hasReceiver: !!receiver }
}

const integerOperations = new Set([
  ...["plus", "minus", "times", "div", "rem", "unaryPlus", "unaryMinus"],
  ...["and", "or", "xor", "shl", "shr", "ushr", "inv"],
])

/** Whether a call is arithmetic on literals, with the operator called by its name: 1.shl(4) */
function isLiteralArithmetic(call: Element): boolean {
  const { site } = selectionOf(call)
  if (!site?.receiver || !isLiteral(site.receiver) || !integerOperations.has(site.name)) return false
  return (site.arguments ?? []).every(({ value }) => value && isLiteral(typeOf(value)))
}

function accessType(element: Element): Type {
  const { type } = resolve(element)
  const result = safeChainStart(element) ? nullable(type) : type
  if (element.kind === "VariableName" || element.kind === "MemberExpression") return castAt(element, result)
  return isLiteralArithmetic(element) ? withLiteral(result, NaN) : result
}

function literalType(element: Element): Type {
  if (element.kind === "IntegerLiteral" || element.kind === "UnsignedLiteral") return integerType(element)
  const name = literalTypeName({ name: element.kind })
  return name ? builtin(name) : unknown
}

export function typeOf(written: Element): Type {
  return typeOfBare(unwrap(written))
}

const typeOfBare = memo<Type>(pastLimit, (element): Type => {
  const kind = expressionKindOf(element)
  switch (kind) {
    case "VariableName":
    case "MemberExpression":
    case "CallExpression":
    case "IndexExpression":
      return accessType(element)
    case "NumberLiteral":
    case "StringLiteral":
    case "RawStringLiteral":
    case "CharacterLiteral":
    case "BooleanLiteral":
      return literalType(element)
    case "NullLiteral":
      return nullable(builtin("Nothing"))
    case "ThisExpression": {
      const receiver = receiverMeantBy(element)
      return (receiver && receiverAt(receiver, element)) ?? unknown
    }
    case "SuperExpression":
      return superType(element)
    case "BinaryExpression":
      return binaryType(element)
    case "PrefixExpression":
    case "PostfixExpression":
      return unaryType(element)
    case "IsExpression":
      return builtin("Boolean")
    case "CastExpression": {
      const type = testedType(element, () => expressionsIn(element).map(typeOf)[0] ?? unknown)
      return isSafeCast(element) ? nullable(type) : type
    }
    case "IfExpression":
    case "WhenExpression":
    case "TryExpression":
      return choiceType(element)
    case "LambdaExpression":
      return lambdaType(element)
    case "AnonymousFunction":
      return anonymousFunctionType(element)
    case "CallableReference":
      return referenceType(element)
    case "ObjectExpression":
      return selfType(definitionOf(element))
    case "ReturnExpression":
    case "ThrowExpression":
    case "BreakExpression":
    case "ContinueExpression":
      return builtin("Nothing")
    // These have no type of their own. A wrapper gets here only if it is empty.
    case "AssignmentExpression":
    case "StatementExpression":
    case "CollectionLiteral":
    case "ParenthesizedExpression":
    case "LabeledExpression":
    case "AnnotatedExpression":
    case undefined:
      return unknown
    default:
      return kind satisfies never
  }
})
