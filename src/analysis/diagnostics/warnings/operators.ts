// An operator that does not do what it seems to: `===` on numbers, `==` on arrays, and a division by zero.

import { expressionsIn, isEquality, leftOf, operatorOf, rightOf, signOf, unwrap } from "../../../ast"
import { changeWord } from "../../../edits"
import { warning } from "../../../report/finding"
import { builtinName, primitives } from "../../../semantics"
import { defineKind, type Rule } from "../kind"
import { worded } from "../wording"
import { classTypeOf } from "./needless-null-check"

const say = {
  Identity: "A value of type $1 has no identity to rely on: compare it with '$2'",
  Arrays: "'$1' asks whether two arrays are the same object: to compare their elements, call 'contentEquals'",
  ByZero: "This divides by zero",
}

const checkEquality: Rule = comparison => {
  const sign = isEquality(comparison) && operatorOf(comparison)
  const [left, right] = sign ? expressionsIn(comparison).map(classTypeOf) : []
  if (!sign || !left || !right) return undefined
  const isSameClass = left.definition === right.definition
  if (sign.text.length === 2) {
    const areArrays = isSameClass && builtinName(left).endsWith("Array") && !left.nullable && !right.nullable
    return areArrays ? warning("suspicious-equality", sign, [say.Arrays, sign.text]) : undefined
  }
  const primitive = [left, right].find(type => primitives.has(builtinName(type)))
  const equality = sign.text.slice(0, 2)
  // Only values that are not boxed are sure to give the same result with `==`.
  const fix = isSameClass && !left.nullable && !right.nullable ? changeWord(sign, equality) : undefined
  return primitive && warning("suspicious-equality", sign, worded(say.Identity, primitive, equality), fix)
}

const checkDivision: Rule = division => {
  const divisor = signOf(division) === "/" && rightOf(division)
  if (!divisor || !/^0+(\.0+)?[fFL]?$/.test(unwrap(divisor).text)) return undefined
  const isBuiltIn = primitives.has(builtinName(classTypeOf(leftOf(division))))
  return isBuiltIn ? warning("division-by-zero", division, say.ByZero) : undefined
}

export const operatorKinds = [
  defineKind({ code: "suspicious-equality", phrases: say, rules: { BinaryExpression: checkEquality } }),
  defineKind({ code: "division-by-zero", phrases: say, rules: { BinaryExpression: checkDivision } }),
]
