// The lines of a listing, with the margin of a folded sample taken off and put back.

import type { Tree } from "@lezer/common"
import { parser } from "../../parser"
import { difference, type Range } from "../../util/ranges"
import { startsInRawString } from "../markup/element"
import { marginLength, marginWidth } from "../markup/margin"
import { programOf, type Source, withSample } from "../markup/source"

/** The lines of a sample, as ranges of the program. */
function linesOf({ prefix, sample }: Source): (Range & { text: string })[] {
  let from = prefix.length
  return sample.split("\n").map(text => {
    const line = { from, to: from + text.length, text }
    from = line.to + 1
    return line
  })
}

/** The width of the sample's margin while it is folded. */
export function marginOf(source: Source, tree: Tree): number {
  const codeLines = linesOf(source).filter(line => !startsInRawString(tree, line.from))
  return marginWidth(codeLines.map(line => line.text))
}

/** What shows of each line of the sample, as a range of the program. */
export function shownLines(source: Source, tree: Tree, margin: number): Range[] {
  return linesOf(source).map(({ from, to, text }) => {
    const hidden = margin && !startsInRawString(tree, from) ? marginLength(text, margin) : 0
    return { from: from + hidden, to }
  })
}

/** The position in the program of an offset into the text that shows. */
export function positionOf(lines: readonly Range[], offset: number): number {
  let rest = offset
  for (const { from, to } of lines) {
    if (rest <= to - from) return from + rest
    rest -= to - from + 1
  }
  return lines[lines.length - 1].to
}

/** The source whose sample shows as `text`. Lines that the reader left alone stay as they are, tabs and all. */
export function withShownText(source: Source, tree: Tree, margin: number, text: string): Source {
  const program = programOf(source)
  const oldLines = linesOf(source).map(line => line.text)
  const oldShown = shownLines(source, tree, margin).map(({ from, to }) => program.slice(from, to))
  const { from, to, insert } = difference(oldShown, text.split("\n"))

  const unindented = { ...source, sample: text }
  const newTree = parser.parse(programOf(unindented))
  const edited = linesOf(unindented)
    .slice(from, from + insert.length)
    .map(line => (startsInRawString(newTree, line.from) ? line.text : " ".repeat(margin) + line.text))
  return withSample(source, [...oldLines.slice(0, from), ...edited, ...oldLines.slice(to)].join("\n"))
}
