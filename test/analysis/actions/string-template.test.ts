import { expect, test } from "vitest"
import { stringTemplate } from "../../../src/analysis/actions/string-template"
import { checkNotOffered } from "./check"
import { bodyAfter, inFunction } from "./programs"

test.each([
  ['"Hi, " +¦ s + "!"', '"Hi, $s!"'],
  ['"¦a" + a + "b" + (a + b) + s.length', '"a${a}b${a + b}${s.length}"'],
  ["¦s + '\"' + '\\n' + 1 + \" \" + 1.0", '"$s\\"\\n1 ${1.0}"'],
  ['¦"$" + a + "\\$" + "b$" + "c"', '"\\$$a\\$b\\$c"'],
  ['"$a" ¦+ "b ${b}" + " "', '"${a}b ${b} "'],
  ['¦n + "" + (a + b + 1)', '"$n${a + b + 1}"'],
])("%s", (before, after) => expect(bodyAfter(stringTemplate, `println(${before})`)).toBe(`println(${after})`))

test.each([
  ["a sum", "println(a +¦ b)"],
  ["a list", 'println(xs +¦ "a")'],
  ["an operator of the program", 'operator fun Int.plus(t: String) = t\nprintln(a +¦ "a")'],
  ["a comment", 'println("a" +¦ /* why */ a)'],
  ["a raw string", 'println("a" +¦ """\\""")'],
])("not %s", (_, code) => checkNotOffered(stringTemplate, inFunction(code)))
