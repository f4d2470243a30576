// The expected type of an expression.

import {
  alternativesOf,
  annotatedType,
  chooserOf,
  type Element,
  type ExpressionKind,
  expressionKindOf,
  isContainment,
  isElvis,
  isEquality,
  isGetter,
  isLambda,
  isLogical,
  isLoop,
  isNotNullAssertion,
  lastExpression,
  leftOf,
  memo,
  targetOf,
  typeIn,
  unwrap,
  wrapped,
} from "../../ast"
import { bindingOf } from "../calls/attempts"
import { contendersOf } from "../calls/contenders"
import { isPostponed } from "../calls/dependence"
import { expectationFor } from "../calls/postponed"
import { resolve } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import { callTaking } from "../calls/sites"
import { builtin } from "../library/library"
import { isFromLibrary } from "../names/definitions"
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

function asArgument(value: Element): Type {
  const call = callTaking(value)
  if (!call) return unknown
  if (isPostponed(value)) return expectationFor(call, value)
  const binding = bindingOf(contendersOf(selectionOf(call))[0], value)
  return binding ? solved(binding.expected) : unknown
}

function asAssigned(assignment: Element, value: Element): Type {
  if (callTaking(value)) return asArgument(value)
  const target = unwrap(leftOf(assignment))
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

/** A delegate that is not the library's may take its type arguments from the property's owner. */
function asDelegate({ parent: property }: Element, value: Element): Type | undefined {
  const definition = contendersOf(selectionOf(unwrap(value)))[0]?.definition
  return definition?.kind === "function" && isFromLibrary(definition) && !annotatedType(property) ? undefined : unknown
}

/** What an expression expects of one of its parts. */
function expectedByExpression(parent: Element, kind: ExpressionKind, value: Element): Type | undefined {
  const isFirst = parent.children[0] === value
  switch (kind) {
    case "CallExpression":
    case "IndexExpression":
      return isFirst ? undefined : asArgument(value)
    case "BinaryExpression": {
      if (isLogical(parent)) return builtin("Boolean")
      const isReceiver = isContainment(parent) ? !isFirst : isFirst
      if (isReceiver) return undefined
      return isEquality(parent) ? free : asArgument(value)
    }
    case "AssignmentExpression":
      return isFirst ? undefined : asAssigned(parent, value)
    case "PostfixExpression":
      return isNotNullAssertion(parent) ? free : undefined
    case "ReturnExpression":
      return resultExpectedOf(targetOf(parent)) ?? free
    case "ThrowExpression":
      return builtin("Throwable")
    case "LambdaExpression":
      return lastExpression(parent, true) === unwrap(value) ? resultExpectedOf(parent) : undefined
    case "AnonymousFunction":
      return resultExpectedOf(parent) ?? free
    case "CastExpression":
    case "CollectionLiteral":
      return unknown
    // The part is a receiver, or a branch without a value.
    case "MemberExpression":
    case "CallableReference":
    case "PrefixExpression":
    case "IsExpression":
    case "IfExpression":
    case "WhenExpression":
    case "TryExpression":
      return undefined
    // These hold no expression, or pass on what is expected of themselves.
    case "VariableName":
    case "ThisExpression":
    case "SuperExpression":
    case "ObjectExpression":
    case "BreakExpression":
    case "ContinueExpression":
    case "NumberLiteral":
    case "StringLiteral":
    case "RawStringLiteral":
    case "CharacterLiteral":
    case "BooleanLiteral":
    case "NullLiteral":
    case "StatementExpression":
    case "ParenthesizedExpression":
    case "LabeledExpression":
    case "AnnotatedExpression":
      return free
    default:
      return kind satisfies never
  }
}

/** What a declaration, a statement or a clause expects of an expression in it. */
function expectedByConstruct(parent: Element, value: Element): Type | undefined {
  switch (parent.kind) {
    case "NamedArgument":
    case "SpreadArgument":
    case "ArgumentList":
      return asArgument(value)
    case "VariableDeclaration":
    case "PropertyDeclaration":
    case "FunctionDeclaration":
    case "Parameter":
      return resultExpectedOf(parent)
    case "Accessor":
      return isGetter(parent) ? resultExpectedOf(parent) : builtin("Unit")
    case "Delegate":
      return asDelegate(parent, value)
    case "Delegation":
      return writtenType(typeIn(parent))
    case "Condition":
    case "WhenGuard":
      return builtin("Boolean")
    case "Block":
    case "Script":
    case "ForClause":
    case "WhenSubject":
    case "RangeTest":
    case "Interpolation":
      return undefined
    default:
      return isLoop(parent) ? undefined : free
  }
}

/** Undefined if there surely is no expected type, and unknown if there may be one that is not worked out. */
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
  const kind = expressionKindOf(parent)
  return kind ? expectedByExpression(parent, kind, value) : expectedByConstruct(parent, value)
})
