import { expect, test } from "vitest"
import { analysisDiagnostics } from "../../src/analysis/diagnostics"
import { symbolAt } from "../../src/analysis/questions"
import { stateOf } from "../support/editor"

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i + 1)).join("\n")

/** Code that would take for ever, or overflow the stack, if it were followed to its end. */
const endless = {
  "cyclic supertypes": "open class A : B()\nopen class B : A()\nval x = A().b",
  "cyclic aliases": "typealias A = List<B>\ntypealias B = A\nfun f(a: A) { val x = a[0][0] }",
  "cyclic initialisers": "val a = b\nval b = a\nval x = a",
  "cyclic bounds": "fun <T : U, U : T> f(a: T) { val x = a.b }",
  "a long cycle": `val a0 = a600\n${lines(600, i => `val a${i} = a${i - 1}`)}\nval x = a300`,
  "a recursive function": "fun f() = f()\nval x = f()",
  "a long line of classes":
    `open class A0 { val b = 1 }\n` + `${lines(300, i => `open class A${i} : A${i - 1}()`)}\nval x = A300().b`,
  "types that double": `val a0 = 1\n${lines(60, i => `val a${i} = a${i - 1} to a${i - 1}`)}\nval x = listOf(a60).b`,
  "aliases that double":
    `typealias A0 = Int\n${lines(60, i => `typealias A${i} = Pair<A${i - 1}, A${i - 1}>`)}\n` +
    `fun f(a: A60) { val x = a.b }`,
  "one name declared again and again": `${lines(2000, () => "var b: Int? = 1\nif (b != null) b++")}\nval x = b`,
}

test.each(Object.entries(endless))("%s: the type is unknown", (_, code) => {
  expect(symbolAt(stateOf(code), code.indexOf("val x") + 4).type).toBeNull()
})

/** Code that compiles, and that runs deeper than the stack or repeats what a naive resolver tries again and again. */
const heavy = {
  "a long line of variables": `val a0 = 1\n${lines(1000, i => `val a${i} = a${i - 1}`)}\nval x = a1000`,
  "a long line of aliases":
    `typealias A0 = Int\n${lines(600, i => `typealias A${i} = A${i - 1}`)}\n` + `fun f(a: A600) { val x = a + 1 }`,
  "a long chain": `val x = "a"${".trim()".repeat(700)}.length`,
  "nested overloads": `val x = ${"maxOf(1, ".repeat(40)}2${")".repeat(40)}`,
  "nested lambdas": `val x = ${"listOf(1).sumOf { ".repeat(25)}it${" }".repeat(25)}`,
  "a long condition": `fun f(a: Int?) { if (${"a != null && ".repeat(100)}true) { val x = a + 1 } }`,
  "many tests":
    `fun f(a: Int?) {\n${lines(1000, () => "if (a != null) println(a)")}\n` + `if (a == null) return\nval x = a + 1 }`,
}

test.each(Object.entries(heavy))("%s: the type is found", (_, code) => {
  expect(symbolAt(stateOf(code), code.indexOf("val x") + 4).type).toBe("Int")
})

const compiles = ["a long line of classes"]

test.each([...compiles.map(name => [name, endless[name]]), ...Object.entries(heavy)])(
  "%s: giving up causes no error",
  (_, code) => {
    const diagnostics = analysisDiagnostics(stateOf(code), { wholeProgram: true })
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([])
  },
)
