// The compiler's verdict on the cases of test/analysis/diagnostics/cases.

import { describe, expect, test } from "vitest"
import { caseFiles, marksFor } from "../analysis/diagnostics/cases"
import { lineOf, sharesLine } from "../support/meaning"
import { compile, resolveAll } from "./oracle"

const cases = caseFiles.flatMap(file =>
  file.cases.map(({ title, text }) => ({
    title: `${file.name}: ${title || text}`,
    text,
    marks: marksFor(file, text),
    needsBackEnd: file.name.includes("jvm-clash"),
  })),
)

const textsOf = ({ text, marks }) => [text, ...marks.flatMap(({ fixes }) => fixes.map(fix => fix.text))]

const startOfLine = (text, line) => text.split("\n", line).reduce((length, each) => length + each.length + 1, 0)

/** The diagnostics of a full compile, shaped like those of `resolveAll`. Each text gets a package to itself. */
function backEndDiagnostics(texts) {
  if (!texts.length) return []
  const { errors } = compile(texts.map((text, i) => `package case${i}; ${text}`))
  return texts.map((text, i) =>
    errors[i].map(({ interval, message }) => {
      const pos = startOfLine(text, interval.start.line)
      return [pos, pos, "error", "BACK_END", message]
    }),
  )
}

/** The compiler's diagnostics, by the program's text. */
function askCompiler() {
  const programs = resolveAll([...new Set(cases.flatMap(textsOf))].map(text => ({ name: "a.kt", text })))
  expect(programs.filter(({ crash }) => crash).map(({ text }) => text)).toEqual([])
  const verdicts = new Map(programs.map(({ text, diagnostics }) => [text, diagnostics]))
  // The back end runs only if the front end accepts every file.
  const isAccepted = text => !verdicts.get(text).some(([, , severity]) => severity === "error")
  const compiled = cases
    .filter(({ needsBackEnd }) => needsBackEnd)
    .flatMap(textsOf)
    .filter(isAccepted)
  backEndDiagnostics(compiled).forEach((diagnostics, i) => verdicts.set(compiled[i], diagnostics))
  return verdicts
}

const verdicts = askCompiler()

const theirs = (text, wanted = "error") => verdicts.get(text).filter(([, , severity]) => severity === wanted)

const described = text => theirs(text).map(([from, , , , message]) => `${lineOf(text, from)}: ${message}`)

const isError = ({ severity }) => severity === "error"

/**
 * The compiler has no warning for imports and private declarations, nor for the dropped result of an operator. That
 * these are needless shows in their fixes, which have to compile.
 */
function isCompilersToo({ code, from, to }, { text }) {
  if (code === "needless-var") return !text.slice(0, from).endsWith("private ")
  if (code === "unused-value") return !/[-+*=]/.test(text.slice(from, to))
  return code !== "unused-import" && code !== "unused-declaration"
}

describe("the compiler", () => {
  test("objects on the line of each mark", () => {
    const isDisputed = program =>
      program.marks.some(
        own => isCompilersToo(own, program) && !sharesLine(program, theirs(program.text, own.severity), own),
      )
    expect(cases.filter(isDisputed).map(({ title, text }) => [title, described(text)])).toEqual([])
  })

  test("accepts each program without an error's mark", () => {
    const rejected = cases.filter(({ text, marks }) => !marks.some(isError) && theirs(text).length)
    expect(rejected.map(({ title, text }) => [title, described(text)])).toEqual([])
  })

  test("accepts the result of each fix, but for the program's other mistakes", () => {
    const results = cases.flatMap(({ title, text, marks }) => {
      const left = marks.filter(isError).length > 1 ? theirs(text).length - 1 : 0
      return marks.flatMap(({ fixes }) => fixes.map(fix => ({ ...fix, title, left })))
    })
    const promised = results.filter(({ name }) => !name.endsWith("(other code may have to follow)"))
    expect(promised.length).toBeGreaterThan(40)
    const failed = promised.filter(({ text, left }) => theirs(text).length > left)
    expect(failed.map(({ title, name, text }) => [title, name, described(text)])).toEqual([])
  })
})
