import { expect, test } from "vitest"
import { initializerOf } from "../../src/ast"
import { snapshotOf } from "../../src/editor/snapshot"
import { fullEngine } from "../../src/semantics/inference"
import { typeOf } from "../../src/semantics/inference/expressions"
import { partsOf } from "../../src/semantics/types/type"
import { stateOf } from "../support/editor"

/** Why the type of the last declaration's value, or its first argument, is unknown. */
function reasonIn(code) {
  const { root } = snapshotOf(stateOf(code)).sourceAt(0, fullEngine)
  const type = typeOf(initializerOf(root.children.at(-1)))
  return (partsOf(type)[0] ?? type).reason
}

const doubling = Array.from({ length: 9 }, (_, i) => `val a${i + 1} = a${i} to a${i}`).join("\n")

test.each([
  ["import a.B\nval x = B()", "notAtHand"],
  ["import a.b\nval x = listOf(b, 1)", "notAtHand"],
  ["val x = emptyList()", "unconstrained"],
  ["val a = emptyList()\nval x = a[0]", "unconstrained"],
  ["val a = b\nval b = a\nval x = listOf(a)", "limit"],
  ["val a = b\nval b = a\nval x = a.c", "limit"],
  [`val a0 = 1\n${doubling}\nval x = a7`, "limit"],
])("the type in %j is unknown: %s", (code, reason) => {
  expect(reasonIn(code)).toBe(reason)
})
