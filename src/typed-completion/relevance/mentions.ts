// The names that the file has near the cursor.

import { weaklyCached } from "../../ast"
import type { Request } from "../../language/completion/request"
import { byKind } from "../../syntax/nodes"
import { append } from "../../util/lists"

export interface Mention {
  readonly from: number
  /** A member follows a dot. */
  readonly role: "declaration" | "member" | "name"
}

export interface Mentions {
  /** In the order of the text. The words that are being typed are left out. */
  readonly byName: ReadonlyMap<string, readonly Mention[]>
  /** The text before a position, from the word before it on: `LOGGER.`, `println(` */
  readonly leadOf: (pos: number) => string
}

/** How many characters before and after the cursor are read. */
const Before = 10_000
const After = 4000

const MaxLeadLength = 60

const roleOf = byKind<Mention["role"]>({
  VariableDefinition: "declaration",
  TypeDefinition: "declaration",
  PropertyName: "member",
  VariableName: "name",
  InfixName: "name",
  ArgumentName: "name",
  TypeName: "name",
  AnnotationName: "name",
})

const isInWord = (character: string): boolean => /[\p{L}\p{Nd}_]/u.test(character)

function leadAt(text: string, pos: number): string {
  const limit = Math.max(0, pos - MaxLeadLength)
  let from = pos
  while (from > limit && !isInWord(text[from - 1])) from--
  while (from > limit && isInWord(text[from - 1])) from--
  return text.slice(from, pos)
}

export const mentionsNear = weaklyCached(({ region: { top, doc }, from: pos, context }: Request): Mentions => {
  const start = Math.max(top.from, pos - Before)
  const end = Math.min(top.to, pos + After)
  const text = doc.sliceString(Math.min(start, pos), Math.max(end, pos))
  const cursors = [context.pos, ...context.state.selection.ranges.map(({ head }) => head)]
  const byName = new Map<string, Mention[]>()
  const cursor = top.cursor().moveTo(start, 1)
  do {
    const { from, to } = cursor
    const role = roleOf(cursor)
    if (!role || from < start || to > end || cursors.some(each => from <= each && each <= to)) continue
    const name = text.slice(from - start, to - start).replaceAll("`", "")
    // Recovery makes up a name that is missing.
    if (name) append(byName, name, { from, role })
  } while (cursor.next() && cursor.from < end)
  return { byName, leadOf: at => leadAt(text, at - start) }
})
