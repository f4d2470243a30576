// The flow through code that is not at hand. What the compiler can judge alone is in diagnostics/cases.

import { expect, test } from "vitest"
import { analysisDiagnostics } from "../../src/analysis/diagnostics"
import { warningCodes } from "../support/analysis"
import { stateOf } from "../support/editor"

function errorsIn(code) {
  return analysisDiagnostics(stateOf(`import shop.*\n${code}`), { ignore: warningCodes }).map(({ code }) => code)
}

test.each([
  ["never return", "fun f(): Int { fail() }"],
  ["be an operator that never returns", "fun f(a: Failure): Int { a[0] }"],
  ["promise that its argument is not null", "fun f(a: String?) { expect(a); println(a.length) }"],
  ["promise that a test holds", "fun f(a: String?) { expect(a != null); println(a.length) }"],
  ["run its lambda once", "fun f() { val a: Int; once { a = 1 }; println(a) }"],
  ["run its lambda once in a constructor", "class A { val b: Int; constructor(s: Source) { s.use { b = 1 } } }"],
  ["inline its lambda", "fun f() { for (a in 1..2) once { if (a > 1) break else return } }"],
  ["be a let", "fun f(a: Map<Key, Int>, key: Key): Int { a[key]?.let { return it } ?: throw Exception() }"],
])("an unknown function may %s", (_, code) => expect(errorsIn(code)).toEqual([]))

test("an unknown class may be final, and so make an open property stable", () => {
  const code = "interface A { val b: String? }\nfun f(a: A) { if (a is Leaf && a.b != null) println(a.b.length) }"
  expect(errorsIn(code)).toEqual([])
})

test("an unknown supertype may have a var in the place of a val", () => {
  expect(errorsIn("interface A { val b: Int }\ninterface C : A, Other\nfun f(c: C) { c.b = 1 }")).toEqual([])
})

test.each([
  ["fun f(a: String?) { log(1); println(a.length) }", "unsafe-call"],
  ["fun f() { val a: Int; log(1); println(a) }", "uninitialized-variable"],
  ["class A { val b: Int; init { log(1) } }", "uninitialized-property"],
])("an unknown function has no say in what it is not given: %s", (code, expected) =>
  expect(errorsIn(code)).toEqual([expected]),
)

test("a call that is surely wrong hides no later error", () => {
  const state = stateOf("fun f(a: List<Int>) {\n  a.add(1)\n  a.size()\n}")
  const codes = analysisDiagnostics(state, { wholeProgram: true }).map(({ code }) => code)
  expect(codes).toEqual(["unresolved-member", "not-callable"])
})

test.each([
  "fun f() { T as I; O.i() }",
  "fun f() { O as I; T.i() }",
  "fun f() { (T as? I) ?: return; O.i() }",
  "fun f() { C as I; C.Companion.i() }",
])("a cast reaches an object by any of its names: %s", code => {
  const declarations = "interface I { fun i() }\nobject O\ntypealias T = O\nclass C { companion object }\n"
  const codesIn = text =>
    analysisDiagnostics(stateOf(declarations + text), { wholeProgram: true }).map(({ code }) => code)
  expect(codesIn(code)).not.toContain("unresolved-member")
  expect(codesIn(code.replace(/\{.*;/, "{"))).toContain("unresolved-member")
})

test("a variable with very many copies gets no false error through them", () => {
  const program = (count, check) => {
    const copies = Array.from({ length: count }, (_, index) => `val b${index} = a`).join("\n")
    return `fun f(a: String?) {\n${copies}\n${check} b0.length\n}`
  }
  expect(errorsIn(program(60, ""))).toEqual(["unsafe-call"])
  expect(errorsIn(program(60, "if (b1 != null)"))).toEqual([])
  expect(errorsIn(program(200, "if (b1 != null)"))).toEqual([])
})
