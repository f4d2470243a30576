// Gets the code out of an element, however the page's author or tool has written it.

import type { Tree } from "@lezer/common"
import { parser } from "../../parser"
import { isQuoted } from "../../syntax/kinds"
import { is } from "../../syntax/nodes"
import { EndMarker, StartMarker } from "./source"

export const InitializedAttribute = "data-kotlin-playground-initialized"

/** The code of an element, and that of its `hidden-dependency` descendants. Leaves the element as it is. */
export function readElement(element: Element): { code: string; dependencies: string[] } {
  const copy = element.cloneNode(true) as Element
  for (const lineBreak of copy.querySelectorAll("br")) {
    // Tools that write `<br>` often end the line of HTML there too.
    const endsLine = /^[ \t]*\n/.test(lineBreak.nextSibling?.nodeValue ?? "")
    lineBreak.replaceWith(endsLine ? "" : "\n")
  }
  const dependencies = Array.from(copy.querySelectorAll(".hidden-dependency"), dependency => {
    dependency.remove()
    return codeIn(dependency)
  })
  return { code: codeIn(copy), dependencies }
}

function codeIn({ textContent }: Element): string {
  return dedent(withPlainSpaces(textContent))
}

/** What the editor takes the place of: the element, or a `<pre>` that is only the box around it. */
export function boxOf(element: HTMLElement): HTMLElement {
  const parent = element.parentElement
  if (parent?.localName !== "pre") return element
  const holdsCode = (node: Node): boolean => node.nodeName === element.nodeName || !!node.nodeValue?.trim()
  return [...parent.childNodes].filter(holdsCode).length === 1 ? parent : element
}

const noBreakSpaces = /\u00a0/g

/** `&nbsp;` is how HTML keeps spaces, and Kotlin has no use for it outside quotes. */
export function withPlainSpaces(text: string): string {
  const plain = text.replace(noBreakSpaces, " ")
  if (plain === text) return text
  const tree = parser.parse(plain)
  return text.replace(noBreakSpaces, (space, pos: number) => (isQuoted(tree.resolve(pos)) ? space : " "))
}

/** The spaces at the start of such a line are part of a value. */
export function startsInRawString(tree: Tree, lineStart: number): boolean {
  return is(tree.resolve(lineStart), "RawStringLiteral")
}

export function indentLength(line: string): number {
  return line.search(/[^ \t]|$/)
}

/** Strips blank lines from both ends, and the indentation that all lines share. A raw string keeps all it holds. */
export function dedent(html: string): string {
  const text = html
    .replace(/\r\n?/g, "\n")
    .replace(/^\s*\n/, "")
    .trimEnd()
  const tree = text.includes('"""') && parser.parse(text)
  let pos = 0
  let common = Infinity
  const lines = text.split("\n").map(line => {
    const inRawString = tree && startsInRawString(tree, pos)
    const indent = inRawString ? 0 : indentLength(line)
    const isCode = !inRawString && !["", StartMarker, EndMarker].includes(line.trim())
    if (isCode) common = Math.min(common, indent)
    pos += line.length + 1
    return { line, indent }
  })
  return lines.map(({ line, indent }) => line.slice(Math.min(indent, common))).join("\n")
}
