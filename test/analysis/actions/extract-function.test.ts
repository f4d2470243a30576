import { markdown } from "@codemirror/lang-markdown"
import { expect, test } from "vitest"
import { kotlin } from "../../../src"
import { kotlinAnalysis } from "../../../src/analysis"
import { extractFunction } from "../../../src/analysis/actions/extract-function"
import { jdk } from "../../../src/libraries/jdk"
import { check, checkNotOffered, outcomes } from "./check"
import { bodyAfter, inFunction } from "./programs"

test.each([
  [
    "«println(s)\n// then\nprintln(a)»",
    "«extracted»(s, a)",
    "(s: String, a: Int) {\n    println(s)\n    // then\n    println(a)\n}",
  ],
  ["println(«a * b + a»)", "println(«extracted»(a, b))", "(a: Int, b: Int): Int = a * b + a"],
  [
    "var t = 0\nif (a > 0) «t = a»\nprintln(t)",
    "var t = 0\nif (a > 0) t = «extracted»(t, a)\nprintln(t)",
    "(t: Int, a: Int): Int {\n    var t = t\n    t = a\n    return t\n}",
  ],
  [
    "if (a > 0) {\n    «next()\n    return»\n}\nnext()",
    "if (a > 0) {\n    return «extracted»()\n}\nnext()",
    "() {\n    next()\n    return\n}",
  ],
  ["takesLong(«1»)", "takesLong(«extracted»())", "(): Long = 1"],
  ["if (n != null) println(«n.length»)", "if (n != null) println(«extracted»(n))", "(n: String): Int = n.length"],
  ["xs.map { «it * 2» }", "xs.map { «extracted»(it) }", "(it: Int): Int {\n    return it * 2\n}"],
  [
    "«val c = a + 1\nval d = c * 2»\nprintln(d)",
    "val d = «extracted»(a)\nprintln(d)",
    "(a: Int): Int {\n    val c = a + 1\n    val d = c * 2\n    return d\n}",
  ],
  [
    "var t = 0\n«for (x in xs) {\n    if (x < 0) break\n    t += x\n}»\nprintln(t)",
    "var t = 0\nt = «extracted»(xs, t)\nprintln(t)",
    "(xs: List<Int>, t: Int): Int {\n    var t = t\n    for (x in xs) {\n        if (x < 0) break\n" +
      "        t += x\n    }\n    return t\n}",
  ],
  ["«if (a > 0) return\nprintln(a)»", "«extracted»(a)", "(a: Int) {\n    if (a > 0) return\n    println(a)\n}"],
  [
    'if (a > 0) {\n    «println("""\n  x""")»\n}',
    "if (a > 0) {\n    «extracted»()\n}",
    '() {\n    println("""\n      x""")\n}',
  ],
])("%j", (before, after, added) => {
  expect(bodyAfter(extractFunction, before)).toBe(`${after}\n}\n\nprivate fun «extracted»${added}`)
})

test("a member stays in its class", () => {
  check(
    extractFunction,
    "class A(val w: Int) {\n    fun f(h: Int): Int {\n        «if (h < 0) return 0\n        return w * h»\n    }\n}",
    `
    class A(val w: Int) {
        fun f(h: Int): Int {
            return «extracted»(h)
        }

        private fun «extracted»(h: Int): Int {
            if (h < 0) return 0
            return w * h
        }
    }`,
  )
})

test.each([
  [
    "fun String.f() = «length» + 1",
    "fun String.f() = «extracted»() + 1\n\nprivate fun String.«extracted»(): Int = length",
  ],
  [
    "fun <T> f(a: List<T>) = «a[0]»",
    "fun <T> f(a: List<T>) = «extracted»(a)\n\nprivate fun <T> «extracted»(a: List<T>): T = a[0]",
  ],
  [
    "suspend fun f(g: suspend () -> Int) = «g() + 1» // why",
    "suspend fun f(g: suspend () -> Int) = «extracted»(g) // why\n\n" +
      "private suspend fun «extracted»(g: suspend () -> Int): Int = g() + 1",
  ],
])("%j", (before, after) => check(extractFunction, before, after))

test.each([
  ["at a cursor", "println(¦a)"],
  ["a part of a statement", "«println(a)\nprintln»(b)"],
  ["a return from the middle", "«if (a > 0) return»\nprintln(a)"],
  ["a break", "for (x in xs) {\n    «if (x > 0) break»\n    println(x)\n}"],
  ["two results", "«val c = 1\nval d = 2»\nprintln(c + d)"],
  ["an increment in an expression", "var i = 0\nprintln(«i++ + 1»)\nprintln(i)"],
  ["a variable that a closure assigns", "var i = 0\nval g = { i++ }\n«g()\nprintln(i)»"],
  ["a closure over a variable", "var i = 0\n«val g = { i }»\ni++\nprintln(g())"],
  [
    "an assignment that a catch may see",
    "var i = 0\ntry {\n    «i = 1\n    s.toInt()»\n} catch (e: Exception) { println(i) }",
  ],
  [
    "an assignment that outlives a failure",
    "var i = 0\nrunCatching {\n    «i = 1\n    println(s.toInt())»\n}\nprintln(i)",
  ],
  ["a delegated variable", "val c by lazy { next() }\n«if (a > 0) println(c)»"],
  ["a check that a smart cast rests on", "«requireNotNull(n)»\nprintln(n.length)"],
  ["a local function's call", "fun next() = 0\n«println(next())»"],
  ["two receivers", "s.run { xs.run { «println(length + size)» } }"],
  ["an unknown call", "«elsewhere(a)»"],
])("not %s", (_, code) => checkNotOffered(extractFunction, inFunction(code)))

test("a loop over a suspending iterator suspends", () => {
  const channel =
    "class C {\n    operator fun iterator() = this\n    suspend operator fun hasNext() = false\n" +
    "    operator fun next() = 1\n}\n"
  const [{ text }] = outcomes(extractFunction, `${channel}suspend fun f(c: C) { «for (a in c) println(a)» }`)
  expect(text).toContain("private suspend fun «extracted»(c: C) {")
})

test("a value from Java keeps its type", () => {
  const after = 'val a = «extracted»()\n\nprivate fun «extracted»() = System.getenv("A")'
  check(extractFunction, 'val a = «System.getenv("A")»', after, { extensions: [kotlinAnalysis({ libraries: [jdk] })] })
})

test("in a block quote the new lines are quoted", () => {
  check(
    extractFunction,
    "> ```kotlin\n> fun f(a: Int) {\n>     if (a > 0) {\n>         «println(a)\n" +
      ">         println()»\n>     }\n> }\n> ```",
    "> ```kotlin\n> fun f(a: Int) {\n>     if (a > 0) {\n>         «extracted»(a)\n>     }\n> }\n>\n" +
      "> private fun «extracted»(a: Int) {\n>     println(a)\n>     println()\n> }\n> ```",
    { language: markdown({ codeLanguages: () => kotlin().language }) },
  )
})

test("not out of a tail call", () => {
  checkNotOffered(extractFunction, "tailrec fun f(a: Int): Int = if (a == 0) 0 else «f(a - 1)»")
})
