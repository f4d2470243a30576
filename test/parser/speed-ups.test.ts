import { expect, test } from "vitest"
import { parser as plain } from "../../generated/kotlin"
import { parser } from "../../src"
import { rememberActions, States, Terms } from "../../src/parser/lezer/speed-ups"
import { mistakes } from "../support/mistakes"
import { filesIn, read, shape } from "../support/trees"

test("the installed Lezer is one that they know", () => expect(rememberActions(plain.startParse(""))).toBe(true))

test("the grammar fits their tables", () => {
  expect(plain.states.length / 6).toBeLessThanOrEqual(States)
  expect(plain.maxTerm).toBeLessThan(Terms)
})

test("no state has two actions for a token", () => {
  const parse = plain.startParse(""),
    forks = []
  for (let state = 0; state < plain.states.length / 6; state++) {
    for (let term = 1; term <= plain.maxTerm; term++) {
      if (parse.tokens.addActions({ state, p: parse }, term, 0, 0) > 3) forks.push([state, term])
    }
  }
  expect(forks).toEqual([])
})

test("they change no tree, of right code or wrong", () => {
  const codes = [...filesIn("cases/syntax"), ...filesIn("corpus"), "../samples/tour.kt"]
    .map(read)
    .concat(mistakes.map(({ code }) => code))
  for (const code of codes) expect(shape(parser.parse(code))).toBe(shape(plain.parse(code)))
})
