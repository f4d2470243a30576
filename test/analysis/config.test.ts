import { keymap } from "@codemirror/view"
import { describe, expect, test } from "vitest"
import {
  analysisDiagnostics,
  analysisKeymap,
  kotlinAnalysis,
  kotlinAnalysisPhrases,
  symbolAt,
} from "../../src/analysis"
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
  [{ otherFiles: [..."aa"].map(name => ({ name, text: "" })) }, '`otherFiles` has two files named "a"'],
  [{ platform: "native" }, '`platform` has to be "jvm", "js" or "wasm"'],
  [{ script: true }, "`script` has to be an object"],
  [{ script: { receivers: [] } }, "there is no option `script.receivers`"],
  [{ script: { earlierCells: "a" } }, "`script.earlierCells` has to be an array of strings"],
  ...["", "a b", "List<Int", "A = 1", "A; val b: B", 1].map(type => [
    { script: { implicitReceivers: [type] } },
    '`script.implicitReceivers` has to be an array of types, such as "shop.Project"',
  ]),
  [
    { script: { defaultImports: ["a.*.b"] } },
    '`script.defaultImports` has to be an array of imports, such as "shop.*"',
  ],
  [
    { script: { providedProperties: { "a`": "Int" } } },
    '`script.providedProperties` has to be an object of names and types, such as { log: "shop.Log" }',
  ],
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

describe("analysisDiagnostics", () => {
  const code = "fun f() { val unused = missing }"
  const codesOf = (inState, ...given) =>
    analysisDiagnostics(stateOf(code, kotlinAnalysis(inState)), ...given).map(({ code }) => code)

  test("takes what a call leaves out from the state", () => {
    const config = { wholeProgram: true, ignore: ["unused-variable"] }
    expect(codesOf({})).toEqual(["unused-variable"])
    expect(codesOf(config)).toEqual(["unresolved-name"])
    expect(codesOf(config, { ignore: [] })).toEqual(["unused-variable", "unresolved-name"])
    expect(codesOf(config, { wholeProgram: false })).toEqual([])
  })

  test("refuses a wrong option", () => {
    expect(() => codesOf({}, { wholeprogram: true })).toThrow("analysisDiagnostics: there is no option `wholeprogram`")
    expect(() => codesOf({}, { wholeProgram: "yes" })).toThrow("`wholeProgram` has to be true or false")
  })

  test("refuses an option that only the state can have", () =>
    expect(() => codesOf({}, { otherFiles: [] })).toThrow("analysisDiagnostics: there is no option `otherFiles`"))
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
