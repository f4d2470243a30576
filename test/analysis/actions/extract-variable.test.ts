import { expect, test } from "vitest"
import { kotlinAnalysis } from "../../../src/analysis"
import { extractVariable } from "../../../src/analysis/actions/extract-variable"
import { check, checkNotOffered, outcomes } from "./check"
import { bodyAfter, inFunction } from "./programs"

test.each([
  ["println(«a * b»)", "val «value» = a * b\nprintln(«value»)"],
  ["println(a *¦ b)", "val «value» = a * b\nprintln(«value»)"],
  ["println(«(a + b)» * 2)", "val «value» = a + b\nprintln(«value» * 2)"],
  ["println((«a + b») * 2)", "val «value» = a + b\nprintln(«value» * 2)"],
  ["println(s.upper¦case())", "val «uppercase» = s.uppercase()\nprintln(«uppercase»)"],
  ['println("$a ${«s.length»}")', 'val «length» = s.length\nprintln("$a $«length»")'],
  ['println("${«s.length»}m")', 'val «length» = s.length\nprintln("${«length»}m")'],
  ["val value = 1\nprintln(«a + 1» + value)", "val value = 1\nval «value2» = a + 1\nprintln(«value2» + value)"],
  ["«next()»", "val «value» = next()"],
  ["var t = 0\nt += «next()»", "var t = 0\nval «value» = next()\nt += «value»"],
  ["takesLong(«1»)", "val «value»: Long = 1\ntakesLong(«value»)"],
  ["takesList(«emptyList()»)", "val «value»: List<String> = emptyList()\ntakesList(«value»)"],
  ["if (a > 0) println(«next()»)", "if (a > 0) {\n    val «value» = next()\n    println(«value»)\n}"],
  ["xs.map { «it * 2» + 1 }", "xs.map {\n    val «value» = it * 2\n    «value» + 1\n}"],
  ["if (a > 0 && «b > 0») next()", "val «condition» = b > 0\nif (a > 0 && «condition») next()"],
  ["for (x in «xs.sorted()») println(x)", "val «sorted» = xs.sorted()\nfor (x in «sorted») println(x)"],
  [
    "if (n != null) {\n    println(«n.length»)\n}",
    "if (n != null) {\n    val «length» = n.length\n    println(«length»)\n}",
  ],
  ["println(«a /* wide */ * b»)", "val «value» = a /* wide */ * b\nprintln(«value»)"],
])("%j", (before, after) => expect(bodyAfter(extractVariable, before)).toBe(after))

test("an expression body becomes a block", () => {
  check(
    extractVariable,
    "fun f(a: Int) = «a * 2» + 1",
    "fun f(a: Int): Int {\n    val «value» = a * 2\n    return «value» + 1\n}",
  )
})

test("the title names what is extracted", () => {
  expect(outcomes(extractVariable, inFunction("println(¦a * b)"))[0].title).toBe("Extract 'a * b' into a variable")
})

test.each([
  ["after another effect", "println(next() + «next()»)"],
  ["after a read that it changes", "println(count + «next()»)"],
  ["after an increment", "var i = 0\nprintln(i++ + «i * 2»)"],
  ["after a getter with an effect", "println(noisy + «next()»)"],
  ["after a toString with an effect", 'println("${Loud()} ${«next()»}")'],
  ["past a short circuit", "if (a > 0 && «next() > 0») return"],
  ["a division past its guard", "if (b != 0 && «a / b» > 0) return"],
  ["past a safe call", "n?.get(«next()»)"],
  ["out of an else if", "if (a > 0) return else if («next()» > 0) return"],
  ["out of a when's condition", "when (a) {\n    1 -> return\n    «next()» -> return\n}"],
  ["out of a loop's condition", "var i = 0\nwhile («i < 3») i++"],
  ["out of a condition that assigns", "var i = 0\nwhile («i + 1» < 5 - i++) next()"],
  ["a read out of a loop's condition", "while («count < 3») next()"],
  ["out of the condition of a do", "do next() while («count» < 3)"],
  ["out of its smart cast", "if (n != null && «n.length» > 0) return"],
  ["the target of an assignment", "val ys = IntArray(1)\n«ys[0]» = 1"],
  ["a part of a sum", "println(a * «b + 1»)"],
  ["a part of a constant that becomes a Long", "val l: Long = 1 + «2»"],
  ["no value", "«println(a)»"],
  ["a default value", "fun g(c: Int = «a + 1») {}"],
  ["an operand of ===", 'println(«"a"» + "b" === "ab")'],
])("not %s", (_, code) => checkNotOffered(extractVariable, inFunction(code)))

test("not the value of a safe assignment, which is skipped for null", () => {
  checkNotOffered(extractVariable, "class A(var p: Int)\nfun f(a: A?) { a?.p = «readln().toInt()» }")
})

test("not the call of a tailrec function to itself", () => {
  checkNotOffered(extractVariable, "tailrec fun f(n: Int): Int = if (n == 0) 0 else «f(n - 1)»")
})

test("not a check for null in Kotlin 1.9, which has no smart cast through a variable", () => {
  const code = "fun f(s: String?) { if («s != null») println(s.length) }"
  expect(outcomes(extractVariable, code)).toHaveLength(1)
  checkNotOffered(extractVariable, code, { extensions: kotlinAnalysis({ kotlinVersion: "1.9" }) })
})
