import { expect, test } from "vitest"
import { kotlinDiagnostics, kotlinLinter } from "../../src/lint"
import { codes } from "../../src/lint/codes"
import { stateOf } from "../support/editor"
import { read } from "../support/trees"

/** The table of codes in the docs: each code with its examples. */
const rows = read("../docs/api.md")
  .split("### Codes")[1]
  .split("###")[0]
  .split("\n")
  .filter(line => line.startsWith("| `"))
  .map(line => Array.from(line.matchAll(/`([^`]+)`/g), match => match[1]))

test("the docs list every code", () => expect(rows.map(([code]) => code)).toEqual(codes))

test.each(rows)("the examples of %s have that code", (code, ...examples) => {
  expect(examples).not.toEqual([])
  for (const example of examples) {
    const found = kotlinDiagnostics(stateOf(example)).map(diagnostic => diagnostic.code)
    expect(found, example).toEqual([code])
  }
})

test("a wrong `ignore` is refused", () => {
  expect(() => kotlinLinter({ ignore: ["precision"] })).toThrow('no diagnostic code "precision"')
  expect(() => kotlinLinter({ ignore: "number-precision" })).toThrow("has to be an array")
})
