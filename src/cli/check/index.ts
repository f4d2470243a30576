// The command that reports the mistakes in files.

import { Analyzed } from "../../headless/analyzed"
import { GivenText } from "../../syntax/given-text"
import type { KotlinProblem } from "../../headless/types"
import { notebookParser } from "../../parser"
import { FileIndex, FileText, Project, Snapshot } from "../../semantics"
import { parseText } from "../../syntax/parsed-text"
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

interface Run {
  readonly options: Options
  readonly libraries: Libraries
  /** The Kotlin files that see one another. */
  readonly index: FileIndex
}

function problemsIn(sample: Sample, project: Project, { options, libraries }: Run): KotlinProblem[] {
  const isFragment = options.areFragments || sample.isFragment
  const given = new GivenText(isFragment ? withoutOmissions(sample.text) : sample.text)
  const library = libraries(sample.platform ?? options.platform)
  const kotlinVersion = sample.kotlinVersion ?? options.kotlinVersion
  const snapshot = new Snapshot(parseText(given.doc, notebookParser), {
    library,
    project,
    kotlinVersion,
    indentUnit: "    ",
  })
  const settings = { wholeProgram: options.wholeProgram && !isFragment, ignore: options.ignore }
  const problems = new Analyzed(given, snapshot, settings).diagnostics()
  return isFragment ? problems.filter(holdsInFragment(sample.text)) : problems
}

function findingsIn(file: TextFile, run: Run): Finding[] {
  const project = new Project(run.index.files.has(file.name) ? [run.index] : [], file.name)
  return samplesIn(file).flatMap(sample =>
    problemsIn(sample, project, run).map(({ line, column, severity, code, message }) => {
      return { file: file.name, line: sample.firstLine + line - 1, column, severity, code, message }
    }),
  )
}

function indexOf(files: readonly TextFile[]): FileIndex {
  try {
    return new FileIndex(files.map(file => ({ name: file.name, contents: new FileText(samplesIn(file)[0].text) })))
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    throw new Problem(`${error.message}. Check fewer at a time, or use --separately.`)
  }
}

function print({ file, line, column, severity, message, code }: Finding): void {
  process.stdout.write(`${file}:${line}:${column}: ${severity}: ${message} [${code}]\n`)
}

export async function run(args: string[]): Promise<void> {
  const options = readOptions(args)
  const libraries = await loadLibraries(options.libraryFiles)
  const files = readFiles(options.paths, /\.(kts?|md|markdown|mdx)$/i)
  const index = indexOf(options.areSeparate ? [] : files.filter(file => !isMarkdown(file)))
  const findings = files.flatMap(file => {
    const found = findingsIn(file, { options, libraries, index })
    if (!options.isJson) found.forEach(print)
    return found
  })
  const errors = findings.filter(({ severity }) => severity === "error").length
  const warnings = findings.length - errors
  if (errors) process.exitCode = 1
  if (options.isJson) process.stdout.write(`${JSON.stringify(findings, null, 2)}\n`)
  else
    say(
      process.stderr,
      `${counted(files.length, "file")}: ${counted(errors, "error")}, ${counted(warnings, "warning")}`,
    )
}
