import { markdown } from "@codemirror/lang-markdown"
import { LanguageDescription } from "@codemirror/language"
import { describe, expect, test } from "vitest"
import { kotlin } from "../../src"
import { analysisDiagnostics } from "../../src/analysis/diagnostics"
import { symbolAt } from "../../src/analysis/questions"
import { parsed, stateOf } from "../support/editor"
import { nameCases, readMarks } from "./name-cases"
import { positionOfX, typeCases } from "./type-cases"

function expectDefinition(marked, language?) {
  const { text, use, declared } = readMarks(marked)
  const symbol = symbolAt(stateOf(text, [], language), use)
  expect(symbol.definition?.from ?? -1).toBe(declared)
}

const symbolIn = code => symbolAt(stateOf(code), code.indexOf("¦"))

test.each(nameCases)("the name in %j", marked => expectDefinition(marked))

test.each(typeCases)("the type in %j", (code, type) => {
  expect(symbolAt(stateOf(code), positionOfX(code)).type).toBe(type)
})

test.each([
  "/** @param ¦a */ fun f(§a: Int) {}",
  "/** [¦g] */ class A { fun §g() {} }",
  "/** [A.¦k] */ fun f() {}\nclass A { companion object { val §k = 1 } }",
  "package p\nimport p.A.¦B\nclass A { class §B }",
])("the name outside code in %j", marked => expectDefinition(marked))

test("a variable that is declared twice is the later one, also for errors", () => {
  const text = "fun f(a: Any) { val isText = a is String; val isText = a is String; if (isText) a.length }"
  const found = analysisDiagnostics(stateOf(text), { wholeProgram: true })
  expect(found.filter(({ severity }) => severity === "error").map(({ code }) => code)).toEqual(["redeclaration"])
})

test("a symbol has a name, a kind, a range and the type that it has at that place", () => {
  expect(symbolIn("fun f(`a b`: Any) = `a b` is String && `a¦ b`.isEmpty()")).toEqual({
    name: "a b",
    kind: "parameter",
    definition: { from: 6, to: 11 },
    elsewhere: null,
    type: "String",
  })
  expect(symbolIn("val a = ¦elsewhere")).toEqual({
    name: "elsewhere",
    kind: "unknown",
    definition: null,
    elsewhere: null,
    type: null,
  })
})

test("there is no symbol where there is no name", () => {
  const state = stateOf('val a = "b" // c')
  expect([0, 3, 9, 15, -1, 99, NaN].map(pos => symbolAt(state, pos))).toEqual(Array(7).fill(null))
})

test("a type from another file keeps its spelling, and what depends on it is unknown", () => {
  expect(symbolIn("fun f(a: List<p.Item>) { val ¦x = a.first() }").type).toBe("Item")
  expect(symbolIn("fun f(a: Item) { val ¦x = a.first() }").type).toBeNull()
  expect(symbolIn("fun f(a: Item) { val ¦x = maxOf(a.b, a.c) }").type).toBeNull()
})

describe("half-typed code costs only its own declaration", () => {
  test.each(["fun g( = ", "val b = listOf(1).", "class B : {", 'val s = "abc', "fun h() { if (a) }"])("%j", broken => {
    expectDefinition(`class A { val §a = 1 }\n${broken}\nfun f(p: A) = p.¦a`)
  })

  test.each([
    "``<A>()",
    "``[1]",
    "``(1) { it }",
    "``.a",
    "``!!",
    "``++",
    "`` += 1",
    "`` as A",
    "`` is A",
    "``::a",
    "`` + 1",
    "`` ?: 1",
  ])("and nothing throws where an operand is lost: %s", broken =>
    expect(symbolIn(`fun f(a: Int?) {\n val b = ${broken}\n ${broken}\n val ¦c = listOf(b, a) }`).name).toBe("c"),
  )

  test("and a call that is not finished still has its function and its lambda", () => {
    expectDefinition("fun §f(a: Int, b: Int) {}\nval c = ¦f(1, ")
    expect(symbolIn('val a = listOf("a").fold { b, ¦c -> }').type).toBe("String")
  })
})

test("each fence of a Markdown text is a program of its own", () => {
  const language = markdown({ codeLanguages: [LanguageDescription.of({ name: "kotlin", support: kotlin() })] })
  const fence = code => `> \`\`\`kotlin\n> ${code.replaceAll("\n", "\n> ")}\n> \`\`\`\n\n`
  expectDefinition(fence("val a = 1") + fence("val §a = 2\nval b = ¦a"), language)
})

test("an answer does not outlive the renaming of a long enum", () => {
  const entries = Array.from({ length: 400 }, (_, i) => `ENTRY_${i}`).join(",\n")
  const before = stateOf(`enum class Color {\n${entries}\n}\nval x = Color.ENTRY_200`)
  const typeOfX = state => symbolAt(state, state.doc.toString().indexOf("val x") + 4).type
  const changes = [...before.doc.toString().matchAll(/Color/g)].map(({ index }) => ({
    from: index,
    to: index + 5,
    insert: "Shade",
  }))
  expect([typeOfX(before), typeOfX(parsed(before.update({ changes }).state))]).toEqual(["Color", "Shade"])
})
