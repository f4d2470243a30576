// Runs all checks on the Kotlin in a document.

import { isParsedToEnd, type ParsedText } from "../syntax/parsed-text"
import { type Region, regionsOf } from "../syntax/region"
import { covers, type Range, span, touchesAny } from "../util/ranges"
import type { LintFinding } from "./codes"
import { checkNumber } from "./numbers/check"
import { survey } from "./survey"
import { syntaxErrors } from "./syntax-errors"

/** The mistakes in `ranges`, and the first syntax errors elsewhere in their regions, in no particular order. */
export function checkSyntax(text: ParsedText, ranges: readonly Range[]): LintFinding[] {
  return regionsOf(text, ranges.reduce(span))
    .filter(({ top }) => touchesAny(top, ranges))
    .flatMap(region => checkRegion(region, ranges, isParsedToEnd(text, region)))
}

/** `complete` is false if the tree stops before the code does. */
function checkRegion(region: Region, ranges: readonly Range[], complete: boolean): LintFinding[] {
  const found = survey(region, ranges)
  const syntax = syntaxErrors(region, found, complete)
  // The literal at the end of a partial tree may be the start of a longer expression.
  const wholeNumbers = found.numbers.filter(node => complete || node.to < region.top.to - 1)
  const numberFindings = wholeNumbers.flatMap(node => checkNumber(region, node) ?? [])
  // What looks like a literal inside curly quotes or after a stray quote is only text.
  const isCode = (literal: Range): boolean => !syntax.some(error => covers(error, literal))
  return syntax.concat(found.literalFindings.concat(numberFindings).filter(isCode))
}
