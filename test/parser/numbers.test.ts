import { expect, test } from "vitest"
import { parser } from "../../src"
import { colours, errors, nodes, numberRows, texts } from "../support/trees"

const rows = numberRows()
const firstNumber = text =>
  nodes(parser.parse(`val v = ${text}\n`)).find(({ name }) => /Literal$|^InvalidNumber$/.test(name))

test("the table is whole", () => expect(rows).toHaveLength(8531))

test("every valid literal is one node of its kind", () => {
  const kind = text =>
    /^0[xb]|^[\d_]+[ul]*$/i.test(text)
      ? /ul$/i.test(text)
        ? "UnsignedLong"
        : /u$/i.test(text)
          ? "Unsigned"
          : /l$/i.test(text)
            ? "Long"
            : "Integer"
      : /f$/i.test(text)
        ? "Float"
        : "Double"
  for (const { text } of rows.filter(row => row.tokenLength === row.text.length && !row.error)) {
    expect(firstNumber(text), text).toMatchObject({ name: `${kind(text)}Literal`, from: 8, to: 8 + text.length })
  }
})

test("every wrong literal is one node, invalid unless a digit would mend it, with no error around it", () => {
  const isValid = new Map(rows.map(({ text, tokenLength, error }) => [text, !error && tokenLength === text.length]))
  for (const { text } of rows.filter(row => row.tokenLength === row.text.length && row.error)) {
    const { name, to } = firstNumber(text),
      mended = isValid.get(`${text}0`)
    expect(to, text).toBe(8 + text.length)
    expect(errors(parser.parse(`f(${text}, 1)`)), text).toEqual([])
    if (mended !== undefined) expect(name === "InvalidNumber", text).toBe(!mended)
    else if (!/[_exb+-]$/i.test(text)) expect(name, text).toBe("InvalidNumber")
  }
})

test("text that the compiler splits is cut where it cuts, or is invalid as a whole", () => {
  for (const { text, tokenLength } of rows.filter(row => row.tokenLength < row.text.length)) {
    const { name, to } = firstNumber(text)
    if (name === "InvalidNumber") expect(to - 8, text).toBeGreaterThanOrEqual(tokenLength)
    else expect(to - 8, text).toBe(tokenLength)
  }
})

test.each(["1_000", "0xFF_00", "0b1_0", "1.5e-3f", "3uL", "1e+10"])("%s keeps its colour at every key", literal => {
  for (let length = 1; length <= literal.length; length++) {
    const typed = literal.slice(0, length).replace(/\.$/, "")
    expect(new Set(colours(typed)), typed).toEqual(new Set(["number"]))
  }
})

test("an operator that touches a number is not its suffix", () => {
  expect(texts("f(1in a, 2to b, 3as C, 4d + e)", "IntegerLiteral")).toEqual(["1", "2", "3"])
})
