// Lezer passes over a selector that names no node, so a misspelt or renamed one would fail in silence.

import { NodeType } from "@lezer/common"
import { styleTags } from "@lezer/highlight"
import { expect, test, vi } from "vitest"

vi.mock("@lezer/highlight", async importOriginal => {
  const original = await importOriginal()
  return { ...original, styleTags: vi.fn(original.styleTags) }
})

// Loaded first, since they have tables of their own, for other parsers.
await import("@codemirror/language")
await import("@lezer/markdown")

// `NodeProp.add` hands its table to this.
const match = vi.spyOn(NodeType, "match")

await Promise.all(Object.values(import.meta.glob(["../../src/index.ts", "../../src/*/index.ts"])).map(load => load()))
const { nodeSet } = (await import("../../src")).parser

const selectorsGivenTo = spy => spy.mock.calls.flatMap(([table]) => Object.keys(table).flatMap(key => key.split(" ")))

/** The names in `A/B`, `A/...` or `"as?"`. */
function namesInPath(path) {
  const parts = path.replace(/(\/\.\.\.|!)$/, "").split("/")
  return parts.filter(part => part !== "*").map(part => (part.startsWith('"') ? JSON.parse(part) : part))
}

test("every name in a highlighting selector is a node's", () => {
  const names = selectorsGivenTo(styleTags).flatMap(namesInPath)
  expect(names).toEqual(expect.arrayContaining(["as?", "ImportAlias", "KDoc"]))
  expect(names.filter(name => !nodeSet.types.some(type => type.name === name))).toEqual([])
})

test("every name in the table of a node prop is a node's or a group's", () => {
  const names = selectorsGivenTo(match)
  expect(names).toContain("ClassBody")
  expect(names.filter(name => !nodeSet.types.some(type => type.is(name)))).toEqual([])
})
