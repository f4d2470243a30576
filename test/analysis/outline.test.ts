import { expect, test } from "vitest"
import { outline } from "../../src/analysis"
import { inMarkdown } from "../support/analysis"
import { stateOf } from "../support/editor"

const lines = (items, indent = "") =>
  items.flatMap(({ kind, name, detail, children }) => [
    `${indent}${kind} ${name}${detail}`,
    ...lines(children, `${indent}  `),
  ])

test("the outline has the declarations and their members, without locals", () => {
  const code = `
    import a.B
    typealias T = Int
    class A(val a: Int, b: Int) {
      constructor() : this(1, 2)
      init { val local = 1 }
      fun \`f g\`(x: Map<Int,
          String>, y: T): Int { fun local() {} }
      companion object { const val C = 1 }
    }
    enum class E { X { override fun toString() = "" }, Y }
    interface I`
  expect(lines(outline(stateOf(code)))).toEqual([
    "typeAlias T",
    "class A",
    "  property a: Int",
    "  function constructor()",
    "  function f g(Map<Int, String>, T): Int",
    "  object Companion",
    "    property C",
    "enum E",
    "  enumEntry X",
    "    function toString()",
    "  enumEntry Y",
    "interface I",
  ])
})

test("an item has the range of its declaration and of its name", () => {
  expect(outline(stateOf("\nprivate val ab = 1"))).toEqual([
    {
      name: "ab",
      kind: "property",
      detail: "",
      modifiers: ["private"],
      from: 1,
      to: 19,
      definition: { from: 13, to: 15 },
      children: [],
    },
  ])
})

test("a declaration without a name yet is left out", () => {
  expect(lines(outline(stateOf("fun \nclass A")))).toEqual(["class A"])
})

test("in Markdown it lists all fences", () => {
  const text = "```kotlin\nclass A\n```\nclass B\n\n> ```kotlin\n> fun f(a: List<\n> Int>) {}\n> ```"
  expect(lines(outline(stateOf(text, [], inMarkdown())))).toEqual(["class A", "function f(List< Int>)"])
})

test("a script's calls with a block are listed, with those in their blocks", () => {
  const code = `plugins { id("a") }
version = "1"
println(1)
val name = run { "a" }
kotlin { sourceSets { val main by getting } }
tasks.register<Copy>("docs") { from("a") }
tasks.named("b").configure { }`
  const rows = items => items.map(({ name, detail, children }) => [name + detail, ...rows(children)])
  expect(rows(outline(stateOf(code)))).toEqual([
    ["plugins"],
    ["name"],
    ["kotlin", ["sourceSets"]],
    ['tasks.register("docs")'],
    ["configure"],
  ])
})
