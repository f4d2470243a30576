import { expect, test } from "vitest"
import { analysisFor } from "../../src/playground/analysis"
import { diagnosticSources } from "../../src/playground/analysis/diagnostics"
import { stateOf } from "../support/editor"
import { settingsFor } from "./samples"

function errorsIn(code, attributes) {
  const state = stateOf(code, analysisFor({ settings: settingsFor(attributes), dependencies: [], onLack() {} }))
  const found = diagnosticSources(true).flatMap(source => source(state, [{ from: 0, to: code.length }]))
  return found.filter(({ severity }) => severity === "error").map(({ code }) => code)
}

test.each([
  [{}, ["deprecated-use"]],
  [{ "data-version": "1.9.24" }, []],
  [{ "data-version": "2.1.0" }, ["deprecated-use"]],
  [{ "data-version": "1.9.24", "data-min-compiler-version": "1.9" }, ["deprecated-use"]],
])("the analysis follows the version in %j", (attributes, errors) => {
  expect(errorsIn('val a = "A".toLowerCase()', attributes)).toEqual(errors)
})

test("a sample needs no opt-in, which its server gives", () => {
  expect(errorsIn("val a = kotlin.concurrent.atomics.AtomicInt(1)")).toEqual([])
})
