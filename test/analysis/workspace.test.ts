import { EditorState } from "@codemirror/state"
import { describe, expect, test, vi } from "vitest"
import { analysisDiagnostics, kotlinAnalysis, KotlinWorkspace, symbolAt } from "../../src/analysis"
import { nameAtCursor } from "../../src/analysis/view/cursor"
import { UseFinder } from "../../src/analysis/names/uses"
import { searchFiles } from "../../src/analysis/navigation/search"
import { parser } from "../../src/parser"
import { inEnglish } from "../../src/report/message"
import { projectOf, sharedFilesFacet } from "../../src/editor/snapshot"
import { renameInWorkspace, doubtsAtCursor } from "../support/analysis"
import { labelsAt } from "../support/completion"
import { editorOf, stateOf } from "../support/editor"

/** The state is that of the file with the cursor. A name that starts with `!` is read-only. */
function open(texts, config = {}) {
  const files = Object.entries(texts).map(([name, text]) => {
    return { name, text: text.replace(/[¦«»]/g, ""), readOnly: name.startsWith("!") }
  })
  const workspace = new KotlinWorkspace({ files, ...config })
  const [name, code] = Object.entries(texts).find(([, text]) => text.includes("¦"))
  const extensions = [kotlinAnalysis({ wholeProgram: true }), workspace.plugin(name)]
  return { workspace, extensions, state: stateOf(code.replace(/[«»]/g, ""), extensions) }
}

const textsIn = workspace => Object.fromEntries(workspace.fileNames.map(name => [name, workspace.getFile(name).text]))

const symbolAtCursor = state => symbolAt(state, state.selection.main.head)

test("a state follows the files as they are added, changed and removed", () => {
  const { workspace, state } = open({ A: "val a = ¦b" })
  const messages = () => analysisDiagnostics(state).map(({ code }) => code)
  expect(messages()).toEqual(["unresolved-name"])
  workspace.setFile({ name: "B", text: "val b = 1" })
  expect(messages()).toEqual([])
  workspace.updateFile("B", {
    changes: [
      { from: 0, insert: "\n" },
      { from: 9, insert: "L" },
    ],
  })
  expect(symbolAtCursor(state)).toMatchObject({ type: "Long", elsewhere: { file: "B", from: 5, to: 6 } })
  workspace.removeFile("B")
  expect(messages()).toEqual(["unresolved-name"])
})

test("the document hides the stored text of its file", () => {
  const { extensions } = open({ A: "val ¦stale = 1", B: "val stable = 2" })
  expect(labelsAt("val a = sta¦", { extensions }).filter(label => /^sta[bl]/.test(label))).toEqual(["stable"])
})

test("one change has one file parsed", () => {
  const { workspace, state } = open({ A: "val a = ¦b", B: "val b = c", C: "val c = 1" })
  symbolAtCursor(state)
  const parse = vi.spyOn(Object.getPrototypeOf(parser), "startParse")
  workspace.setFile({ name: "B", text: "val b = c" })
  workspace.setFile({ name: "C", text: "val c = 1.0" })
  expect(symbolAtCursor(state).type).toBe("Double")
  expect(parse.mock.calls.map(([text]) => text).filter(text => text.startsWith?.("val "))).toEqual(["val c = 1.0"])
  parse.mockRestore()
})

test("while an editor has files read in the background, nothing that they may declare is missed", () => {
  const { state } = open({ A: "val a = ¦b", B: `${"val c = 1\n".repeat(4000)}val b = 1` })
  const { index } = state.facet(sharedFilesFacet)
  index.followers.add(() => {})
  expect(nameAtCursor(state).definition).toBeUndefined()
  expect(projectOf(state).mayHide("b")).toBe(true)
  let slices = 1
  for (let steps = 0; !index.read("A", () => ++steps % 1000 === 0);) slices++
  expect(slices).toBeGreaterThan(4)
  expect(nameAtCursor(state).definition.name).toBe("b")
})

test("a file too many is refused, and the others stay", () => {
  const files = Array.from({ length: 50_000 }, (_, number) => ({ name: `F${number}`, text: "" }))
  const workspace = new KotlinWorkspace({ files })
  expect(() => workspace.setFile({ name: "More", text: "" })).toThrow(/at most 50000 files/)
  workspace.setFile({ name: "F0", text: "val a = 1" })
  expect(workspace.fileNames).toHaveLength(50_000)
  expect(() => kotlinAnalysis({ otherFiles: Array(50_001).fill("") })).toThrow(/at most 50000 files/)
})

test.each([
  [() => new KotlinWorkspace({ file: [] }), "there is no option `file`"],
  [() => new KotlinWorkspace({ files: ["a"] }), "`files` has to be an array of `{ name, text }`"],
  [() => new KotlinWorkspace().setFile({ name: "A" }), "a file has to be a `{ name, text }`"],
  [() => new KotlinWorkspace().updateFile("A", {}), 'there is no file "A"'],
  [() => new KotlinWorkspace().plugin(), "a file's name has to be a string"],
])("a wrong call is refused: %s", (call, problem) => expect(call).toThrow(`KotlinWorkspace: ${problem}`))

test("names are found by their start or their humps, the closest first", () => {
  const { workspace } = open({
    A: "class CartItem { fun cart() { val cartLocal = 1 } }¦",
    B: "class Cart(val count: Int) { companion object }",
  })
  const found = (...query) =>
    workspace.findSymbols(...query).map(({ file, container, name }) => `${file} ${container} ${name}`)
  expect(found("Cart")).toEqual(["B  Cart", "A  CartItem", "A CartItem cart"])
  expect(found("Cart", 1)).toEqual(["B  Cart"])
  expect(found("CI")).toEqual(["A  CartItem"])
  expect(workspace.findSymbols("co")).toEqual([
    { name: "count", kind: "property", detail: ": Int", container: "Cart", file: "B", from: 15, to: 20 },
  ])
})

test("references reach files that spell neither an operator nor its class", () => {
  const { state } = open({
    A: "class A { operator fun ¦plus(a: A) = a }\nval a = A()",
    B: "val b = a + a",
    C: "val c = 1 + 1",
  })
  const findings = new WeakMap()
  expect(searchFiles(new UseFinder(nameAtCursor(state)), findings, () => false)).toBe(true)
  expect(
    projectOf(state)
      .files()
      .map(file => findings.get(file)),
  ).toEqual([[{ from: 10, to: 11 }], []])
})

describe("rename", () => {
  test.each([
    ["a class, from a use", { A: "import p.«C»\nval a: «¦C» = «C»()", B: "package p\nclass «C»", C: "class C" }],
    ["through an alias", { A: "package p\nfun «¦f»() {}", B: "import p.«f» as g\nval b = g()" }],
    ["a named argument", { A: "fun f(«¦a»: Int) = «a»", B: "val b = f(«a» = 1)" }],
    [
      "members that a class ties in a file without their name",
      {
        A: "interface I { fun «¦f»() }",
        B: "open class B { fun «f»() {} }",
        C: "interface J : I",
        D: "class D : B(), J",
      },
    ],
    [
      "an `expect` class and its actuals",
      { A: "actual class «¦C»", B: "expect class «C»\nval c: «C»? = null", C: "actual typealias «C» = Int" },
    ],
    [
      "one overload of an `expect` function",
      {
        A: "val a = «¦f»(1)",
        B: "expect fun «f»(a: Int)\nexpect fun f(a: Long)",
        C: "actual fun «f»(a: Int) {}\nactual fun f(a: Long) {}",
      },
    ],
    [
      "the member of an `expect` class",
      {
        A: "expect class C { fun «¦f»() }",
        B: "actual class C { actual fun «f»() {} }",
        C: "actual class C { actual fun «f»() = g(); fun g() { «f»() } }",
      },
    ],
    ["the parameter of an `actual`", { A: "actual fun f(«¦a»: Int) = «a»", B: "expect fun f(«a»: Int): Int" }],
    [
      "a property in an `actual` constructor",
      {
        A: "actual class C actual constructor(actual val «¦a»: Int)",
        B: "expect class C(«a»: Int) { val «a»: Int }\nval b = C(«a» = 1).«a»",
      },
    ],
    ["a class that another module has too", { A: "class «¦C»\nval a = «C»()", B: "class C\nval b = C()" }],
    ["a private name", { A: "private val «¦a» = 1", "!B": "private val a = 2\nval b = a" }],
    ["beside a read-only file that has only a namesake", { A: "class A(val «¦a»: Int)", "!B": "fun f(a: Int) = a" }],
  ])("changes %s in all files", (_, texts) => {
    const { workspace, state } = open(texts)
    expect(renameInWorkspace(workspace, state, "fresh")).toBeUndefined()
    const expected = Object.entries(texts).map(([name, text]) => [name, text.replace(/«.*?»/g, "fresh")])
    expect(textsIn(workspace)).toEqual(Object.fromEntries(expected))
  })

  test.each([
    [{ A: "val ¦a = 1", B: "val b = a", "!C": "val c = a" }, "'a' is in !C, which cannot be edited"],
    [
      { A: "expect class C { fun ¦trim(): C }", B: "actual typealias C = String" },
      "'trim' has to match a declaration elsewhere",
    ],
    [{ "!A": "val ¦a = 1" }, "'a' is in !A, which cannot be edited"],
    [{ A: "val ¦a = 1", B: "fun f(fresh: Int) =\na" }, "This would change what 'a' means in B, line 2"],
    [{ A: "val ¦a = 1", B: "val fresh = 2" }, "'fresh' would clash with another declaration"],
    [
      { A: "open class A { fun ¦f() {} }", B: "class B : A() { fun fresh() {} }" },
      "'fresh' would clash with another declaration",
    ],
    [
      { A: "open class A { val ¦a = 1 }", B: "class B : A() { fun getFresh() = 1 }" },
      "'fresh' would clash with another declaration",
    ],
  ])("changes no file of %j", (texts, reason) => {
    const { workspace, state } = open(texts)
    const before = textsIn(workspace)
    expect(inEnglish(renameInWorkspace(workspace, state, "fresh"))).toBe(reason)
    expect(textsIn(workspace)).toEqual(before)
  })

  test.each([
    ["is read-only", EditorState.readOnly.of(true)],
    ["protects the use", EditorState.changeFilter.of(() => [0, 9])],
  ])("changes no file if another editor %s", (_, extension) => {
    const { workspace, state } = open({ A: "val ¦a = 1", B: "val b = a" })
    workspace.openFile("B", editorOf(stateOf("val b = a", extension)))
    expect(inEnglish(renameInWorkspace(workspace, state, "c"))).toBe("'a' is in B, which cannot be edited")
  })

  test("tells the host of each file, and is caught up with by a tab that comes back as it was left", async () => {
    const onChange = vi.fn()
    const { workspace, state } = open({ A: "val ¦a = 1", B: "val b = a", C: "val c = 1" }, { onChange })
    renameInWorkspace(workspace, state, "fresh")
    expect(onChange.mock.calls).toEqual([["A"], ["B"]])
    const editor = editorOf(stateOf("val b = a"))
    workspace.openFile("B", editor)
    await Promise.resolve()
    expect(editor.state.doc.toString()).toBe("val b = fresh")
  })

  test("keeps the line breaks of a file", () => {
    const { workspace, state } = open({ A: "val ¦a = 1\n", B: "val b = a\r\nval c = a\r\n" })
    renameInWorkspace(workspace, state, "d")
    expect(textsIn(workspace)).toEqual({ A: "val d = 1\n", B: "val b = d\r\nval c = d\r\n" })
  })

  test("changes all files though the host fails at the first", () => {
    const error = vi.spyOn(console, "error").mockImplementation(() => {})
    const onChange = vi.fn().mockImplementationOnce(() => JSON.parse(""))
    const { workspace, state } = open({ A: "val ¦a = 1", B: "val b = a" }, { onChange })
    renameInWorkspace(workspace, state, "c")
    expect(textsIn(workspace)).toEqual({ A: "val c = 1", B: "val b = c" })
    expect(error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("`onChange`"), expect.any(SyntaxError))
    error.mockRestore()
  })

  test.each([
    [{ A: "class A(val ¦x: Int)", B: "import a.b\nval c = b.x" }, "Perhaps a use, but will not be renamed: line B:2"],
    [{ A: "val ¦x = 1", B: "fun f( { x" }, "Uses in broken or unparsed code may be missed"],
  ])("says what it may miss in %j", (texts, doubt) => {
    const { state } = open(texts)
    expect(doubtsAtCursor(state).map(inEnglish)).toContain(doubt)
  })
})
