// Hunts for false errors: valid programs are rewritten, and those that the compiler still accepts must get no error.

import { expect, test } from "vitest"
import { kotlinAnalysis } from "../../src/analysis"
import { analysisDiagnostics } from "../../src/analysis/diagnostics"
import { coroutines } from "../../src/libraries/coroutines"
import { jdk } from "../../src/libraries/jdk"
import { caseFiles } from "../analysis/diagnostics/cases"
import { randomPicker } from "../measure/tools"
import { stateOf } from "../support/editor"
import { rewriteOnce, rewrites, withoutDeclaration } from "../support/rewrites"
import { readSources } from "../support/sources"
import { programsAmong } from "./oracle"
import { placesOfPrograms } from "./places"

const Seed = Number(process.env.SEED ?? 1)

/** Each program gets as many variants as keep within both, and at least one. */
const MaxVariants = 450
const MaxCharacters = 250_000

const MinRewrites = 3
const LinesForRewrite = 20

function variantOf(program, pick) {
  let variant = { name: program.name, text: program.text, applied: [] }
  const rewriteCount = Math.max(MinRewrites, program.text.split("\n").length / LinesForRewrite)
  for (let count = 0; count < rewriteCount; count++) {
    const step = rewriteOnce(variant.text, pick)
    if (step) variant = { ...variant, text: step.code, applied: [...variant.applied, step.name] }
  }
  return variant
}

function errorsIn({ name, applied }, text, wholeProgram) {
  const state = stateOf(text, kotlinAnalysis({ libraries: [jdk, coroutines] }))
  const errors = analysisDiagnostics(state, { wholeProgram }).filter(({ severity }) => severity === "error")
  const steps = wholeProgram ? applied : [...applied, "a declaration moved"]
  return errors.map(({ from, message }) => `${name} (${steps.join(", ")}): ${message}\n${state.doc.lineAt(from).text}`)
}

/** Gives the names of the rewrites that were part of a valid variant. */
function hunt(title, programs) {
  const pick = randomPicker(Seed)
  const characters = programs.reduce((sum, { text }) => sum + text.length, 0)
  const rounds = Math.max(1, Math.floor(Math.min(MaxVariants / programs.length, MaxCharacters / characters)))
  const variants = programs.flatMap(program => Array.from({ length: rounds }, () => variantOf(program, pick)))
  const valid = programsAmong(variants.filter(({ applied }) => applied.length))
  const errors = valid.flatMap(variant => {
    const rest = withoutDeclaration(variant.text, pick)
    return [...errorsIn(variant, variant.text, true), ...(rest ? errorsIn(variant, rest, false) : [])]
  })
  console.log(`${title}: ${valid.length} of ${variants.length} variants compile; errors in those: ${errors.length}`)
  expect(valid.length).toBeGreaterThan(variants.length / 3)
  expect(errors).toEqual([])
  return new Set(valid.flatMap(({ applied }) => applied))
}

test("the valid cases stay free of errors when they are rewritten", () => {
  const files = caseFiles.filter(({ name }) => name.startsWith("valid"))
  const programs = files.flatMap(({ cases }) => cases.map(({ title, text }) => ({ name: `${title}.kt`, text })))
  expect(hunt("valid cases", programs).size).toBeGreaterThan(Object.keys(rewrites).length * 0.75)
})

test.for(placesOfPrograms)("the programs of %s stay free of errors when they are rewritten", (place, { skip }) => {
  const programs = programsAmong(readSources([place]))
  if (!programs.length) skip("no file there compiles by itself")
  hunt(place, programs)
})
