// Puts one expression in the place of another, with just the parentheses, braces and spaces that it needs there.

import { type Element, infixNameOf, isContainment, isShortInterpolation, leftOf, signOf } from "../ast"
import { bindsLoosely, isSuffixed, isWordAt } from "./expressions"
import type { Rewrite } from "./rewrite"

/** From the loosest to the tightest. */
const precedences = [
  "||",
  "&&",
  "== != === !==",
  "< > <= >=",
  "in",
  "?:",
  "infix",
  ".. ..<",
  "+ -",
  "* / %",
  "as",
  "prefix",
]

function operatorNameOf(operation: Element): string | undefined {
  if (operation.kind === "IsExpression" || isContainment(operation)) return "in"
  if (operation.kind === "CastExpression") return "as"
  if (operation.kind === "PrefixExpression") return "prefix"
  if (operation.kind !== "BinaryExpression") return undefined
  return infixNameOf(operation) ? "infix" : signOf(operation)
}

/** The index in `precedences`, or -1 for an element that is not an operation. */
function precedenceOf(operation: Element): number {
  const name = operatorNameOf(operation)
  return name ? precedences.findIndex(signs => signs.split(" ").includes(name)) : -1
}

/** Whether `value` has to be in parentheses where `place` stands. */
function needsParentheses(value: Element, place: Element): boolean {
  const { parent } = place
  if (!parent || !bindsLoosely(value)) return false
  if (isSuffixed(place)) return true
  const [outer, inner] = [parent, value].map(precedenceOf)
  return outer >= 0 && (inner < outer || (inner === outer && (leftOf(parent) !== place || parent.from < place.from)))
}

/** A name needs no braces in a template, and anything else does: "$a", "${a()}" */
function fitBraces(rewrite: Rewrite, old: Element, interpolation: Element, isName: boolean): void {
  if (isShortInterpolation(interpolation)) {
    if (!isName) rewrite.insert(old.from, "{").insert(old.to, "}")
  } else if (isName && !isWordAt(old, interpolation.to)) {
    const brace = interpolation.from + interpolation.text.indexOf("{")
    rewrite.replace({ from: brace, to: old.from }).replace({ from: old.to, to: interpolation.to })
  }
}

/** `value` is a name or a call to write, or an expression to copy. */
export function replaceExpression(rewrite: Rewrite, old: Element, value: string | Element): void {
  const isCopy = typeof value !== "string"
  const { parent } = old
  if (parent?.kind === "Interpolation") {
    fitBraces(rewrite, old, parent, isCopy ? value.kind === "VariableName" : !value.includes("("))
  } else {
    // Its parentheses may have parted it from a keyword: return(a + b)
    if (isWordAt(old, old.from - 1)) rewrite.insert(old.from, " ")
    if (isWordAt(old, old.to)) rewrite.insert(old.to, " ")
  }
  if (isCopy && needsParentheses(value, old)) rewrite.replace(old, "(", value, ")")
  else rewrite.replace(old, value)
}
