// The stall after a key in one long function, beside that in a class as long.

import { bigClass } from "./big-class.js"
import { stallIn } from "./in-browser.js"
import { withPage } from "./page.js"

const Lines = 2_000

const StepLines = 4

const step = number => `\
    line = readlnOrNull()
    val sum${number} = listOf(1, 2).map { it + ${number} }.sum()
    sums.add(sum${number})
    if (line != null) println(line.length + sum${number})
`

/** One function of that many lines, and the end of a name in the middle of it. */
export function longFunction(lines) {
  const steps = Array.from({ length: lines / StepLines }, (_, number) => step(number))
  const text = `fun main() {\n    var line: String?\n    val sums = mutableListOf<Int>()\n${steps.join("")}}\n`
  return { text, pos: text.indexOf("line.length", text.length >> 1) + "line.length".length }
}

export function longFunctionRows() {
  return withPage("pages/editor.js", async page => {
    const inClass = await stallIn(page, bigClass(Lines))
    const inFunction = await stallIn(page, longFunction(Lines))
    return {
      "stall in a function of 2,000 lines, ms": { ours: inFunction },
      "the same, times that in a class as long": { ours: inFunction / inClass },
    }
  })
}
