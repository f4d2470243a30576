import { javascript } from "@codemirror/lang-javascript"
import { EditorState } from "@codemirror/state"
import { describe, expect, test, vi } from "vitest"
import { kotlin } from "../../src"
import { analysisDiagnostics, outline, symbolAt } from "../../src/analysis"
import { kotlinDiagnostics } from "../../src/lint"
import { inMarkdown } from "../support/analysis"

describe("in a long text that nothing has parsed", () => {
  const filler = Array.from({ length: 1000 }, (_, i) => `val a${i} = ${i}\n`).join("")
  const code = `fun first() = last\n${filler}val wrong: Int = ""\nval last = 1L\nval octal = 017`

  describe.each([
    ["Kotlin", code, kotlin()],
    ["Markdown", `\`\`\`kotlin\n${code}\n\`\`\``, inMarkdown()],
  ])("of %s", (_, doc, extensions) => {
    const state = () => EditorState.create({ doc, extensions })
    const placesOf = diagnostics => diagnostics.map(({ from, to }) => doc.slice(from, to))

    test("a mistake of meaning at the end is found", () =>
      expect(placesOf(analysisDiagnostics(state()))).toEqual(['""']))
    test("a mistake of syntax at the end is found", () => expect(placesOf(kotlinDiagnostics(state()))).toEqual(["017"]))
    test("the outline is whole", () => expect(outline(state())).toHaveLength(1004))
    test("a name at the start knows its declaration", () =>
      expect(symbolAt(state(), doc.indexOf("last")).type).toBe("Long"))
  })
})

test("a fence is read to its end, wherever the editor's time ran out", () => {
  const doc = `\`\`\`kotlin\n${"val a = 1\n".repeat(100)}\`\`\``
  for (const steps of [1, 2, 3, 5, 10, 50, 200]) {
    let calls = 0
    const clock = vi.spyOn(Date, "now").mockImplementation(() => (calls++ < steps ? 0 : 1000))
    const state = EditorState.create({ doc, extensions: inMarkdown() })
    clock.mockRestore()
    expect(outline(state)).toHaveLength(100)
  }
})

test.each([analysisDiagnostics, kotlinDiagnostics, outline, symbolAt])("%o refuses what has no Kotlin", ask => {
  expect(() => ask("val a = 1")).toThrow(/takes an EditorState.*analyzeKotlin/)
  expect(() => ask({ state: EditorState.create() })).toThrow("takes an EditorState")
  expect(() => ask(EditorState.create({ doc: "val a = 1" }))).toThrow("the state has no Kotlin")
  expect(() => ask(EditorState.create({ doc: "let a", extensions: javascript() }))).toThrow("the state has no Kotlin")
})

test("Markdown without a fence has no declarations", () =>
  expect(outline(EditorState.create({ doc: "# Title", extensions: inMarkdown() }))).toEqual([]))

test("a function's item has its resolved header", () => {
  const doc =
    "typealias M = Double\nprivate suspend fun List<M>.area(r: kotlin.Double, vararg more: M, n: Int = 1) = r * n"
  expect(outline(EditorState.create({ doc, extensions: kotlin() }))[1]).toMatchObject({
    modifiers: ["private", "suspend"],
    receiver: "List<Double>",
    parameters: [
      { name: "r", type: "Double", modifiers: [], hasDefault: false },
      { name: "more", type: "Double", modifiers: ["vararg"], hasDefault: false },
      { name: "n", type: "Int", modifiers: [], hasDefault: true },
    ],
    result: "Double",
  })
})
