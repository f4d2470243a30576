// The command that makes a library.

import type { LibraryFile } from "../library-file/format"
import { generateLibrary } from "./library"
import { type Options, readOptions } from "./library-options"
import { writeSplit, writeWhole } from "./output"
import { counted, reportTo, say } from "./progress"

const { stderr } = process

function summary({ packages, docs = {} }: LibraryFile, { out, inputs }: Options): string {
  const lists = Object.values(packages)
  const comments = Object.values(docs).flatMap(Object.keys).length
  const kdoc = inputs.sources ? `, with ${counted(comments, "KDoc comment")},` : ""
  return `Wrote ${counted(lists.flat().length, "declaration")} in ${counted(lists.length, "package")}${kdoc} to ${out}`
}

export async function run(args: string[]): Promise<void> {
  const options = readOptions(args)
  const { inputs, out, isSplit, isQuiet } = options
  if (!isQuiet) say(stderr, `Reading ${[...(inputs.paths ?? []), ...(inputs.modules ?? [])].join(", ")}`)
  const library = await generateLibrary(inputs, isQuiet ? {} : reportTo(stderr))
  const write = isSplit ? writeSplit : writeWhole
  write(library, out)
  if (!isQuiet) say(stderr, summary(library, options))
}
