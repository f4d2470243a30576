import type { Change } from "../../../report/finding"
import { emptyAt } from "../../../report/ranges"
import type { Element } from "../../../semantics/model/element"
import { isStatementList } from "../../../syntax/kinds"
import { indentationOf } from "./edits"

/** The innermost statement of a block or a lambda that holds `value`. */
export function statementOf(value: Element): Element | undefined {
  return value.closest(({ parent }) => isStatementList(parent?.node))
}

/** Adds a statement before another, on a line of its own if that has one. */
export function insertStatement(next: Element, text: string): Change {
  const { doc } = next.source
  const startsLine = /^[\s>]*$/.test(doc.sliceString(doc.lineAt(next.from).from, next.from))
  return { ...emptyAt(next.from), insert: startsLine ? `${text}\n${indentationOf(next)}` : `${text}; ` }
}
