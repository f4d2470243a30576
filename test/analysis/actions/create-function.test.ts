import { expect, test } from "vitest"
import { createFunction } from "../../../src/analysis/actions/create-function"
import { check, checkNotOffered, outcomes } from "./check"

test("a function goes after the declaration that calls it", () => {
  check(
    createFunction,
    `
    fun main() {
        val count = 1
        val n: Long = tw¦ice(count, "a", "b", by = 2.0)
    } // The end`,
    `
    fun main() {
        val count = 1
        val n: Long = twice(count, "a", "b", by = 2.0)
    } // The end

    fun twice(count: Int, string: String, string2: String, by: Double): Long {
        «TODO()»
    }`,
  )
})

test("in a class it is a private member", () => {
  check(
    createFunction,
    `
    class A<T> {
        fun f(item: T) {
            ¦store(item)
        }
    }`,
    `
    class A<T> {
        fun f(item: T) {
            store(item)
        }

        private fun store(item: T) {
            «TODO()»
        }
    }`,
  )
})

test("after a dot it is a member of the file's own class", () => {
  check(
    createFunction,
    "class A\nfun f(a: A) { a.g¦o() }",
    "class A {\n    fun go() {\n        «TODO()»\n    }\n}\nfun f(a: A) { a.go() }",
  )
})

test("it is local where only there its types have names", () => {
  check(
    createFunction,
    "fun <T> f(item: T) {\n    ¦store(item)\n}",
    "fun <T> f(item: T) {\n    fun store(item: T) {\n        «TODO()»\n    }\n    store(item)\n}",
  )
})

test.each([
  ["if (¦g(1)) println()", "fun g(int: Int): Boolean"],
  ['while (s == "" && !¦g()) println()', "fun g(): Boolean"],
  ["if (s.isEmpty()) ¦g()", "fun g()"],
  ["val a = ¦g(); a.length", "fun g(): Any"],
  ["val a = ¦g() * 2", "fun g(): Int"],
  ["val a = 1.5 * ¦g()", "fun g(): Double"],
  ["println(¦g(null, s.length))", "fun g(value: Any?, length: Int): Any"],
  ["s.¦g(listOf(s))", "fun String.g(list: List<String>)"],
  ["¦g { println() }", "fun g(action: () -> Unit)"],
  ["¦g { println(it) }", "fun g(action: (Any?) -> Unit)"],
  ["O.¦g()", "fun g()"],
  ["¦`a b`(`in` = 1)", "fun `a b`(`in`: Int)"],
])("%s", (statement, header) => {
  const [outcome] = outcomes(createFunction, `fun f(s: String) {\n    ${statement}\n}\nobject O`)
  expect(outcome?.text).toContain(`${header} {`)
})

test.each(["¦println()", "println(¦a)", "g(¦1)", "¦f(1)", "¦g(*arrayOf(1))"])("not at %s", statement => {
  checkNotOffered(createFunction, `fun f() { ${statement} }`)
})
