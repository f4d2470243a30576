// Findings on strings, character literals, comments and foreign characters.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { lookup } from "../syntax/lookup"
import { textOf } from "../syntax/readers"
import { type Finding, type Fix, insertAt, lineAround, quote, replaceWith } from "./finding"

const escapesOfOtherLanguages = lookup({ f: 0x0c, v: 0x0b, a: 0x07, e: 0x1b })

const unicodeEscape = (code: number): string => `\\u${hex(code)}`

export function hex(code: number): string {
  return code.toString(16).toUpperCase().padStart(4, "0")
}

export function checkEscape(doc: Text, node: SyntaxNode): Finding {
  const rest = doc.sliceString(node.from + 1, node.from + 12)
  const numeric = /^(?:u\{([\da-fA-F]{1,6})\}|x([\da-fA-F]{2})|u([\da-fA-F]{1,3})|([0-3][0-7]{0,2}|[4-7][0-7]?))/.exec(
    rest,
  )
  const code = !numeric
    ? escapesOfOtherLanguages[rest[0]]
    : numeric[4]
      ? parseInt(numeric[4], 8)
      : parseInt(numeric[1] ?? numeric[2] ?? numeric[3], 16)
  const range = { from: node.from, to: numeric ? node.from + 1 + numeric[0].length : node.to },
    text = textOf(doc, range)

  const fixes: Fix[] = code !== undefined && code <= 0xffff ? [replaceWith(range, unicodeEscape(code))] : []
  if (node.parent!.name === "StringLiteral") fixes.push(replaceWith(range, `\\${text}`, "Keep the backslash as text"))
  const message =
    rest[0] === "u" ? "'\\u' needs exactly four hexadecimal digits" : `Kotlin has no escape ${quote(text)}`
  return { ...range, message, fixes }
}

export function isUnclosedCharacter(doc: Text, node: SyntaxNode): boolean {
  return node.to - node.from < 2 || doc.sliceString(node.to - 1, node.to) !== "'" || node.lastChild?.to === node.to
}

export function checkCharacter(doc: Text, node: SyntaxNode): Finding | undefined {
  const { from, to } = node
  if (isUnclosedCharacter(doc, node)) {
    const first = /^(\\u[\da-fA-F]{4}|\\[tbnr'"\\$]|[^\\])[)\]};, ]*$/.exec(
      doc.sliceString(from + 1, Math.min(to, from + 80)),
    )
    return {
      from,
      to,
      message: "Expected ' to close this character literal",
      fixes: first ? [insertAt(from + 1 + first[1].length, "'")] : [],
    }
  }
  if (node.getChild("InvalidEscape")) return undefined
  const content = doc.sliceString(from + 1, to - 1)
  if (/^(\\u[\da-fA-F]{4}|\\?.)$/s.test(content)) return undefined
  const message = !content
    ? "A character literal cannot be empty"
    : [...content].length === 1
      ? "This character needs two Chars, so it has to be in a string"
      : "A character literal holds one character: text goes in double quotes"
  const asString = `"${content.replace(/\\.|["$]/g, match => (match.length > 1 ? match : `\\${match}`))}"`
  return { from, to, message, fixes: [replaceWith(node, asString, "Change to a string")] }
}

/** For a string or comment that ends in an error node. */
export function unclosedLiteral(doc: Text, node: SyntaxNode): Finding {
  const { from } = node
  if (node.name === "StringLiteral") {
    const interpolation = node.getChildren("Interpolation").find(({ lastChild }) => lastChild!.type.isError)
    if (interpolation) return unclosedTemplate(interpolation)
    return {
      from,
      to: node.to,
      message: "Expected '\"' to close this string",
      fixes: [insertAt(closingQuotePosition(doc, node), '"')],
    }
  }
  const isComment = node.name !== "RawStringLiteral",
    text = textOf(doc, node)
  const opening = /^(\/\*\*?|\$*""")/.exec(text)![0],
    closing = isComment ? "*/" : '"""'
  const hint = isComment && text.includes("/*", 2) ? ". Comments nest, so each '/*' inside it needs its own" : ""
  // The end of the document is where it belongs only if little follows.
  const fixes =
    hint || text.trimEnd().includes("\n")
      ? []
      : [insertAt(from + text.trimEnd().length, isComment ? ` ${closing}` : closing)]
  return {
    from,
    to: from + opening.length,
    message: `Expected '${closing}' to close this ${isComment ? "comment" : "raw string"}${hint}`,
    fixes,
  }
}

export function unclosedTemplate(interpolation: SyntaxNode): Finding {
  return {
    from: interpolation.from,
    to: interpolation.firstChild!.to,
    message: "Expected '}' to close this template expression",
  }
}

/** Before the brackets at the end of the line that the code needs: `println("text)`. */
function closingQuotePosition(doc: Text, string: SyntaxNode): number {
  const line = lineAround(doc, string.from),
    before = line.text.slice(0, string.from - line.from)
  const open = before.split("(").length - before.split(")").length
  const tail = doc.sliceString(Math.max(string.from + 1, string.to - 80), string.to)
  return (
    string.to - new RegExp(`(?:\\){0,${Math.max(0, open)}}${open > 0 ? "[ {},]*" : ""};?) *$`).exec(tail)![0].length
  )
}

/** For an error node that starts with a character that has no place in code. */
export function foreignCharacter(doc: Text, pos: number): Finding | undefined {
  const line = lineAround(doc, pos),
    rest = line.text.slice(pos - line.from),
    [first = ""] = rest
  const single = { from: pos, to: pos + first.length }

  if (/[“”„‘’]/.test(first)) {
    const [text, content] = /^[“”„]([^“”"]*)[“”"]|^[‘’][^‘’']*[‘’']/.exec(rest) ?? [first]
    const range = { from: pos, to: pos + text.length },
      inner = text.slice(1, -1)
    const straight = content === undefined && inner.length === 1 ? `'${inner}'` : `"${inner}"`
    return {
      ...range,
      message: "Curly quotes are not quotes in Kotlin",
      fixes: text === first ? [] : [replaceWith(range, straight, "Use straight quotes")],
    }
  }
  if (first === "`") {
    const name = /^`[\p{L}\p{Nd}_ ]*[\p{L}\p{Nd}_]/u.exec(rest)?.[0]
    if (rest[1] === "`") return { from: pos, to: pos + 2, message: "A name in backticks cannot be empty" }
    return {
      from: pos,
      to: pos + (name ?? first).length,
      message: "Expected '`' to close this name",
      fixes: name ? [insertAt(pos + name.length, "`")] : [],
    }
  }
  if (first === "$") return { ...single, message: "'$' has a meaning only inside a string" }
  if (!/[^ -~\t\p{L}]/u.test(first)) return undefined
  const code = `U+${hex(first.codePointAt(0)!)}`
  if (/[\p{Z}\p{C}]/u.test(first)) {
    const run = { from: pos, to: pos + /^(?:(?! |\t)[\p{Z}\p{C}])+/u.exec(rest)![0].length },
      isSpace = /\p{Z}/u.test(first)
    const fix = isSpace
      ? replaceWith(run, " ".repeat(run.to - pos), "Change to a plain space")
      : replaceWith(run, "", "Remove it")
    return { ...run, message: `Unexpected invisible character ${code}`, fixes: [fix] }
  }
  return {
    ...single,
    message: `Unexpected character ${quote(first)} (${code})`,
    fixes: /[−–—]/.test(first) ? [replaceWith(single, "-")] : [],
  }
}
