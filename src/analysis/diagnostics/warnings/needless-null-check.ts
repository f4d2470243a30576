import { isNotNullAssertion, leftOf, operatorOf, tokenOf, unwrap } from "../../../ast"
import { editPhrases } from "../../../edits"
import { remove, replaceWith, warning } from "../../../report/finding"
import { isNothing, renderType, typeOf } from "../../../semantics"
import { defineKind, forNodes, type Rule } from "../kind"

const code = "needless-null-check"

const say = { NeedlessCheck: "This $1 is never null, so '$2' is not needed" }

const check: Rule = element => {
  const sign = isNotNullAssertion(element) ? operatorOf(element) : tokenOf(element, "?.")
  if (!sign) return undefined
  const type = typeOf(leftOf(element))
  if (type.kind !== "class" || type.nullable || type.platform || isNothing(type)) return undefined
  // The compiler may infer a nullable type argument for a generic call because `!!` or `?.` follows it.
  if (type.loose && unwrap(leftOf(element)).kind === "CallExpression") return undefined
  const fix = sign.kind === "?." ? replaceWith(sign, ".") : remove(sign, [editPhrases.Remove, sign.text])
  return warning(code, sign, [say.NeedlessCheck, renderType(type), sign.text], fix)
}

export const needlessNullCheck = defineKind({
  code,
  phrases: say,
  rules: forNodes(["MemberExpression", "PostfixExpression"], check),
})
