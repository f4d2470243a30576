// Runs the programs of ./programs before and after actions and fixes of warnings, and compares what they print.

import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { actionsIn } from "../../src/analysis/actions"
import { refactorings } from "../../src/analysis/actions/catalog"
import { descendants, statementsOf } from "../../src/ast"
import { wholeSnapshotOf } from "../../src/editor/snapshot"
import { analyzeKotlin } from "../../src/headless"
import { changeSetOf } from "../../src/report/fixes"
import { fullEngine } from "../../src/semantics"
import { randomPicker } from "../measure/tools"
import { stateOf } from "../support/editor"
import { compile } from "./oracle"

const Seed = Number(process.env.SEED ?? 1)

/** A variant of a program takes every refactoring this many times, one upon another, since compiling is slow. */
const Rounds = 3
const VariantsOfProgram = 3

const folder = path.join(import.meta.dirname, "programs")
const programs = fs.readdirSync(folder).map(name => ({ name, text: fs.readFileSync(path.join(folder, name), "utf8") }))

const Separator = "<end of program>"

/** What each text prints. They are compiled together, each in a package of its own. */
function outputsOf(variants) {
  const calls = variants.map((_, i) => `p${i}.main(); print("${Separator}")`)
  const texts = variants.map(({ text }, i) => `package p${i}; ${text}`)
  const { errors, output } = compile([`fun main() {\n${calls.join("\n")}\n}`, ...texts], { run: true })
  const rejected = variants.flatMap((variant, i) => (errors[i + 1].length ? { ...variant, errors: errors[i + 1] } : []))
  expect(rejected).toEqual([])
  return output.split(Separator)
}

function expectSameOutput(variants) {
  const outputs = outputsOf([...programs, ...variants])
  for (const [i, { name, steps, text }] of variants.entries()) {
    const original = outputs[programs.findIndex(program => program.name === name)]
    expect(original).not.toBe("")
    expect(outputs[programs.length + i], `${name} after ${steps.join(", ")}:\n${text}`).toBe(original)
  }
}

/** Cursors on the tokens, and selections of expressions and of a few statements. */
function rangesIn(snapshot) {
  return descendants(snapshot.sourceAt(0, fullEngine).root, () => true).flatMap(element => {
    const { from, to, parent, children } = element
    const statements = statementsOf(parent)
    const index = statements.indexOf(element)
    if (index >= 0) return statements.slice(index, index + 3).map(last => ({ from, to: last.to }))
    return children.length ? (element.is("Expression") ? { from, to } : []) : { from, to: from }
  })
}

function offerSomewhere(action, snapshot, pick) {
  for (const ranges = rangesIn(snapshot); ranges.length;) {
    const offers = actionsIn(snapshot, ranges.splice(pick(ranges.length), 1)[0], { isWhole: true }, [action])
    if (offers.length) return offers[pick(offers.length)]
  }
  return undefined
}

function afterActions({ name, text }, pick) {
  let snapshot = wholeSnapshotOf(stateOf(text))
  const steps = []
  for (const action of Array(Rounds).fill(refactorings).flat()) {
    const offer = offerSomewhere(action, snapshot, pick)
    if (!offer) continue
    snapshot = snapshot.after(changeSetOf(snapshot, offer))
    steps.push(offer.id)
  }
  return { name, steps, text: snapshot.doc.toString() }
}

test("a program prints the same after actions at seeded places", () => {
  const pick = randomPicker(Seed)
  const variants = programs
    .filter(({ name }) => !name.startsWith("warnings"))
    .flatMap(program => Array.from({ length: VariantsOfProgram }, () => afterActions(program, pick)))
  expect(variants.flatMap(({ steps }) => steps)).toEqual(expect.arrayContaining(refactorings.map(({ id }) => id)))
  expectSameOutput(variants)
})

const edited = (text, { changes }) =>
  changes.reduceRight((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text)

const warningsIn = text =>
  analyzeKotlin(text, { wholeProgram: true })
    .diagnostics()
    .filter(({ severity, fixes }) => severity !== "error" && fixes.length)

/** Removing one thing may leave another unused. */
function withoutUnused({ name, text, steps = [] }) {
  const unused = warningsIn(text).find(({ code }) => code.startsWith("unused"))
  if (!unused) return { name, text, steps }
  return withoutUnused({ name, text: edited(text, unused.fixes[0]), steps: [...steps, unused.message] })
}

test("a program prints the same after each fix of a warning, and without all that is called unused", () => {
  const fixed = programs.flatMap(({ name, text }) =>
    warningsIn(text).flatMap(({ line, fixes }) =>
      fixes.map(fix => ({ name, text: edited(text, fix), steps: [`${fix.title} on line ${line}`] })),
    ),
  )
  const emptied = programs.map(withoutUnused).filter(({ steps }) => steps.length)
  expect(fixed.length).toBeGreaterThan(10)
  expect(emptied.flatMap(({ steps }) => steps).length).toBeGreaterThan(5)
  expectSameOutput([...fixed, ...emptied])
})
