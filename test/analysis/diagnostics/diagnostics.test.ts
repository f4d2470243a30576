import fs from "node:fs"
import { markdown } from "@codemirror/lang-markdown"
import { LanguageDescription } from "@codemirror/language"
import { EditorState } from "@codemirror/state"
import { describe, expect, test } from "vitest"
import { kotlin } from "../../../src"
import { kotlinAnalysis } from "../../../src/analysis"
import { analysisDiagnostics } from "../../../src/analysis/diagnostics"
import { codes } from "../../../src/analysis/diagnostics/catalog"
import { coroutines } from "../../../src/libraries/coroutines"
import { kotlinDiagnostics } from "../../../src/lint"
import { otherFilesFacet } from "../../../src/editor/snapshot"
import { warningCodes } from "../../support/analysis"
import { applyFix, stateOf } from "../../support/editor"
import { caseFiles } from "./cases"

const whole = { wholeProgram: true }

const errorsIn = (state, config?) => analysisDiagnostics(state, config).filter(({ severity }) => severity === "error")

test("the codes are those that the cases show", () => {
  const drawn = caseFiles.map(({ file }) => fs.readFileSync(file, "utf8")).join("")
  const shown = [...drawn.matchAll(/\^…? (?:error|warning) ([\w-]+)/g)].map(([, code]) => code)
  expect(new Set(shown)).toEqual(new Set(codes))
})

test("the manual lists each code once", () => {
  const rows = fs.readFileSync("docs/diagnostics.md", "utf8").matchAll(/^\| `([a-z-]+)` \|/gm)
  expect([...rows].map(([, code]) => code).sort()).toEqual([...codes].sort())
})

test("a wrong assignment leaves the variable's type in doubt, as it does for the compiler", () => {
  const code = 'fun f() {\n    var a = "0"\n    a = 0\n    val b: Int = a\n}'
  expect(errorsIn(stateOf(code)).map(({ from }) => from)).toEqual([code.indexOf("a = 0") + 4])
})

test("a forgotten override is still an operator", () => {
  const code = "class A : Comparable<A> {\n    fun compareTo(other: A) = 0\n}\nval a = A() < A()"
  expect(errorsIn(stateOf(code), whole).map(each => each.code)).toEqual(["missing-override"])
})

describe("what is not at hand", () => {
  test.each([
    "import p.*\nval a = b(1).c",
    "import p.trim\nfun f(s: String?) = s.trim()",
    "import p.Base\nclass A : Base() { override fun f() = g(b) }",
    "import p.build\nval a = build { b = c() }",
    "import p.Serializer\n@Serializer object A { override val descriptor = 1 }",
    "import p.*\nval fetch: (Int) -> Int = ::fetch",
    "import p.Item\nfun f(a: Item): Int = a.b",
    "import p.*\nfun f(a: Result<Int>): String = a",
  ])("may explain %j", code => expect(errorsIn(stateOf(code), whole)).toEqual([]))

  test("may be a package whose name only ends otherwise than a known one's", () => {
    const library = { ...coroutines, packages: { "shop.orders": [["Order", "class Order"]] } }
    const isMarked = path =>
      analysisDiagnostics(
        stateOf(`import ${path}`, kotlinAnalysis({ libraries: [library], ignore: warningCodes })),
        whole,
      ).length > 0
    expect(["shop.oders.Order", "shop.orders.Oder"].filter(isMarked)).toHaveLength(2)
    expect(["shop.orders2.Order", "shop.orders.Orders", "shop.oders.Other"].filter(isMarked)).toEqual([])
  })

  test("is at hand once it is among the other files, unless it is private there", () => {
    const others = otherFilesFacet.of(["fun twice(a: Int) = a * 2\nprivate val secret = 1"])
    const codesIn = code => errorsIn(stateOf(code, others), whole).map(each => each.code)
    expect(["twice(1)", 'twice("")', "secret", "other"].map(code => codesIn(`val a = ${code}`))).toEqual([
      [],
      ["type-mismatch"],
      ["invisible-member"],
      ["unresolved-name"],
    ])
  })
})

describe("beside a syntax error", () => {
  const program = fs.readFileSync("samples/tour.kt", "utf8")

  test("typing any line causes no error on another", () => {
    const state = stateOf(program)
    const strays = []
    let typed = 0
    for (let number = 1; number <= state.doc.lines; number++) {
      const line = state.doc.line(number)
      for (let end = line.from + 1; end < line.to; end += 5) {
        const cut = stateOf(program.slice(0, end) + program.slice(line.to))
        if (!kotlinDiagnostics(cut).length) continue
        typed++
        strays.push(...errorsIn(cut, whole).map(({ message }) => `${program.slice(line.from, end)}: ${message}`))
      }
    }
    expect(typed).toBeGreaterThan(100)
    expect(strays).toEqual([])
  })

  test("a mistake in another declaration is still reported", () => {
    const state = stateOf("fun f() { g( }\nfun h(s: String?) = s.length")
    expect(analysisDiagnostics(state).map(({ code }) => code)).toEqual(["unsafe-call"])
    expect(errorsIn(state, whole).map(({ code }) => code)).toEqual(["unsafe-call"])
  })

  test.each(["val a: Byte = 128", "val a: Int = 1.5", "class A\nval a = new A()"])(
    "%j has one message, from the linter",
    code => {
      const state = stateOf(code)
      expect([kotlinDiagnostics(state).length, analysisDiagnostics(state, whole).length]).toEqual([1, 0])
    },
  )
})

test("a fix in a Markdown quote keeps the quote", () => {
  const language = markdown({ codeLanguages: [LanguageDescription.of({ name: "kotlin", support: kotlin() })] })
  const quoted = code => `\`\`\`kotlin\n${code}\n\`\`\``.replace(/^/gm, "> ")
  const state = stateOf(quoted("fun f(a: Boolean) = when (a) {\n    true -> 1\n}"), [], language)
  const [error] = errorsIn(state)
  expect(applyFix(state, error, error.actions[0])).toBe(
    quoted("fun f(a: Boolean) = when (a) {\n    true -> 1\n    false -> TODO()\n}"),
  )
})

test("messages are translated, and codes can be left out", () => {
  const state = stateOf("val a: Int = true", EditorState.phrases.of({ "Expected $1, but this is $2": "$2 statt $1" }))
  expect(errorsIn(state).map(({ message }) => message)).toEqual(["Boolean statt Int"])
  expect(errorsIn(state, { ignore: ["type-mismatch"] })).toEqual([])
  expect(() => errorsIn(state, { ignore: ["typo"] })).toThrow('no diagnostic code "typo"')
})

test("a name may be declared twice at the top of a script, but not deeper in it", () => {
  const codesIn = code => errorsIn(stateOf(code), whole).map(({ code }) => code)
  expect(codesIn("val a = 1\nval a = 2\nprintln(1)")).toEqual([])
  expect(codesIn("val a = 1\nval a = 2")).toEqual(["redeclaration"])
  expect(codesIn("run {\nval a = 1\nval a = 2\n}")).toEqual(["redeclaration"])
})
