// Options that write more than their name.

import { indentUnit } from "@codemirror/language"
import type { NameOption } from "../language/completion/options"
import type { Request } from "../language/completion/request"

/** Text to put in somewhere else than the word. */
export interface Addition {
  readonly from: number
  readonly insert: string
}

/** What takes the place of the word. Its positions are those of the request. */
export interface Insertion {
  readonly text: string
  /** The part of the text to select. */
  readonly selected?: string
  readonly addition?: Addition
}

export interface Option extends NameOption {
  /** The package that it needs an import from. */
  readonly holder?: string
  readonly write?: (name: string) => Insertion
}

/**
 * Indents each line as the word's, and by one more unit for a tab. CodeMirror's snippets would lose the prefix of a
 * Markdown host, and all cursors but one.
 */
export function indented({ region, from, context }: Request, lines: string): string {
  return lines.replaceAll("\t", context.state.facet(indentUnit)).replaceAll("\n", `\n${region.indentationAt(from)}`)
}

/** What follows the cursor on its line. */
export function restOfLine({ context: { state, pos } }: Request): string {
  return state.sliceDoc(pos, state.doc.lineAt(pos).to)
}
