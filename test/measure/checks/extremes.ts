import { getIndentation, syntaxTree } from "@codemirror/language"
import { colours } from "../../support/trees"
import { allErrors, open } from "../editor"

export const about = "Repetitions of 10 kB and 100 kB are parsed, coloured, indented and linted. Takes no place."

// prettier-ignore
const units = [
  "(", "{", "[", "a<", "a<b,", '"${', "/*", "1", "1_", "$", "\n", "// c\n", "a + ", "a.b().", "@A ", "private ",
  "if (a) b else ", "{ a, ", "`", "'", "\0", "\ud800",
]

/** Shorter times are mostly noise, and would inflate the growth. */
const LeastMs = 25

/** Beyond these, a repetition is listed as a failure. */
const MaxGrowth = 25
const MaxMs = 3_000

function milliseconds(unit, length) {
  const text = `val v = x\n${unit.repeat(length / unit.length)}y\n`
  const start = performance.now()
  const state = open(text)
  colours(text, syntaxTree(state))
  getIndentation(state, text.length)
  allErrors(state)
  return Math.round(performance.now() - start)
}

export function measure(_sources, fail) {
  const worst = { crashes: 0, growth: 0, slowestMs: 0 }
  for (const unit of units) {
    const name = `${JSON.stringify(unit)} repeated`
    try {
      const small = milliseconds(unit, 10_000)
      const large = milliseconds(unit, 100_000)
      const growth = Math.round(large / Math.max(small, LeastMs))
      if (growth > MaxGrowth || large > MaxMs) fail(`${name}: ${small} ms for 10 kB, ${large} ms for 100 kB`)
      worst.growth = Math.max(worst.growth, growth)
      worst.slowestMs = Math.max(worst.slowestMs, large)
    } catch (error) {
      worst.crashes++
      fail(`${name}: ${error}`)
    }
  }
  return { kinds: units.length, ...worst }
}
