import { describe, expect, test } from "vitest"
import { fullEngine } from "../../src/semantics/inference/index"
import { descendants } from "../../src/ast"
import { snapshotOf } from "../../src/editor/snapshot"
import { altered } from "../../src/semantics/types/type"
import { unknown } from "../../src/semantics/unsure"
import { stateOf } from "../support/editor"

function elementIn(code, kind) {
  const [{ root }] = snapshotOf(stateOf(code)).sources({ inference: fullEngine.inference })
  return descendants(root, element => element.kind === kind)[0]
}

describe("a modifier is found", () => {
  test.each([
    ["an annotation", "@A private class B", "ClassDeclaration", "private"],
    ["a comment", "open /* a */ private class B", "ClassDeclaration", "private"],
    ["context parameters", "context(a: A) private fun f() {}", "FunctionDeclaration", "private"],
    ["the word enum", "enum private class E", "EnumDeclaration", "private"],
    ["a variance", "inline fun <in reified T> f() {}", "TypeParameter", "reified"],
  ])("after %s", (_, code, kind, modifier) => {
    expect(elementIn(code, kind).has(modifier)).toBe(true)
    expect(elementIn(code, kind).has("internal")).toBe(false)
  })
})

describe("a type", () => {
  const lambda = { kind: "function", parameters: [], result: unknown, suspend: true }

  test("is left as it is when a copy is altered", () => {
    expect(altered(lambda, { nullable: true })).toEqual({ ...lambda, nullable: true })
    expect(lambda.nullable).toBeUndefined()
  })
})
