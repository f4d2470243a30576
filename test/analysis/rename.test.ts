import { history, undo } from "@codemirror/commands"
import { syntaxTree } from "@codemirror/language"
import { EditorState } from "@codemirror/state"
import { describe, expect, test } from "vitest"
import { kotlin } from "../../src"
import { kotlinAnalysis } from "../../src/analysis"
import { inEnglish } from "../../src/report/message"
import { inMarkdown, renameAtCursor, renameIn, doubtsAtCursor } from "../support/analysis"
import { editorOf, stateOf } from "../support/editor"
import { jvmClashes } from "./jvm-clashes"

/** The text after the rename, or the reason why there is none. */
function renamed(code, name, extensions = [], language = undefined) {
  const result = renameAtCursor(stateOf(code, extensions, language), name)
  return result.refusal ? inEnglish(result.refusal) : result.newDoc.toString()
}

describe("rename changes each «name», and nothing else", () => {
  test.each([
    ["a local", "val a = 0\nfun f() { val «¦a» = a; println(«a» + b.a) }"],
    ["from the end of a use", "fun f(«a»: Int) = «a¦»"],
    ["templates", 'fun f(«¦a»: Int) = "a $«a» ${«a» + 1} \\$a" + $$"$a $$«a»"'],
    ["named arguments", "fun f(«¦a»: Int) = «a»\nfun g(a: Int) = f(«a» = a)"],
    ["a constructor's property", "data class P(val «¦a»: Int) { val b = «a» }\nval p = P(«a» = 1).copy(«a» = 2).«a»"],
    ["one overload", 'fun «¦f»(a: Int) {}\nfun f(a: String) {}\nval r = listOf(«f»(1), f(""))'],
    [
      "overrides, up and down",
      "interface I { fun «f»() }\nclass A : I { override fun «¦f»() {} }\n" +
        "val b = object : I { override fun «f»() = A().«f»() }",
    ],
    [
      "members that only a subclass ties",
      "interface I { fun «¦f»() }\nopen class A { fun «f»() {} }\nclass C : A(), I\nclass D { fun f() {} }",
    ],
    ["a property overridden in a constructor", "interface I { val «¦a»: Int }\nclass A(override val «a»: Int) : I"],
    [
      "the parameter of an override",
      "interface I { fun f(«¦a»: Int) }\nclass A : I { override fun f(«a»: Int) { f(«a» = «a») } }",
    ],
    ["the parameter of a library member's override", "class A { override fun equals(«¦o»: Any?) = «o» === this }"],
    ["a loop's label", "fun f() { «¦l»@ for (l in 1..2) { if (l > 1) break@«l» else continue@«l» } }"],
    ["a function as a label", "fun «¦f»(g: () -> Unit) {}\nfun h() = «f» { return@«f» }"],
    ["an extension as a label", "fun Int.«¦f»() = run { this@«f» }"],
    [
      "a class",
      "class «¦A» { inner class B { val a = this@«A» } }\nval a: List<«A»> = listOf(«A»())\nval k = «A»::class",
    ],
    ["an annotation", "annotation class «¦A»\n@«A» fun f() {}"],
    ["a type parameter", "class A<«¦T»>(val a: «T») where «T» : Any\nfun <T> f(a: T) = a"],
    ["references", "class A { fun «¦f»() = 1 }\nval g = A::«f»"],
    ["an infix call", "infix fun Int.«¦f»(b: Int) = b\nval a = 1 «f» 2"],
    ["imports", "package p\nimport p.E.«A»\nimport p.E.«A» as B\nenum class E { «¦A» }\nval a = listOf(«A», B, E.«A»)"],
    ["an import's class", "import «E».*\nenum class «¦E» { A }\nval a = A"],
    ["an alias of overloads", "import kotlin.math.max as «m»\nval a = «¦m»(1, 2) + «m»(1.0, 2.0)"],
    ["an alias of something unknown", "import a.B as «¦C»\nval a: «C» = «C»()"],
    ["KDoc", "/** a [«a»]\n * @param «a» a */\nfun f(«¦a»: Int) {} // [a]"],
    ["a dotted link", "class A { val «¦b» = 1 }\n/** [A.«b»] */\nfun f() {}"],
    [
      "a link with a package",
      "package shop.a\nclass A { val «¦b» = 1 }\n/** [shop.a.A.«b»]\n * @see shop.a.A.«b» */\nfun f() {}",
    ],
    [
      "a class in such a link",
      "package shop\nclass «¦A» { val b = 1 }\n/** [shop.«A».b] [x][shop.«A»] [other.A] */\nfun f() {}",
    ],
    ["a function in such a link", "package shop\n/** [shop.«f»] */\nfun «¦f»(shop: Int) {}"],
    [
      "a parameter that is named like a link's package",
      "package shop\n/** [shop.f] [«shop»] */\nfun f(«¦shop»: Int) {}",
    ],
    ["a link to an extension", "/** [String.«f»] [Int.f] */\nfun CharSequence.«¦f»() {}"],
    ["a link through a type alias", "class A { val «¦b» = 1 }\n/** [B.«b»] */\ntypealias B = A"],
    ["a name that recovery has joined to a stray word", "interface I { fun «¦f» g(): Int }"],
    ["a context parameter", "context(«¦s»: String) fun f() = «s».length"],
    [
      "a member that is imported through an object",
      "package p\nimport p.O.«inherited»\nopen class B { fun «¦inherited»() = 1 }\n" +
        "object O : B()\nval a = «inherited»()",
    ],
    [
      "the same of a generic class",
      "package p\nimport p.O.«a»\nopen class B<T>(val «¦a»: T)\nobject O : B<Int>(1)\nval b = «a»",
    ],
    [
      "an override that spells a function type otherwise",
      "interface I { fun «¦f»(g: (Int) -> Unit) }\nclass A : I { override fun «f»(g: Function1<Int, Unit>) {} }",
    ],
    [
      "an override that spells a receiver as a parameter, and a type by its alias",
      "typealias L = List<Int>\ninterface I { fun «¦f»(g: L.() -> Unit) }\n" +
        "class A : I { override fun «f»(g: (List<Int>) -> Unit) {} }",
    ],
    [
      "a member that is imported through a companion, with an alias",
      "import A.Companion.«f» as g\ninterface B { fun «¦f»() = 1 }\nclass A { companion object : B }\nval a = g()",
    ],
    [
      "an override through a type alias",
      "interface I { fun «¦f»() }\ntypealias J = I\nenum class E : J { A { override fun «f»() {} } }",
    ],
    ["a destructured variable", "fun f() { val («¦a», b) = 1 to 2; println(«a») }"],
    ["a function that only looks like an operator", "class A { fun «¦plus»(a: A) = a.«plus»(a) }"],
  ])("%s", (_, code) => {
    expect(renamed(code.replace(/[«»]/g, ""), "fresh")).toBe(code.replace(/«.*?»/g, "fresh"))
  })
})

test.each([
  ['fun f(¦a: Int) = "$a ${a}" + a', "`b c`", 'fun f(`b c`: Int) = "${`b c`} ${`b c`}" + `b c`'],
  ['fun f(¦`a b`: Int) = "$`a b`c"', "d", 'fun f(d: Int) = "${d}c"'],
  ["fun ¦`+`() = 1\nval a = `+`()", "é𝑥", "fun é𝑥() = 1\nval a = é𝑥()"],
  ["val ¦a = 1\nval b = a", "`in`", "val `in` = 1\nval b = `in`"],
  ["val ¦a = 1\nval b = a", "data", "val data = 1\nval b = data"],
  ["fun f(¦a: Int) = a", "it", "fun f(it: Int) = it"],
  ["fun ¦f(a: Int) {}\nfun g(a: String) {}", "g", "fun g(a: Int) {}\nfun g(a: String) {}"],
  ["val ¦a = 1\nfun b() = a", "b", "val b = 1\nfun b() = b"],
  ["class A { fun ¦f(a: Int) {} }", "wait", "class A { fun wait(a: Int) {} }"],
  ["class A { private val ¦a = 1; fun getB() = 2 }", "b", "class A { private val b = 1; fun getB() = 2 }"],
  ["class A { fun ¦f() {} }", "main", "class A { fun main() {} }"],
])("%s may take the name %s", (code, name, expected) => expect(renamed(code, name)).toBe(expected))

describe("an import of several overloads", () => {
  const overloads = name => `\nobject O { fun f() = 1; fun ${name}(a: Int) = 2 }\n`

  test.each([
    ["import O.f", "f()", "import O.f", "f()"],
    ["import O.f", "f(1)", "import O.g", "g(1)"],
    ["import O.f", "f() + f(1)", "import O.f\nimport O.g", "f() + g(1)"],
    ["import O.f as h", "h(1)", "import O.g as h", "h(1)"],
    ["import O.f as h", "h()", "import O.f as h", "h()"],
  ])("%j for %j becomes %j", (header, uses, newHeader, newUses) => {
    const code = `${header}${overloads("¦f")}val a = ${uses}`
    expect(renamed(code, "g")).toBe(`${newHeader}${overloads("g")}val a = ${newUses}`)
  })

  test("is not split if it has an alias", () => {
    expect(renamed(`import O.f as h${overloads("¦f")}val a = h() + h(1)`, "g")).toMatch(/^This would change what 'h'/)
  })
})

test.each([
  "",
  "1a",
  "a b",
  "a-b",
  "in",
  "null",
  "this",
  "typeof",
  "_",
  "__",
  "`a",
  "``",
  "`a.b`",
  "`a`b",
  "a$",
  "a@",
  "a\n",
])("%j is not a legal name", name => expect(renamed("val ¦a = 1", name)).toBe(`'${name}' is not a legal name`))

describe("rename refuses", () => {
  test.each([
    ["val a = ¦listOf(1)", "'listOf' is declared elsewhere"],
    ["import a.B\nval a = ¦B()", "'B' is declared elsewhere"],
    ["val a = ¦b", "It is not known what 'b' means"],
    ['class A { override fun ¦toString() = "" }', "'toString' has to match a declaration elsewhere"],
    ["class A : B() { override fun ¦f() {} }", "'f' has to match a declaration elsewhere"],
    ["open class A { fun ¦run() {} }\nclass B : A(), Runnable", "'run' has to match a declaration elsewhere"],
    [
      "interface I { fun ¦invoke() }\nclass A : I, () -> Unit { override fun invoke() {} }",
      "'invoke' has to match a declaration elsewhere",
    ],
    ["expect fun ¦f()", "'f' has to match a declaration elsewhere"],
    ["class A { operator fun ¦plus(a: A) = a }", "'plus' has a special meaning to Kotlin"],
    ["val a = listOf(1).map { ¦it }", "'it' has a special meaning to Kotlin"],
    ["data class A(val a: Int)\nval b = A(1).¦copy()", "'copy' has a special meaning to Kotlin"],
    ["fun ¦main() {}", "'main' has a special meaning to Kotlin"],
    ["class A(val ¦a: Int)\nfun f() { (val a) = A(1) }", "'a' has a special meaning to Kotlin"],
  ])("any name for %j", (code, reason) => expect(renamed(code, "fresh")).toBe(reason))

  test.each([
    ["fun f() { val ¦a = 1; val b = 2 }", "b"],
    ["fun f(¦a: Int, b: Int) {}", "b"],
    ["fun f() { val (¦a, c) = 1 to 2; val b = 2 }", "b"],
    ["class A(val ¦a: Int) { val b = 1 }", "b"],
    ["class A(¦a: Int, val b: Int)", "b"],
    ["import O.A\nimport Q.B\nobject O { class ¦A }\nobject Q { class B }", "B"],
    ["class ¦A\ninterface B", "B"],
    ["class ¦A\nval B = 1", "B"],
    ["enum class E { ¦A, B }", "B"],
    ["enum class E { ¦A }", "name"],
    ["fun ¦f(a: Int) {}\nfun g(b: Int) {}", "g"],
    ["open class A { fun ¦f() {} }\nclass B : A() { fun g() {} }", "g"],
    ["open class A { fun f() {} }\nclass B : A() { private fun ¦g() {} }", "f"],
    ['class A { fun ¦f() = "" }', "toString"],
    ["abstract class A : List<Int> { val ¦a = 1 }", "size"],
    ["data class A(val a: Int) { fun ¦f() = 1 }", "component1"],
    ["import a.B as ¦C\nimport a.D", "D"],
    ["context(¦a: Int, b: String) fun f() {}", "b"],
    ["context(¦a: Int) fun f(b: String) {}", "b"],
    // This compiles, and the getter then runs in place of the function.
    ["interface I { fun getB() = 1 }\nopen class A { val ¦a = 2 }\nclass B : A(), I", "b"],
    ...jvmClashes,
  ])("a clash in %j", (code, name) =>
    expect(renamed(code, name)).toBe(`'${name}' would clash with another declaration`),
  )

  test.each([
    ["val b = 1\nfun f(¦a: Int) =\nb", "b", "b"],
    ["val ¦a = 1\nfun f(b: Int) =\na", "b", "a"],
    ["fun f(¦a: Int) =\nlistOf(1).map {\na }", "it", "a"],
    ["fun f() = listOf(1).map {\nval ¦a = 1\nit }", "it", "it"],
    ["val ¦a = 1\nval b: Int get() =\na", "field", "a"],
    ["fun ¦f(a: Int) {}\nval b =\nprintln(1)", "println", "println"],
    ['fun String.¦f() = 1\nval b =\n"".f()', "hashCode", "f"],
    ['class ¦A\nval b:\nString = ""', "String", "String"],
    ["var ¦a = 1\nfun b() {}\nval c = ::a", "b", "a"],
    ["class A { inner class B {\nfun ¦f() =\nthis@A } }", "A", "A"],
    ["val ¦a = 1\nval c =\nb", "b", "b"],
    ["fun f() { ¦a@ while (true) {\nb@ while (true) {\nbreak@a } } }", "b", "a"],
    ["fun ¦f() = 1\nval a = 1\nf()", "get", "f"],
  ])("a change of meaning in %j", (code, name, changed) => {
    expect(renamed(code, name)).toBe(`This would change what '${changed}' means on line 3`)
  })

  test("a second main", () => expect(renamed("fun ¦f() {}", "main")).toBe("'main' has a special meaning to Kotlin"))

  test.each([
    ["val a = ¦b", "val b = 1", "'b' is declared elsewhere"],
    ["val ¦a = 1", "val b = a", "'a' is used in another file"],
    ["val ¦a = 1", "val fresh = 2", "'fresh' would clash with another declaration"],
    ["val ¦a = 1", "val b = fresh", "'fresh' is used in another file"],
    ["interface I { fun ¦f() }", "class A : I { override fun f() {} }", "'f' has to match a declaration elsewhere"],
  ])("%j beside the file %j", (code, other, reason) => {
    expect(renamed(code, "fresh", kotlinAnalysis({ otherFiles: [other] }))).toBe(reason)
  })

  test.each([
    ["a read-only editor", EditorState.readOnly.of(true)],
    ["a use that the host protects", EditorState.changeFilter.of(() => [10, 19])],
  ])("in %s", (_, extension) => {
    expect(renamed("val ¦a = 1\nval b = a", "c", extension)).toBe("'a' is in code that cannot be edited")
  })
})

describe("rename says what it may miss", () => {
  function doubts(code, wholeProgram = true) {
    const state = stateOf(code, kotlinAnalysis({ wholeProgram }))
    return doubtsAtCursor(state).map(inEnglish)
  }

  test.each([
    ["import a.b\nclass A(val ¦x: Int)\nval c = b.x", "Perhaps a use, but will not be renamed: line 3"],
    ["import a.b\nfun f(¦x: Int) {}\nval c = b(x = 1)", "Perhaps a use, but will not be renamed: line 3"],
    ["import a.b\nval ¦x = 1\nval c = b { x }\nval d = b { x }", "Probably a use, and will be renamed: line 3, 4"],
    ["val ¦x = 1\nfun f( {", "Uses in broken or unparsed code may be missed"],
  ])("in %j", (code, doubt) => expect(doubts(code)).toEqual([doubt]))

  const colours = "enum class Colour { ¦RED, BLUE }\n"
  const delegate = body => `class D { operator fun getValue(a: Any?, b: kotlin.reflect.KProperty<*>) = ${body} }\n`

  test.each([
    "class A(map: Map<String, Any>) {\nval ¦name: String by map }",
    "fun f(map: MutableMap<String, Int>) {\nvar ¦a by map }",
    "interface I { val ¦a: Int }\nclass A(map: Map<String, Int>) : I { override val a by map }",
    "import a.setting\nval ¦a by setting()",
    `${delegate("b.name")}val ¦a by D()`,
  ])("the delegate in %j", code => {
    expect(doubts(code)).toEqual([expect.stringMatching(/^The delegate may look up the name.*: line 2$/)])
  })

  test.each([
    `${colours}val a = Colour.valueOf("RED")`,
    `${colours}val a = enumValueOf<Colour>("RED")`,
    `${colours}fun f(a: String) = Colour.valueOf(a)`,
    `${colours}fun f(a: String): Colour = enumValueOf(a)`,
    `${colours}fun f(a: Colour) = when (a.name) { "RED" -> 1 else -> 2 }`,
    'class A { fun ¦f() {} }\nval a = A::class.java.getMethod("f")',
    'class A(val ¦b: Int)\nval a = A::class.members.find { it.name == "b" }',
    'class ¦A\nval a = Class.forName("shop.A")',
    'fun ¦cases() = listOf(1)\n@MethodSource("cases") fun f(a: Int) {}',
  ])("the look-up in %j", code => {
    expect(doubts(code)).toEqual([expect.stringMatching(/^The old name may be looked up.*: line 2$/)])
  })

  test("serialized data", () => {
    expect(doubts("@Serializable class A(val ¦b: Int)")).toEqual([expect.stringContaining("serialized")])
  })

  test.each([
    "val ¦a by lazy { 1 }",
    "val b = lazy { 1 }\nval ¦a by b",
    "val b = 1\nval ¦a by ::b",
    "var ¦a by kotlin.properties.Delegates.notNull<Int>()",
    `${delegate("1")}val ¦a by D()`,
    `${colours}val a = Colour.valueOf("BLUE") to "BORED"`,
    `${colours}fun f(a: String) = Integer.valueOf(a) // "RED"`,
    'class A(val ¦name: String)\nval a = println("name")',
    '@Serializable class A(@SerialName("c") val ¦b: Int)',
  ])("and nothing is looked up in %j", code => expect(doubts(code)).toEqual([]))

  test.each(["val ¦x = 1", "class A { fun ¦f() {} }", "fun f(¦x: Int) {}"])("other files may use %j", code => {
    expect(doubts(code, false)).toEqual(["Uses in other files will not be renamed"])
    expect(doubts(code, true)).toEqual([])
  })

  test.each([
    "private val ¦x = 1\nval y = x",
    "private class A { fun ¦f() {} }",
    "fun <¦T> f(a: T) {}",
    "fun f() { val ¦x = 1; b.x; b(x = 2); b { x } }\nval y = x",
    "fun f() { val ¦x = 1 }\nfun g() { 1 + }",
  ])("and has no doubt about %j", code => expect(doubts(code, false)).toEqual([]))
})

test("a rename is one step of the history, apart from the typing around it", () => {
  const editor = editorOf(stateOf("val a = 1\nval b = a¦", history()))
  renameIn(editor, "cd")
  expect(String(editor)).toBe("val cd = 1\nval b = cd¦")
  editor.dispatch({ ...editor.state.replaceSelection("e"), userEvent: "input.type" })
  undo(editor)
  expect(String(editor)).toBe("val cd = 1\nval b = cd¦")
  undo(editor)
  expect(String(editor)).toBe("val a = 1\nval b = a¦")
})

test("in Markdown a rename keeps to its fence", () => {
  const text = (declared, used) =>
    `a\n\n> ~~~kotlin\n> val ${declared} = 1\n> val b = ${used}\n> ~~~\n\n~~~kotlin\nval c = a\n~~~`
  expect(renamed(text("¦a", "a"), "c", [], inMarkdown())).toBe(text("c", "c"))
})

test("an import that is kept stays in its block quote", () => {
  const text = (imports, name) => `> ~~~kotlin\n> ${imports}\n> object O { fun f() = 1; fun ${name}(a: Int) = f() }\n`
  const code = `${text("import O.f", "¦f")}> val a = f() + f(1)`
  expect(renamed(code, "g", [], inMarkdown())).toBe(`${text("import O.f\n> import O.g", "g")}> val a = f() + g(1)`)
})

test("a rename reaches text that the editor has not parsed yet", () => {
  const doc = `val a = 1\n${"val b = f(1)\n".repeat(3000)}val c = a`
  const state = EditorState.create({ doc, selection: { anchor: 4 }, extensions: kotlin() })
  expect(syntaxTree(state).length).toBeLessThan(doc.length)
  expect(renameAtCursor(state, "d").newDoc.toString()).toMatch(/^val d = 1\n.*val c = d$/s)
})
