// Reads the files that a command is given. One that cannot be read is reported, and the others are still read.

import fs from "node:fs"
import path from "node:path"
import { messageOf, Problem, reportProblem } from "./problem"

export interface TextFile {
  readonly name: string
  /** With its byte order mark and its own line breaks. */
  readonly text: string
}

const MaxMegabytes = 4

const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })

const reasons: Record<string, string | undefined> = {
  ENOENT: "there is no such file or folder",
  ERR_ENCODING_INVALID_ENCODED_DATA: "it is not UTF-8. Save it in that encoding",
}

function report(name: string, error: unknown): void {
  const reason = reasons[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)
  reportProblem(new Problem(`${name} cannot be read: ${reason}.`))
}

function read(name: string, stats: fs.Stats): TextFile {
  if (stats.size > MaxMegabytes * 2 ** 20) throw new Error(`it is too large, at more than ${MaxMegabytes} MB`)
  return { name, text: decoder.decode(fs.readFileSync(name)) }
}

const isSkipped = (entry: string): boolean => entry.startsWith(".") || entry === "node_modules"

/** The files that are named, and those in the named folders that match `wanted`. Each is read once. */
export function readFiles(paths: readonly string[], wanted: RegExp): TextFile[] {
  const files: TextFile[] = []
  const seen = new Set<string>()

  function visit(name: string, isNamed: boolean): void {
    try {
      const isWanted = isNamed || wanted.test(name)
      const stats = fs.statSync(name, { throwIfNoEntry: isWanted })
      if (!stats || !(isWanted || stats.isDirectory())) return
      const realName = fs.realpathSync(name)
      if (seen.has(realName)) return
      seen.add(realName)
      if (stats.isDirectory()) visitFolder(name)
      else files.push(read(name, stats))
    } catch (error) {
      report(name, error)
    }
  }

  function visitFolder(folder: string): void {
    const entries = fs.readdirSync(folder).filter(entry => !isSkipped(entry))
    for (const entry of entries.sort()) visit(path.join(folder, entry), false)
  }

  for (const name of paths) visit(name, true)
  if (!files.length && !process.exitCode) throw new Problem(`There is no Kotlin in ${paths.join(", ")}.`)
  return files
}
