import { test } from "vitest"
import { kotlinAnalysis } from "../../../src/analysis"
import { writeType } from "../../../src/analysis/actions/write-type"
import { jdk } from "../../../src/libraries/jdk"
import { check, checkNotOffered } from "./check"

const withJdk = { extensions: [kotlinAnalysis({ libraries: [jdk] })] }

test.each([
  ['val ¦a = listOf("a")', 'val a: List<String> = listOf("a")'],
  ["¦fun f(a: Int) = a / 2.0", "fun f(a: Int): Double = a / 2.0"],
  ["val ¦a by lazy { 1 }", "val a: Int by lazy { 1 }"],
  ["val ¦a = { b: Int -> b > 0 }", "val a: (Int) -> Boolean = { b: Int -> b > 0 }"],
  ["val a = listOf(1).map { ¦b -> b }", "val a = listOf(1).map { b: Int -> b }"],
  ["fun f() { for (¦i in 1..2) println(i) }", "fun f() { for (i: Int in 1..2) println(i) }"],
  ['val ¦a = java.io.File("a")', 'import java.io.File\n\nval a: File = java.io.File("a")'],
])("%j", (before, after) => check(writeType, before, after, withJdk))

test.each([
  "val ¦a: Int = 1",
  "val a = ¦1",
  "fun ¦f() {}",
  "val ¦a = elsewhere()",
  "private val ¦a = object {}",
  'val ¦a = System.getenv("A")',
])("not %j", code => checkNotOffered(writeType, code, withJdk))
