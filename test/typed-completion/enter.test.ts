import { expect, test } from "vitest"
import { kotlinAnalysis } from "../../src/analysis"
import { placeAt } from "../../src/language/completion/place"
import { jdk } from "../../src/libraries/jdk"
import { looksFinished } from "../../src/typed-completion/enter"
import { resultsIn, typingContext } from "../support/completion"
import { stateOf } from "../support/editor"

/** Whether Enter would take the option with that label, if it were the first. */
function accepts(code, label, config = {}, explicit = false) {
  const state = stateOf(code, kotlinAnalysis({ libraries: [jdk], ...config }))
  const options = resultsIn(state, explicit).flatMap(result => result.options)
  const first = options.find(option => option.label === label)
  expect(first).toBeDefined()
  const place = { ...placeAt(typingContext(state)), from: resultsIn(state, explicit)[0].from, wasAsked: explicit }
  return !looksFinished(state, place, [first, ...options])
}

const inFunction = code => `fun f(xs: List<Int>, greeting: String, titles: Int) {\n    ${code}\n}`

test.each([
  ["xs.join¦", "joinToString", true],
  ["val a = mutableList¦", "mutableListOf", true],
  ["xs.forEach { printl¦ }", "println", true],
  ["xs.map¦", "map", true],
  ["val len = greeting.len¦", "length", true],
  ["// join them\n    xs.join¦", "joinToString", true],
  ["val a: Stri¦", "String", true],
  ["val a: Scann¦", "Scanner", true],
  ["xs.val¦", "val", true],
  ['"$greeting.le¦"', "length", true],
  ["xs.¦", "size", false],
  ["xs.size¦", "size", false],
  ["val a = null¦", "null", false],
  ["val a = 1 to¦", "to", false],
  ["val a = ::println¦", "println", false],
  ["val a: Event¦", "EventObject", false],
  ["println(title)\n    val a = title¦", "titles", false],
  ["elsewhere { val a = title¦ }", "titles", false],
  ['"""$greeting.le¦"""', "length", false],
])("in a file that stands alone, Enter in %j takes %s: %s", (code, label, expected) => {
  expect(accepts(inFunction(code), label)).toBe(expected)
})

test.each([
  ["package shop", "greeting.leng¦", "length", true],
  ["package shop", "val a = gre¦", "greeting", true],
  ["package shop", "xs.map¦", "map", true],
  ["package shop", "xs.join¦", "joinToString", false],
  ["package shop", "val a = title¦", "titles", false],
  ["package shop", "val a: App¦", "Appendable", false],
  ["package shop", "val a: Stri¦", "String", true],
  ["package shop", "val a = sqr¦", "sqrt", false],
  ["import shop.Basket", "val a: App¦", "Appendable", false],
  ["import shop.*", "val a: Events¦", "EventSetDescriptor", false],
  ["import shop.*", "greeting.leng¦", "length", false],
  ["import shop.*", "val a = gre¦", "greeting", false],
  ["package shop\nclass Bookmark", "val a: Book¦", "Bookmark", false],
  ["package shop", "val a: Throw¦", "Throwable", false],
  ["import shop.*", "log.trace()\n    log.tr¦", "trace", true],
  ["import shop.*", "job.timeout\n    job.time¦", "timeout", false],
  ["val view: View? = null", "xs.join¦", "joinToString", false],
  ["import java.util.*", "xs.join¦", "joinToString", true],
])("after %j, Enter in %j takes %s: %s", (header, code, label, expected) => {
  expect(accepts(`${header}\n${inFunction(code)}`, label)).toBe(expected)
})

test.each([
  ["printl¦", "println"],
  ["package shop\nseal¦", "sealed"],
  ["class A {\n    val a = HashMap<String, In¦\n}", "Int"],
  ["enum class E { RED }\nval a = E.R¦", "RED"],
  ["sealed class S { class Circle : S() }\nval a: S.Cir¦", "Circle"],
])("Enter in %j takes %s", (code, label) => expect(accepts(code, label)).toBe(true))

test("in a whole program every name is known", () => {
  expect(accepts(`package shop\n${inFunction("val a: App¦")}`, "Appendable", { wholeProgram: true })).toBe(true)
})

test.each([
  ["class A : Base() { fun f() { val a = print¦ } }", "println"],
  ["class A : Base() { fun f(timeout: Int) { val a = time¦ } }", "timeout"],
  ["class A : Base() { fun f(string: Int) { val a = str¦ } }", "string"],
  ["class A : Base() { fun f() { val a = error¦ } }", "error"],
  ["class A : Base() { fun f() { val a = obj¦ } }", "object"],
  ["class A(val timeout: Int) : Base()\nfun f(a: A) = a.time¦", "timeout"],
  ["fun View.f(timeout: Int) = time¦", "timeout"],
  ["fun f(timeout: Int) = elsewhere { delay = time¦ }", "timeout"],
])("a type that is not at hand may have any member, so Enter in %j does not take %s", (code, label) => {
  expect(accepts(code, label)).toBe(false)
  expect(accepts(code, label, { wholeProgram: true })).toBe(false)
})

test("a list that was asked for keeps its selection", () => {
  expect(accepts(inFunction("elsewhere.upperc¦"), "uppercase", {}, true)).toBe(true)
})
