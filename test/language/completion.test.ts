import { CompletionContext } from "@codemirror/autocomplete"
import { describe, expect, test } from "vitest"
import { keywordCompletionSource, kotlin, localCompletionSource } from "../../src"
import { labelsAt, optionsAt } from "../support/completion"
import { parsed, stateOf } from "../support/editor"

const source = localCompletionSource
const namesAt = code => labelsAt(code, { source }).sort().join(" ")

describe("names in scope", () => {
  test.each([
    ["fun f(p: Int) { val a = 1; ¦; val later = 2 }", "a f p"],
    ["fun f() { val a = ¦ }", "f"],
    ["fun f() { if (x) { val inner = 1 }\n¦ }", "f"],
    ["fun f() { x.map { ¦ } }", "f it"],
    ["fun f() { x.map { (a, _), b -> ¦ } }", "a b f"],
    ["fun f() { for ((k, v) in m) { ¦ } }", "f k v"],
    ["fun f() { for (i in ¦) { } }", "f"],
    ["fun f() { try { } catch (e: E) { ¦ } }", "e f"],
    ["fun f() { val (a, b) = p\n¦ }", "a b f"],
    ["fun f() { when (val s = x) { 1 -> ¦ } }", "f s"],
    ["fun f() { do { val a = 1 } while (¦) }", "a f"],
    ["fun f() { fun local() { ¦ } }", "f local"],
    ["context(c: C) fun <T> f() = ¦", "T c f"],
    ["fun f() = ¦\nval later = 1\nclass K\ntypealias L = K", "K L f later"],
    ["import a.B\nimport c.d as e\nimport g.*\nfun f() = ¦", "B e f"],
    ["class A(val p: Int, q: Int) { fun f() = ¦\n val m = 1 }", "A f m p"],
    ["class A(val p: Int, q: Int) { init { ¦ } }", "A p q"],
    ["class A { fun f() = ¦\n companion object { val C = 1 } }", "A C f"],
    ["class A { val m = 1\n class B { fun f() = ¦ } }", "A B f"],
    ["class A { val m = 1\n inner class B { fun f() = ¦ } }", "A B f m"],
    ["open class A { val m = 1 }\nclass B : A() { fun f() = ¦ }", "A B f m"],
    ["class A { val m = 1 }\nfun A.f() = ¦", "A f m"],
    ["enum class E { X; fun f() = ¦ }", "E X entries f valueOf values"],
    ["var a = 1\n    set(v) { ¦ }", "a field v"],
    ['fun f(p: Int) = "a $¦"', "p"],
    ['fun f(p: Int) = "a $p¦ b"', "p"],
    ['fun f(p: Int) = """${¦}"""', "f p"],
    ["class A\nfun f(p: Int, q: ¦) {}", "A"],
    ["fun f(p: Int) {\n    val a = 1\n    g(a, ¦", "a f p"],
  ])("%j", (code, names) => expect(namesAt(code)).toBe(names))

  test("have their kind and signature", () => {
    const options = optionsAt(
      'class A(val n: Int) { fun m(\n    a: Int,\n): String { val s = ""; ¦ } }\nfun `t u`() {}',
      { source },
    )
    expect(options.map(({ label, type, detail = "", apply = label }) => `${type} ${apply}${detail}`)).toEqual([
      "variable s: String",
      "variable a: Int",
      "property n: Int",
      "method m(a: Int): String",
      "class A(val n: Int)",
      "function `t u`()",
    ])
  })

  test("hide outer ones, but not their overloads", () => {
    const details = (code, name) =>
      optionsAt(code, { source })
        .filter(({ label }) => label === name)
        .map(({ detail }) => detail)
    expect(details("val a: Long = 1\nfun f(a: Int) { val a: Char = x\n¦ }", "a")).toEqual([": Char"])
    expect(details("fun g() {}\nfun g(a: Int) {}\nfun f() = ¦", "g")).toEqual(["()", "(a: Int)"])
  })

  test("come from the cache where the tree was reused, and are fresh where it was not", () => {
    const members = Array.from({ length: 500 }, (_, i) => `fun member${i}() {}\n`).join("")
    const request = state =>
      new Map(
        source(new CompletionContext(state, state.doc.length - 2, true)).options.map(option => [option.label, option]),
      )
    const state = stateOf(`class A {\n${members}fun f() {  }}`),
      at = state.doc.toString().indexOf("member250")
    const before = request(state),
      after = request(parsed(state.update({ changes: { from: at, insert: "new" } }).state))
    expect(after.get("member100")).toBe(before.get("member100"))
    expect(after.get("member400")).toBe(before.get("member400"))
    expect([after.has("member250"), after.has("newmember250")]).toEqual([false, true])
  })
})

describe("after a dot", () => {
  const classes =
    "class A(val n: Int) { fun m(): B = x\n companion object { val K = 1 } }\n" +
    "class B { val deep = 1 }\nenum class E { X }\n"
  test.each([
    ["fun f(a: A?) = a?.¦", "m n"],
    ["fun f() { val a = A(1); a.m().de¦ }", "deep"],
    ["fun f() = A.¦", "K"],
    ["fun f() = E.¦", "X entries valueOf values"],
    ["fun B.f() = this.¦", "deep f"],
    ["fun f(local: Int) = unknown.¦", ""],
    ["val a = b\nval b = a\nval c = a.¦", ""],
  ])("%j", (code, names) =>
    expect(
      labelsAt(classes + code)
        .sort()
        .join(" "),
    ).toBe(names),
  )
})

test.each([
  "val a = 1 // a¦",
  "val a = 1 /* a¦ */",
  "/** [a¦] */ val a = 1",
  'val a = "a¦"',
  'val a = "a ¦',
  'val a = """a¦"""',
  'val a = "${a}¦"',
  "val a = 'a¦'",
  "val a = 1¦",
  "val a = 0xa¦",
  "val a = 1e¦",
  "val a = 1\nval a¦",
  "val a = 1\nval ¦",
  "val a = 1\nfun a¦",
  "val a = 1\nclass ¦",
  "val a = 1\nfun f(a¦) {}",
  "val a = 1\nfun f(b: Int, ¦) {}",
  "val a = 1\nval (b, a¦) = c",
  "val a = 1\nfor (a¦ in b) {}",
  "enum class E { a¦ }",
  "import a.b as a¦",
  "val a = 1\nfun `b a¦",
])("nothing is offered in %j", code => expect(labelsAt(code)).toEqual([]))

test("nothing opens by itself before a word is begun", () => {
  expect(labelsAt("val a = 1\nval b = ¦", { explicit: false })).toEqual([])
  expect(labelsAt("val a = 1\nval b = a¦", { explicit: false })).toContain("a")
})

test.each([
  ["¦", "package import class fun main", "override return"],
  ["class A { ov¦ }", "override init companion constructor", "if for import"],
  ["class A { private f¦ }", "fun val", "if"],
  ["class A { val b = 1\n g¦ }", "get set", "else"],
  ["fun f() { ¦ }", "val for if return", "override break import else"],
  ["fun f() { while (a) { ¦ } }", "break continue", "private"],
  ["fun f() { if (a) b\n el¦ }", "else", "catch"],
  ["fun f() { try { } catch (e: E) { }\n f¦ }", "catch finally", "else"],
  ["val a = when (b) { ¦ }", "else is in", "val"],
  ["val a = ¦", "if when null true", "val class for return"],
  ["val a = b ¦", "as is in", "val if"],
  ["val a: ¦", "suspend", "if val"],
])("keywords in %j", (code, present, absent) => {
  const labels = labelsAt(code, { source: keywordCompletionSource })
  expect(labels).toEqual(expect.arrayContaining(present.split(" ")))
  expect(absent.split(" ").filter(word => labels.includes(word))).toEqual([])
})

test("completion can be left out", () => {
  expect(stateOf("", [], kotlin({ completion: false })).languageDataAt("autocomplete", 0)).toEqual([])
})
