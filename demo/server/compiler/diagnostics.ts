// Puts the compiler's messages into the shape of the kotlin-compiler-server protocol.

import path from "node:path"
import type { CompilerMessage, Place } from "./worker"

/** Counted from 0. */
interface Position {
  line: number
  ch: number
}

interface Diagnostic {
  interval?: { start: Position; end: Position }
  message: string
  severity: CompilerMessage["severity"]
}

/** By file name. */
export type Diagnostics = Record<string, Diagnostic[]>

/** A message with no place in these files goes under the first. */
export function groupByFile(messages: readonly CompilerMessage[], fileNames: readonly string[]): Diagnostics {
  const byFile: Diagnostics = Object.fromEntries(fileNames.map(name => [name, []]))
  for (const { severity, text: message, place } of messages) {
    const file = place && fileNames.find(name => name === path.basename(place.path))
    if (file) byFile[file].push({ interval: intervalOf(place), message, severity })
    else byFile[fileNames[0]].push({ message, severity })
  }
  return byFile
}

function intervalOf({ line, column, lineEnd, columnEnd }: Place): Diagnostic["interval"] {
  const start = positionAt(line, column)
  if (!start) return undefined
  const end = positionAt(lineEnd, columnEnd) ?? { line: start.line, ch: start.ch + 1 }
  return { start, end }
}

function positionAt(line: number, column: number): Position | undefined {
  return line > 0 && column > 0 ? { line: line - 1, ch: column - 1 } : undefined
}
