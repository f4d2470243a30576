import { EditorState } from "@codemirror/state"
import { expect, test } from "vitest"
import { analyzeNumber, kotlinDiagnostics, kotlinLintPhrases } from "../../src/lint"
import { stateOf } from "../support/editor"
import { mistakes } from "../support/mistakes"

function textsOf(code, phrases) {
  const found = kotlinDiagnostics(stateOf(code, EditorState.phrases.of(phrases)))
  return found.flatMap(({ message, actions }) => [message, ...actions.map(({ name }) => name)])
}

test("every message and every fix's name is one phrase of the table", () => {
  const marked = Object.fromEntries(kotlinLintPhrases.map(phrase => [phrase, `«${phrase}»`]))
  for (const { code } of mistakes) {
    expect(textsOf(code, marked)).toEqual(textsOf(code, {}).map(text => `«${text}»`))
  }
})

test("no phrase is in the table twice, or has a dollar that is no placeholder", () => {
  expect(new Set(kotlinLintPhrases).size).toBe(kotlinLintPhrases.length)
  expect(kotlinLintPhrases.filter(phrase => /\$(?!\d)/.test(phrase))).toEqual([])
})

test("a translation may put the values in another order", () => {
  const phrases = { "$1 does not fit in a $2, which holds $3 to $4": "$2 reicht von $3 bis $4, nicht bis $1" }
  expect(textsOf("val b: Byte = 128", phrases)[0]).toBe("Byte reicht von -128 bis 127, nicht bis 128")
})

test.each([
  ["fun f(`$1$$&$`) {}", "Expected a type for this parameter: '`$1$$&$`: Type'"],
  ['val a = f() "$2 $$"', `Unexpected '"$2 $$"': statements on one line need a ';' between them`],
  ["val a = $", "'$' has a meaning only inside a string"],
])("the dollars of %s come through", (code, message) => expect(textsOf(code, {})).toEqual([message]))

test("analyzeNumber fills in its English message", () =>
  expect(analyzeNumber("0b12")).toEqual({ problem: "wrong-digit", message: "'2' is not a binary digit" }))
