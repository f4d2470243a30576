// The generator: from jars to a library file.

import { extractDocs, parseSource } from "../semantics"
import { header, type LibraryFile } from "../library-file/format"
import { Problem } from "./problem"
import { type Inputs, type Listener, readFacts } from "./reading"
import { declarationsOf } from "./stubs"

export async function generateLibrary(inputs: Inputs, listener: Listener = {}): Promise<LibraryFile> {
  const { classes, sources } = await readFacts(inputs, listener)
  const packages = declarationsOf(classes)
  if (!Object.keys(packages).length) {
    throw new Problem("The input declares nothing public, so there is nothing to write.")
  }
  return { ...header, packages, ...(sources.length > 0 && { docs: extractDocs(packages, sources.map(parseSource)) }) }
}
