// Findings on number literals.

import type { SyntaxNode } from "@lezer/common"
import type { Region } from "../../syntax/region"
import type { LintFinding } from "../codes"
import * as say from "../phrases"
import { error, type Fix, missing, replaceWith, warning } from "../../report/finding"
import { excerpt, type Message } from "../../report/message"
import { isShadowed } from "../shadowing"
import { judgeNumber, type ValidNumber } from "./analyze"
import { shortestFloat, significantDigits } from "./floats"
import { repairs } from "./repairs"
import { boundsOf, convert, fits, isUnsignedType } from "./types"
import { type DeclaredType, type LiteralUse, literalUse } from "./use"

export function checkNumber(region: Region, node: SyntaxNode): LintFinding | undefined {
  const use = literalUse(region.doc, node)
  const { text, negated, declared } = use
  const number = judgeNumber(text)
  // This is asked last, since it searches the scopes and few literals need it.
  const isBuiltIn = (type: DeclaredType): boolean => !isShadowed(region, type.name, type.node)

  if (number.problem) {
    const type = declared && isBuiltIn(declared) ? declared.name : undefined
    return error("invalid-number", node, number.message, ...literalFixes(use, type))
  }
  const runsIntoWord = /\p{L}/u.test(region.doc.sliceString(node.to, node.to + 1))
  if (runsIntoWord) return missing("invalid-number", node.to, say.SpaceAfterNumber, " ")
  if (declared && !fits(text, number, negated, declared.name) && isBuiltIn(declared)) {
    return mismatch(use, number, declared)
  }
  return typeof number.value === "number" ? checkPrecision(use, number.type, number.value) : undefined
}

function literalFixes({ node, text, whole, negated }: LiteralUse, type = ""): Fix[] {
  const isLeastLong = negated && /^9223372036854775808L?$/.test(text.replaceAll("_", ""))
  if (isLeastLong) return !type || type === "Long" ? [replaceWith(whole, "Long.MIN_VALUE")] : []

  return repairs(text).flatMap(({ text: repaired, phrase = say.ChangeTo }) => {
    const insert = type ? convert(repaired, negated, type) : repaired
    if (!insert || (negated && /u/i.test(insert))) return []
    return replaceWith(node, insert, [phrase, excerpt(insert)])
  })
}

function mismatch(use: LiteralUse, number: ValidNumber, declared: DeclaredType): LintFinding {
  const converted = convert(use.text, use.negated, declared.name)
  // An override has to keep the type of what it overrides.
  const otherType = !declared.isOfOverride && typeThatFits(use, number, declared.name)
  return error(
    "number-type-mismatch",
    use.whole,
    explainMismatch(number, use.negated, declared.name),
    converted ? replaceWith(use.node, converted) : undefined,
    otherType ? replaceWith(declared.node, otherType, [say.ChangeType, otherType]) : undefined,
  )
}

function explainMismatch({ type, value }: ValidNumber, negated: boolean, expected: string): Message {
  if (negated && isUnsignedType(type)) return say.NegatedUnsigned
  const bounds = boundsOf(expected)
  if (bounds && typeof value === "bigint") {
    const signed = negated ? -value : value
    const phrase = expected === "Int" ? say.DoesNotFitInt : say.DoesNotFit
    if (signed < bounds.min || signed > bounds.max) return [phrase, signed, expected, bounds.min, bounds.max]
  }
  if (type === "Int") return [say.IntForOtherType, expected, type]
  return [expected === "Int" ? say.WrongTypeForInt : say.WrongType, expected, type]
}

/** The next wider integer type that takes the literal, or else the literal's own. */
function typeThatFits({ text, negated }: LiteralUse, number: ValidNumber, declared: string): string | undefined {
  const signed = declared === "Byte" ? ["Short", "Int"] : ["Int"]
  const wider = isUnsignedType(number.type) ? ["UShort", "UInt"] : signed
  const candidates = boundsOf(declared) ? [...wider, number.type] : [number.type]
  return candidates.find(type => fits(text, number, negated, type))
}

function checkPrecision({ node, text }: LiteralUse, type: string, value: number): LintFinding | undefined {
  const digits = text.replace(/_|f$/gi, "")
  const precision = significantDigits(digits)
  if (value === Infinity) return warning("number-precision", node, [say.BecomesInfinity, type])
  if (value === 0) return precision ? warning("number-precision", node, [say.BecomesZero, type]) : undefined
  if (type !== "Float") return undefined

  const written = Number(digits)
  const roundsToWritten = Number(value.toPrecision(Math.min(precision, 100))) === written
  if (roundsToWritten) return undefined
  const held = shortestFloat(value)
  if (Number(held) === written) return undefined
  return warning("number-precision", node, [say.TooManyDigits, held], replaceWith(node, `${held}f`))
}
