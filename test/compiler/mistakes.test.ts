import { expect, test } from "vitest"
import { analysisDiagnostics } from "../../src/analysis/diagnostics"
import { certainMistakes, warnings, wholeProgramMistakes, withoutMarks } from "../analysis/diagnostics/examples"
import { validPrograms } from "../analysis/diagnostics/valid"
import { applyFix, stateOf } from "../support/editor"
import { sharesLine } from "../support/meaning"
import { resolveAll } from "./oracle"

const asSource = text => ({ name: "a.kt", text })

const examples = [...certainMistakes, ...wholeProgramMistakes, ...warnings].map(([, marked]) => {
  const state = stateOf(withoutMarks(marked))
  const severity = warnings.some(([, each]) => each === marked) ? "warning" : "error"
  const own = analysisDiagnostics(state, { wholeProgram: true }).find(each => each.severity === severity)
  const fixed = own.actions.map(action => applyFix(state, own, action))
  return { ...asSource(withoutMarks(marked)), own, fixed }
})

const rejected = texts =>
  resolveAll(texts.map(asSource))
    .filter(({ errors, crash }) => crash || errors.length)
    .map(({ text, errors }) => [text, errors[0]?.[4]])

test("the compiler objects to each rule's examples on the same line", () => {
  const disputed = resolveAll(examples).filter(program => {
    const theirs = program.diagnostics.filter(([, , severity]) => severity === program.own.severity)
    return !sharesLine(program, theirs, program.own)
  })
  expect(disputed.map(({ text }) => text)).toEqual([])
})

test("the compiler accepts the result of each fix", () => {
  const results = examples.flatMap(({ fixed }) => fixed)
  expect(results.length).toBeGreaterThan(40)
  expect(rejected(results)).toEqual([])
})

test("the compiler accepts the code that only looks wrong", () => expect(rejected(validPrograms)).toEqual([]))
