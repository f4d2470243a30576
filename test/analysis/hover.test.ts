import { expect, test } from "vitest"
import { kotlinAnalysis } from "../../src/analysis"
import { describe } from "../../src/analysis/describe"
import { nameAtCursor } from "../../src/analysis/view/cursor"
import { inEnglish } from "../../src/report/message"
import { inMarkdown } from "../support/analysis"
import { stateOf } from "../support/editor"

function hoverAt(...setup) {
  const state = stateOf(...setup)
  return describe(nameAtCursor(state))
}

test.each([
  ["val ¦a = listOf(1)", "val a: List<Int>"],
  ["private const val ¦A = 1L", "private const val A: Long"],
  ["val ¦a = unknown()", "val a"],
  ["fun f() { var (a, ¦b) = 1 to 'c' }", "var b: Char"],
  ["val a = listOf(1).map { ¦it }", "it: Int"],
  ["fun f(vararg ¦a: Int) {}", "vararg a: IntArray"],
  [
    "@A(1) suspend fun ¦f(\n  a: Int = g(1), // c\n  vararg `b c`: B\n) = a",
    "suspend fun f(a: Int = …, vararg `b c`: B): Int",
  ],
  ["inline fun <reified T : Number> (() -> T).¦f() {}", "inline fun <reified T : Number> (() -> T).f(): Unit"],
  ["val <T> List<T>.¦second get() = this[1]", "val <T> List<T>.second: T"],
  ["data class ¦A<in T>(val a: Int = 1) : B(), C<T>", "data class A<in T>(a: Int = …) : B, C<T>"],
  ['class A(a: Int) { constructor(b: String) : this(1) }\nval a = ¦A("")', "class A(b: String)"],
  ["fun interface ¦I { fun f() }", "fun interface I"],
  ["enum class ¦E { A }", "enum class E"],
  ["enum class E { ¦A }", "A: E"],
  ["typealias ¦A<T> = Map<T, Int>", "typealias A<T> = Map<T, Int>"],
  ["class A<out ¦T : Any>", "out T : Any"],
  ["data class A(val a: Int)\nval b = A(1).¦copy()", "fun copy(a: Int = …): A"],
  ["val a = listOf(1).¦map { it }", "inline fun <T, R> Iterable<T>.map(transform: (T) -> R): List<R>"],
  ['val a = "".¦padStart(1)', "fun String.padStart(length: Int, padChar: Char = …): String"],
  ["fun f(a: Thread) = a.¦priority", "var priority: Int"],
  ["fun f(a: Thread) = a.¦isAlive", "val isAlive: Boolean"],
  ["val a: ¦List<Int>", "interface List<out E> : Collection<E>"],
])("%j is declared as %j", (code, declaration) => expect(hoverAt(code).declaration).toBe(declaration))

test.each([
  ["fun f(a: Any) { if (a is String) ¦a }", ["Type here: String"]],
  ["fun f(a: Any) { ¦a }", []],
  ["val a = ¦listOf(1)", ["Type here: List<Int>", "In kotlin.collections"]],
  ['val a = "".¦length', ["In String"]],
  ["val a = Thread.¦sleep(1)", ["In Thread"]],
  ["val a = Integer.¦MAX_VALUE", ["In Integer"]],
  ["val a = Int.¦MAX_VALUE", ["In Int.Companion"]],
  ["class A { class B { companion object Maker { val ¦c = 1 } } }", ["In A.B.Maker"]],
  ["val a = object { val ¦b = 1 }", []],
])("%j has the details %j", (code, details) => expect(hoverAt(code).details.map(inEnglish)).toEqual(details))

test.each([
  ["/** One <b>line</b>. */ fun ¦f() {}", "One <b>line</b>."],
  ["/**\n * a\n *\n *     code\n * @return b\n */\n@A fun f() {}\nval g = ¦f()", "a\n\n    code\n@return b"],
  ["/** a\n * @param ab no\n * @param a yes,\n * twice\n * @return no */ fun f(ab: Int, a: Int) = ¦a", "yes,\ntwice"],
  ["/** @property a yes */ class A(val ¦a: Int)", "yes"],
  ["/** @param a no */ fun f(a: Int) = listOf(1).map { ¦a -> a }", ""],
  ["class A(/** yes */ val ¦a: Int)", "yes"],
  ["interface I { /** yes */ fun f() }\nclass A : I { override fun ¦f() {} }", "yes"],
  ["/** no */ data class A(val a: Int)\nval b = A(1).¦copy()", ""],
  ["/* no */ fun ¦f() {}", ""],
])("%j has the documentation %j", (code, text) => expect(hoverAt(code).documentation).toBe(text))

test("a quote's marks are no part of the documentation", () => {
  const text = "> ```kotlin\n> /**\n>  * a\n>  * b\n>  */\n> fun ¦f() {}\n> ```"
  expect(hoverAt(text, [], inMarkdown()).documentation).toBe("a\nb")
})

test("a declaration of another file is described", () => {
  const hover = hoverAt("val a = ¦f()", kotlinAnalysis({ otherFiles: ["/** Yes. */\nfun f() = 1.0"] }))
  expect(hover).toEqual({ declaration: "fun f(): Double", details: [], documentation: "Yes." })
})

test("the details can be translated", () => {
  expect(hoverAt('val a = "".¦length').details).toEqual([["In $1", "String"]])
})

test.each(["val a = ¦b", "import a.B\nval a = ¦B()", "fun f() { ¦a@ while (true) {} }"])("%j has no hover", code => {
  expect(hoverAt(code)).toBeUndefined()
})
