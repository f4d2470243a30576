import fc from "fast-check"
import { expect, test } from "vitest"
import { analyzeNumber, kotlinDiagnostics } from "../../src/lint"
import { applyFix, stateOf } from "../support/editor"
import { mistakes, prelude } from "../support/mistakes"
import { numberRows } from "../support/trees"
import { compile } from "./oracle"

const limits = [7n, 8n, 15n, 16n, 31n, 32n, 63n, 64n].flatMap(bits => [-1n, 0n, 1n].map(step => (1n << bits) + step))
const integer = fc
  .tuple(
    fc.oneof(fc.constantFrom(0n, 1n, ...limits), fc.bigInt(0n, 1n << 64n)),
    fc.constantFrom(2, 10, 16),
    fc.constantFrom("", "", "L", "u", "UL"),
  )
  .map(
    ([value, radix, suffix]) =>
      ({ 2: "0b", 10: "", 16: "0x" })[radix] + value.toString(radix).replace(/\B(\w{3})$/, "_$1") + suffix,
  )
const real = fc.stringMatching(/^\d{0,10}\.\d{1,25}(e[+-]?[0-4]?\d)?f?$/)
const edges = [
  "1e309",
  "1e-400",
  "3.4028235e38f",
  "3.4028236e38f",
  "1e-46f",
  "7.1e-46f",
  "16777217f",
  "0f",
  "1.00000005960464477539062500001f",
  "1.000000059604644775390625f",
  "1.00000017881393432617187499f",
  "340282356779733661637539395458142568447.9f",
]
const literals = [...new Set([...fc.sample(fc.oneof(integer, real), { seed: 8, numRuns: 1200 }), ...edges])].filter(
  text => !analyzeNumber(text).problem,
)

const errorsIn = code => kotlinDiagnostics(stateOf(code)).filter(({ severity }) => severity === "error")

function fixesOf(code) {
  const state = stateOf(code)
  return kotlinDiagnostics(state).flatMap(diagnostic =>
    diagnostic.actions.map(action => applyFix(state, diagnostic, action)),
  )
}

/** The declarations, one a line, that the compiler rejects. Each is made the only one of its name. */
function rejected(declarations) {
  const [errors] = compile([declarations.map((line, i) => line.replace("val v", `val v${i}`)).join("\n")]).errors
  const lines = new Set(errors.map(({ interval }) => interval.start.line))
  return declarations.filter((_, i) => lines.has(i))
}

test("types and values are the compiler's", () => {
  const { errors, output } = compile(
    [
      `
    fun show(a: Any) = println(a::class.simpleName + " " + when (a) {
      is Float -> a.toDouble().toRawBits(); is Double -> a.toRawBits(); else -> a
    })
    fun main() {\n${literals.map(text => `show(${text})`).join("\n")}\n}`,
    ],
    { run: true },
  )
  const bits = value => (typeof value === "bigint" ? value : new BigInt64Array(new Float64Array([value]).buffer)[0])
  expect(errors).toEqual([[]])
  expect(literals.length).toBeGreaterThan(500)
  expect(literals.map(text => `${text} ${analyzeNumber(text).type} ${bits(analyzeNumber(text).value)}`)).toEqual(
    output
      .trim()
      .split(/\r?\n/)
      .map((line, i) => `${literals[i]} ${line}`),
  )
})

const types = [
  "Byte",
  "Short",
  "Int",
  "Long",
  "UByte",
  "UShort",
  "UInt",
  "ULong",
  "Float",
  "Double",
  "Byte?",
  "kotlin.UShort?",
]
const values = [0n, ...limits]
  .flatMap(value => ["", "L", "u", "uL"].map(suffix => value + suffix))
  .concat("0x80", "0xFFFFFFFF", "1.0", "1.5", "1f", "1e50")
const typed = types.flatMap(type => values.flatMap(value => ["", "-"].map(sign => `val v: ${type} = ${sign}${value}`)))

test("a literal fits its declared type exactly when the compiler says so", () => {
  expect(typed.filter(line => errorsIn(line).length)).toEqual(rejected(typed))
})

test("every fix of a number gives code that compiles", () => {
  const wrong = numberRows()
    .filter(row => row.error || row.tokenLength < row.text.length)
    .map(({ text }) => text)
    .filter(text => analyzeNumber(text).problem !== "not-a-number")
  const inUse = wrong
    .filter((_, i) => i % 25 === 0)
    .flatMap(text => [`val v = -${text}`, ...types.slice(0, 10).map(type => `val v: ${type} = ${text}`)])
  const fixed = [
    ...new Set([...typed, ...inUse, ...[...wrong, ...literals].map(text => `val v = ${text}`)].flatMap(fixesOf)),
  ]
  expect(fixed.length).toBeGreaterThan(1500)
  expect(rejected(fixed)).toEqual([])
})

test("every everyday mistake is one for the compiler, and every fix of it compiles", () => {
  const inPackages = codes => codes.map((code, i) => `package p${i}\n${prelude}${code}\n`)
  const wrong = mistakes.filter(({ code }) => errorsIn(code).length).map(({ code }) => code),
    fixed = mistakes.flatMap(({ code }) => fixesOf(code))
  const accepted = codes => compile(inPackages(codes)).errors.flatMap((errors, i) => (errors.length ? [] : codes[i]))
  expect(accepted(wrong)).toEqual([])
  expect(accepted(fixed)).toEqual(fixed)
})
