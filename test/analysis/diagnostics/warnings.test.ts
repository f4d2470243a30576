// What the drawn cases cannot show: warnings beside code that is not at hand, while typing, and the layout after a fix.

import { EditorState } from "@codemirror/state"
import { describe, expect, test } from "vitest"
import { analysisDiagnostics, kotlinAnalysis } from "../../../src/analysis"
import { diagnosticsIn } from "../../../src/analysis/diagnostics"
import { inMarkdown } from "../../support/analysis"
import { applyFix, parsed, stateOf } from "../../support/editor"

const codesIn = (code, options = {}) =>
  analysisDiagnostics(stateOf(code, kotlinAnalysis(options))).map(({ code }) => code)

function fixedIn(state) {
  const [diagnostic] = analysisDiagnostics(state)
  return applyFix(state, diagnostic, diagnostic.actions[0])
}

describe("an import that is not at hand", () => {
  test.each([
    "import shop.Cart",
    "import shop.total\nfun f(total: Int) = total",
    'import shop.Cart\n// A Cart\nval a = "Cart"',
    "import shop.*\nimport shop.*",
  ])("is unused in %j", code => expect(codesIn(code)).toEqual(["unused-import"]))

  test.each([
    "import shop.plus",
    "import shop.getValue",
    "import shop.component2",
    "import shop.iterator",
    "import shop.invoke",
    "import shop.add as plus",
    "import shop.*",
    "import shop.Cart\n/** @see Cart */\nfun f() {}",
    "import shop.Cart\n/** A [cart][Cart.total]. */\nfun f() {}",
    "import shop.first\nval a = listOf(1).first()",
    "import shop.total\nfun f(total: Int) = total(total)",
    "import shop.`a b`\nval a = `a b`",
    "@file:Tag\nimport shop.Tag",
  ])("may be used in %j", code => expect(codesIn(code)).toEqual([]))
})

test("later cells may use what a cell imports and declares", () => {
  const cell = "import kotlin.math.PI\nprivate val a = 1\nvar b = 2\nprintln(b)\nb == 3"
  expect(codesIn(cell, { script: { earlierCells: [] } })).toEqual([])
})

test("a supertype that is not at hand may serialize a property, but calls no private function", () => {
  expect(codesIn("class A : Entity() { private val a = 1 }")).toEqual([])
  expect(codesIn("class A : Entity() { private fun a() = 1 }")).toEqual(["unused-declaration"])
})

test("a deprecated name of the library is marked with no option set", () =>
  expect(codesIn("val a = 'a'.toInt()")).toEqual(["deprecation"]))

test("a use is found at the far end of a long file", () => {
  const filler = "val a = 1 // filler\n".repeat(2000).replace(/a =/g, (_, pos) => `a${pos} =`)
  const codesAtStart = end => {
    const state = stateOf(`import shop.Cart\nprivate fun total() = 1\n${filler}${end}`)
    return diagnosticsIn(state, [{ from: 0, to: 100 }], {}).map(({ code }) => code)
  }
  expect(codesAtStart("")).toEqual(["unused-import", "unused-declaration"])
  expect(codesAtStart("val b = Cart(total())")).toEqual([])
})

test("what is unused is faded, and other warnings are not", () => {
  const marks = analysisDiagnostics(stateOf("fun f(a: String) { val b = a!! }"))
  expect(marks.map(({ markClass }) => markClass)).toEqual(["cm-kotlin-unused", undefined])
})

test.each([
  ["import kotlin.math.sqt", "unresolved-name"],
  ['fun f(a: Int) { a == "1" }', "incompatible-equality"],
  ["fun f() { return; prinln(1) }", "unresolved-name"],
])("a warning gives way to the mistake in %j", (code, expected) => expect(codesIn(code)).toEqual([expected]))

describe("while typing", () => {
  const shown = state => diagnosticsIn(parsed(state), [{ from: 0, to: state.doc.length }], {}).map(({ code }) => code)

  function typed(insert) {
    const state = stateOf("fun f(total: Int) {\n    \n}", kotlinAnalysis())
    const from = state.doc.line(2).to
    return state.update({
      changes: { from, insert },
      selection: { anchor: from + insert.length },
      userEvent: "input.type",
    }).state
  }

  test("the start of a statement is a dropped value only once the cursor has left its line", () => {
    expect(shown(typed("total"))).toEqual([])
    expect(shown(typed("total").update({ selection: { anchor: 0 } }).state)).toEqual(["unused-value"])
  })

  test("an assignment is unread only once the cursor has left its line", () => {
    const state = typed("var a = 1; println(a); a = 2")
    expect(shown(state)).toEqual([])
    expect(shown(state.update({ selection: { anchor: 0 } }).state)).toEqual(["unused-assignment"])
  })

  test("a comparison is marked at once", () => expect(shown(typed("total == 3"))).toEqual(["unused-value"]))

  test("a half-typed line neither adds nor takes away the marks of imports and private declarations", () => {
    const code = "import shop.Cart\nimport shop.Item\nprivate fun a() = 1\nprivate fun b() = 1\nfun f() { g(Item(b()), "
    expect(codesIn(code)).toEqual(["unused-import", "unused-declaration"])
  })
})

describe("a removal", () => {
  test.each([
    ["package a\n\nimport b.C\n\nval d = 1", "package a\n\nval d = 1"],
    ["import b.C\n\nval d = 1", "val d = 1"],
    ["import b.C // why\nval d = 1", "// why\nval d = 1"],
    ["import b.C; val d = 1", "val d = 1"],
    ["val d = 1\n\n/** A. */\nprivate fun a() = 1\n", "val d = 1\n"],
    ["val d = 1\n\nprivate fun a() = 1", "val d = 1"],
    ["class A {\n    private val a = 1\n\n    val b = 1\n}", "class A {\n    val b = 1\n}"],
    ["class A {\n    val b = 1\n\n    private val a = 1\n}", "class A {\n    val b = 1\n}"],
    [
      "fun f() = run {\n    println()\n    val a = 1;\n    { 1 }\n}",
      "fun f() = run {\n    println()\n    ;\n    { 1 }\n}",
    ],
  ])("tidies up in %j", (code, expected) => expect(fixedIn(stateOf(code))).toBe(expected))

  test("keeps the marks of a block quote", () => {
    const quoted = lines => ["```kotlin", ...lines, "```"].map(line => `> ${line}`).join("\n")
    const doc = quoted([
      "fun f(a: String) {",
      "    if (a != null) {",
      "        println(1)",
      "        println(2)",
      "    }",
      "}",
    ])
    const state = parsed(EditorState.create({ doc, extensions: inMarkdown() }))
    expect(fixedIn(state)).toBe(quoted(["fun f(a: String) {", "    println(1)", "    println(2)", "}"]))
  })
})
