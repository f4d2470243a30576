import fs from "node:fs"
import { misuse, parseArguments } from "./arguments"
import type { Inputs } from "./reading"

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
} as const

function checkOutput(out: string | undefined, isSplit: boolean): string {
  if (!out) misuse("Say where the library goes, with --out FILE.json.")
  if (fs.existsSync(out) && fs.statSync(out).isDirectory()) misuse(`${out} is a folder, and --out takes a file.`)
  // The usual slip is to leave the name out: --out A.jar B.jar
  if (/\.(jar|aar)$/i.test(out)) misuse(`The library is JSON, and would overwrite ${out}. Use --out FILE.json.`)
  if (isSplit && !out.endsWith(".json")) misuse("With --split, the name after --out has to end in .json.")
  return out
}

export function readOptions(args: string[]): Options {
  const { values, positionals: paths } = parseArguments(args, options)
  if (!paths.length && !values.module) misuse("Name at least one jar.")
  const isSplit = !!values.split
  return {
    inputs: { paths, modules: values.module, packages: values.package, sources: values.sources },
    out: checkOutput(values.out, isSplit),
    isSplit,
    isQuiet: !!values.quiet,
  }
}
