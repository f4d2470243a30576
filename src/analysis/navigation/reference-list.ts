// The rows of the references panel.

import type { EditorState, Text } from "@codemirror/state"
import type { ProjectFile } from "../../semantics/project/file-index"
import { part } from "../../ui/dom"
import * as phrases from "../phrases"

export interface Row {
  /** A use in the editor's own document has none. */
  readonly file?: ProjectFile
  readonly pos: number
}

const VisibleRows = 6

/** How many characters of its line are shown on each side of a use. */
const Context = 60

function excerpt(doc: Text, pos: number): string {
  const { from, to, number } = doc.lineAt(pos)
  return `${number}: ${doc.sliceString(Math.max(from, pos - Context), Math.min(to, pos + Context)).trim()}`
}

function labelOf(state: EditorState, { file, pos }: Row): string {
  if (!file) return excerpt(state.doc, pos)
  return `${file.name ?? state.phrase(phrases.UnnamedFile)}:${excerpt(file.contents.doc, pos)}`
}

export class ReferenceList {
  readonly dom = part("select", "references")
  private rows: readonly Row[] = []

  get selected(): Row | undefined {
    return this.rows[this.dom.selectedIndex] ?? this.rows[0]
  }

  /** The options that are there stay, so that the list keeps its selection and does not scroll. */
  show(state: EditorState, rows: readonly Row[]): void {
    const { dom } = this
    this.rows = rows
    const options = [...dom.options]
    for (const [index, row] of rows.entries()) {
      const label = labelOf(state, row)
      const option = options[index] ?? dom.appendChild(new Option())
      if (option.textContent !== label) option.textContent = label
    }
    for (const option of options.slice(rows.length)) option.remove()
    // With a size of one it would be a drop-down menu.
    dom.size = Math.max(2, Math.min(rows.length, VisibleRows))
  }
}
