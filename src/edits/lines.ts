// Adds lines. In the text that is given, a tab at the start of a line stands for one level of indentation.

import { type Element, isStatementList } from "../ast"
import { type Change, type Fix, replaceWith } from "../report/finding"
import type { Message } from "../report/message"
import type { Source } from "../semantics"
import { Region } from "../syntax/region"
import { emptyAt, type Range } from "../util/ranges"

/** The indentation of the line at `pos`, without the prefix of a host language. */
function indentationAt({ doc, root }: Source, pos: number): string {
  const region = new Region(doc, root.node)
  return region.indentationAt(pos).slice(region.prefix.length)
}

/** Lays out text that goes in at `pos`, so that its further lines line up with that line. */
export function indented(source: Source, pos: number, text: string, indentation = indentationAt(source, pos)): string {
  const unit = source.program.indentUnit ?? "    "
  return text.replace(/\n(?!\n)(\t*)/g, (_, tabs: string) => `\n${indentation}${unit.repeat(tabs.length)}`)
}

/** Whether only indentation, or the marks of a block quote in Markdown, stand before an element on its line. */
export function startsLine({ source: { doc }, from }: Element): boolean {
  return /^[\s>]*$/.test(doc.sliceString(doc.lineAt(from).from, from))
}

/** Where to add lines after some code: at the end of its line, so that a comment there stays with it. */
export function endWithComment({ doc }: Source, code: Range): number {
  const line = doc.lineAt(code.to)
  return /^[\s;]*(\/\/|$)/.test(doc.sliceString(code.to, line.to)) ? line.to : code.to
}

/** The innermost statement of a block or a lambda that holds `value`. */
export function statementOf(value: Element): Element | undefined {
  return value.closest(({ parent }) => isStatementList(parent))
}

/** Adds a statement before another, on a line of its own if that has one. */
export function insertStatement(next: Element, text: string): Change {
  const insert = indented(next.source, next.from, text + (startsLine(next) ? "\n" : "; "))
  return { ...emptyAt(next.from), insert }
}

/** Adds lines at the end of the braces of `owner`, or in new braces. They line up with the last line there. */
export function appendLines(owner: Element, body: Element | undefined, lines: readonly string[], name: Message): Fix {
  const { source } = owner
  const [last, closer] = body?.children.slice(-2) ?? []
  const outer = indentationAt(source, owner.from)
  const sibling = last && last.kind !== "{" ? indentationAt(source, last.from) : ""
  const isAligned = sibling.length > outer.length
  const block = lines.map(line => (isAligned ? `\n${line}` : `\n\t${line}`)).join("")
  const text = indented(source, owner.from, block, isAligned ? sibling : outer)
  if (!closer) return replaceWith(emptyAt(owner.to), ` {${text}\n${outer}}`, name)
  const gap = source.doc.sliceString(last.to, closer.from)
  const added = startsLine(closer)
    ? { ...emptyAt(source.doc.lineAt(closer.from).from - 1), insert: text }
    : { from: gap.trim() ? closer.from : last.to, to: closer.from, insert: `${text}\n${outer}` }
  // A semicolon ends the entries of an enum.
  const endsWithEntries = body?.kind === "EnumBody" && (last.kind === "EnumEntry" || !last.is("Declaration"))
  const lacksSemicolon = endsWithEntries && !gap.includes(";")
  return { name, changes: lacksSemicolon ? [{ ...emptyAt(last.to), insert: ";" }, added] : [added] }
}
