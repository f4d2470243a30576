// The programs in cases/, with our marks and fixes drawn under them. docs/diagnostics.md describes the format.

import fs from "node:fs"
import path from "node:path"
import { kotlinAnalysis } from "../../../src/analysis"
import { analysisDiagnostics } from "../../../src/analysis/diagnostics"
import { coroutines } from "../../../src/libraries/coroutines"
import { jdk } from "../../../src/libraries/jdk"
import { warningCodes } from "../../support/analysis"
import { applyFix, stateOf } from "../../support/editor"

const folder = path.join(import.meta.dirname, "cases")

const markLine = /^ *\^+…? (error|warning) .*\n/gm

function readCase(written) {
  const [heading, ...lines] = written.split("\n")
  const [marked] = `${lines.join("\n")}\n`.split(/^==> /m)
  return { title: heading.slice(2), text: marked.replace(markLine, "").trim() }
}

export const caseFiles = fs
  .readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter(name => name.endsWith(".txt"))
  .sort()
  .map(name => {
    const file = path.join(folder, name)
    const written = fs.readFileSync(file, "utf8").trim()
    return { name, file, cases: written.split(/\n+(?=#[ \n])/).map(readCase) }
  })

const withLibraries = kotlinAnalysis({ libraries: [jdk, coroutines] })

const isSameMark = (a, b) => a.from === b.from && a.code === b.code && a.severity === b.severity

/** Our diagnostics for a program, each with the text after each of its fixes. */
export function diagnose(text) {
  const state = stateOf(text, text.includes("// with libraries") ? withLibraries : [])
  const certain = analysisDiagnostics(state)
  return analysisDiagnostics(state, { wholeProgram: true }).map(diagnostic => ({
    ...diagnostic,
    needsWholeProgram: !certain.some(each => isSameMark(each, diagnostic)),
    fixes: diagnostic.actions.map(action => ({ name: action.name, text: applyFix(state, diagnostic, action) })),
  }))
}

/** A program about errors need not use its variables. */
export function marksFor({ name }, text) {
  return diagnose(text).filter(({ code }) => name.startsWith("warnings") || !warningCodes.includes(code))
}

function drawMark({ from, to, severity, code, needsWholeProgram, message }, line) {
  const carets = "^".repeat(Math.max(1, Math.min(to, line.to) - from)) + (to > line.to ? "…" : "")
  return `${" ".repeat(from - line.from)}${carets} ${severity} ${code}${needsWholeProgram ? "*" : ""}: ${message}`
}

/** The lines of `after` from the first that differs to the last. */
function changedLines(before, after) {
  const [old, lines] = [before.split("\n"), after.split("\n")]
  while (lines.length && lines[0] === old[0]) [old, lines].forEach(list => list.shift())
  while (lines.length && lines.at(-1) === old.at(-1)) [old, lines].forEach(list => list.pop())
  return lines
}

function drawCase({ title, text }, marks) {
  const drawn = [`# ${title}`.trim()]
  let from = 0
  for (const code of text.split("\n")) {
    const line = { from, to: from + code.length }
    const onLine = marks.filter(mark => line.from <= mark.from && mark.from <= line.to)
    drawn.push(code, ...onLine.map(mark => drawMark(mark, line)))
    from = line.to + 1
  }
  for (const fix of marks.flatMap(({ fixes }) => fixes)) drawn.push(`==> ${fix.name}`, ...changedLines(text, fix.text))
  return `${drawn.join("\n")}\n`
}

/** The file as it has to read, given what the analysis says today. */
export const drawFile = file => file.cases.map(each => drawCase(each, marksFor(file, each.text))).join("\n")
