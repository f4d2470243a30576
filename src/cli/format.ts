// The command that formats files.

import fs from "node:fs"
import { formatKotlin } from "../format/text"
import { checkSyntax } from "../lint/check"
import { notebookParser } from "../parser"
import { GivenText } from "../syntax/given-text"
import { parseText } from "../syntax/parsed-text"
import { misuse, parseArguments } from "./arguments"
import { readFiles, type TextFile } from "./files"
import { messageOf, Problem, reportProblem } from "./problem"
import { counted, say } from "./progress"
import { writeFiles } from "./write"

const options = { check: { type: "boolean" }, indent: { type: "string" } } as const

const kotlinFile = /\.kts?$/i

function indentUnitOf(size = "4"): string {
  if (size === "tab") return "\t"
  return /^[1-8]$/.test(size) ? " ".repeat(Number(size)) : misuse("--indent takes a number from 1 to 8, or `tab`.")
}

function replaceFile(name: string, text: string): void {
  try {
    // A link stays a link, and a file that is read-only stays as it is.
    const target = fs.realpathSync(name)
    fs.accessSync(target, fs.constants.W_OK)
    writeFiles(new Map([[target, text]]))
  } catch (error) {
    reportProblem(new Problem(`${name} cannot be written: ${messageOf(error)}.`))
  }
}

function placeIn({ name }: TextFile, { doc }: GivenText, pos: number): string {
  const line = doc.lineAt(pos)
  return `${name}:${line.number}:${pos - line.from + 1}`
}

function reportFirstChange(file: TextFile, formatted: string): void {
  const given = new GivenText(file.text)
  let pos = 0
  while (file.text[pos] === formatted[pos]) pos++
  process.stdout.write(`${placeIn(file, given, given.toDoc(pos))}: error: This is not formatted\n`)
  process.exitCode = 1
}

/** Code with a syntax error keeps its layout, and must not pass for formatted in silence. */
function reportSyntaxError(file: TextFile): void {
  const given = new GivenText(file.text)
  const findings = checkSyntax(parseText(given.doc, notebookParser), [{ from: 0, to: given.doc.length }])
  const [first] = findings.filter(({ severity }) => severity === "error").sort((a, b) => a.from - b.from)
  if (!first) return
  process.stdout.write(`${placeIn(file, given, first.from)}: error: Code with a syntax error is left as it is\n`)
  process.exitCode = 1
}

export function run(args: string[]): void {
  const { values, positionals: paths } = parseArguments(args, options)
  if (!paths.length) misuse("Name at least one file or folder.")
  const indentUnit = indentUnitOf(values.indent)
  const files = readFiles(paths, kotlinFile)
  let changed = 0
  for (const file of files) {
    if (!kotlinFile.test(file.name)) {
      reportProblem(new Problem(`${file.name} is left as it is: its name does not end in .kt or .kts.`))
      continue
    }
    const text = formatKotlin(file.text, { indentUnit })
    reportSyntaxError(values.check ? file : { ...file, text })
    if (text === file.text) continue
    changed++
    if (values.check) reportFirstChange(file, text)
    else replaceFile(file.name, text)
  }
  say(process.stderr, `${counted(files.length, "file")}: ${changed} ${values.check ? "to format" : "formatted"}`)
}
