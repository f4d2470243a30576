// Declarations with the type first: int x = 1

import { lookup } from "../../syntax/lookup"
import type { LintFinding } from "../codes"
import { convert } from "../numbers/types"
import * as say from "../phrases"
import { error, replaceWith } from "../../report/finding"
import { groupRange, type SuspectLine } from "./habit"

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

export const javaType = String.raw`(?:${Object.keys(primitives).join("|")}|[A-Z]\w*(?:<[\w<>, ]*>)?)(?:\[\])*`

const statementStart = String.raw`(?:^|[{;])\s*(?:(?:private|public|protected) +)?`
const variableHead = String.raw`((final +)?(${javaType}) +([a-z_]\w*|\w+(?= *=)))`
const initializer = String.raw`(?: *= *(-?)([^;]*?))?`
const variable = new RegExp(String.raw`${statementStart}${variableHead}${initializer} *(?:;|\}|$)`, "d")

const earlierParameters = String.raw`\b(?:fun|class|catch)\b[^(]*\((?:[^()]*, *)??`
const parameter = new RegExp(String.raw`${earlierParameters}((${javaType}) +([a-z_]\w*)) *[,)]`, "d")

function kotlinType(java: string): string | undefined {
  if (java.includes("[")) return undefined
  return primitives[java] ?? java.replace(/\bInteger\b/g, "Int")
}

export function typeBeforeVariable(line: SuspectLine): LintFinding | undefined {
  const match = variable.exec(line.code)
  if (!match) return undefined
  const [, , final, written, name, minus, value] = match
  const range = groupRange(line, match, 1)
  const type = kotlinType(written)
  if (!type || !value || /\bnew\b/.test(value)) return error("foreign-syntax", range, say.TypeBeforeVariable)

  const { from, to } = groupRange(line, match, 6)
  // Java widens `double d = 1` by itself.
  const newValue = convert(value, !!minus, type) ?? line.text.slice(from - line.from, to - line.from)
  const head = `${final ? "val" : "var"} ${name}: ${type}`
  const fix = replaceWith({ from: range.from, to }, `${head} = ${minus}${newValue}`, [say.ChangeTo, head])
  return error("foreign-syntax", range, say.TypeBeforeVariable, fix)
}

export function typeBeforeParameter(line: SuspectLine): LintFinding | undefined {
  const match = parameter.exec(line.code)
  if (!match) return undefined
  const [, , written, name] = match
  const range = groupRange(line, match, 1)
  const type = kotlinType(written)
  const fix = type ? replaceWith(range, `${name}: ${type}`) : undefined
  return error("foreign-syntax", range, say.TypeBeforeParameter, fix)
}
