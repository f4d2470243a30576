import { expect, test } from "vitest"
import { kotlinStdlib } from "../../src/typed-completion"
import { labelsAt, optionsAt } from "../support/completion"

const config = { extensions: kotlinStdlib() }

test.each([
  ["fun f() = ¦", "println listOf require run String Regex TODO", "map uppercase arrayOfUninitializedElements"],
  ["val a: ¦", "Int List MutableMap StringBuilder", "println"],
  ["@¦", "Deprecated JvmStatic Suppress", "String"],
  ['"a".¦', "length uppercase trim first let toInt", "add keys toUpperCase val"],
  ["val a = 1\nval b = a.¦", "toLong coerceIn downTo also", "length a"],
  ["val b = 1.5.¦", "isNaN toInt", "downTo"],
  ["fun f(a: List<Int>?) = a?.¦", "size map sumOf", "add uppercase"],
  ["fun f() = listOf(1).¦", "size filter", "add length"],
  ["fun f() { val a = mutableListOf(1)\n a.¦ }", "add size map", "keys"],
  ["fun f() = mapOf(1 to 2).¦", "keys getValue", "put"],
  ['fun f() = "a b".trim().split(" ").¦', "joinToString size", "uppercase"],
  ["fun f() = StringBuilder().apply { }.¦", "append length", "keys"],
  ["fun f() = (1..2).¦", "step map first", "length"],
  ["fun f() = Int.¦", "MAX_VALUE", "toLong"],
  ["class A\nfun f() = A().¦", "toString apply", "map"],
  ["class A : List<Int>\nfun f(a: A) = a.¦", "size map", "add"],
  ["fun f() = unknown.¦", "length map keys let", "println"],
  ["fun String.f() = ¦", "length println", "keys"],
])("in %j", (code, present, absent) => {
  const labels = labelsAt(code, config)
  expect(present.split(" ").filter(name => !labels.includes(name))).toEqual([])
  expect(absent.split(" ").filter(name => labels.includes(name))).toEqual([])
})

test("a function shows its signature", () => {
  const detail = (code, name) =>
    optionsAt(code, config)
      .filter(({ label }) => label === name)
      .map(option => option.detail)
  expect(detail("¦", "listOf")).toEqual(["(vararg elements: T): List<T>"])
  expect(detail('"".¦', "length")).toEqual([": Int"])
  expect(detail("fun listOf(own: Int) = ¦", "listOf")).toEqual(["(own: Int)"])
})

test.each(["// pr¦", '"pr¦"', "val pr¦"])("nothing is added in %j", code => {
  expect(labelsAt(code, config)).toEqual(labelsAt(code))
})
