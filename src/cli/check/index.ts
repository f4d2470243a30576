// The command that reports the mistakes in files.

import { Analyzed } from "../../headless/analyzed"
import type { KotlinProblem } from "../../headless/types"
import { notebookParser } from "../../parser"
import { FileIndex, FileText, Project, Snapshot } from "../../semantics"
import { GivenText } from "../../syntax/given-text"
import { readFiles, type TextFile } from "../files"
import { Problem } from "../problem"
import { counted, say } from "../progress"
import { holdsInFragment, withoutOmissions } from "./fragments"
import { type Libraries, loadLibraries } from "./libraries"
import { type Options, readOptions } from "./options"
import { isMarkdown, type Sample, samplesIn } from "./samples"

interface Finding extends Pick<KotlinProblem, "line" | "column" | "severity" | "code" | "message"> {
  readonly file: string
}

/** A sample whose tree serves both its own check and the files that see it. */
interface Unit extends Sample {
  readonly file: TextFile
  readonly given: GivenText
  readonly contents: FileText
}

function unitsIn(file: TextFile, { areFragments }: Options): Unit[] {
  return samplesIn(file).map(sample => {
    const isFragment = areFragments || sample.isFragment
    const given = new GivenText(isFragment ? withoutOmissions(sample.text) : sample.text)
    return { ...sample, isFragment, file, given, contents: new FileText(given.doc) }
  })
}

/** The Kotlin files that see one another. */
function indexOf(units: readonly Unit[]): FileIndex {
  try {
    return new FileIndex(units.map(({ file, contents }) => ({ name: file.name, contents })))
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    throw new Problem(`${error.message}. Check fewer at a time, or use --separately.`)
  }
}

function findingsIn(unit: Unit, index: FileIndex, libraries: Libraries, options: Options): Finding[] {
  const { file, given, contents, isFragment, firstLine } = unit
  const text = { doc: given.doc, tree: contents.tree, parser: notebookParser, parsedLength: given.doc.length }
  const snapshot = new Snapshot(text, {
    library: libraries(unit.platform ?? options.platform),
    project: new Project(index.files.has(file.name) ? [index] : [], file.name),
    kotlinVersion: unit.kotlinVersion ?? options.kotlinVersion,
    indentUnit: "    ",
  })
  const settings = { wholeProgram: options.wholeProgram && !isFragment, ignore: options.ignore }
  const problems = new Analyzed(given, snapshot, settings).diagnostics()
  const reported = isFragment ? problems.filter(holdsInFragment(unit.text)) : problems
  return reported.map(({ line, column, severity, code, message }) => {
    return { file: file.name, line: firstLine + line - 1, column, severity, code, message }
  })
}

function print({ file, line, column, severity, message, code }: Finding): void {
  process.stdout.write(`${file}:${line}:${column}: ${severity}: ${message} [${code}]\n`)
}

export async function run(args: string[]): Promise<void> {
  const options = readOptions(args)
  const libraries = await loadLibraries(options.libraryFiles)
  const files = readFiles(options.paths, /\.(kts?|md|markdown|mdx)$/i)
  // Only the files that see one another keep their trees to the end.
  const shared = options.areSeparate ? [] : files.filter(file => !isMarkdown(file))
  const sharedUnits = new Map(shared.map(file => [file, unitsIn(file, options)]))
  const index = indexOf([...sharedUnits.values()].flat())
  const findings = files.flatMap(file => {
    const units = sharedUnits.get(file) ?? unitsIn(file, options)
    const found = units.flatMap(unit => findingsIn(unit, index, libraries, options))
    if (!options.isJson) found.forEach(print)
    return found
  })
  const errors = findings.filter(({ severity }) => severity === "error").length
  const warnings = findings.length - errors
  if (errors) process.exitCode = 1
  const summary = `${counted(files.length, "file")}: ${counted(errors, "error")}, ${counted(warnings, "warning")}`
  if (options.isJson) process.stdout.write(`${JSON.stringify(findings, null, 2)}\n`)
  else say(process.stderr, summary)
}
