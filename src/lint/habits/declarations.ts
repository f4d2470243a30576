// Declarations with the type first: int x = 1

import { isReservedWord } from "../../parser/keywords"
import { type Fix, replaceWith } from "../../report/finding"
import { convert } from "../numbers/types"
import * as say from "../phrases"
import { expressionEnd, type Match, pattern } from "./habit"
import { arrayLiteral, javaType, kotlinType, splitList } from "./types"

const asName = (name: string): string => (isReservedWord(name) ? `\`${name}\`` : name)

/** A value as Kotlin writes it for a variable of a Java type. Java widens `double d = 1` by itself. */
function valueFor(type: string, value: string): string {
  if (type.endsWith("[]") && value.startsWith("{")) return arrayLiteral(type, value)
  const minus = value.startsWith("-") ? "-" : ""
  const number = convert(value.slice(minus.length), !!minus, kotlinType(type))
  return number ? minus + number : value
}

/** Each variable gets a declaration of its own: int a = 1, b = 2 */
function declareVariables(match: Match): Fix {
  const { line } = match
  const visibility = /(?:private|protected) +$/.exec(line.code.slice(0, match.range(1).from - line.from))?.[0] ?? ""
  const [, , final, type, first] = match.groups
  const declarations: string[] = []
  let end = match.range(1).to - line.from
  for (let name: string | undefined = first; name;) {
    const start = end + (/^ *= */.exec(line.code.slice(end))?.[0].length ?? 0)
    const length = start > end && expressionEnd(line.code.slice(start))
    const value = length ? line.text.slice(start, start + length) : ""
    const head = `${final ? "val" : "var"} ${asName(name)}: ${kotlinType(type)}`
    declarations.push(value ? `${head} = ${valueFor(type, value)}` : head)
    if (length) end = start + length
    const next: RegExpExecArray | null = /^ *, *(\w+)/.exec(line.code.slice(end))
    end += next?.[0].length ?? 0
    name = next?.[1]
  }
  const range = { from: match.range(1).from, to: line.from + end }
  return replaceWith(range, declarations.join(`; ${visibility}`), [say.ChangeTo, declarations[0].split(" = ")[0]])
}

const statementStart = String.raw`(?:^|[{;])\s*(?:(?:private|public|protected) +)?`
const variableHead = String.raw`((final +)?(${javaType}) +([a-z_]\w*|\w+(?= *=)))`

export const typeBeforeVariable = pattern(
  say.TypeBeforeVariable,
  String.raw`${statementStart}${variableHead} *(?:=|, *\w+ *[,;=]|;|\}|$)`,
  declareVariables,
)

const javaParameter = new RegExp(String.raw`^(?:final +)?(${javaType})( *\.\.\. *| +)(\w+)((?:\[\])*)$`)

function kotlinParameter(java: string): string | undefined {
  const [, type, dots, name, brackets] = javaParameter.exec(java) ?? []
  return name && `${dots.trim() ? "vararg " : ""}${asName(name)}: ${kotlinType(type + brackets)}`
}

function kotlinParameters(list: string): string | undefined {
  const parameters = splitList(list).map(kotlinParameter)
  return parameters.every(Boolean) ? `(${parameters.join(", ")})` : undefined
}

const earlierParameters = String.raw`\b(?:fun|class|catch)\b[^(]*\((?:[^()]*, *)??`

export const typeBeforeParameter = pattern(
  say.TypeBeforeParameter,
  String.raw`${earlierParameters}(${javaType} +[a-z_]\w*) *[,)]`,
  ({ groups }) => kotlinParameter(groups[1]),
)

const afterName = /^ *\(([^()]*)\)(?: *throws +[\w.]+(?:, *[\w.]+)*)?/

/** Replaces a header up to its body. Kotlin has no checked exceptions, so `throws` goes. */
function rewriteHeader(match: Match, start: string, result = ""): Fix | undefined {
  const [written, list] = afterName.exec(match.rest) ?? []
  const parameters = written && kotlinParameters(list)
  if (!parameters) return undefined
  const { from, to } = match.range(1)
  return replaceWith({ from, to: to + written.length }, start + parameters + result, [say.ChangeTo, start])
}

const modifiers = "(?:(?:public|private|protected|abstract|default|static|final) +)*"

/** Drops the modifiers that are Kotlin's defaults, or that it lacks. */
const keptModifiers = (written: string): string => written.replace(/\b(public|default|static|final) +/g, "")

export const typeBeforeFunction = pattern(
  say.TypeBeforeFunction,
  String.raw`^\s*((${modifiers})(<[\w, ]+> +)?(void|${javaType}) +(\w+)) *\(`,
  match => {
    const [, , written, typeParameters, type, name] = match.groups
    const start = `${keptModifiers(written)}fun ${typeParameters.replaceAll(" extends ", " : ")}${asName(name)}`
    return rewriteHeader(match, start, type === "void" ? "" : `: ${kotlinType(type)}`)
  },
)

/** Without a visibility, only a typed parameter tells a constructor from a call with a lambda: Box(a) { */
const constructorStart = String.raw`(?:public|private|protected) +|(?=\w+\((?:final +)?${javaType} +\w+[,)])`

export const namedConstructor = pattern(
  say.ConstructorKeyword,
  String.raw`^\s*((${constructorStart})[A-Z]\w*) *\([^()]*\) *(?:\{|throws\b|$)`,
  match => rewriteHeader(match, `${keptModifiers(match.groups[2])}constructor`),
)
