import { syntaxTree } from "@codemirror/language"
import { expect, test } from "vitest"
import { analyzeNumber, kotlinDiagnostics } from "../../src/lint"
import { describeLiteral } from "../../src/lint/hover/describe"
import { stateOf } from "../support/editor"
import { numberRows } from "../support/trees"

const compilerError = (problem, text) =>
  ({
    "misplaced-underscore": "ILLEGAL_UNDERSCORE",
    "leading-zero": "INT_LITERAL_WITH_LEADING_ZEROS",
    "lowercase-l": "WRONG_LONG_SUFFIX",
    // The compiler reports every literal that it cannot evaluate as out of range.
    "out-of-range": "INT_LITERAL_OUT_OF_RANGE",
    "wrong-digit": "INT_LITERAL_OUT_OF_RANGE",
    "missing-digits": /^0[xb]/i.test(text) ? "INT_LITERAL_OUT_OF_RANGE" : "FLOAT_LITERAL_OUT_OF_RANGE",
  })[problem] ?? ""

test("the kind of problem is the compiler's, for every row", () => {
  const wrong = numberRows().filter(({ text, tokenLength, error }) => {
    const { problem } = analyzeNumber(text)
    return tokenLength < text.length
      ? problem !== "unknown-suffix" && problem !== "not-a-number"
      : compilerError(problem, text) !== error || !problem !== !error
  })
  expect(wrong).toEqual([])
})

test("the linter marks a whole literal exactly when the compiler does", () => {
  const wrong = numberRows().filter(
    ({ text, tokenLength, error }) =>
      tokenLength === text.length &&
      kotlinDiagnostics(stateOf(`val v = ${text}`)).filter(({ severity }) => severity === "error").length !==
        (error ? 1 : 0),
  )
  expect(wrong).toEqual([])
})

test.each([
  ["2147483647", 10, "Int", 2147483647n],
  ["2147483648", 10, "Long", 2147483648n],
  ["0xFFFF_FFFF", 16, "Long", 4294967295n],
  ["0xFFFF_FFFFu", 16, "UInt", 4294967295n],
  ["4294967296u", 10, "ULong", 4294967296n],
  ["0b101L", 2, "Long", 5n],
  ["3uL", 10, "ULong", 3n],
  ["0.1f", 10, "Float", 0.10000000149011612],
  ["1_0.5e1", 10, "Double", 105],
  ["1e309", 10, "Double", Infinity],
  // Just above the midpoint of two Floats, which is the nearest Double.
  ["1.00000005960464477539062500001f", 10, "Float", 1.0000001192092896],
  ["1.000000059604644775390625f", 10, "Float", 1],
])("%s", (text, radix, type, value) => expect(analyzeNumber(text)).toEqual({ problem: null, radix, type, value }))

test.each(["", "-1", "a", "1..2", " 1", "1 "])("%j is not a number", text =>
  expect(analyzeNumber(text).problem).toBe("not-a-number"),
)

test.each([
  ["¦0xFFFFF", "Type Int, Decimal 1_048_575, Hex 0xF_FFFF, Binary 0b1111_1111_1111_1111_1111"],
  ["val b: Byte = ¦5", "Type Byte, Decimal 5, Hex 0x5, Binary 0b101"],
  ["¦0.1f", "Type Float, Holds exactly 0.100000001490116119384765625"],
  ["¦1e23", "Type Double, Holds exactly 9.9999999999999991611392E22"],
  ["¦0.0", "Type Double, Holds exactly 0.0"],
  ["¦'<'", "Type Char, Code point U+003C, Decimal 60"],
  ["¦'\\n'", "Type Char, Code point U+000A, Decimal 10"],
  ['"¦\\u00e9"', "Type Char, Code point U+00E9, Decimal 233, Character é"],
  ["¦05", ""],
  ["¦'ab'", ""],
])("the hover on %s", (code, expected) => {
  const state = stateOf(code),
    node = syntaxTree(state).resolveInner(state.selection.main.head, 1)
  expect(
    describeLiteral(state.doc, node)
      .map(row => row.join(" "))
      .join(", "),
  ).toBe(expected)
})

test("an override is not offered another type", () => {
  const [{ actions }] = kotlinDiagnostics(stateOf("class A : B { override val a: Double = 1 }"))
  expect(actions.map(({ name }) => name)).toEqual(["Change to '1.0'"])
})
