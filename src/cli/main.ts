#!/usr/bin/env node
// The package's command.

import type { LibraryFile } from "../semantics/library/format"
import { generateLibrary } from "./library"
import { help, type Options, readOptions } from "./options"
import { writeSplit, writeWhole } from "./output"
import { Problem } from "./problem"
import { reportTo, say } from "./progress"

const { stdout, stderr } = process

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`
}

function summary({ packages, docs = {} }: LibraryFile, { out, inputs }: Options): string {
  const lists = Object.values(packages)
  const comments = Object.values(docs).flatMap(Object.keys).length
  const kdoc = inputs.sources ? `, with ${counted(comments, "KDoc comment")},` : ""
  return `Wrote ${counted(lists.flat().length, "declaration")} in ${counted(lists.length, "package")}${kdoc} to ${out}`
}

async function run(options: Options): Promise<void> {
  const { inputs, out, isSplit, isQuiet } = options
  if (!isQuiet) say(stderr, `Reading ${[...(inputs.paths ?? []), ...(inputs.modules ?? [])].join(", ")}`)
  const library = await generateLibrary(inputs, isQuiet ? {} : reportTo(stderr))
  const write = isSplit ? writeSplit : writeWhole
  write(library, out)
  if (!isQuiet) say(stderr, summary(library, options))
}

try {
  const options = readOptions(process.argv.slice(2))
  if (options === "help") stdout.write(help)
  else await run(options)
} catch (error) {
  if (!(error instanceof Problem)) throw error
  say(stderr, `Error: ${error.message}`)
  process.exitCode = 1
}
