// The margin is the indentation that all lines of a folded sample share. It is part of the program, but is not shown.

import { indentLength } from "./element"

/** CodeMirror's default. */
export const TabSize = 4

function columnAfter(column: number, character: string): number {
  return character === "\t" ? column + TabSize - (column % TabSize) : column + 1
}

/** In columns. */
export function indentWidth(line: string): number {
  return [...line.slice(0, indentLength(line))].reduce(columnAfter, 0)
}

/** In columns. Takes the lines of a sample that do not start in a raw string. */
export function marginWidth(lines: readonly string[]): number {
  // Code is often commented out at the very start of its line.
  const code = lines.filter(line => line.trim() && !line.startsWith("//"))
  if (!code.length) return indentWidth(lines[0] ?? "")
  return code.reduce((least, line) => Math.min(least, indentWidth(line)), Infinity)
}

/** How many characters of a line lie in the margin. */
export function marginLength(line: string, width: number): number {
  const indent = indentLength(line)
  let length = 0
  for (let column = 0; column < width && length < indent; length++) column = columnAfter(column, line[length])
  return length
}
