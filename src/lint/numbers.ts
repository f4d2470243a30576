// Findings on number literals.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { textOf } from "../syntax/readers"
import { analyzeNumber, type ValidNumber } from "./analyze-number"
import { type Finding, type Fix, missing, quote, replaceWith } from "./finding"
import { shortestFloat, significantDigits } from "./floats"
import { repairs } from "./number-repairs"
import { convert, fits, type LiteralUse, literalUse, rangeOf } from "./number-types"

/** `isShadowed` says whether the file has a type of its own under a built-in type's name. */
export function checkNumber(doc: Text, node: SyntaxNode, isShadowed: (type: string) => boolean): Finding | undefined {
  const text = textOf(doc, node),
    number = analyzeNumber(text)
  let use = literalUse(doc, node)
  if (use.declared && isShadowed(use.declared.name)) use = { ...use, declared: undefined }

  if (number.problem)
    return { from: node.from, to: node.to, message: number.message, fixes: literalFixes(node, text, use) }
  if (/\p{L}/u.test(doc.sliceString(node.to, node.to + 1)))
    return missing(node.to, "Expected a space after the number", " ")
  if (use.declared && !fits(text, number, use.negated, use.declared.name)) return misfit(node, text, number, use)
  return typeof number.value === "number" ? checkPrecision(node, text, number.type, number.value) : undefined
}

function literalFixes(node: SyntaxNode, text: string, { whole, negated, declared }: LiteralUse): Fix[] {
  if (negated && /^9223372036854775808L?$/.test(text.replaceAll("_", ""))) {
    return !declared || declared.name === "Long" ? [replaceWith(whole, "Long.MIN_VALUE")] : []
  }
  return repairs(text).flatMap(reading => {
    const insert = declared
      ? convert(reading.text, negated, declared.name)
      : negated && /u/i.test(reading.text)
        ? undefined
        : reading.text
    return insert ? [replaceWith(node, insert, reading.as && `Read as ${reading.as}: ${quote(insert)}`)] : []
  })
}

const article = (type: string): string => `${type === "Int" ? "an" : "a"} ${type}`

function misfit(
  node: SyntaxNode,
  text: string,
  number: ValidNumber,
  { whole, negated, declared }: LiteralUse,
): Finding {
  const { name, node: typeNode } = declared!,
    range = rangeOf(name)
  const unsigned = number.type.startsWith("U"),
    value = typeof number.value === "bigint" && (negated ? -number.value : number.value)
  const message =
    negated && unsigned
      ? "An unsigned number cannot be negated"
      : range && value !== false && (value < range[0] || value > range[1])
        ? `${value} does not fit in ${article(name)}, which holds ${range[0]} to ${range[1]}`
        : `Expected ${article(name)}, but this is ${article(number.type)}`

  const converted = convert(text, negated, name)
  const wider = [...(unsigned ? ["UShort", "UInt"] : name === "Byte" ? ["Short", "Int"] : ["Int"]), number.type].find(
    type => fits(text, number, negated, type) && (type === number.type || rangeOf(name)),
  )
  const fixes = [
    converted && replaceWith(node, converted),
    wider && replaceWith(typeNode, wider, `Change the type to ${wider}`),
  ]
  return { from: whole.from, to: whole.to, message, fixes: fixes.filter(fix => typeof fix === "object") }
}

function checkPrecision(node: SyntaxNode, text: string, type: string, value: number): Finding | undefined {
  const digits = text.replace(/_|f$/gi, ""),
    precision = significantDigits(digits)
  const warn = (message: string, fixes?: Fix[]): Finding => ({
    from: node.from,
    to: node.to,
    severity: "warning",
    message,
    fixes,
  })
  if (value === Infinity) return warn(`This is too large for ${article(type)} and becomes infinity`)
  if (value === 0) return precision ? warn(`This is too small for ${article(type)} and becomes zero`) : undefined
  if (type !== "Float" || Number(value.toPrecision(Math.min(precision, 100))) === Number(digits)) return undefined
  const held = shortestFloat(value)
  return held === String(Number(digits))
    ? undefined
    : warn(`A Float cannot hold this many digits: it becomes ${held}`, [replaceWith(node, `${held}f`)])
}
