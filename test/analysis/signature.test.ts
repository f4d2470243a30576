import { expect, test } from "vitest"
import { callAt } from "../../src/analysis/signature/call"
import { snapshotOf } from "../../src/editor/snapshot"
import { inMarkdown } from "../support/analysis"
import { stateOf } from "../support/editor"

const declarations = `
fun f(a: Int, b: String = "", vararg c: Char) = a
fun g(a: Int, b: Int) {}
fun g(a: String) {}
fun g(a: String, b: Long) {}
open class A(val a: Int) { constructor(b: String, c: Int) : this(c); private fun p(a: Int) {} }
annotation class N(val a: Int)
val h: (Int, String) -> Unit = TODO()
`

function call(...setup) {
  const state = stateOf(...setup)
  return callAt(snapshotOf(state), state.selection.main.head)
}

function spell({ name, parameters, active, result }) {
  return `${name}(${parameters.map((text, index) => (index === active ? `«${text}»` : text)).join(", ")})${result}`
}

function shown(...setup) {
  const { overloads, best } = call(...setup) ?? {}
  return overloads && spell(overloads[best])
}

const inMain = code => `${declarations}fun main() {\n  ${code}\n}\n`

test.each([
  ["f(¦)", "f(«a: Int», b: String = …, vararg c: Char): Int"],
  ['f(1¦, "")', "f(«a: Int», b: String = …, vararg c: Char): Int"],
  ["f(1, ¦)", "f(a: Int, «b: String = …», vararg c: Char): Int"],
  ['f(1, "a, ¦")', "f(a: Int, «b: String = …», vararg c: Char): Int"],
  ["f(1, \"\", 'a', ¦)", "f(a: Int, b: String = …, «vararg c: Char»): Int"],
  ["f(b = ¦)", "f(a: Int, «b: String = …», vararg c: Char): Int"],
  ['f(b = "", a = 1¦)', "f(«a: Int», b: String = …, vararg c: Char): Int"],
  ["f(¦", "f(«a: Int», b: String = …, vararg c: Char): Int"],
  ["f(1, ¦", "f(a: Int, «b: String = …», vararg c: Char): Int"],
  ["g(¦)", "g(«a: Int», b: Int): Unit"],
  ["println(¦)", "println(«message: Any?»): Unit"],
  ["g(f(1), ¦)", "g(a: Int, «b: Int»): Unit"],
  ["g(f(¦), 1)", "f(«a: Int», b: String = …, vararg c: Char): Int"],
  ['g(""¦)', "g(«a: String»): Unit"],
  ['g("", ¦)', "g(a: String, «b: Long»): Unit"],
  ["g(¦, 1)", "g(«a: Int», b: Int): Unit"],
  ['A("", ¦)', "A(b: String, «c: Int»)"],
  ["class B : A(1¦)", "A(«a: Int»)"],
  ["@N(¦) val a = 1", "N(«a: Int»)"],
  ["h(1, ¦)", "h(Int, «String»): Unit"],
  ['mutableListOf("").add(0, ¦)', "add(index: Int, «element: String»): Unit"],
  ['"".padStart(1, ¦)', "padStart(length: Int, «padChar: Char = …»): String"],
  ["g(1, run { 1 }¦)", "g(a: Int, «b: Int»): Unit"],
])("%s shows %s", (code, expected) => expect(shown(inMain(code))).toBe(expected))

test.each([
  "f¦(1)",
  "f(1)¦",
  "g(1, run { ¦ })",
  "unknown(¦)",
  "A(1).p(¦)",
  "1.padStart(¦)",
  "if (¦) {}",
  "fun k(¦) {}",
])("%s shows nothing", code => expect(shown(inMain(code))).toBeUndefined())

test("all overloads are there, in their order", () => {
  expect(call(inMain("g(1, ¦)")).overloads.map(spell)).toEqual([
    "g(a: Int, «b: Int»): Unit",
    "g(a: String): Unit",
    "g(a: String, «b: Long»): Unit",
  ])
})

test("a call may be open at the end of the text, or of a fence", () => {
  expect(shown("fun f(a: Int, b: Int) {}\nval c = f(1, ¦")).toBe("f(a: Int, «b: Int»): Unit")
  expect(shown("```kotlin\nfun f(a: Int) {}\nf(¦\n```\nf(", [], inMarkdown())).toBe("f(«a: Int»): Unit")
  expect(shown("```kotlin\nfun f(a: Int) {}\n```\nf(¦)", [], inMarkdown())).toBeUndefined()
})
