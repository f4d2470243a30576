// Calls, member accesses, indexing and callable references.

import type { Element, Part, Parts, Test } from "./element"
import { expressionIn, expressionsIn, unwrap } from "./expressions"
import { isLambda } from "./functions"
import { infixNameOf, leftOf } from "./operators"
import { typeArgumentListOf } from "./types"

/** The `a.b` in `a.b(c)`. */
export const calleeOf = leftOf
/** The call whose callee an expression is. */
export const callWithCallee: Part = callee =>
  callee?.parent?.kind === "CallExpression" && calleeOf(callee.parent) === callee ? callee.parent : undefined

/** The `a` in `a.b`, `a?.b`, `a::b` or `a[b]`, and in a call of the first two. */
export const explicitReceiverOf: Part = element => {
  const access = element?.kind === "CallExpression" ? calleeOf(element) : element
  const kind = access?.kind
  const isIndexed = element?.kind === "IndexExpression"
  return isIndexed || kind === "MemberExpression" || kind === "CallableReference" ? expressionIn(access) : undefined
}

/** The `b` in `a.b`, `a::b` or `(val a = b)`. */
export const memberNameOf: Part = access => access?.child("PropertyName")
/** Whether a `MemberExpression` has `?.` */
export const isSafeAccess: Test = access => !!access?.child("?.")
export const isClassLiteral: Test = element => element?.kind === "CallableReference" && !!element.child("class")
export const indicesOf: Parts = indexing => expressionsIn(indexing).slice(1)

/** The name in a call or an access: `c` in `a.b.c(d)`. */
export const calledName: Part = element => {
  const callee = element?.kind === "CallExpression" ? calleeOf(element) : element
  if (callee?.kind === "VariableName") return callee
  if (callee?.kind === "MemberExpression" || element?.kind === "CallableReference") return memberNameOf(callee)
  return infixNameOf(element)
}

/** The receiver of a call or a member access with `?.` */
export const safeReceiverOf: Part = element => {
  const access = element?.kind === "CallExpression" ? calleeOf(element) : element
  return access?.kind === "MemberExpression" && isSafeAccess(access) ? expressionIn(access) : undefined
}

/** The receiver of the `?.` that an access depends on. Indexing and calling its result depend on it too: a?.b[0] */
export const safeChainStart: Part = link => {
  while (link?.kind === "IndexExpression" || link?.kind === "CallExpression") link = expressionIn(link)
  return safeReceiverOf(link)
}

/** The parentheses of a call, a constructor call, an enum entry or an annotation. */
export const argumentListOf: Part = call => call?.child("ArgumentList")
/** All arguments in parentheses. Each is an expression, a `NamedArgument` or a `SpreadArgument`. */
export const valueArgumentsOf: Parts = call =>
  argumentListOf(call)?.children.filter(
    part => part.is("Expression") || part.is("NamedArgument") || part.is("SpreadArgument"),
  ) ?? []
/** The arguments in parentheses that have no name and no `*`. */
export const positionalArgumentsOf: Parts = call => expressionsIn(argumentListOf(call))
export const argumentNameOf: Part = argument => argument?.child("ArgumentName")
/** The `*a` that an argument is or has: `f(*a)`, `f(xs = *a)` */
export const spreadOf: Part = argument =>
  argument?.is("SpreadArgument") ? argument : argument?.child("SpreadArgument")
/** An argument without its name and its `*`. */
export const argumentValueOf: Part = argument =>
  argument?.is("Expression") ? argument : expressionIn(spreadOf(argument) ?? argument)
/** The call in whose parentheses a value stands, with or without a name. */
export const callWithArgument: Part = value => {
  const list = value?.parent?.kind === "NamedArgument" ? value.parent.parent : value?.parent
  return (list?.kind === "ArgumentList" && list.parent) || undefined
}

/** The lambdas after the parentheses, with their labels and annotations. */
export const trailingLambdasOf: Parts = call => expressionsIn(call).slice(1)

/** The lambdas among the positional and trailing arguments of a call. */
export const lambdasOf: Parts = call =>
  [...positionalArgumentsOf(call), ...trailingLambdasOf(call)].map(unwrap).filter(isLambda)

/** The call that has a list of arguments. An annotation can have several lists, so there it is the list itself. */
export function ownerOfArguments(list: Element): Element {
  const { parent } = list
  return !parent || parent.kind === "Annotation" || parent.kind === "FileAnnotation" ? list : parent
}

/** A name with type arguments parses as a call, though it has no arguments: List<Int>::class */
export function isGenericName(call: Element): boolean {
  return !!typeArgumentListOf(call) && !argumentListOf(call) && !trailingLambdasOf(call).length
}
