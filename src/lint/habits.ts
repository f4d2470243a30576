// Names the habits that people bring from Java. These patterns are tried only on a line that is
// known to be wrong, so they cannot raise a false one.

import type { Text } from "@codemirror/state"
import { lookup } from "../syntax/lookup"
import { type Finding, lineAround, type Range, replaceWith } from "./finding"
import { convert } from "./number-types"

/** Gets the line with its strings and comments blanked out, and the original. Positions are within the line. */
type Habit = (code: string, original: string) => Finding | undefined

const primitives = lookup({
  int: "Int",
  long: "Long",
  short: "Short",
  byte: "Byte",
  float: "Float",
  double: "Double",
  boolean: "Boolean",
  char: "Char",
})

const javaType = String.raw`(?:int|long|short|byte|float|double|boolean|char|[A-Z]\w*(?:<[\w<>, ]*>)?)(?:\[\])*`

function rangeOf(match: RegExpExecArray, group = 0): Range {
  const [from, to] = match.indices![group]!
  return { from, to }
}

/** A habit that a pattern's first group marks. */
function pattern(source: string, message: string, replacement?: string): Habit {
  const regexp = new RegExp(source, "d")
  return code => {
    const match = regexp.exec(code),
      range = match && rangeOf(match, 1)
    return range ? { ...range, message, fixes: replacement ? [replaceWith(range, replacement)] : [] } : undefined
  }
}

function kotlinType(java: string): string | undefined {
  return java.includes("[") ? undefined : (primitives[java] ?? java.replace(/\bInteger\b/g, "Int"))
}

const typeFirstVariable = new RegExp(
  String.raw`(?:^|[{;])\s*(?:(?:private|public|protected) +)?((final +)?(${javaType}) +([a-z_]\w*|\w+(?= *=)))(?: *= *(-?)([^;]*?))? *(?:;|\}|$)`,
  "d",
)

const variableDeclaration: Habit = (code, original) => {
  const match = typeFirstVariable.exec(code)
  if (!match) return undefined
  const [, , isFinal, written, name, minus, value] = match,
    range = rangeOf(match, 1),
    type = kotlinType(written)
  const message = "A variable starts with 'val' or 'var', and its type comes after the name"
  if (!type || !value || /\bnew\b/.test(value)) return { ...range, message }
  // Java widens `double d = 1` by itself.
  const valueRange = rangeOf(match, 6),
    kept = convert(value, !!minus, type) ?? original.slice(valueRange.from, valueRange.to)
  const head = `${isFinal ? "val" : "var"} ${name}: ${type}`
  return {
    ...range,
    message,
    fixes: [replaceWith({ from: range.from, to: valueRange.to }, `${head} = ${minus}${kept}`, `Change to '${head}'`)],
  }
}

const typeFirstParameter = new RegExp(
  String.raw`\b(?:fun|class|catch)\b[^(]*\((?:[^()]*, *)??((${javaType}) +([a-z_]\w*)) *[,)]`,
  "d",
)

const parameter: Habit = code => {
  const match = typeFirstParameter.exec(code)
  if (!match) return undefined
  const range = rangeOf(match, 1),
    type = kotlinType(match[2])
  return {
    ...range,
    message: "A parameter's type comes after its name",
    fixes: type ? [replaceWith(range, `${match[3]}: ${type}`)] : [],
  }
}

const ternary: Habit = (code, original) => {
  const match = /[^\s?:](?: +\? *|\? *(?=[\w"'(-]))(?![.:=])([^?]*?[^\s?:]) *:(?!:)/d.exec(code)
  if (!match) return undefined
  const question = code.indexOf("?", match.index),
    colon = match.index + match[0].length
  let start = question
  for (let depth = 0; start > 0; start--) {
    const before = code.slice(0, start)
    if (/[)\]]$/.test(before)) depth++
    else if (/[([]$/.test(before) && depth) depth--
    else if (!depth && /([([{,;]|[^=!<>]=(?=$)|->|\breturn)$/.test(before) && code[start] !== "=") break
  }
  if (/[:]/.test(code.slice(start, question))) return undefined
  start += code.slice(start).search(/\S/)
  const condition = original
    .slice(start, question)
    .trim()
    .replace(/^\(([^()]*)\)$/, "$1")
  const insert = `if (${condition}) ${original.slice(question + 1, colon - 1).trim()} else${code[colon] === " " ? "" : " "}`
  return {
    from: question,
    to: colon,
    message: "Kotlin has no '? :' operator: use 'if' and 'else'",
    fixes: [replaceWith({ from: start, to: colon }, insert, "Change to 'if' and 'else'")],
  }
}

const habits: Habit[] = [
  pattern(String.raw`\bfor *(\([^;]*;[^;]*;[^)]*\))`, "Kotlin has no three-part 'for': use 'for (i in 0 until n)'"),
  pattern(
    String.raw`\bfor *(\( *(?:${javaType} +)?\w+ *: *[\w.()]+ *\))`,
    "A loop over a collection is written 'for (item in items)'",
  ),
  pattern(
    String.raw`^\s*((?:(?:public|private|protected|static|final) +)*(?:void|${javaType}) +\w+) *\(`,
    "A function starts with 'fun', and its result type comes after the parameters",
  ),
  pattern(
    String.raw`\b(?:class|interface|object) +\w+(?:<.*?>)?(?:\(.*?\))? +(extends|implements)\b`,
    "Supertypes come after a colon",
  ),
  pattern(
    String.raw`^\s*(?:(?:public|private|protected) +)?(static)\b`,
    "Kotlin has no 'static': use a companion object or the top level",
  ),
  pattern(String.raw`^\s*(let|const|Val|Var) +\w+ *[=:]`, "A variable starts with 'val' or 'var'"),
  pattern(String.raw`^\s*(function|func|def|fn|Fun) +\w+ *\(`, "A function starts with 'fun'", "fun"),
  pattern(String.raw`^\s*(case|default)\b.*:`, "Kotlin has no 'switch': use 'when' with '->' branches"),
  pattern(String.raw`[\w)] *(=>)`, "Kotlin's arrow is '->'", "->"),
  pattern(String.raw`[\w)] *(&) *[\w(]`, "Bitwise 'and' is a word in Kotlin"),
  pattern(String.raw`[\w)] *(\|) *[\w(]`, "Bitwise 'or' is a word in Kotlin"),
  pattern(String.raw`: *[A-Z]\w*(\[\])`, "An array type is written 'Array<T>', or 'IntArray' and the like"),
  parameter,
  variableDeclaration,
  ternary,
]

function blankLiterals(line: string): string {
  return line.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*/g, text =>
    text[0] === "/" ? " ".repeat(text.length) : `"${"_".repeat(text.length - 2)}"`,
  )
}

export function findHabit(doc: Text, pos: number): Finding | undefined {
  const { from: offset, text } = lineAround(doc, pos),
    code = blankLiterals(text)
  const moved = <T extends Range>(range: T): T => ({ ...range, from: range.from + offset, to: range.to + offset })
  for (const habit of habits) {
    const finding = habit(code, text)
    if (finding) return { ...moved(finding), fixes: finding.fixes?.map(moved) }
  }
  return undefined
}
