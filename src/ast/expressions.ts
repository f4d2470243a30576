// The kinds of expressions, and what all of them share.

import { isNumber } from "../syntax/kinds"
import type { NodeName } from "../syntax/nodes"
import { type Element, ofKind, type Part, type Parts, type Test } from "./element"

type NumberKind = `${"Integer" | "Long" | "Unsigned" | "UnsignedLong" | "Float" | "Double"}Literal`

/** The nodes of the grammar's `Expression` group, with all numbers as one kind. */
export type ExpressionKind =
  | Exclude<Extract<NodeName, `${string}Expression` | `${string}Literal`>, NumberKind>
  | "NumberLiteral"
  | "VariableName"
  | "CallableReference"
  | "AnonymousFunction"

/** For a `switch` that ends with `default: return kind satisfies never`. Undefined for what is not an expression. */
export function expressionKindOf(element: Element): ExpressionKind | undefined {
  if (!element.is("Expression")) return undefined
  return isNumber({ name: element.kind }) ? "NumberLiteral" : (element.kind as ExpressionKind)
}

/** Makes a table that has to have an entry for every kind of expression. */
export function byExpressionKind<T>(table: Record<ExpressionKind, T>): (element: Element) => T | undefined {
  return element => {
    const kind = expressionKindOf(element)
    return kind && table[kind]
  }
}

/**
 * The expression of a construct that holds only one: `(a)`, `-a`, `a!!`, `a as B`, `a is B`, `in a`, `*a`, `x = a` as
 * an argument, `by a`, `${a}`, `return a`, `throw a`, `for (x in a)`, a condition or a statement.
 */
export const expressionIn: Part = element => element?.child("Expression")
/** The expressions in a list, such as the elements of `[a, b]` or both sides of an operator. */
export const expressionsIn: Parts = element => element?.all("Expression") ?? []

export const interpolationsOf: Parts = string => string?.all("Interpolation") ?? []
/** Whether an interpolation has no braces: `"$a"` */
export const isShortInterpolation: Test = interpolation => !!interpolation?.child("InterpolationPrefix")

const isWrapper = ofKind("ParenthesizedExpression", "LabeledExpression", "AnnotatedExpression", "ExpressionStatement")

/** The expression inside parentheses, labels and annotations. */
export function unwrap(element: Element): Element {
  while (isWrapper(element)) {
    const inner = element.child("Expression") ?? element.child("Statement")
    if (!inner) break
    element = inner
  }
  return element
}

/** The expression with the parentheses, labels and annotations around it. */
export function wrapped(element: Element): Element {
  while (element.parent && isWrapper(element.parent)) element = element.parent
  return element
}

/** All elements inside `root` that pass `test`, in order. */
export function descendants(root: Element, test: (element: Element) => unknown): Element[] {
  const found: Element[] = []
  const pending = [root]
  for (let element; (element = pending.pop());) {
    if (test(element)) found.push(element)
    for (let index = element.children.length; index--;) pending.push(element.children[index])
  }
  return found
}
