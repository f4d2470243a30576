import { keymap } from "@codemirror/view"
import { expect, test } from "vitest"
import { analysisKeymap, kotlinAnalysis, kotlinAnalysisPhrases, symbolAt } from "../../src/analysis"
import { kotlinStdlib } from "../../src/typed-completion"
import { labelsAt } from "../support/completion"
import { stateOf } from "../support/editor"

test.each([
  [null, "the configuration has to be an object"],
  [true, "the configuration has to be an object"],
  [[], "the configuration has to be an object"],
  [{ hovers: false }, "there is no option `hovers`"],
  [{ toString: false }, "there is no option `toString`"],
  [{ hover: "no" }, "`hover` has to be true or false"],
  [{ otherFiles: "val a = 1" }, "`otherFiles` has to be an array of strings or `{ name, text }`"],
  [{ otherFiles: [{ text: "" }] }, "`otherFiles` has to be an array of strings or `{ name, text }`"],
])("%j is refused", (config, problem) => {
  expect(() => kotlinAnalysis(config)).toThrow(new TypeError(`kotlinAnalysis: ${problem}`))
})

test("an unknown code is refused", () => expect(() => kotlinAnalysis({ ignore: ["nothing"] })).toThrow(/"nothing"/))

test("the library's completion is included once, unless it is turned off", () => {
  const count = extensions => labelsAt("val a = listO¦", { extensions }).filter(label => label === "listOf").length
  expect(count(kotlinAnalysis({ completion: undefined }))).toBe(1)
  expect(count([kotlinAnalysis(), kotlinStdlib()])).toBe(1)
  expect(count(kotlinAnalysis({ completion: false }))).toBe(0)
})

test("other files are known", () => {
  const state = stateOf("val a = b", kotlinAnalysis({ otherFiles: ["val b = 1L"] }))
  expect(symbolAt(state, 8)).toEqual({ name: "b", kind: "property", definition: null, elsewhere: null, type: "Long" })
})

test("the keys go with their parts", () => {
  const keysOf = config =>
    stateOf("", kotlinAnalysis(config))
      .facet(keymap)
      .flat()
      .filter(key => analysisKeymap.includes(key))
  expect(keysOf({})).toEqual(analysisKeymap)
  expect(keysOf({ keymap: false })).toEqual([])
  expect(keysOf({ rename: false })).toEqual(analysisKeymap.filter(({ key }) => key !== "F2"))
})

test("no phrase is in the table twice", () => {
  expect(new Set(kotlinAnalysisPhrases).size).toBe(kotlinAnalysisPhrases.length)
})
