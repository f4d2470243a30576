// The analysis reads a text as an editor does: without a byte order mark, and with one character for a line break.
// A host's positions count in the text as it was given.

import { type ChangeSet, Text } from "@codemirror/state"
import { countBefore } from "../util/lists"
import type { Range } from "../util/ranges"

const ByteOrderMark = "\uFEFF"

const lineBreak = /\r\n?|\n/

export interface GivenChange extends Range {
  readonly insert: string
}

export class GivenText {
  readonly doc: Text
  /** What ends the first line, and so the lines that a change adds. */
  private readonly lineBreak: string
  /** Where each line starts in the given text. */
  private readonly lineStarts: number[] = []

  constructor(text: string) {
    let start = text.startsWith(ByteOrderMark) ? 1 : 0
    const lines = text.slice(start).split(lineBreak)
    this.doc = Text.of(lines)
    this.lineBreak = lineBreak.exec(text)?.[0] ?? "\n"
    for (const line of lines) {
      this.lineStarts.push(start)
      start += line.length
      start += text.startsWith("\r\n", start) ? 2 : 1
    }
  }

  toGiven(pos: number): number {
    const line = this.doc.lineAt(pos)
    return this.lineStarts[line.number - 1] + pos - line.from
  }

  rangeToGiven({ from, to }: Range): Range {
    return { from: this.toGiven(from), to: this.toGiven(to) }
  }

  /** The changes of `doc` as changes of the given text, in order and with its own line breaks. */
  changesToGiven(changes: ChangeSet): GivenChange[] {
    const list: GivenChange[] = []
    changes.iterChanges((from, to, _fromAfter, _toAfter, text) => {
      const insert = text.sliceString(0, text.length, this.lineBreak)
      list.push({ from: this.toGiven(from), to: this.toGiven(to), insert })
    })
    return list
  }

  toDoc(pos: number): number {
    const index = Math.max(0, countBefore(this.lineStarts, pos + 1, start => start) - 1)
    const line = this.doc.line(index + 1)
    return line.from + Math.max(0, Math.min(line.length, pos - this.lineStarts[index]))
  }
}
