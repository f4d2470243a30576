// version-1.json is what the first release with libraries made of fixtures/. Every later release has to open it, so it
// is never made again: a new version of the format gets a file of its own.

import fs from "node:fs"
import { describe, expect, test } from "vitest"
import { analysisDiagnostics, kotlinAnalysis, symbolAt } from "../../src/analysis"
import { jdk } from "../../src/libraries/jdk"
import { libraryDoc } from "../../src/semantics/library/docs"
import { libraryOf } from "../../src/editor/snapshot"
import { labelsAt } from "../support/completion"
import { stateOf } from "../support/editor"
import { misparsed, unresolvedTypes } from "../support/libraries"
import { mistakes, types } from "./uses"

const stored = JSON.parse(fs.readFileSync(new URL("version-1.json", import.meta.url), "utf8"))
const analysis = kotlinAnalysis({ libraries: [jdk, stored], wholeProgram: true })
const library = libraryOf(stateOf("", analysis))

const errorLines = state =>
  analysisDiagnostics(state)
    .filter(({ severity }) => severity === "error")
    .map(({ from }) => state.doc.lineAt(from).number)

describe("a file of version 1", () => {
  test("parses, and all the types in it are known", () => {
    expect(misparsed(library, ["shop", "depot"])).toEqual([])
    expect(unresolvedTypes(library, ["shop", "depot"])).toEqual([])
  })

  test.each(types)("gives the type in $code", ({ text, type }) => {
    const state = stateOf(text, analysis)
    expect(symbolAt(state, text.search(/\bx\b/)).type).toBe(type)
    expect(errorLines(state)).toEqual([])
  })

  test.each(mistakes)("shows the mistake in $code", ({ text, line }) => {
    expect(new Set(errorLines(stateOf(text, analysis)))).toEqual(new Set([line]))
  })

  test("completes members and extensions", () => {
    const labels = labelsAt("import shop.*\nval a = emptyBasket().¦", { extensions: analysis })
    expect(labels).toEqual(expect.arrayContaining(["total", "iterator", "isItem"]))
  })

  test("has its KDoc", async () => {
    const docOf = name => libraryDoc(library.named("shop", name)[0])
    expect(await docOf("Item")).toBe("Something for sale.\n\n@property name what the label says")
    expect(await docOf("total")).toBe("The sum of the prices.")
    expect(await docOf("emptyBasket")).toBeUndefined()
  })
})

test.each([
  ["nothing", null, /not a Kotlin library/],
  ["the file's text", JSON.stringify(stored), /not a Kotlin library.*parsed JSON/],
  ["other JSON", { name: "app", version: 1 }, /not a Kotlin library/],
  ["a newer version", { ...stored, version: 2 }, /version 2 of the format.*Update codemirror-lang-kotlin/],
  ["no version", { ...stored, version: undefined }, /damaged in its `version`/],
  ["no packages", { ...stored, packages: undefined }, /damaged in its `packages`/],
  ["a broken declaration", { ...stored, packages: { shop: [["Item"]] } }, /damaged in its `packages`/],
  ["broken KDoc", { ...stored, docs: { shop: [] } }, /damaged in its `docs`/],
  ["an index", { format: stored.format, version: 1, names: {}, documented: [] }, /index.*lazyLibrary/],
])("%s as a library is a clear error", (_, given, message) => {
  expect(() => kotlinAnalysis({ libraries: [given] })).toThrow(message)
})

test("a state has only its own libraries", () => {
  const text = "val x = shop.emptyBasket()"
  expect(symbolAt(stateOf(text, analysis), 4).type).toBe("Basket")
  expect(symbolAt(stateOf(text, kotlinAnalysis()), 4).type).toBeNull()
})

test("a library that is given twice counts once", () => {
  const twice = kotlinAnalysis({ libraries: [stored, structuredClone(stored)], wholeProgram: true })
  const state = stateOf("val x = shop.emptyBasket()", twice)
  expect([symbolAt(state, 4).type, errorLines(state)]).toEqual(["Basket", []])
})

test("what a library takes from one that is missing is unknown", () => {
  const packages = { app: [["Screen", "open class Screen:ui.View{fun show(style:ui.Style):ui.Frame}"]] }
  const partial = kotlinAnalysis({ libraries: [{ ...stored, packages }], wholeProgram: true })
  const code = "fun f(a: app.Screen) {\na.show(1).close()\na.hide()\nval b: Runnable = a\na.show(1, 2).plus(c)\n}"
  expect(errorLines(stateOf(code, partial))).toEqual([5])
})
