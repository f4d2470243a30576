import { expect, test } from "vitest"
import { analyzeKotlin } from "../../src/headless"

const codesUnder = (kotlinVersion, text) =>
  analyzeKotlin(text, { kotlinVersion, wholeProgram: true })
    .diagnostics()
    .map(({ code }) => code)

test("a variable that stores a condition gives a smart cast from Kotlin 2.0 on", () => {
  const text = "fun f(s: String?) { val isSet = s != null; if (isSet) println(s.length) }"
  expect(codesUnder("2.0", text)).toEqual([])
  expect(codesUnder("1.9", text)).toEqual(["unsafe-call"])
})

test.each([
  "fun f(s: String?) { val size = s?.length; if (size != null) println(s.length) }",
  "fun f(s: String?) { val isEmpty = s?.isEmpty(); if (isEmpty == true) println(s.length) }",
])("Kotlin 1.9 has the smart cast in %s", text => expect(codesUnder("1.9", text)).toEqual([]))
