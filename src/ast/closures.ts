// Code that does not run where it is written, and the calls that are given such code.

import { argumentValueOf, callWithArgument, spreadOf, valueArgumentsOf } from "./calls"
import { isLoop } from "./control-flow"
import { type Element, ofKind } from "./element"
import { expressionIn, expressionsIn, unwrap, wrapped } from "./expressions"
import { hasArrow, isFunctionLiteral } from "./functions"
import { isElvis } from "./operators"

const isFunctionOrClass = /* @__PURE__ */ ofKind(
  "AnonymousFunction",
  "FunctionDeclaration",
  "Accessor",
  "SecondaryConstructor",
  "ClassDeclaration",
  "InterfaceDeclaration",
  "EnumDeclaration",
  "ObjectDeclaration",
  "CompanionBlock",
)

/**
 * After a label or an annotation the parser reads a body's braces as a lambda, but they are a block: while (a) b@{ }
 */
function isMarkedBlock(lambda: Element): boolean {
  const { parent } = wrapped(lambda)
  const isBody = isLoop(parent) || parent?.kind === "IfExpression" || parent?.kind === "WhenEntry"
  return isBody && lambda.parent?.kind !== "ParenthesizedExpression" && !hasArrow(lambda)
}

/** Whether the code inside an element does not run where it is written. The initializers of an `object :` do. */
export function isClosure(element: Element): boolean {
  return element.kind === "LambdaExpression" ? !isMarkedBlock(element) : isFunctionOrClass(element)
}

/** The closures that contain `element` but not `outer`, from the innermost outwards. */
export function closuresBetween(element: Element, outer: Element): Element[] {
  const closures: Element[] = []
  for (let each = element.parent; each && !each.contains(outer); each = each.parent) {
    if (isClosure(each)) closures.push(each)
  }
  return closures
}

const isCallLike = /* @__PURE__ */ ofKind(
  "CallExpression",
  "BinaryExpression",
  "IndexExpression",
  "ConstructorCall",
  "EnumEntry",
)

const takesArguments = (element: Element): boolean => isCallLike(element) && !isElvis(element)

/** The lambdas and anonymous functions among the arguments of a call or an operator. */
export function functionArgumentsOf(call: Element): readonly Element[] {
  if (!takesArguments(call)) return []
  const listed = valueArgumentsOf(call).flatMap(each => (spreadOf(each) ? [] : (argumentValueOf(each) ?? [])))
  return [...listed, ...expressionsIn(call).slice(1)].map(unwrap).filter(isFunctionLiteral)
}

/** The call that a lambda is an argument of. */
export function callWithLambda(lambda: Element): Element | undefined {
  if (!isFunctionLiteral(lambda)) return undefined
  const value = wrapped(lambda)
  const call = callWithArgument(value) ?? value.parent
  return call && takesArguments(call) && expressionIn(call) !== value ? call : undefined
}
