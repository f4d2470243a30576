import { describe, expect, test } from "vitest"
import { jumpToDefinition, kotlinAnalysis, symbolAt } from "../../src/analysis"
import { useAtCursor } from "../../src/analysis/view/cursor"
import { usesOf } from "../../src/analysis/names/uses"
import { editorOf, stateOf } from "../support/editor"

/** In each, the first «mark» is the declaration, and the others are its uses. */
const examples = [
  "class A { operator fun «plus»(a: A) = a\noperator fun plus(a: String) = a }\n" +
    'fun f(a: A) { var b = a «+» a; b «+=» a; a + ""; 1 + 1 }',
  "class A { operator fun «plusAssign»(a: Int) {} }\nfun f(a: A) { a «+=» 1; a.«plusAssign»(1) }",
  "class A\noperator fun A.«unaryMinus»() = 1\nval b = «-»A() - 1",
  "class A { operator fun «inc»() = A() }\nfun f() { var a = A(); (a) «++» ; «++»a }",
  "class A { operator fun «get»(i: Int) = 1\noperator fun set(i: Int, v: Int) {} }\nfun f(a: A) { (a)«[»0]; a[1] = 2 }",
  "class A { operator fun get(i: Int) = 1\noperator fun «set»(i: Int, v: Int) {} }\nfun f(a: A) { a[0]; (a)«[»1] = 2 }",
  "class A { operator fun «contains»(i: Int) = true }\n" +
    "fun f(a: A) = 1 «in» a && 2 «!in» a && when (3) { «in» a -> true else -> false }",
  "class A { operator fun «compareTo»(a: A) = 0 }\nval b = A() «<» A()",
  "class A { override fun «equals»(other: Any?) = true }\nval b = A() «==» A() || A() «!=» A()",
  "class A { operator fun «rangeTo»(a: A) = 0 }\nval b = A()«..»A()",
  "class A { operator fun «invoke»(f: () -> Unit = {}) = 0 }\nfun f(a: A) { a «(»); A()«(»); a «{» } }",
  "class A { operator fun «iterator»() = listOf(1).iterator() }\nfun f() { for (i «in» A()) {} }",
  "class A { operator fun «getValue»(a: Any?, b: Any?) = 1 }\nval a «by» A()",
  "class A { operator fun component1() = 1\noperator fun «component2»() = 1 }\nfun f() { val (a, «b») = A() }",
  "data class A(val x: Int, val «y»: Int)\nfun f(all: List<A>) { for ((a, «b») in all) A(1, 2).«y» }",
  "open class A(a: Int) { «constructor»() : this(1)\nconstructor(a: String) : «this»() }\n" +
    'val a = listOf(«A»(), A(1), A(""))\nclass B : «A»()\nclass C : A { constructor() : «super»() }',
  "interface I { operator fun «times»(a: Int): I }\nclass A : I { override fun «times»(a: Int) = this }\n" +
    "fun f(i: I) = i «*» 2",
]

describe.each(examples)("in %j", marked => {
  const code = marked.replace(/[«»]/g, "")
  const [declaration, ...uses] = [...marked.matchAll(/«/g)].map(({ index }, count) => index - 2 * count)
  const at = anchor => stateOf(code, kotlinAnalysis()).update({ selection: { anchor } }).state

  test("the declaration has these uses", () => {
    expect(usesOf(useAtCursor(at(declaration))).map(({ from }) => from)).toEqual([declaration, ...uses])
  })

  test("F12 leads from the last to it", () => {
    const editor = editorOf(at(uses.at(-1)))
    jumpToDefinition(editor)
    expect(editor.state.selection.main.head).toBe(declaration)
  })
})

test("an update by index uses both `get` and `set`", () => {
  const code =
    "class A { operator fun get(i: Int) = 1\noperator fun ¦set(i: Int, v: Int) {} }\nfun f(a: A) { a[0] += 1; a[0]++ }"
  expect(usesOf(useAtCursor(stateOf(code)))).toHaveLength(3)
})

test("a name goes before the operator that it touches, and an operator is no symbol", () => {
  const state = stateOf("val a = 1\nval b = a¦+a")
  expect(useAtCursor(state).text).toBe("a")
  expect(symbolAt(state, state.selection.main.head)).toBeNull()
})
