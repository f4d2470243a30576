import { markdown } from "@codemirror/lang-markdown"
import { LanguageDescription } from "@codemirror/language"
import { EditorState } from "@codemirror/state"
import { describe, expect, test } from "vitest"
import { kotlin } from "../../src"
import { frame } from "../../src/playground/editor/frame"
import { kotlinStdlib } from "../../src/typed-completion"
import { labelsAt, pick, resultsIn } from "../support/completion"
import { stateOf } from "../support/editor"

const picked = (code, label, extensions = []) => pick(stateOf(code, [kotlinStdlib(), extensions]), label)

function pickedInQuote(code, label) {
  const support = kotlin()
  const host = markdown({ codeLanguages: [LanguageDescription.of({ name: "kotlin", support })] })
  const quoted = ["```kotlin", ...code.split("\n"), "```"].map(line => `> ${line}`).join("\n")
  return pick(stateOf(quoted, [kotlinStdlib(), support.support], host), label)
    .split("\n")
    .slice(1, -1)
    .join("\n")
}

describe("an import", () => {
  const Import = "import kotlin.math.sqrt"

  test.each([
    ["", `${Import}\n\n`],
    ["package a\n\n", `package a\n\n${Import}\n\n`],
    ["package a; ", `package a\n\n${Import}; `],
    ["package a; // why\n", `package a; // why\n\n${Import}\n`],
    ["import a.B\nimport z.Y\n\n", `import a.B\n${Import}\nimport z.Y\n\n`],
    ["import a.B // why\n\n", `import a.B // why\n${Import}\n\n`],
    ["import z.Y\n", `${Import}\nimport z.Y\n`],
    ["#!/bin/kotlin\n", `#!/bin/kotlin\n\n${Import}\n`],
    ['@file:JvmName("A")\n', `@file:JvmName("A")\n\n${Import}\n`],
    ["/* Licence */\n\n/** Doc */\n", `/* Licence */\n\n${Import}\n\n/** Doc */\n`],
    ["// About a\n", `${Import}\n\n// About a\n`],
    ["import kotlin.math.*\n", "import kotlin.math.*\n"],
    [`${Import}\n`, `${Import}\n`],
  ])("goes into %j", (before, after) => {
    expect(picked(`${before}val a = sq¦`, "sqrt")).toBe(`${after}val a = sqrt(¦)`)
  })

  test.each([
    ["val a = 2.0.po¦", "pow", "import kotlin.math.pow\n\nval a = 2.0.pow(¦)"],
    ["val a = 5.¦", "seconds", "import kotlin.time.Duration.Companion.seconds\n\nval a = 5.seconds¦"],
    ["fun Double.f() = po¦", "pow", "import kotlin.math.pow\n\nfun Double.f() = pow(¦)"],
    ["Ran¦", "Random", "import kotlin.random.Random\n\nRandom¦"],
    ["val a: Fil¦", "File", "import java.io.File\n\nval a: File¦"],
    ["import a.Random\nRan¦", "Random", "import a.Random\nRandom¦"],
    ["import kotlin.math.sqrt as root\nro¦", "root", "import kotlin.math.sqrt as root\nroot(¦)"],
    ["import kotlin.math.sq¦", "sqrt", "import kotlin.math.sqrt¦"],
    ["kotlin.math.sq¦", "sqrt", "kotlin.math.sqrt(¦)"],
  ])("is added where needed in %j", (code, label, expected) => expect(picked(code, label)).toBe(expected))

  test("keeps a host's prefix", () => {
    expect(pickedInQuote("val a = sq¦", "sqrt")).toBe(`> ${Import}\n>\n> val a = sqrt(¦)`)
    expect(pickedInQuote("import a.B\nsq¦", "sqrt")).toBe(`> import a.B\n> ${Import}\n> sqrt(¦)`)
  })

  test("has lines of its own, whatever the line separator", () => {
    expect(picked("sq¦", "sqrt", EditorState.lineSeparator.of("\r\n"))).toBe(`${Import}\r\n\r\nsqrt(¦)`)
  })

  test("is not needed where the text before the sample cannot be changed", () => {
    const [prefix, suffix] = ["fun main() {\n", "\n}"]
    const guard = frame({ prefix, suffix })
    expect(picked(`${prefix}sq¦${suffix}`, "sqrt", guard)).toBe(`${prefix}kotlin.math.sqrt(¦)${suffix}`)
    const results = resultsIn(stateOf(`${prefix}2.0.p¦${suffix}`, [kotlinStdlib(), guard]))
    expect(results.flatMap(({ options }) => options.map(({ label }) => label))).toEqual(["plus"])
  })
})

test.each([
  ["fun f(a: String?) = a.len¦", "length", "fun f(a: String?) = a?.length¦"],
  ["fun f(a: String?) = a.or¦", "orEmpty", "fun f(a: String?) = a.orEmpty()¦"],
  ["fun f(a: String?) = a != null && a.len¦", "length", "fun f(a: String?) = a != null && a.length¦"],
  ["fun f(colour: Int) {}\nf(co¦)", "colour =", "fun f(colour: Int) {}\nf(colour = ¦)"],
  ["fun f(colour: Int) {}\nf(co¦ = 1)", "colour =", "fun f(colour: Int) {}\nf(colour¦ = 1)"],
  ["class A(val `a b`: Int)\nA(1).a¦", "a b", "class A(val `a b`: Int)\nA(1).`a b`¦"],
  ["class A(val `a b`: Int)\nA(1).`a¦", "a b", "class A(val `a b`: Int)\nA(1).`a b`¦"],
])("picking in %j", (code, label, expected) => expect(picked(code, label)).toBe(expected))

describe("an override", () => {
  const base = `abstract class A<T> {
    abstract fun plain(a: T, b: Int = 1): List<T>
    open fun done(vararg a: Int) {}
    open fun count() = 1
    abstract suspend fun <R> T.later(): R
    abstract val first: T?
}
`
  const inHeir = member => `${base}class B : A<String>() {\n    ${member}\n}`
  const todo = '{\n        TODO("Not yet implemented")¦\n    }'

  test.each([
    ["override fun p¦", "plain", `override fun plain(a: String, b: Int): List<String> ${todo}`],
    ["override fun ¦", "done", "override fun done(vararg a: Int) {\n        super.done(*a)¦\n    }"],
    ["override fun ¦", "count", "override fun count(): Int {\n        return super.count()¦\n    }"],
    ["override fun l¦", "later", `override suspend fun <R> String.later(): R ${todo}`],
    ["override val ¦", "first", "override val first: String?¦"],
    ["override fun c¦() = 2", "count", "override fun count¦() = 2"],
    ["override ¦", "plain", `override fun plain(a: String, b: Int): List<String> ${todo}`],
    ["override l¦", "later", `override suspend fun <R> String.later(): R ${todo}`],
    ["override suspend l¦", "later", `override suspend fun <R> String.later(): R ${todo}`],
    ["public override fi¦", "first", "public override val first: String?¦"],
    ["override fi¦\n    fun other() {}", "first", "override val first: String?¦\n    fun other() {}"],
  ])("is written out after %j", (code, label, expected) => expect(picked(inHeir(code), label)).toBe(inHeir(expected)))

  test("in a constructor is a property", () => {
    const heir = parameter => `${base}class B(${parameter}) : A<String>()`
    expect(picked(heir("override ¦"), "first")).toBe(heir("override val first: String?¦"))
    expect(labelsAt(heir("override ¦"), { extensions: kotlinStdlib() })).not.toContain("plain")
  })

  test("is not offered after another modifier", () => {
    expect(labelsAt(inHeir("private ¦"), { extensions: kotlinStdlib() })).not.toContain("plain")
  })

  test("keeps a host's prefix", () => {
    expect(pickedInQuote("class A {\n    override fun toS¦\n}", "toString")).toBe(
      "> class A {\n>     override fun toString(): String {\n>         return super.toString()¦\n>     }\n> }",
    )
  })
})

describe("a branch", () => {
  const types = "enum class E { X, Y }\nsealed class S { class In<T> : S(); object One : S() }\nclass Out : S()\n"
  const inWhen = (type, code) => `${types}fun f(a: ${type}) = when (a) {\n    ${code}\n}`

  test.each([
    ["E", "¦", "X", "E.X¦"],
    ["E", "E.X, Y¦", "Y", "E.X, E.Y¦"],
    ["S", "O¦", "Out", "is Out¦"],
    ["S", "O¦", "One", "S.One¦"],
    ["S", "is I¦", "In", "is S.In<*>¦"],
    ["E?", "¦", "remaining branches", "E.X -> TODO()¦\n    E.Y -> TODO()\n    null -> TODO()"],
    ["S", "is Out -> 1\n    ¦", "remaining branches", "is Out -> 1\n    is S.In<*> -> TODO()¦\n    S.One -> TODO()"],
  ])("on %s in %j", (type, code, label, expected) => {
    expect(picked(inWhen(type, code), label)).toBe(inWhen(type, expected))
  })
})
