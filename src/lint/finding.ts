import type { Text } from "@codemirror/state"

export interface Range {
  readonly from: number
  readonly to: number
}

export interface Fix extends Range {
  readonly name: string
  readonly insert: string
}

/** A diagnostic whose fixes are plain data. */
export interface Finding extends Range {
  readonly message: string
  /** Defaults to an error. */
  readonly severity?: "warning"
  readonly fixes?: readonly Fix[]
}

const MaxQuoted = 24

/** Source text as it stands in a message: in quotes, on one line, and short. */
export function quote(text: string): string {
  const line = text.split("\n", 1)[0]
  return `'${line.length > MaxQuoted ? line.slice(0, MaxQuoted - 1) + "…" : line}'`
}

export function replaceWith({ from, to }: Range, insert: string, name = `Change to ${quote(insert)}`): Fix {
  return { name, from, to, insert }
}

export function insertAt(pos: number, insert: string): Fix {
  return { name: `Add ${insert.trim() ? quote(insert.trim()) : "a space"}`, from: pos, to: pos, insert }
}

/** Something is missing at `pos`. */
export function missing(pos: number, message: string, fix?: string): Finding {
  return { from: pos, to: pos, message, fixes: fix ? [insertAt(pos, fix)] : [] }
}

/** The longest stretch of a line that is searched for patterns, so that one huge line stays cheap. */
const MaxLineWindow = 300

/** The line at `pos`, or of a very long one the part around `pos`. */
export function lineAround(doc: Text, pos: number): { from: number; text: string } {
  const line = doc.lineAt(pos),
    from = Math.max(line.from, pos - MaxLineWindow)
  return { from, text: line.text.slice(from - line.from, pos + MaxLineWindow - line.from) }
}
