// Names the habits that people bring from Java. These patterns are tried only on a line that is
// known to be wrong, so they cannot raise a false one.

import { replaceWith } from "../../report/finding"
import type { Region } from "../../syntax/region"
import type { LintFinding } from "../codes"
import { lineAround } from "../lines"
import * as say from "../phrases"
import { needlessStatic, staticMember, tryWithResource } from "./blocks"
import { namedConstructor, typeBeforeFunction, typeBeforeParameter, typeBeforeVariable } from "./declarations"
import { bareLambda, bitOperators, cast } from "./expressions"
import { type Habit, pattern, suspect } from "./habit"
import { forWithColon, threePartFor } from "./loops"
import { switchCase } from "./switch"
import { ternary } from "./ternary"

const supertypeWord = pattern(
  say.SupertypeColon,
  /\b(?:class|interface|object) +\w+(?:<.*?>)?(?:\(.*?\))? +(extends|implements)\b/,
  match => {
    const { from, to } = match.range(1)
    const [supertypes] = /^[^{]*/.exec(match.rest)!
    const insert = `:${supertypes.replace(/ +implements\b/, ",")}`
    return replaceWith({ from, to: to + supertypes.length }, insert, [say.ChangeTo, ":"])
  },
)

const habits: Habit[] = [
  threePartFor,
  forWithColon,
  tryWithResource,
  staticMember,
  typeBeforeFunction,
  needlessStatic,
  namedConstructor,
  supertypeWord,
  pattern(say.EnumClass, /^\s*(?:(?:public|private) +)?(enum) +[A-Z]/, () => "enum class"),
  pattern(say.VariableKeyword, /^\s*(let|const|Val|Var) +\w+ *[=:]/),
  pattern(say.FunctionKeyword, /^\s*(function|func|def|fn|Fun) +\w+ *\(/, () => "fun"),
  switchCase,
  pattern(say.Arrow, /[\w)] *(=>)/, () => "->"),
  ...bitOperators,
  pattern(say.ArrayType, /: *[A-Z]\w*(\[\])/),
  typeBeforeParameter,
  typeBeforeVariable,
  ternary,
  pattern(say.NoDiamond, /\w(<>)\(/, match => replaceWith(match.range(1), "", [say.Remove, "<>"])),
  pattern(say.ClassLiteral, /\b[A-Z]\w*(\.class)\b/, () => "::class.java"),
  cast,
  bareLambda,
]

export function findHabit(region: Region, pos: number): LintFinding | undefined {
  const line = suspect(region, lineAround(region, pos))
  for (const habit of habits) {
    const finding = habit(line)
    if (finding) return finding
  }
  return undefined
}
