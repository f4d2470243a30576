// `?.`, `!!`, `?:` or a comparison with null, on what is never null.

import {
  type Element,
  expressionsIn,
  isElvis,
  isEquality,
  isNotNullAssertion,
  leftOf,
  operatorOf,
  signOf,
  tokenOf,
  unwrap,
} from "../../../ast"
import { editPhrases, reduceTo } from "../../../edits"
import { remove, replaceWith, warning } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import { type ClassType, isNothing, renderType, typeOf } from "../../../semantics"
import { defineKind, forNodes, type Rule } from "../kind"
import { constantTestFixes, phrases } from "./constant-condition"

const code = "needless-null-check"

const say = {
  NeedlessCheck: "This $1 is never null, so '$2' is not needed",
  Constant: "This $1 is never null, so the comparison is always $2",
}

/** The type of an operand, if it is a class with known nullability that does not depend on the operator after it. */
export function classTypeOf(operand: Element): ClassType | undefined {
  const type = typeOf(operand)
  if (type.kind !== "class" || type.platform || isNothing(type)) return undefined
  // The compiler may infer a nullable type argument for a generic call because `!!` or `?.` follows it.
  return type.loose && unwrap(operand).kind === "CallExpression" ? undefined : type
}

function nonNullTypeOf(operand: Element): string | undefined {
  const type = classTypeOf(operand)
  return type && !type.nullable ? renderType(type) : undefined
}

const checkAccess: Rule = element => {
  const sign = isNotNullAssertion(element) ? operatorOf(element) : tokenOf(element, "?.")
  const type = sign && nonNullTypeOf(leftOf(element))
  if (!type) return undefined
  const fix = sign.kind === "?." ? replaceWith(sign, ".") : remove(sign, [editPhrases.Remove, sign.text])
  return warning(code, sign, [say.NeedlessCheck, type, sign.text], fix)
}

const checkElvis: Rule = elvis => {
  const sign = isElvis(elvis) ? operatorOf(elvis) : undefined
  const type = sign && nonNullTypeOf(leftOf(elvis))
  if (!type) return undefined
  const tail = excerpt(elvis.text.slice(sign.from - elvis.from))
  return warning(code, sign, [say.NeedlessCheck, type, sign.text], () => [
    { name: [editPhrases.Remove, tail], changes: reduceTo(elvis, leftOf(elvis)) },
  ])
}

const checkComparison: Rule = comparison => {
  const others = isEquality(comparison) ? expressionsIn(comparison).filter(({ kind }) => kind !== "NullLiteral") : []
  const type = others.length === 1 && nonNullTypeOf(others[0])
  if (!type) return undefined
  const result = signOf(comparison).startsWith("!")
  return warning(code, comparison, [say.Constant, type, String(result)], () =>
    constantTestFixes(comparison, others[0], result),
  )
}

export const needlessNullCheck = defineKind({
  code,
  phrases: { ...say, ...phrases },
  rules: {
    ...forNodes(["MemberExpression", "PostfixExpression"], checkAccess),
    BinaryExpression: [checkElvis, checkComparison],
  },
})
