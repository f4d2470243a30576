import { ensureSyntaxTree, syntaxTree } from "@codemirror/language"
import { EditorState } from "@codemirror/state"
import { expect, test } from "vitest"
import { kotlin } from "../../src"
import { kotlinDiagnostics } from "../../src/lint"
import { applyFix, editorOf, stateOf } from "../support/editor"
import { mistakes } from "../support/mistakes"
import { filesIn, read } from "../support/trees"

const lint = code => kotlinDiagnostics(stateOf(code))

test.each(mistakes)("$marked", ({ marked, code, message, fixed }) => {
  const state = stateOf(code),
    found = kotlinDiagnostics(state)
  expect(found.map(({ from, to }) => `${code.slice(0, from)}«${code.slice(from, to)}»${code.slice(to)}`)).toEqual([
    marked,
  ])
  expect(found[0].message).toBe(message)
  expect(found[0].severity).toBe(/becomes/.test(message) ? "warning" : "error")
  expect(found[0].actions.map(action => applyFix(state, found[0], action))).toEqual(fixed)
  expect(fixed.flatMap(lint)).toEqual([])
})

test.each([...filesIn("cases/syntax"), ...filesIn("cases/indent"), "../samples/tour.kt", "../samples/conventions.kt"])(
  "%s is quiet",
  file => {
    expect(lint(read(file))).toEqual([])
  },
)

test.each([
  "val l: Long = 1",
  "val i: Int = -2147483648",
  "val b: Byte = -128",
  "val u: ULong = 1u",
  "val n: Number = 1",
  "val b: Byte = 100 + 100",
  "val f = 0.1f",
  "val f = 16777216f",
  "val f = 3.40282347e38f",
  "val f = 1.4e-45f",
  "val d = 0.0e-999",
  "val d = 3.14159265358979323846",
  "class Byte\nval b: Byte = 128",
  "val b: Byte = 128\ntypealias Byte = Int",
  "import a.Byte\nval b: Byte = 128",
  "import a.B as Byte\nval b: Byte = 128",
  "val b: a.Byte = 128",
  "val new = 1\nval a = new to(2)",
  "val new = 1\nval a = new OR(2)",
  "fun f(new: Int) = new OR(2)",
  "val a = b.map { new -> new OR(2) }",
  "class A(val new: Int) { val b = new OR(2) }",
  "import a.new\nval b = new OR(2)",
  'val a = "$new File(s)"',
  "fun <Byte> f() { val b: Byte = 128 }",
  "open class A { typealias Byte = Int }\nclass B : A() { val b: Byte = 128 }",
  "var a = 1\n    set(value) {}",
  "val f = fun(a) = a",
  "plugins { a() }\nimport b.c",
  "a.(b.block)()",
  "a?.(b) { }",
  "a ?: b += 1",
  "class A { companion object : B }",
])("%j is quiet", code => expect(lint(code)).toEqual([]))

test("importing the built-in type does not hide it", () =>
  expect(lint("import kotlin.Byte\nval b: Byte = 128")).toHaveLength(1))

test("a name hides a built-in one only in its own scope", () => {
  expect(lint("fun f() { class Byte }\nval b: Byte = 128")).toHaveLength(1)
  expect(lint("fun f(new: Int) {}\nval a = new Foo(2)")).toHaveLength(1)
})

test("a type in the part that is not yet parsed hides a built-in one", () => {
  const codesIn = ending => {
    const state = EditorState.create({
      doc: `val b: Byte = 128\n${"f()\n".repeat(5000)}${ending}`,
      extensions: kotlin(),
    })
    ensureSyntaxTree(state, 1000, 1e5)
    const partial = state.update({}).state
    expect(syntaxTree(partial).length).toBeLessThan(10_000)
    return kotlinDiagnostics(partial).map(({ code }) => code)
  }
  expect([codesIn("typealias Byte = Int"), codesIn("")]).toEqual([[], ["number-type-mismatch"]])
})

test("separate mistakes each get their message", () => {
  const state = stateOf('val a = 05\nval b =\nval c = "x\nfun f() {\n    g(1\n}\nfun h() {\n    i.\n}')
  expect(kotlinDiagnostics(state).map(({ from }) => state.doc.lineAt(from).number)).toEqual([1, 2, 3, 5, 8])
})

test("leaving out any one bracket or comma gives at most one message", () => {
  const code = read("../samples/conventions.kt")
  const cascades = [...code.matchAll(/[(){}[\],]/g)]
    .filter(({ index }) => lint(code.slice(0, index) + code.slice(index + 1)).length > 1)
    .map(({ index }) => code.slice(index - 20, index + 1))
  expect(cascades).toEqual([])
})

test("a partly parsed file has no error where parsing paused", () => {
  const doc = `val early = 05\n${read("../samples/conventions.kt")
    .replace(/^(package|import).*/gm, "")
    .repeat(4)}${read("../samples/tour.kt").replace(/^(package|import|@file).*/gm, "")}`
  let partial = 0
  for (let upto = 3100; upto < doc.length; upto += 37) {
    let state = EditorState.create({ doc, extensions: kotlin() })
    ensureSyntaxTree(state, upto, 1e5)
    state = state.update({}).state
    if (syntaxTree(state).length < doc.length) partial++
    expect(
      kotlinDiagnostics(state).map(({ from }) => from),
      `up to ${upto}`,
    ).toEqual([12])
  }
  expect(partial).toBeGreaterThan(100)
})

test("there are at most 100 diagnostics, and errors go first", () => {
  const found = lint(`${"val a = 1e999\n".repeat(150)}${"val b = 05\n".repeat(60)}`)
  expect([found.length, found.filter(({ severity }) => severity === "error").length]).toEqual([100, 60])
})

test("a fix follows its diagnostic, and does nothing once the text has changed", () => {
  const state = stateOf("val a = 1l"),
    [
      {
        actions: [fix],
      },
    ] = kotlinDiagnostics(state)
  const moved = editorOf(state.update({ changes: { from: 0, insert: "\n" } }).state),
    changed = editorOf(stateOf("val a = 22"))
  fix.apply(moved, 9, 11)
  fix.apply(changed, 8, 10)
  expect([moved.state.doc.toString(), changed.state.doc.toString()]).toEqual(["\nval a = 1L", "val a = 22"])
})

test("a state without Kotlin is refused", () =>
  expect(() => kotlinDiagnostics(EditorState.create({ doc: "05 (" }))).toThrow("the state has no Kotlin"))
