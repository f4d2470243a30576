import { describe, expect, test } from "vitest"
import { kotlinAnalysis } from "../../src/analysis"
import { jdk } from "../../src/libraries/jdk"
import { kotlinStdlib } from "../../src/typed-completion"
import { offered, resultsIn } from "../support/completion"
import { typeKeys, withCursors } from "../support/keys"
import { read } from "../support/trees"
import { basicTyping, editorWith, withoutCloseBrackets } from "../support/typing"

const setting = `enum class E { X, Y }
class Cat(val name: String)
class Dog
fun later(work: () -> Unit) {}
fun main(xs: List<Int>, s: String, map: Map<String, Int>, cats: List<Cat>, e: E) {
    `

const inMain = code => `${setting}${code}\n}`
const bodyOf = state => withCursors(state).slice(setting.length, -2)
const analysis = kotlinAnalysis({ libraries: [jdk] })
const editorIn = (code, typing = basicTyping) => editorWith(inMain(code), [typing, analysis])

function pickIn(editor, label) {
  const { from, option } = offered(editor.state, label)
  option.apply(editor, option, from, editor.state.selection.main.head)
}

/** The body of `main` after a pick, and after the keys that follow it. */
function written(code, label, keys = "", typing = undefined) {
  const editor = editorIn(code, typing)
  pickIn(editor, label)
  if (keys) typeKeys(editor, keys)
  return bodyOf(editor.state)
}

const unasked = state => resultsIn(state).flatMap(({ options }) => options.map(({ label }) => label))

test.each([
  ["printl¦", "println", "println(¦)"],
  ["s.upp¦", "uppercase", "s.uppercase()¦"],
  ["s.tr¦", "trim", "s.trim()¦"],
  ["xs.ta¦", "takeWhile", "xs.takeWhile { ¦ }"],
  ["xs.fo¦", "fold", "xs.fold(¦)"],
  ["xs.fo¦", "forEach", "xs.forEach { ¦ }"],
  ["mu¦", "mutableListOf", "mutableListOf(¦)"],
  ["la¦", "later", "later { ¦ }"],
  ["s.le¦", "length", "s.length¦"],
  ["Ca¦", "Cat", "Cat(¦)"],
  ["Do¦", "Dog", "Dog()¦"],
  ["throw IllegalA¦", "IllegalArgumentException", "throw IllegalArgumentException(¦)"],
  ["E¦", "E", "E¦"],
  ["Ma¦", "Math", "Math¦"],
  ["val a: Ca¦", "Cat", "val a: Cat¦"],
  ["listOf<Ca¦", "Cat", "listOf<Cat¦"],
  ["mapOf<List<Int>, Ca¦", "Cat", "mapOf<List<Int>, Cat¦"],
  ["Ca¦::class", "Cat", "Cat¦::class"],
  ["xs.forEach(::pr¦)", "println", "xs.forEach(::println¦)"],
  ["printl¦(1)", "println", "println¦(1)"],
  ["li¦<Int>()", "listOf", "listOf¦<Int>()"],
  ["xs.ma¦ { it }", "map", "xs.map¦ { it }"],
  ["9 do¦", "downTo", "9 downTo ¦"],
  ["9 do¦ 0", "downTo", "9 downTo¦ 0"],
  ["9.do¦", "downTo", "9.downTo(¦)"],
  ["printl¦\n    printl¦", "println", "println(¦)\n    println(¦)"],
  ["printl¦\n    ::printl¦", "println", "println(¦)\n    ::println¦"],
  ["latei¦", "lateinit", "lateinit ¦"],
  ["val a = nu¦", "null", "val a = null¦"],
  ["ret¦", "return", "return¦"],
  ["fun g(): Int { ret¦ }", "return", "fun g(): Int { return ¦ }"],
  ["s::cl¦", "class", "s::class¦"],
  ["sou¦", "sout", "println(¦)"],
])("in %j, picking %s writes %j", (code, label, expected) => expect(written(code, label)).toBe(expected))

describe("what a typist types anyway", () => {
  test.each([
    ["printl¦", "println", "(1)", "println(1)¦"],
    ["printl¦", "println", "1)", "println(1)¦"],
    ["printl¦", "println", "()", "println()¦"],
    ["printl¦", "println", "((1 + 2) * 3)", "println((1 + 2) * 3)¦"],
    ["s.upp¦", "uppercase", "().length", "s.uppercase().length¦"],
    ["s.upp¦", "uppercase", " + s", "s.uppercase() + s¦"],
    ["xs.fi¦", "first", " { it > 1 }", "xs.first { it > 1 }¦"],
    ["xs.jo¦", "joinToString", " { s }", "xs.joinToString { s }¦"],
    ["printl¦", "println", " 1", "println( 1¦)"],
    ["xs.ma¦", "map", " { it }", "xs.map { it }¦"],
    ["xs.ma¦", "map", "{ it }", "xs.map { it }¦"],
    ["xs.ma¦", "map", "it }", "xs.map { it }¦"],
    ["xs.ma¦", "map", "(::f)", "xs.map(::f)¦"],
    ["xs.an¦", "any", "()", "xs.any()¦"],
    ["map.fo¦", "forEach", "(k, v) -> k }", "map.forEach { (k, v) -> k }¦"],
    ["mu¦", "mutableListOf", "<Int>()", "mutableListOf<Int>()¦"],
    ["xs.fi¦", "filterIsInstance", "<Int>()", "xs.filterIsInstance<Int>()¦"],
    ["Ca¦", "Cat", "::class", "Cat::class¦"],
    ["9 do¦", "downTo", " 0", "9 downTo 0¦"],
    ["printl¦\n    printl¦", "println", "(1)", "println(1)¦\n    println(1)¦"],
  ])("in %j after %s: %j", (code, label, keys, expected) => expect(written(code, label, keys)).toBe(expected))

  test("needs no closeBrackets()", () => {
    expect(written("printl¦", "println", "(1)", withoutCloseBrackets)).toBe("println(1)¦")
  })

  test("is taken over after a peer's edit, but not after a move", () => {
    const after = spec => {
      const editor = editorIn("printl¦")
      pickIn(editor, "println")
      editor.dispatch(spec(editor.state))
      typeKeys(editor, "(")
      return bodyOf(editor.state)
    }
    expect(
      after(() => ({
        changes: [
          { from: 0, insert: " " },
          { from: 12, to: 13 },
        ],
      })),
    ).toBe("println(¦)")
    expect(after(({ selection }) => ({ selection }))).toBe("println((¦))")
  })
})

describe("a member after a template", () => {
  test.each([
    ['"$s.le¦ b"', "length", "", '"${s.length}¦ b"'],
    ['"$s.up¦"', "uppercase", "", '"${s.uppercase()}¦"'],
    ['"$s.re¦"', "repeat", "2)}", '"${s.repeat(2)}¦"'],
    ['"""$s.le¦"""', "length", "", '"""${s.length}¦"""'],
    ['$$"$$s.le¦"', "length", "", '$$"$${s.length}¦"'],
    ['"$s.le¦ $s.le¦"', "length", "", '"${s.length}¦ ${s.length}¦"'],
    [
      'val n: String? = s; n.let { "$it.le¦" }; "${s.le¦}"',
      "length",
      "",
      'val n: String? = s; n.let { "${it?.length}¦" }; "${s.length¦}"',
    ],
  ])("gets braces in %j", (code, label, keys, expected) => expect(written(code, label, keys)).toBe(expected))

  test.each(['"$s.¦"', '"s.le¦"', '"\\$s.le¦"', '"${s}.le¦"', '$$"$s.le¦"'])("is not offered in %j", code => {
    expect(unasked(editorIn(code).state)).toEqual([])
  })
})

describe("a postfix form", () => {
  test.each([
    ["xs.size.val¦", "val", "n", "val n¦ = xs.size"],
    ["xs.size.val¦\n    later {}", "val", "n", "val n¦ = xs.size\n    later {}"],
    ["xs.isEmpty().if¦\n    later {}", "if", "", "if (xs.isEmpty()) {\n        ¦\n    }\n    later {}"],
    ["cats.for¦", "for", "", "for (cat in cats) {\n        ¦\n    }"],
    ["e.wh¦", "when", "", "when (e) {\n        ¦\n    }"],
    ['"…".sou¦', "sout", "", 'println("…")¦'],
  ])("goes around %j", (code, label, keys, expected) => expect(written(code, label, keys)).toBe(expected))

  test.each([
    ["s.if¦", "if"],
    ["e.fo¦", "for"],
    ["println(s.va¦)", "val"],
    ["val a = s.va¦", "val"],
    ["E.va¦", "val"],
    ["s.v¦", "val"],
  ])("is not offered in %j", (code, label) => expect(unasked(editorIn(code).state)).not.toContain(label))
})

test.each([
  ["xs.fold(0) { ¦ }", ["acc, i ->"]],
  ["cats.forEachIndexed {¦}", ["index, cat ->"]],
  ["xs.zip(cats) { ¦ }", ["a, b ->"]],
  ["xs.sortedWith(Comparator { ¦ })", ["i, i2 ->"]],
  ["xs.fold(0) { ¦ a, b -> a }", []],
  ["xs.map { ¦ }", []],
  ["unknown { ¦ }", []],
  ["when (e) {\n        E.X -> 1\n        ¦\n    }", ["Y"]],
  ["when (e) {\n        ¦\n    }", ["X", "Y", "remaining branches"]],
  ["when (s) {\n        ¦\n    }", []],
  ["xs.forEach { printl¦ }", ["println"]],
])("the list that opens by itself in %j is %j", (code, labels) => expect(unasked(editorIn(code).state)).toEqual(labels))

const cases = read("cases/writing.jsonl")
  .trim()
  .split("\n")
  .map(line => JSON.parse(line))

// The cases with keys need a browser.
test.each(cases.filter(({ offers }) => offers))("$name", ({ input, offers }) => {
  const results = resultsIn(editorWith(input, analysis).state, true)
  expect(results.flatMap(({ options }) => options.map(({ label }) => label))).toEqual(expect.arrayContaining(offers))
})

test("a map's entry is offered in two parts", () => {
  expect(written("map.forEach { ¦ }", "(key, value) ->")).toBe("map.forEach { (key, value) -> ¦ }")
})

test("a list opens for a word typed in front of another, but not for letters typed inside one", () => {
  const after = (code, keys) => {
    const editor = editorIn(code)
    typeKeys(editor, keys)
    return unasked(editor.state)
  }
  expect(after("xs.¦first()", "lastOrN")).toEqual(["lastOrNull"])
  expect(after("xs.la¦OrNull()", "st")).toEqual([])
})

describe("outside a function", () => {
  const editorOn = code => editorWith(code, [basicTyping, kotlinStdlib()])

  test.each([
    [
      "class A {\n    toS¦\n}",
      "toString",
      "class A {\n    override fun toString(): String {\n        return super.toString()¦\n    }\n}",
    ],
    ["class Book\nfun Bo¦", "Book", "class Book\nfun Book¦"],
    ["fun <T> Li¦", "List", "fun <T> List¦"],
    ["/** @pa¦ */\nfun f(a: Int) {}", "@param", "/** @param ¦ */\nfun f(a: Int) {}"],
    ["/** Uses [cu¦ */\nfun f(cups: Int) {}", "cups", "/** Uses [cups¦ */\nfun f(cups: Int) {}"],
  ])("picking in %j", (code, label, expected) => {
    const editor = editorOn(code)
    pickIn(editor, label)
    expect(withCursors(editor.state)).toBe(expected)
  })

  test.each([
    ["/**\n * @param a One\n * @param ¦\n */\nfun <T> f(a: Int, b: T) {}", ["b", "T"]],
    ["/** @property ¦ */\n@Deprecated class A(val a: Int, b: Int)", ["a"]],
    ["/**\n * @re¦\n */", ["@return", "@receiver"]],
    ["/**\n * @return¦\n */", []],
    ["/** Write to me@pa¦ */", []],
    ["/**\n * @Throws¦\n */", []],
    ["/** @param cup¦ */\nfun f(cup: Int, cups: Int) {}", []],
    ["/* @pa¦ */", []],
    ["fun bo¦", []],
    ["// fun Str¦", []],
  ])("the list in %j is %j", (code, labels) => expect(unasked(editorOn(code).state)).toEqual(labels))
})

test.each([
  ["xs.ma¦", "map", "(transform: (Int) -> R): List<R>"],
  ["xs.ge¦", "get", "(index: Int): Int"],
  ["s.le¦", "let", "(block: (String) -> R): R"],
  ["map.ke¦", "keys", ": Set<String>"],
  ["emptyList().ge¦", "get", "(index: Int): E"],
  ["val a: StringB¦", "StringBuilder", " = java.lang.StringBuilder"],
])("in %j, %s shows %j", (code, label, detail) =>
  expect(offered(editorIn(code).state, label).option.detail).toBe(detail),
)
