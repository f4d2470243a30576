import { pickedCompletion } from "@codemirror/autocomplete"
import { gzipSync } from "node:zlib"
import { describe, expect, test } from "vitest"
import { calls, uses } from "../../data/usage"
import { usesIn } from "../../scripts/usage/observe"
import { kotlinStdlib } from "../../src/typed-completion"
import { looseMatcherFor } from "../../src/typed-completion/match"
import { callStyle, sharesIn } from "../../src/typed-completion/usage"
import { orderedOptions, pick, resultsIn, typingContext } from "../support/completion"
import { stateOf } from "../support/editor"

const extension = kotlinStdlib()

const listAt = code => orderedOptions(code, extension).map(({ label, displayLabel = label }) => displayLabel)

const unaskedAt = code =>
  resultsIn(stateOf(code, extension)).flatMap(({ options }) => options.map(({ label }) => label))

const color = "enum class Color { RED, GREEN }\n"
const person = "data class Person(val name: String, val age: Int)\n"

describe("the first option", () => {
  test.each([
    // By what people do
    ["fun f(a: Stri¦) {}", "String"],
    ["fun f(a: In¦) {}", "Int"],
    ["fun f(s: String) = s.t¦", "toInt"],
    ["fun f(s: String) = s.lin¦", "lines"],
    ["fun f(xs: List<Int>) = xs.m¦", "map"],
    ["fun f(xs: List<Int>) {\n  xs.f¦\n}", "forEach"],
    ["fun f(xs: List<Int>) {\n  xs.for¦\n}", "forEach"],
    ["fun f(xs: List<Int>) = xs.fil¦", "filter"],
    ['val s = """a""".t¦', "trimIndent"],
    ["fun main() {\n  v¦\n}", "val"],
    ["fun main() {\n  p¦\n}", "println"],
    ["class A { p¦ }", "private"],
    // By the expected type
    ["fun f(s: String) { if (s.l¦) {} }", "length"],
    ["fun f(xs: Iterator<Int>) { while (xs.¦) {} }", "hasNext"],
    ["fun pay(amount: Int) {}\nfun f(cardName: String, cost: Int) = pay(c¦)", "cost"],
    ["fun pay(amount: String) {}\nfun f(cardName: String, cost: Int) = pay(c¦)", "cardName"],
    [person + "fun f(p: Person): Int = p.¦", "age"],
    [person + "fun f(p: Person): String = p.¦", "name"],
    ["class Item\nclass InvalidOrder : Exception()\nfun f() { throw I¦ }", "InvalidOrder"],
    ["fun f() { throw I¦ }", "IllegalArgumentException"],
    ["class Note\nfun f() { try {} catch (e: N¦) {} }", "NumberFormatException"],
    [person + "fun f(p: Person, amount: Int) = p.copy(a¦)", "age ="],
    // By nearness and by the file's habits
    ["val total = 1\nfun f(top: Int) = println(t¦)", "top"],
    ["fun f() = buildString {\n  a¦\n}", "append"],
    ["fun f(xs: List<Int>) {\n  println(xs.minOrNull())\n  println(xs.minOrNull())\n  println(xs.m¦)\n}", "minOrNull"],
    ["import kotlin.math.sign\nval a = s¦", "sign"],
    [person + "fun f(p: Person?) = p.a¦", "age"],
  ])("in %j is %s", (code, label) => expect(listAt(code)[0]).toBe(label))

  test("is the loop's variable, though its collection was just picked", () => {
    const state = stateOf(
      "fun f(commands: List<Int>) {\n  for (command in commands) {\n    println(c¦)\n  }\n}",
      extension,
    )
    const picked = state.update({ annotations: pickedCompletion.of({ label: "commands" }) }).state
    const options = resultsIn(picked).flatMap(({ options }) => options)
    expect(options.sort((a, b) => b.boost - a.boost)[0].label).toBe("command")
  })

  test("is the one that was just picked", () => {
    const first = state =>
      resultsIn(state)
        .flatMap(({ options }) => options)
        .sort((a, b) => b.boost - a.boost)[0].label
    const state = stateOf("fun f(xs: List<Int>) = xs.m¦", extension)
    expect(first(state)).toBe("map")
    expect(first(state.update({ annotations: pickedCompletion.of({ label: "mapNotNull" }) }).state)).toBe("mapNotNull")
  })
})

test.each([
  ["fun f(xs: List<Int>) {\n  xs.ma¦\n}", "max", "mapTo"],
  ["fun f(xs: List<Int>) = xs.filter¦", "filterNot", "filterIndexedTo"],
  [person + "fun f(p: Person) = p.c¦", "copy", "component1"],
  [person + "fun f(p: Person?) = p.¦", "name", "also"],
  ["val range: I¦", "IntRange", "IntArray"],
  ["val array: I¦", "IntArray", "IntRange"],
  ["val a = S¦", "StackWalker", "ScopedValue"],
  ["class Cage private constructor()\nclass Cat\nval a = Ca¦", "Cat", "Cage"],
  ["interface Cage\nclass Cat\nval a = Ca¦", "Cat", "Cage"],
  ["fun main() {}\nfun merge() {}\nfun f() {\n  m¦\n}", "merge", "main"],
  ["fun say() {}\nfun size() = 1\nval a = s¦", "size", "say"],
])("in %j, %s is above %s", (code, upper, lower) => {
  expect(listAt(code).filter(label => label === upper || label === lower)).toEqual([upper, lower])
})

describe("the expected type's own values", () => {
  test.each([
    "val c: Color = G¦",
    "val c: Color? = ¦",
    "fun paint(c: Color) {}\nval a = paint(¦)",
    "fun paint(size: Int = 1, c: Color) {}\nval a = paint(c = G¦)",
    "fun f(c: Color) = c == G¦",
    "fun f(): Color { return G¦ }",
    "fun f(a: Boolean): Color = if (a) G¦ else Color.RED",
    "fun f(c: Color = G¦) {}",
    "fun f() { var c = Color.RED; c = G¦ }",
    "val all: List<Color> = listOf(G¦)",
  ])("come first in %j", code => expect(listAt(color + code)[0]).toBe("Color.GREEN"))

  test.each([
    [color + "val c: Color = RE¦", "RED", "Color.RED¦"],
    ["sealed interface Shape { object Dot : Shape }\nval s: Shape = Do¦", "Dot", "Shape.Dot¦"],
    ["class Sum { companion object { val ZERO = Sum() } }\nval s: Sum = Z¦", "ZERO", "Sum.ZERO¦"],
    ["val i: Int = MAX¦", "MAX_VALUE", "Int.MAX_VALUE¦"],
  ])("are written with their class in %j", (code, label, written) => {
    expect(pick(stateOf(code, extension), label)).toBe(code.replace(/\w+¦/, written))
  })

  test("bring their import", () => {
    const code = "val unit: kotlin.time.DurationUnit = DA¦"
    expect(pick(stateOf(code, extension), "DAYS")).toMatch(/^import kotlin.time.DurationUnit\n.* DurationUnit.DAYS¦$/s)
  })

  test.each([
    [color + "val c = RE¦", "RED"],
    ["class Sum { companion object { private val ZERO = Sum() } }\nval s: Sum = Z¦", "ZERO"],
    ["class Sum { companion object { val ZERO = 0 } }\nval s: Sum = Z¦", "ZERO"],
  ])("are not offered in %j", (code, label) => expect(unaskedAt(code)).not.toContain(label))
})

describe("where a library is not at hand", () => {
  test.each([
    ['fun f() {\n  LOGGER.trace("a")\n  LOGGER.tr¦\n}', "trace"],
    ['dependencies {\n  implementation("a")\n  impl¦\n}', "implementation"],
    ["class A : Activity() { fun f() {\n  setContentView(1)\n  set¦\n} }", "setContentView"],
    ["fun f(a: Widget) {}\nfun g(b: Wi¦) {}", "Widget"],
    ["import ui.unit.dp\nval a = 16.d¦", "dp"],
    ["import ui.unit.*\nval a = 8.dp\nval b = 16.d¦", "dp"],
  ])("%j has %s first, unasked", (code, label) => {
    expect(unaskedAt(code)).toContain(label)
    expect(listAt(code)[0]).toBe(label)
  })

  test.each([
    ['fun f() {\n  LOGGER.trace("a")\n  LOGGER.tr¦\n}', "trim"],
    ['fun f() {\n  LOGGER.trace("a")\n  "a".tr¦\n}', "trace"],
    ["fun f() { val secret = 1; println(secret) }\nfun g() { sec¦ }", "secret"],
    ['fun f() = buildString { appendLine("a") }\nfun g() { appendL¦ }', "appendLine"],
    ['// trace\nval a = "trace"\nval b = LOGGER.tr¦', "trace"],
    ["import ui.remember\nval a = remember { 1 }\nval b = 16.re¦", "remember"],
    ["val a = unknownWor¦", "unknownWor"],
  ])("%j does not have %s", (code, label) => expect(unaskedAt(code)).not.toContain(label))
})

describe("a loose match", () => {
  test.each([
    ["mlo", "mutableListOf", true],
    ["mulio", "mutableListOf", true],
    ["mv", "MAX_VALUE", true],
    ["orNull", "firstOrNull", true],
    ["null", "firstOrNull", true],
    ["or", "firstOrNull", false],
    ["ull", "firstOrNull", false],
    ["mto", "mutableListOf", false],
    ["lo", "mutableListOf", false],
    ["É", "école", true],
  ])("of %s with %s is %s", (word, name, matches) => expect(looseMatcherFor(word)(name)).toBe(matches))

  test("is looked for again when the word is long enough to be inside a name", () => {
    const [result] = resultsIn(stateOf("val a = listOf(1).or¦", extension))
    const longer = stateOf("val a = listOf(1).orN¦", extension)
    expect(result.update(result, result.from, result.from + 3, typingContext(longer))).toBeNull()
    expect(unaskedAt("val a = listOf(1).orN¦")).toContain("firstOrNull")
  })
})

describe("the counts", () => {
  test("stay within 15 kB gzipped", () => {
    expect(gzipSync(JSON.stringify([uses, calls])).length).toBeLessThan(15_000)
  })

  test("know nothing of what every JavaScript object has", () => {
    expect(sharesIn(["constructor", "type"])("constructor")).toBe(0)
  })

  test("say how a function is called", () => {
    expect(["first", "println", "launch", "nothing"].map(callStyle)).toEqual([
      "empty",
      "arguments",
      "lambda",
      undefined,
    ])
  })

  test("are made of uses with their situations", () => {
    const found = [...usesIn("fun f(xs: List<Int>) {\n  xs.forEach { LOGGER.trace(it) }\n}")]
    const named = name => found.find(use => use.name === name)
    expect(named("forEach")).toMatchObject({ isCommon: true, style: "lambda" })
    expect(named("forEach").keys).toContain("List statement")
    expect(named("xs")).toMatchObject({ isCommon: false, keys: ["statement"] })
    expect(named("trace")).toBeUndefined()
  })
})

describe("the list that opens by itself for a lambda's first word", () => {
  const inFunction = code => `fun f(books: List<String>, total: Int) {\n  ${code}\n}`

  test.each(["books.forEach { b¦ }", "books.forEach { book¦ }", "books.map { it¦ }", "books.fold(0) { tot¦ }"])(
    "is empty in %j, which may name a parameter",
    code => expect(unaskedAt(inFunction(code))).toEqual([]),
  )

  test.each([
    ["books.forEach { pri¦ }", "println"],
    ["books.map { tot¦ }", "total"],
    ["books.fold(0) { a¦ }", "acc, s ->"],
    ["run { t¦ }", "total"],
    ["books.map { book -> b¦ }", "books"],
  ])("in %j has %s", (code, label) => expect(unaskedAt(inFunction(code))).toContain(label))

  test("is whole on request", () => expect(listAt(inFunction("books.forEach { b¦ }"))).toContain("books"))
})
