// Names the habits that people bring from Java. These patterns are tried only on a line that is
// known to be wrong, so they cannot raise a false one.

import type { Region } from "../../syntax/region"
import type { LintFinding } from "../codes"
import { lineAround } from "../lines"
import * as say from "../phrases"
import { error, replaceWith } from "../../report/finding"
import { javaType, typeBeforeParameter, typeBeforeVariable } from "./declarations"
import { groupRange, type Habit } from "./habit"
import { ternary } from "./ternary"

/** A habit that a pattern's first group marks. */
function pattern(phrase: string, source: RegExp | string, replacement?: string): Habit {
  const regexp = new RegExp(source, "d")
  return line => {
    const match = regexp.exec(line.code)
    if (!match) return undefined
    const range = groupRange(line, match, 1)
    return error("foreign-syntax", range, phrase, replacement ? replaceWith(range, replacement) : undefined)
  }
}

const javaModifiers = "(?:(?:public|private|protected|static|final) +)*"

const habits: Habit[] = [
  pattern(say.NoThreePartFor, /\bfor *(\([^;]*;[^;]*;[^)]*\))/),
  pattern(say.ForEach, String.raw`\bfor *(\( *(?:${javaType} +)?\w+ *: *[\w.()]+ *\))`),
  pattern(say.TypeBeforeFunction, String.raw`^\s*(${javaModifiers}(?:void|${javaType}) +\w+) *\(`),
  pattern(say.SupertypeColon, /\b(?:class|interface|object) +\w+(?:<.*?>)?(?:\(.*?\))? +(extends|implements)\b/),
  pattern(say.NoStatic, /^\s*(?:(?:public|private|protected) +)?(static)\b/),
  pattern(say.VariableKeyword, /^\s*(let|const|Val|Var) +\w+ *[=:]/),
  pattern(say.FunctionKeyword, /^\s*(function|func|def|fn|Fun) +\w+ *\(/, "fun"),
  pattern(say.NoSwitch, /^\s*(case|default)\b.*:/),
  pattern(say.Arrow, /[\w)] *(=>)/, "->"),
  pattern(say.BitwiseAnd, /[\w)] *(&) *[\w(]/),
  pattern(say.BitwiseOr, /[\w)] *(\|) *[\w(]/),
  pattern(say.ArrayType, /: *[A-Z]\w*(\[\])/),
  typeBeforeParameter,
  typeBeforeVariable,
  ternary,
]

export function findHabit(region: Region, pos: number): LintFinding | undefined {
  const { from, text } = lineAround(region, pos)
  const line = { from, text, code: blankLiterals(text) }
  for (const habit of habits) {
    const finding = habit(line)
    if (finding) return finding
  }
  return undefined
}

const literalOrComment = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*/g

function blankLiterals(line: string): string {
  return line.replace(literalOrComment, text =>
    text.startsWith("//") ? " ".repeat(text.length) : `"${"_".repeat(text.length - 2)}"`,
  )
}
