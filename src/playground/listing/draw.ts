// A listing's code as elements.

import type { Tree } from "@lezer/common"
import { tokensOf } from "../../html/tokens"
import { classed } from "../../ui/dom"
import { covers, type Range } from "../../util/ranges"
import { programOf, type Source } from "../markup/source"
import { part } from "../ui/dom"

type Content = Node | string

function coloured(program: string, tree: Tree, { from, to }: Range): Content[] {
  return tokensOf(program, tree, from, to).map(({ text, classes }) => (classes ? classed("span", classes, text) : text))
}

/** Each line ends with a line break, since a browser draws no line after the last one. */
export function drawSample(source: Source, tree: Tree, lines: readonly Range[]): DocumentFragment {
  const program = programOf(source)
  const offset = source.prefix.length
  const marks = source.marks.map(({ from, to }) => ({ from: offset + from, to: offset + to }))
  const drawn = new DocumentFragment()
  for (const line of lines) {
    let pos = line.from
    for (const mark of marks.filter(each => covers(line, each))) {
      drawn.append(...coloured(program, tree, { from: pos, to: mark.from }))
      drawn.append(part("span", "mark", ...coloured(program, tree, mark)))
      pos = mark.to
    }
    drawn.append(...coloured(program, tree, { from: pos, to: line.to }), "\n")
  }
  return drawn
}

/** The code before the sample, and that after it. */
export function drawFrame(source: Source, tree: Tree): [HTMLElement[], HTMLElement[]] {
  const program = programOf(source)
  function block(from: number, to: number): HTMLElement[] {
    if (from > to) return []
    const element = part("div", "frame")
    for (const content of [...coloured(program, tree, { from, to }), "\n"]) element.append(content)
    return [element]
  }
  return [block(0, source.prefix.length - 1), block(program.length - source.suffix.length + 1, program.length)]
}

export function drawNumbers(count: number): HTMLElement {
  const numbers = part("div", "numbers", Array.from({ length: count }, (_, index) => index + 1).join("\n"))
  numbers.setAttribute("aria-hidden", "true")
  return numbers
}
