// Writes a library as JSON.

import path from "node:path"
import type { LibraryFile } from "../library-file/format"
import { splitLibrary } from "../library-file/split"
import { messageOf, Problem } from "./problem"
import { writeFiles } from "./write"

/** JSON with a line for each declaration and comment, so that a change to a stored library can be read. */
export function stringify(value: unknown, depth = 3): string {
  const isFlat = !depth || typeof value !== "object" || !value || !Object.keys(value).length
  if (isFlat) return JSON.stringify(value)
  if (Array.isArray(value)) return `[\n${value.map(item => stringify(item, depth - 1)).join(",\n")}\n]`
  const fields = Object.entries(value).map(([key, field]) => `${JSON.stringify(key)}:${stringify(field, depth - 1)}`)
  return `{\n${fields.join(",\n")}\n}`
}

function writeAll(files: ReadonlyMap<string, unknown>): void {
  try {
    writeFiles(new Map([...files].map(([file, content]) => [file, `${stringify(content)}\n`])))
  } catch (error) {
    throw new Problem(`The library cannot be written. Check the path after --out. (${messageOf(error)})`)
  }
}

export function writeWhole(library: LibraryFile, out: string): void {
  writeAll(new Map([[out, library]]))
}

/** The index goes to `out`, and the parts to a folder of the same name, where `fetchLibrary` looks for them. */
export function writeSplit(library: LibraryFile, out: string): void {
  const { index, parts } = splitLibrary(library)
  const folder = out.replace(/\.json$/, "")
  const files = Object.entries(parts).map(([name, part]) => [path.join(folder, `${name}.json`), part] as const)
  writeAll(new Map<string, unknown>([...files, [out, index]]))
}
