// What the drawn cases cannot show: fixes under other settings, and among other files.

import { indentUnit } from "@codemirror/language"
import { describe, expect, test } from "vitest"
import { analysisDiagnostics, kotlinAnalysis } from "../../src/analysis"
import { jdk } from "../../src/libraries/jdk"
import { kotlinStdlib } from "../../src/typed-completion"
import { warningCodes } from "../support/analysis"
import { pick } from "../support/completion"
import { applyFix, stateOf } from "../support/editor"

/** The text after each fix of the first mistake. */
function fixed(code, options = {}, extensions = []) {
  const state = stateOf(code, [kotlinAnalysis({ wholeProgram: true, ignore: warningCodes, ...options }), extensions])
  const [diagnostic] = analysisDiagnostics(state)
  return diagnostic.actions.map(action => applyFix(state, diagnostic, action))
}

test.each(["  ", "\t"])("new lines are indented by the editor's unit, %j", unit => {
  const code = "interface I { val a: Int }\nclass A : I"
  expect(fixed(code, {}, indentUnit.of(unit))).toEqual([
    `${code} {\n${unit}override val a: Int\n${unit}${unit}get() = TODO()\n}`,
  ])
})

describe("an import", () => {
  const lib = [
    "package shop.`in`",
    "class Money { companion object { val Int.euros get() = Money() } }",
    "class Cell",
    "fun Money.Companion.parse(text: String) = Money()",
    "operator fun Money.plus(other: Money) = this",
    "operator fun Cell.getValue(owner: Any?, property: Any?) = 1",
    "operator fun Cell.setValue(owner: Any?, property: Any?, value: Int) {}",
    "operator fun Cell.iterator() = listOf(1).iterator()",
  ].join("\n")
  const head = "import shop.`in`.Cell\nimport shop.`in`.Money\n"
  const importsFor = code => fixed(head + code, { otherFiles: [lib] })[0].slice(head.length, -code.length)

  test.each([
    ['val a = Money.parse("1")', "parse"],
    ["val a = 3.euros", "Money.Companion.euros"],
    ["val a = Money() + Money()", "plus"],
    ["fun f() { for (a in Cell()) println(a) }", "iterator"],
    ["val a by Cell()", "getValue"],
    ["var a by Cell()", "getValue setValue"],
  ])("mends %s", (code, names) => {
    const lines = names.split(" ").map(name => `import shop.\`in\`.${name}\n`)
    expect(importsFor(code)).toBe(lines.join(""))
  })

  test("is withheld if it would take over another use of the name", () => {
    const otherFiles = ["package p\nfun String.first(a: Int = 0) = 'a'"]
    const code = 'val a = "a".first(1)'
    expect(fixed(code, { otherFiles })).toContain(`import p.first\n\n${code}`)
    const results = fixed(`${code}\nval b = "b".first()`, { otherFiles })
    expect(results.filter(text => text.includes("import"))).toEqual([])
  })

  test("comes with the types of a completed override", () => {
    const code = "class A : Comparable<kotlin.time.Duration> { override fun compareT¦ }"
    expect(pick(stateOf(code, kotlinStdlib()), "compareTo")).toMatch(/^import kotlin.time.Duration\n.*other: Duration/s)
  })
})

// The compiler still rejects these results, so they cannot be drawn cases.
test.each([
  ["fun f(m: Map<Int, Int>) {\nval q = PriorityQueue<Int>()\nq.poll() + m[1]\n}", "import java.util.PriorityQueue"],
  ["class A : Closeable", "import java.io.Closeable"],
  ["val a: Int = sqrt(2.0)", "import kotlin.math.sqrt"],
  ["fun f(s: String): String {\nval n = s.lenght\nreturn n\n}", "s.length"],
  ["interface I { fun area(); fun name() }\nclass A : I { override fun aera() {} }", "override fun name()"],
])("a fix is offered though another mistake shows or stays in %j", (code, written) => {
  expect(fixed(code, { libraries: [jdk] })[0]).toContain(written)
})

test.each([
  ["Parcelize", "describeContents", []],
  ["Parcelize", "f", ["missing-implementation"]],
  ["Serializable", "describeContents", ["missing-implementation"]],
])("only a plugin that supplies a member excuses its lack: @%s, %s", (name, member, codes) => {
  const state = stateOf(`annotation class ${name}\ninterface I { fun ${member}(): Int }\n@${name} class A : I`)
  expect(analysisDiagnostics(state).map(({ code }) => code)).toEqual(codes)
})

test("a warning under an error's code has the error's fixes", () => {
  expect(fixed("fun f() = prinln(1)", { wholeProgram: false })).toEqual(["fun f() = println(1)"])
})

test("a fix is offered among more errors than are shown", () => {
  const others = Array.from({ length: 120 }, (_, index) => `val b${index}: Int = true`)
  expect(fixed(["class A : B()", "class B", ...others].join("\n"))).toEqual([expect.stringContaining("open class B")])
})
