// a ? b : c

import type { LintFinding } from "../codes"
import * as say from "../phrases"
import { error, replaceWith } from "../../report/finding"
import type { SuspectLine } from "./habit"

// From the condition's last character to the colon. Not `?.`, `?:` or `::`, nor a nullable type before a space.
const questionToColon = /[^\s?:](?: +\? *|\? *(?=[\w"'(-]))(?![.:=])([^?]*?[^\s?:]) *:(?!:)/

const beforeExpression = /([([{,;]|[^=!<>]=|->|\breturn)$/

export function ternary({ from, code, text }: SuspectLine): LintFinding | undefined {
  const match = questionToColon.exec(code)
  if (!match) return undefined
  const question = code.indexOf("?", match.index)
  const end = match.index + match[0].length
  const start = conditionStart(code, question)
  if (code.slice(start, question).includes(":")) return undefined

  const condition = withoutParentheses(text.slice(start, question).trim())
  const whenTrue = text.slice(question + 1, end - 1).trim()
  const space = code[end] === " " ? "" : " "
  const insert = `if (${condition}) ${whenTrue} else${space}`
  const fix = replaceWith({ from: from + start, to: from + end }, insert, say.ChangeToIf)
  return error("foreign-syntax", { from: from + question, to: from + end }, say.NoTernary, fix)
}

function conditionStart(code: string, end: number): number {
  let start = end
  for (let depth = 0; start > 0; start--) {
    const previous = code[start - 1]
    if (")]".includes(previous)) depth++
    else if (depth && "([".includes(previous)) depth--
    else if (!depth && code[start] !== "=" && beforeExpression.test(code.slice(0, start))) break
  }
  return start + code.slice(start).search(/\S/)
}

function withoutParentheses(code: string): string {
  return code.replace(/^\(([^()]*)\)$/, "$1")
}
