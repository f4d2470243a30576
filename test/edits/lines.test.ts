import { expect, test } from "vitest"
import { classBodyOf } from "../../src/ast"
import { wholeSnapshotOf } from "../../src/editor/snapshot"
import { appendLines } from "../../src/edits"
import { changeSetOf } from "../../src/report/fixes"
import { fullEngine } from "../../src/semantics"
import { stateOf } from "../support/editor"

test("the entries of an enum end with a semicolon before a new member", () => {
  const snapshot = wholeSnapshotOf(stateOf("enum class E { A, B }"))
  const [owner] = snapshot.sourceAt(0, fullEngine).root.children
  const fix = appendLines(owner, classBodyOf(owner), ["fun f() = 1"], ["Add"])
  expect(changeSetOf(snapshot, fix).apply(snapshot.doc).toString()).toBe("enum class E { A, B;\n    fun f() = 1\n}")
})
