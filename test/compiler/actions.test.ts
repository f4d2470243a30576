// Runs the programs of ./programs before and after actions and fixes of warnings, and compares what they print.

import fs from "node:fs"
import path from "node:path"
import { expect, test } from "vitest"
import { actionsIn } from "../../src/analysis/actions"
import { refactorings } from "../../src/analysis/actions/catalog"
import { createFunction } from "../../src/analysis/actions/create-function"
import { calledName, descendants, statementsOf } from "../../src/ast"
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

/** Compiles the texts together, each in a package of its own. With `run`, it gives what each one prints. */
function compileAll(variants, { run = false } = {}) {
  const calls = variants.map((_, i) => `p${i}.main(); print("${Separator}")`)
  const texts = variants.map(({ text }, i) => `package p${i}; ${text}`)
  const { errors, output } = compile([`fun main() {\n${calls.join("\n")}\n}`, ...texts], { run })
  const rejected = variants.flatMap((variant, i) => (errors[i + 1].length ? { ...variant, errors: errors[i + 1] } : []))
  expect(rejected).toEqual([])
  return output.split(Separator)
}

function expectSameOutput(variants) {
  const outputs = compileAll([...programs, ...variants], { run: true })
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

function afterActionAt(pos, id, { name, text }) {
  const actions = analyzeKotlin(text, { wholeProgram: true }).actionsAt(pos)
  return actions.filter(action => action.id === id).map(action => ({ name, steps: [id], text: edited(text, action) }))
}

test("a program prints the same with its imports organized, and with all of them imported anew", () => {
  const { name, text } = programs.find(program => program.name === "imports.kt")
  const stripped = text.replace(/^import .*\n/gm, "")
  const variants = [
    ...afterActionAt(text.indexOf("\nimport") + 1, "organize-imports", { name, text }),
    ...afterActionAt(stripped.indexOf("sqrt"), "import-missing", { name, text: stripped }),
  ]
  expect(variants).toHaveLength(2)
  expectSameOutput(variants)
})

/** The program with a new function for one of its calls, which is renamed so that nothing declares it. */
function withCreatedFunction({ name, text }, { from, to }) {
  const snapshot = wholeSnapshotOf(stateOf(`${text.slice(0, from)}created${text.slice(to)}`))
  const offers = actionsIn(snapshot, { from, to: from }, { isWhole: true }, [createFunction])
  return offers.map(offer => ({ name, text: changeSetOf(snapshot, offer).apply(snapshot.doc).toString() }))
}

const hasNoError = ({ text }) =>
  analyzeKotlin(text, { wholeProgram: true })
    .diagnostics()
    .every(({ severity }) => severity !== "error")

// A created function throws, so these programs are not run. Its result type is a guess, which may leave a marked error.
test("a program compiles with a created function, unless an error is marked", () => {
  const pick = randomPicker(Seed)
  const variants = programs.flatMap(program => {
    const { root } = wholeSnapshotOf(stateOf(program.text)).sourceAt(0, fullEngine)
    const names = descendants(root, ({ kind }) => kind === "CallExpression").flatMap(call => calledName(call) ?? [])
    return names.filter(() => pick(5) === 0).flatMap(called => withCreatedFunction(program, called))
  })
  const unmarked = variants.filter(hasNoError)
  expect(unmarked.length).toBeGreaterThan(15)
  compileAll(unmarked)
})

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
