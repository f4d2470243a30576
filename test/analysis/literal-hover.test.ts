import { syntaxTree } from "@codemirror/language"
import { expect, test } from "vitest"
import { kotlinAnalysis } from "../../src/analysis"
import { literalTypeAt } from "../../src/analysis/describe/literal"
import { snapshotOf } from "../../src/editor/snapshot"
import { describeLiteral } from "../../src/lint/hover/describe"
import { stateOf } from "../support/editor"

function rowsAt(code, isAnalysed) {
  const state = stateOf(code, kotlinAnalysis())
  const node = syntaxTree(state).resolveInner(state.selection.main.head, 1)
  const typeAt = isAnalysed ? range => literalTypeAt(snapshotOf(state), range) : undefined
  return Object.fromEntries(describeLiteral(state.doc, node, typeAt))
}

test.each([
  ["val a: Byte = -¦128", { Type: "Byte", Decimal: "-128", Hex: "-0x80", Binary: "-0b1000_0000" }],
  ["val a = -¦2147483648", { Type: "Int", Decimal: "-2_147_483_648" }],
  ["val a = 1 -¦2147483648", { Type: "Long", Decimal: "2_147_483_648" }],
  ["val a: Byte = -(¦128)", { Type: "Byte", Decimal: "-128" }],
  ["val a = - -¦1", { Type: "Int", Decimal: "1" }],
  ["val a = -¦0", { Decimal: "0" }],
  ["val a = -¦1.toLong()", { Decimal: "1" }],
  ["val a = -¦1.5", { Type: "Double", "Holds exactly": "-1.5" }],
  ["f(¦1L)", { Type: "Long" }],
  ["f(¦3000000000)", { Type: "Long" }],
  ["f(¦2 * a)", { Type: "Int" }],
])("the syntax tells of %s", (code, rows) => expect(rowsAt(code, false)).toMatchObject(rows))

test.each([
  ["fun f() = Thread.sleep(¦3)", "Long"],
  ["fun f() = Thread.sleep(-¦3)", "Long"],
  ["fun f(a: Short) {}\nval b = f(a = (¦3))", "Short"],
  ["fun f(a: UByte?) {}\nval b = f(¦3u)", "UByte"],
  ["val a = byteArrayOf(1, -¦128)", "Byte"],
  ["val a: List<Long> = listOf(¦1)", "Long"],
  ["val a: Map<Int, Long> = mapOf(1 to ¦2)", "Long"],
  ["val a: Map<Int, Long> = mapOf(¦1 to 2)", "Int"],
  ["val a = listOf(¦1, 2L)", "Long"],
  ["val a = listOf(¦1, 2)", "Int"],
  ["val a = println(¦1)", "Int"],
  ["val a: Any = ¦1", "Int"],
  ["typealias Id = Long\nval a: Id = ¦1", "Long"],
  ["fun f(): Long { return ¦1 }", "Long"],
  ["fun f(a: Long?) = a ?: ¦0", "Long"],
  ["fun f(a: Boolean) = if (a) ¦1 else 2L", "Long"],
  ["fun f() { var a = 1L; a = ¦2 }", "Long"],
  ["fun f(a: Long) = a + ¦2", "Int"],
  ["fun f(a: Int) = a == ¦2", "Int"],
  ["fun f(a: Int) = a < ¦2", "Int"],
  ["val a = ¦1..2", "Int"],
  ["val a = ¦1.toLong()", "Int"],
  ["val a = ¦1 to 2", "Int"],
  ["val a: Pair<Long, Int> = ¦1 to 2", "Long"],
  ["val a: () -> Long = { ¦1 }", "Long"],
  ["val a: List<Long> = listOf(1).map { ¦1 }", "Long"],
  ["val a = listOf(1).map { ¦1 }", "Int"],
  ["annotation class A(val a: Long)\n@A(¦1) class B", "Long"],
  ["val a = unknown(¦1)", undefined],
  ["val a: Unknown = ¦1", undefined],
])("only the analysis tells that the literal in %j has the type %s", (code, type) => {
  expect(rowsAt(code, false).Type).toBeUndefined()
  expect(rowsAt(code, true).Type).toBe(type)
})
