import fs from "node:fs"
import { parseArgs } from "node:util"
import { messageOf, Problem } from "./problem"
import type { Inputs } from "./reading"

export const help = `Usage: codemirror-lang-kotlin library INPUT... --out FILE.json [options]

Makes a library for kotlinAnalysis({ libraries }) from compiled Java and Kotlin.
An INPUT is a .jar, an Android .aar or a folder of class files.

Options:
  -o, --out FILE.json  Where the library goes. A failure leaves an existing file as it was.
  -p, --package NAME   Take only this package and those below it. May be repeated.
  -s, --sources JAR    Take KDoc from this sources jar or folder. May be repeated.
  -m, --module NAME    Take the exported packages of this module of the JDK, as in java.sql. May be repeated.
      --split          Write an index to FILE.json and a file for each package to FILE/, to be fetched on demand.
  -q, --quiet          Print only errors.
  -h, --help           Print this.

It needs a JDK, version 17 or later, and the npm package kotlin-compiler.
`

export interface Options {
  readonly inputs: Inputs
  readonly out: string
  readonly isSplit: boolean
  readonly isQuiet: boolean
}

const options = {
  out: { type: "string", short: "o" },
  package: { type: "string", short: "p", multiple: true },
  sources: { type: "string", short: "s", multiple: true },
  module: { type: "string", short: "m", multiple: true },
  split: { type: "boolean" },
  quiet: { type: "boolean", short: "q" },
  help: { type: "boolean", short: "h" },
} as const

function misuse(problem: string): never {
  throw new Problem(`${problem}\nRun \`codemirror-lang-kotlin --help\` to see how it is used.`)
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    misuse(messageOf(error))
  }
}

function checkOutput(out: string | undefined, isSplit: boolean): string {
  if (!out) misuse("Say where the library goes, with --out FILE.json.")
  if (fs.existsSync(out) && fs.statSync(out).isDirectory()) misuse(`${out} is a folder, and --out takes a file.`)
  // The usual slip is to leave the name out: --out A.jar B.jar
  if (/\.(jar|aar)$/i.test(out)) misuse(`The library is JSON, and would overwrite ${out}. Use --out FILE.json.`)
  if (isSplit && !out.endsWith(".json")) misuse("With --split, the name after --out has to end in .json.")
  return out
}

export function readOptions(args: string[]): Options | "help" {
  const { values, positionals } = parse(args)
  const [command, ...paths] = positionals
  if (values.help) return "help"
  if (command !== "library")
    misuse(`${command ? `There is no command \`${command}\`` : "Name a command"}. Try \`library\`.`)
  if (!paths.length && !values.module) misuse("Name at least one jar.")
  const isSplit = !!values.split
  return {
    inputs: { paths, modules: values.module, packages: values.package, sources: values.sources },
    out: checkOutput(values.out, isSplit),
    isSplit,
    isQuiet: !!values.quiet,
  }
}
