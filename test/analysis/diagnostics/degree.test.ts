// What is an error, what a warning and what is not reported, where code that is not at hand could excuse it.

import { EditorState } from "@codemirror/state"
import { describe, expect, test } from "vitest"
import { kotlinAnalysis } from "../../../src/analysis"
import { analysisDiagnostics } from "../../../src/analysis/diagnostics"
import { coroutines } from "../../../src/libraries/coroutines"
import { jdk } from "../../../src/libraries/jdk"
import { warningCodes } from "../../support/analysis"
import { applyFix, stateOf } from "../../support/editor"

const libraries = kotlinAnalysis({ libraries: [jdk, coroutines] })

function marksOf(text, wholeProgram = false, extensions = []) {
  const state = stateOf(text, [libraries, extensions])
  return analysisDiagnostics(state, { wholeProgram, ignore: warningCodes }).map(mark => ({
    severity: mark.severity,
    message: mark.message,
    shown: { code: mark.code, from: mark.from, fixed: mark.actions.map(action => applyFix(state, mark, action)) },
  }))
}

const severitiesOf = (text, wholeProgram?) => marksOf(text, wholeProgram).map(({ severity }) => severity)

describe("a likely mistake is a warning with the code and the fixes of the whole program's error", () => {
  const declared = name => `a suitable '${name}' is declared in another file or library`
  const extended = name => `a suitable extension '${name}' is declared in another file or library`
  const redeclared = "another file or library redeclares a function or class that this depends on"

  test.each([
    ["fun f(s: String) = prinln(s)", declared("prinln")],
    ["fun f() = readline()", declared("readline")],
    ["fun f(total: Int) = totsl + 1", declared("totsl")],
    ["fun f(s: Strng) {}", declared("Strng")],
    ["fun f(s: String) = s.lenght", extended("lenght")],
    ["fun f() = StringBuilder().apend(1)", extended("apend")],
    ["enum class Colour { RED }\nval c = Colour.REDD", extended("REDD")],
    ["fun add(a: Int, b: Int) = a + b\nval c = add(1)", declared("add")],
    ['fun twice(a: Int) = a * 2\nval c = twice("1")', declared("twice")],
    ["val a = listOf(1).add(2)", extended("add")],
    ["fun f(z: String?) = z.uppercase()", extended("uppercase")],
    ["fun f(z: String?) = z.length", extended("length")],
    ["fun f() = println(fase)", declared("fase")],
    ["fun f(a: Int?) = a + 1", extended("plus")],
    ["fun f() { for (i in 3) println(i) }", extended("iterator")],
    ["class A { private fun f() {} }\nval a = A().f()", extended("f")],
    ["abstract class A\nval a = A()", declared("A")],
    ["fun f(): Int {\n    run { val n = 1 }\n    return n\n}", declared("n")],
    ["import java.utl.Scanner", "this is from a library that is not at hand"],
    ['val a = File("a")', declared("File")],
    ["val a = sqrt(2.0)", declared("sqrt")],
    ["fun half(a: Number) = a.toInt() / 2\nval s: String = half(1)", redeclared],
    ['val s: String = Regex("a")', redeclared],
  ])("%j", (text, excuse) => {
    const [error, ...others] = marksOf(text, true)
    expect([error.severity, others]).toEqual(["error", []])
    expect(marksOf(text)).toEqual([{ ...error, severity: "warning", message: `${error.message} (unless ${excuse})` }])
  })
})

test.each([
  "fun f(s: String) = prinln(s)",
  "fun f(s: String) = s.lenght",
  "fun add(a: Int, b: Int) = a + b\nval c = add(1)",
  "val a = sqrt(2.0)",
])("%j is a warning in a project too, and in a whole program that imports what is not at hand", text => {
  expect(severitiesOf(`package shop\n${text}`)).toEqual(["warning"])
  expect(severitiesOf(`import web.*\n${text}`, true)).toEqual(["warning"])
})

test.each([
  ["a name that is like no other", "val a = loadOrders()"],
  ["an extension that is like no member", "fun f(s: String) = s.toSlug()"],
  ["a class beside a variable of its name", "fun f(order: Int) = Order"],
  ["a plural", "fun f(item: Int) = items"],
  ["a numbered name", "fun f(test1: Int) = test2"],
  ["a class with one other letter", "class Reader(val header: Rexder)"],
  ["a class with one more capital", "class JsonBColumn\nfun f(a: JsonColumn) {}"],
  ["a class in other case than an acronym", "import java.net.URL\nfun f(a: Url) {}"],
  [
    "a library's function beside a package that may overload it",
    "import io.*\nfun f(a: ByteArray, b: Long) { a[0] = b }",
  ],
  ["a near name that would not suit", "fun f(a: Int) = prinln(a, a, a)"],
  ["a class of the project that Java has too", "package shop\nfun f(path: Path) {}"],
  ["a class beside a function of its name", "package shop\nfun Rule(a: Int) = a\nval a = Rule.DEFAULT"],
  ["an overload that a function hands on to", "package shop\nfun parse(a: String) = parse(a, 0)"],
  ["a builder beside a class", "package shop\nclass Cart(val id: Int)\nval a = Cart { }"],
  ["an extension of a list of orders", "package shop\nclass Order(val sum: Int)\nfun f(a: List<Order>) = a.sum"],
  ["what follows from an unknown function", "fun f(s: String?): Int {\n    ensure(s)\n    return s.length\n}"],
  ["a file of a library", "package kotlinx.coroutines\nfun f() = assert { true }"],
  ["a name beside a syntax error", "fun g( {}\nfun f() = prinln(1)"],
])("%s is not reported", (_, text) => expect(marksOf(text)).toEqual([]))

test("a slip is found after a name that is not at hand, among the locals of another function", () => {
  expect(severitiesOf("fun f(first: Int) = other(first)\nfun g(total: Int) = totl + frst")).toEqual(["warning"])
})

test("what nothing can excuse is an error", () => {
  expect(severitiesOf('fun twice(a: Int) = a * 2\nval s: String = twice(1)\nval n: Int = ""')).toEqual([
    "error",
    "error",
  ])
})

test("it takes the @Suppress of an error to silence such a warning", () => {
  expect(severitiesOf('@Suppress("unused") fun f() = prinln(1)')).toEqual(["warning"])
  expect(severitiesOf('@Suppress("UNRESOLVED_REFERENCE") fun f() = prinln(1)')).toEqual([])
})

test("the message and its excuse are both translated", () => {
  const phrases = EditorState.phrases.of({
    "'$1' is not declared: declare it, import it or check its spelling": "'$1' ist unbekannt",
    "$1 (unless a suitable '$2' is declared in another file or library)": "$1 (falls es '$2' nicht anderswo gibt)",
  })
  expect(marksOf("val a = prinln(1)", false, phrases)[0].message).toBe(
    "'prinln' ist unbekannt (falls es 'prinln' nicht anderswo gibt)",
  )
})

describe("a mistake that rests on a function of the library", () => {
  const wrong = "val n: Int = listOf(1)"

  test.each([
    ["is a warning in a package, which may redeclare the function", `package shop\n${wrong}`, false, "warning"],
    ["is a warning under a star import that is not at hand", `import shop.*\n${wrong}`, true, "warning"],
    ["is an error in a whole program", `package shop\n${wrong}`, true, "error"],
    ["is an error in a file that stands alone", wrong, false, "error"],
    ["is an error under an import by name", `package shop\nimport kotlin.collections.listOf\n${wrong}`, false, "error"],
    ["is an error if the function gives no value", "package shop\nfun f(): Int { println() }", false, "error"],
  ])("%s", (_, text, isWhole, severity) => expect(severitiesOf(text, isWhole)).toEqual([severity]))
})

test.each([
  ["UNCHECKED_CAST", "list = given as List<Int>", ""],
  ["UNREACHABLE_CODE", "println(list)", "throw Error()"],
])("a statement's @Suppress of %s holds for all of it", (name, statement, before) => {
  const codesOf = text => analysisDiagnostics(stateOf(text, libraries), { wholeProgram: true }).map(({ code }) => code)
  const code = annotation => `var list = listOf(1)\nfun f(given: Any) {\n${before}\n${annotation}${statement}\n}`
  expect(codesOf(code(""))).toHaveLength(1)
  expect(codesOf(code(`@Suppress("${name}") `))).toEqual([])
  expect(codesOf(code(`@Suppress("${name}")\n`))).toEqual([])
})
