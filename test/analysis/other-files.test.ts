import { describe, expect, test, vi } from "vitest"
import { analysisDiagnostics, kotlinAnalysis, symbolAt } from "../../src/analysis"
import { parser } from "../../src/parser"
import { labelsAt, resultsIn, typingContext } from "../support/completion"
import { stateOf } from "../support/editor"

const among = (code, ...otherFiles) => stateOf(code, kotlinAnalysis({ otherFiles, wholeProgram: true }))

const errorsIn = state =>
  analysisDiagnostics(state)
    .filter(({ severity }) => severity === "error")
    .map(({ code, from, to }) => `${code} ${state.sliceDoc(from, to)}`)

describe("a name from another file", () => {
  const text = "package p\r\nclass Far(val near: Int)"

  test("says where it is declared, by the positions of an editor", () => {
    expect(symbolAt(among("val a = p.Far(1).near", { name: "Far.kt", text }), 18)).toEqual({
      name: "near",
      kind: "property",
      definition: null,
      elsewhere: { file: "Far.kt", from: 24, to: 28 },
      type: "Int",
    })
  })

  test("has no place if its file has no name", () => {
    expect(symbolAt(among("val a = p.Far(1)", text), 10)).toMatchObject({ kind: "class", elsewhere: null })
  })

  test("is not taken from a script", () => {
    expect(errorsIn(among("val a = b", { name: "build.gradle.kts", text: "val b = 1" }))).toEqual(["unresolved-name b"])
  })

  test("can be imported by a fix", () => {
    const [{ actions }] = analysisDiagnostics(among("val a = Far(1)", text))
    expect(actions.map(({ name }) => name)).toEqual([expect.stringContaining("p.Far")])
  })

  test("counts among the cases of a sealed type", () => {
    const state = among("fun f(s: S) = when (s) { A -> 1 }", "sealed interface S\nobject A : S", "object B : S")
    expect(errorsIn(state)).toEqual(["missing-branch when"])
  })

  test.each([
    ["fun String.far() = 1", true],
    ["fun CharSequence?.far() = 1", true],
    ["fun <T> T.far() = 1", true],
    ["typealias Words = String\nfun Words.far() = 1", true],
    ["import kotlin.String as Words\nfun Words.far() = 1", true],
    ["fun Int.far() = 1", false],
  ])("is offered after a dot if it applies: %j", (other, isOffered) => {
    const labels = labelsAt('val a = "".fa¦', { extensions: kotlinAnalysis({ otherFiles: [other] }) })
    expect(labels.includes("far")).toBe(isOffered)
  })
})

describe.each([
  ["", number => `fun far${number}() = 1`],
  ['"".', number => `fun String.far${number}() = 1`],
])("completion after %j among many packages", (before, declare) => {
  const files = Array.from({ length: 1000 }, (_, number) => `package p${number}\n${declare(number)}`)
  const namesIn = results => results.flatMap(({ options }) => options).filter(({ label }) => /^far\d/.test(label))

  test("opens only some files, and is asked again at the next key", () => {
    const state = among(`val a = ${before}fa¦`, ...files)
    const result = resultsIn(state).find(each => namesIn([each]).length)
    expect(namesIn([result]).length).toBeLessThanOrEqual(100)
    const next = state.update(state.replaceSelection("r")).state
    expect(result.update(result, result.from, result.from + 3, typingContext(next))).toBeNull()
  })

  test("finds any name by more of its letters", () => {
    expect(namesIn(resultsIn(among(`val a = ${before}far99¦`, ...files)))).toHaveLength(11)
  })
})

test("a new list of files costs only the texts that are new", () => {
  const files = ["val one = 1", "val two = 2", "val three = 3"]
  const before = among("val a = two", ...files)
  symbolAt(before, 8)
  const after = among("val a = two", files[0], "val two = 2L", files[2])
  const parse = vi.spyOn(Object.getPrototypeOf(parser), "startParse")
  expect(symbolAt(after, 8).type).toBe("Long")
  expect(parse.mock.calls.map(([text]) => text).filter(text => text.startsWith?.("val "))).toEqual(["val two = 2L"])
  expect(symbolAt(before, 8).type).toBe("Int")
  parse.mockRestore()
})

describe("a syntax error in another file", () => {
  const broken = "fun greet(name: String) {}\nclass A { fun f() {} }\nfun broken() { greet(1 + ) }"

  test.each([
    ["val a = missing", "unresolved-name missing"],
    ["val a: Missing? = null", "unresolved-name Missing"],
    ['val a = "".missing()', "unresolved-member missing"],
    ["val a = A().f(1)", "wrong-arguments 1"],
    ["val a = listOf(1).take()", expect.stringMatching(/^wrong-arguments/)],
  ])("leaves the mistake in %j marked", (code, error) => expect(errorsIn(among(code, broken))).toEqual([error]))

  test("leaves the calls of that file's sound functions checked", () => {
    const other = "fun greet(name: String) {}\nfun broken() {\n  greet(name)\n  1 +\n}"
    expect(errorsIn(among("val a = greet(1)", other))).toEqual(["type-mismatch 1"])
  })

  test.each([
    ["a half-typed declaration", "val a = half()", "fu half() = (1"],
    ["a declaration in an open body", "val a = later()", "fun open() {\n  if (true) {\n}\n  fun later() = 1"],
    ["an extension", 'val a = "".later()', "fun open() {\n  if (true) {\n}\n  fun String.later() = 1"],
    ["a member after a brace too many", "val a = A().g()", "class A {\n  fun f() {} }\n  fun g() {}\n}"],
    [
      "an override of that",
      "class B : A() { override fun g() {} }",
      "open class A {\n  fun f() {} }\n  open fun g() {}\n}",
    ],
    ["a broken header", "package p\nval a = far", "packag p {\nval far = 1"],
    ["an overload", "val a = f(1)", "fun f(a: String) {}\nfun f(a: Int {}"],
  ])("may hide %s", (_, code, other) => expect(errorsIn(among(code, other))).toEqual([]))
})
