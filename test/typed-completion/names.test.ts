import { describe, expect, test } from "vitest"
import { kotlin, kotlinLanguage, localCompletionSource } from "../../src"
import { otherFilesFacet } from "../../src/editor/snapshot"
import { kotlinStdlib } from "../../src/typed-completion"
import { labelsAt, optionsAt, resultsIn } from "../support/completion"
import { stateOf } from "../support/editor"
import { read } from "../support/trees"

const config = { extensions: kotlinStdlib() }

const words = text => text.split(" ").filter(Boolean)

function check(code, offers, hides) {
  const labels = labelsAt(code, config).map(label => label.replace(/ =$/, ""))
  expect(offers.filter(name => !labels.includes(name))).toEqual([])
  expect(hides.filter(name => labels.includes(name))).toEqual([])
}

const checkRow = (code, offers, hides) => check(code, words(offers), words(hides))

/** The labels of the list that opens by itself, best first. */
function unasked(code) {
  const options = resultsIn(stateOf(code, kotlinStdlib())).flatMap(({ options }) => options)
  return options.sort((a, b) => (b.boost ?? 0) - (a.boost ?? 0)).map(({ label }) => label)
}

const cases = read("cases/completion.jsonl")
  .trim()
  .split("\n")
  .map(line => JSON.parse(line))

test.each(cases)("$name", ({ input, offers, hides = [] }) => check(input, offers, hides))

const classes = `
open class A(val open: Int, private val secret: Int) {
    protected fun family() {}
    fun Int.inside() {}
    class Nested
    companion object { val shared = 1 }
}
sealed interface Shape { class Circle(val radius: Int) : Shape; object Dot : Shape }
`

describe("after a dot", () => {
  test.each([
    ["fun f(a: A) = a.¦", "open let", "secret family inside Nested shared map"],
    ["class B : A(1, 2) { fun f() = this.¦ }", "open family f", "secret"],
    ["class B : A(1, 2) { fun f() = 1.¦ }", "inside", "open"],
    ["fun f() = 1.¦", "toLong seconds", "inside pow"],
    ["fun f() = 1.0.¦", "pow roundToInt", "downTo"],
    ["fun f() = A.¦", "Nested shared Companion", "open"],
    ["fun f() = Shape.Dot.¦", "toString", "radius"],
    ["fun f(s: Shape) = if (s is Shape.Circle) s.¦ else 0", "radius", ""],
    ["fun f(s: Shape) = s.¦", "toString", "radius"],
    ["fun f(s: Any) { if (s !is String) return\n s.¦ }", "length", "radius"],
    ["fun f(xs: List<A>) = xs.map { it.¦ }", "open", "size"],
    ["fun f(xs: List<String>) = xs.¦", "joinToString", "sum average flatten"],
    ["fun f(xs: List<Int>) = xs.¦", "sum average", "flatten"],
    ["fun <T : CharSequence> f(t: T) = t.¦", "length", "size"],
    ["fun f(g: A.() -> Unit, h: () -> Unit, a: A) = a.¦", "g", "h a"],
    ["fun f(g: () -> Unit) = g.¦", "invoke let", "length"],
    ["fun f() = kotlin.¦", "math collections Int", "sqrt"],
    ["fun f() = kotlin.math.¦", "sqrt PI", "println"],
    ["fun f() = Math.¦", "abs", "let"],
    ["val s: Shape.¦", "Circle Dot", "toString"],
    ["fun f(s: Shape) = s is Shape.C¦", "Circle", "toString"],
    ["val d: kotlin.time.¦", "Duration", "measureTime"],
    ["fun Shape.¦", "", "Circle"],
    ["val r = A::¦", "open class Nested", "secret"],
    ["val r = String::¦", "length uppercase", "size"],
    ["fun f(local: Int) = ::¦", "f println A", "local"],
    ["interface I { fun a()\n fun b() {} }\nclass C : I { override fun a() = super.¦ }", "b toString", "a let"],
    ["fun Other.own() {}\nfun Another.foreign() {}\nfun f(a: A) = a.¦", "open", "own foreign"],
  ])("%j", (code, ...expected) => checkRow(classes + code, ...expected))

  test.each([
    "a.¦\n    println(1)",
    "a.¦\n    val b = 1",
    "a.¦\n    if (b) c",
    "println(a.¦",
    "println(a.¦\n    val b = 1",
    "a.¦(1).b",
    "a.¦ { it }",
    "1 + a.¦.b",
    "a.¦ = 1",
    '"${a.¦}"',
    "a\n        // why\n        .¦",
    "listOf(a).forEach { it.¦",
  ])("in half-typed %j", code => checkRow(`${classes}fun f(a: A) {\n    ${code}\n}`, "open", "length"))
})

test.each([
  ["val s = buildString { ap¦ }", "append", "add"],
  ["val s = with(listOf(1)) { ¦ }", "size first", "append"],
  ["fun Any.f() { if (this is String) le¦ }", "length", ""],
  ["val a = run { ¦ }", "println", "it"],
  ['fun String.f(a: Int) = "$¦"', "a length", "f println PI"],
  ['import kotlin.math.PI\nobject O\nclass C\nval a = "$¦"', "PI O", "C"],
  ["class A : B { override fun Str¦.f() {} }", "String", "toString"],
  ["enum class E { A; override fun ¦ }", "toString", "compareTo equals"],
  ["fun f() = sq¦", "sqrt Random", "pow"],
  ["val a: ¦", "Duration Int", "sqrt Deprecated"],
  ["fun Str¦.f() {}", "String", "println"],
  ["import a.Mark\nimport a.b\n@¦ fun f() {}", "Mark Suppress", "b String"],
  ["import ¦", "kotlin java", "math println"],
  ["import kotlin.ma¦", "math", "kotlin sqrt"],
  ["import kotlin.math.¦", "sqrt pow", "println"],
  ["import kotlin.time.Duration.Companion.¦", "seconds ZERO", "inWholeDays"],
  ["val a = 1 ¦", "to until downTo shl", "toLong let"],
  ['val a = 1 + "a".length un¦', "until", ""],
  ['val a = "a" ¦', "to zip", "until"],
  ["class A ¦", "", "to"],
  ["fun f() { a@ for (i in b) { c@ while (d) { break@¦ } } }", "a c", "f"],
  ["fun f() { run { a.map b@{ return@¦ } } }", "run b f", "map"],
  ["class A { fun Int.f() = apply { run { this@¦ } } }", "A f apply", ""],
  ["class A { fun f() = listOf(1).map { this@¦ } }", "A", "map f"],
  ["fun f(one: Int, two: Int, three: Int) {}\nval a = f(1, ¦, three = 3)", "two", "one three"],
  ["data class P(val w: Int)\nval a = P(1).copy(¦", "w", ""],
  ["class P(w: Int) { constructor(h: Long) : this(1) }\nval a = P(¦)", "w h", ""],
  ["val a = listOf(1).joinToString(¦)", "separator prefix", ""],
  ["val a = Math.abs(¦)", "", "x value"],
  ["class A : Comparable<A> { override fun ¦ }", "compareTo toString", "let"],
  ["open class A { open fun a() {}\n fun b() {}\n open val c = 1 }\nclass B : A() { override fun ¦ }", "a", "b c"],
  ["interface A { fun a()\n fun b() }\nclass B : A { override fun a() {}\n override fun ¦ }", "b", "a"],
  ["interface A { val a: Int\n var b: Int }\nclass B(override val ¦) : A", "a", "b toString"],
  ["enum class E { X, Y }\nfun f(e: E) = when (e) { E.X -> 1\n ¦ }", "Y E", "X"],
])("in %j", checkRow)

test("no name comes from two sources", () => {
  const labels = labelsAt("import kotlin.math.max\nclass A { val size = 1\n fun List<A>.f(print: Int) = ¦ }", config)
  expect(["max", "size", "print", "A", "List"].map(name => labels.filter(label => label === name))).toEqual([
    ["max"],
    ["size"],
    ["print"],
    ["A"],
    ["List"],
  ])
})

test("each source keeps to its own names", () => {
  const code = "class A { val own = 1 }\nval a = listOf(A()).first().¦"
  expect(labelsAt(code, { ...config, source: localCompletionSource })).toEqual(["own"])
  for (const language of [kotlin({ completion: false }), kotlinLanguage]) {
    const labels = labelsAt(code, { ...config, language })
    expect([labels.includes("own"), labels.includes("let")]).toEqual([false, true])
  }
  expect(kotlinStdlib()).toBe(kotlinStdlib())
})

test("the names of other files are offered, but not their private ones", () => {
  const extensions = [kotlinStdlib(), otherFilesFacet.of(["class Far(val near: Int)\nprivate fun hidden() {}"])]
  expect(labelsAt("val a = Far(1).¦", { extensions })).toContain("near")
  expect(labelsAt("val a = ¦", { extensions })).not.toContain("hidden")
})

test("locals rank first, and deprecated names last", () => {
  const code = '@Deprecated("") fun maxOld() {}\nval maxTop = 1\nfun f(maxLocal: Int) = max¦'
  expect(unasked(code).filter(label => /^max(Old|Top|Local|Of)$/.test(label))).toEqual([
    "maxLocal",
    "maxTop",
    "maxOf",
    "maxOld",
  ])
  expect(unasked('"a".c¦').at(-1)).toBe("capitalize")
})

test.each(["unknown.¦", "unknown.le¦", "unknown t¦", "fun f(a: Other) = a.¦", "val a = Scann¦", "import java.io.Fil¦"])(
  "no list opens on a guess in %j",
  code => expect(unasked(code)).toEqual([]),
)

test("an extension of a class that is not at hand is no guess", () => {
  expect(unasked("fun Other.own() {}\nfun Another.foreign() {}\nfun f(a: Other) = a.¦")).toEqual(["own"])
})

test("overloads share an option, which lists those that apply", () => {
  const [{ detail, info }, ...others] = optionsAt('"a".¦', config).filter(({ label }) => label === "padStart")
  expect([detail, others]).toEqual([expect.stringMatching(/^\(length: Int, padChar: Char = …\): /), []])
  expect(info.split("\n")).toHaveLength(2)
})

test("a generated function has a signature", () => {
  const copy = optionsAt("data class P(val w: Int)\nval a = P(1).¦", config).find(({ label }) => label === "copy")
  expect(copy.detail).toBe("(w: Int = …): P")
})

test("an inferred type is shown", () => {
  const option = optionsAt("val a = listOf(1).map { it * 2.0 }\nval b = ¦", config).find(({ label }) => label === "a")
  expect(option.detail).toBe(": List<Double>")
})
