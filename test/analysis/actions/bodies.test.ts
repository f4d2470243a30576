import { describe, test } from "vitest"
import { blockBody } from "../../../src/analysis/actions/block-body"
import { expressionBody } from "../../../src/analysis/actions/expression-body"
import { check, checkNotOffered } from "./check"

describe("to an expression body", () => {
  test.each([
    ["fun ¦f(a: Int): Int {\n    return a * 2\n}", "fun f(a: Int): Int = a * 2"],
    ["fun f(a: Int): Long{ ¦return 1 }", "fun f(a: Int): Long = 1"],
    ["fun ¦f() {\n    println(1) // why\n}", "fun f() = println(1) // why"],
    ["fun ¦f() { repeat(2) { f() } }", "fun f(): Unit = repeat(2) { f() }"],
    ["fun ¦f(): Int {\n    // why\n    return 1\n}", "fun f(): Int =\n    // why\n    1"],
    ["val a: Int\n    ¦get() {\n        return 1\n    }", "val a: Int\n    get() = 1"],
    [
      "fun ¦f(a: Int): Int {\n    return when (a) {\n        1 -> 2\n        else -> 3\n    }\n}",
      "fun f(a: Int): Int = when (a) {\n    1 -> 2\n    else -> 3\n}",
    ],
  ])("%j", (before, after) => check(expressionBody, before, after))

  test.each([
    "fun ¦f() { println(1); println(2) }",
    "fun ¦f(a: MutableList<Int>) { a.add(1) }",
    "fun ¦f(a: Int?): Int { return a ?: return 0 }",
    "fun ¦f(a: Boolean) { if (a) println() }",
    "fun ¦f() { throw Exception() }",
  ])("not %j", code => checkNotOffered(expressionBody, code))
})

describe("to a block body", () => {
  test.each([
    ["fun ¦f(a: Int) = a * 2", "fun f(a: Int): Int {\n    return a * 2\n}"],
    ["fun f(): Long =\n    // why\n    ¦1", "fun f(): Long {\n    // why\n    return 1\n}"],
    ["fun ¦f() = println(1)", "fun f() {\n    println(1)\n}"],
    ["fun ¦f(): Int = throw Exception()", "fun f(): Int {\n    throw Exception()\n}"],
    ["val a\n    ¦get() = 1", "val a: Int\n    get() {\n        return 1\n    }"],
    [
      "fun ¦f(a: Int) = when (a) {\n    1 -> 2\n    else -> 3\n}",
      "fun f(a: Int): Int {\n    return when (a) {\n        1 -> 2\n        else -> 3\n    }\n}",
    ],
  ])("%j", (before, after) => check(blockBody, before, after))

  test.each(["fun ¦f() = elsewhere()", "private fun ¦f() = object { val a = 1 }", "fun ¦f() {}"])("not %j", code =>
    checkNotOffered(blockBody, code),
  )
})
