import { test } from "vitest"
import { kotlinAnalysis } from "../../../src/analysis"
import { nameArguments } from "../../../src/analysis/actions/name-arguments"
import { jdk } from "../../../src/libraries/jdk"
import { check, checkNotOffered } from "./check"

const withJdk = { extensions: [kotlinAnalysis({ libraries: [jdk] })] }

const declared = "open class P(x: Int, `in`: Int, g: () -> Unit = {})\n"

test.each([
  ["val a = P(¦1, 2) {}", "val a = P(x = 1, `in` = 2) {}"],
  ["val a = ¦P(1, `in` = 2)", "val a = P(x = 1, `in` = 2)"],
  ["class Q : P(¦1, 2)", "class Q : P(x = 1, `in` = 2)"],
  ['val a = "a".padStart(¦1)', 'val a = "a".padStart(length = 1)'],
])("%j", (before, after) => check(nameArguments, declared + before, declared + after))

test.each([
  "val a = listOf(¦1, 2)",
  "fun f(g: (a: Int) -> Unit) = g(¦1)",
  "val a = Math.abs(¦1)",
  'val a = Exception(¦"a")',
  'val a = StringBuilder().append(¦"a")',
  "val a = elsewhere(¦1)",
])("not %j", code => checkNotOffered(nameArguments, code, withJdk))
