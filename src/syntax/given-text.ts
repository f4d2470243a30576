// The analysis reads a text as an editor does: without a byte order mark, and with one character for a line break.
// A host's positions count in the text as it was given.

import { type ChangeSet, Text } from "@codemirror/state"
import type { Range } from "./readers"

const ByteOrderMark = "\uFEFF"

export interface GivenChange extends Range {
  readonly insert: string
}

export class GivenText {
  readonly doc: Text
  /** What ends the first line, and so the lines that a change adds. */
  private readonly lineBreak: string
  /** Where each line starts in the given text. */
  private readonly lineStarts: number[]

  constructor(text: string) {
    const start = text.startsWith(ByteOrderMark) ? 1 : 0
    const breaks = [...text.matchAll(/\r\n?|\n/g)]
    this.doc = Text.of(text.slice(start).split(/\r\n?|\n/))
    this.lineBreak = breaks.at(0)?.[0] ?? "\n"
    this.lineStarts = [start, ...breaks.map(match => match.index + match[0].length)]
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
      list.push({ ...this.rangeToGiven({ from, to }), insert: text.sliceString(0, text.length, this.lineBreak) })
    })
    return list
  }

  toDoc(pos: number): number {
    const index = this.lineIndexAt(pos)
    const line = this.doc.line(index + 1)
    return line.from + Math.max(0, Math.min(line.length, pos - this.lineStarts[index]))
  }

  private lineIndexAt(pos: number): number {
    let [low, high] = [0, this.lineStarts.length]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (this.lineStarts[middle] <= pos) low = middle
      else high = middle
    }
    return low
  }
}
