import { expect, test } from "vitest"
import { kotlinStdlib } from "../../src/typed-completion"
import { resultsIn, typingContext } from "../support/completion"
import { stateOf } from "../support/editor"

const members = Array.from({ length: 4000 }, (_, index) => `    fun step${index}() {}\n`).join("")

const inLongClass = code => `class A {\n${members}    fun step() {}\n    fun f() {\n        ${code}\n    }\n}`

const labelsOf = result => result.options.map(({ label }) => label)

/** What a result makes of the word when that is changed. Null means that its source is asked again. */
function updated(state, result, word) {
  const { from } = result
  const changes = { from, to: state.selection.main.head, insert: word }
  const next = state.update({ changes, selection: { anchor: from + word.length } }).state
  return result.update(result, from, from + word.length, typingContext(next))
}

const setups = [
  ["without the library", []],
  ["with the library", kotlinStdlib()],
]

test.each(setups)("a long class lists some of its members, and is asked again, %s", (_, extensions) => {
  const state = stateOf(inLongClass("step¦"), extensions)
  const [result] = resultsIn(state)
  expect(result.options.length).toBeLessThan(300)
  expect(labelsOf(result)).toEqual(expect.arrayContaining(["step", "step0"]))
  expect(updated(state, result, "step3")).toBeNull()
})

test.each(setups)("any member of a long class is found, and a whole list is narrowed, %s", (_, extensions) => {
  const state = stateOf(inLongClass("this.step399¦"), extensions)
  const [result] = resultsIn(state)
  expect(result.options).toHaveLength(11)
  expect(labelsOf(updated(state, result, "step3999"))).toEqual(["step3999"])
  expect(updated(state, result, "step39")).toBeNull()
})
