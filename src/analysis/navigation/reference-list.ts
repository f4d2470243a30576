// The rows of the references panel.

import type { EditorState } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import type { ProjectFile } from "../../semantics"
import { part, revealOption } from "../../ui/dom"
import type { Range } from "../../util/ranges"
import * as phrases from "../phrases"

export interface Row extends Range {
  /** A use in the editor's own document has none. */
  readonly file?: ProjectFile
}

/** How many characters of its line are shown on each side of a use. */
const Context = 60

/** How many rows Page Up and Page Down pass. */
const Page = 5

const stepByKey = new Map([
  ["ArrowUp", -1],
  ["ArrowDown", 1],
  ["PageUp", -Page],
  ["PageDown", Page],
  ["Home", -Infinity],
  ["End", Infinity],
])

/** The file and line, the code before the use, the use, and the code after it. */
function textsOf(state: EditorState, { file, from, to }: Row): string[] {
  const doc = file?.contents.doc ?? state.doc
  const line = doc.lineAt(from)
  const fileName = file ? `${file.name ?? state.phrase(phrases.UnnamedFile)}:` : ""
  const before = doc.sliceString(Math.max(line.from, from - Context), from).trimStart()
  const after = doc.sliceString(to, Math.min(line.to, to + Context)).trimEnd()
  return [`${fileName}${line.number}: `, before, doc.sliceString(from, to), after]
}

/** Where there is no room, a file's path and the code before the use lose their start, so the use always shows. */
function optionFor([place, before, use, after]: readonly string[]): HTMLElement {
  const cutAtStart = (name: string, text: string): Node => part("span", name, part("bdi", "text", text))
  const pieces = [cutAtStart("place", place), cutAtStart("before", before), part("b", "match", use)]
  const option = part("div", "reference", ...pieces, part("span", "after", after))
  option.setAttribute("role", "option")
  return option
}

let listCount = 0

/** This is not a `<select>`, since a phone shows that as a menu, and its options cannot be styled in parts. */
export class ReferenceList {
  readonly dom = part("div", "references")
  private readonly id = `cm-kotlin-references-${listCount++}`
  private rows: readonly Row[] = []
  private index = -1

  /** `onPick` hears of each row that the user selects, and of the click or the key that did it. */
  constructor(onPick: (event: Event) => void) {
    const { dom } = this
    dom.tabIndex = 0
    dom.setAttribute("role", "listbox")
    const pick = (index: number, event: Event): void => {
      event.preventDefault()
      this.select(index)
      onPick(event)
    }
    dom.addEventListener("click", event => {
      const index = [...dom.children].findIndex(option => option.contains(event.target as Node))
      if (index >= 0) pick(index, event)
    })
    dom.addEventListener("keydown", event => {
      const step = stepByKey.get(event.key)
      if (step) pick(Math.max(0, Math.min(this.index + step, this.rows.length - 1)), event)
    })
  }

  get selected(): Row | undefined {
    return this.rows[this.index] ?? this.rows[0]
  }

  /** The options that are the same stay, so that the list does not scroll. */
  show(state: EditorState, rows: readonly Row[]): void {
    const options = [...this.dom.children]
    this.rows = rows
    for (const [index, row] of rows.entries()) {
      const texts = textsOf(state, row)
      const old = options.at(index)
      if (!old) this.dom.append(optionFor(texts))
      else if (texts.some((text, at) => text !== old.children[at].textContent)) old.replaceWith(optionFor(texts))
    }
    for (const option of options.slice(rows.length)) option.remove()
    this.mark(Math.min(this.index, rows.length - 1))
  }

  select(index: number): void {
    const option = this.mark(index)
    if (option instanceof HTMLElement) revealOption(this.dom, option)
  }

  /** In an editor of a fixed height, gives up rows until the code has as much room as the panel. */
  fit({ scrollDOM }: EditorView, panel: HTMLElement): void {
    const { dom } = this
    dom.style.maxHeight = ""
    const hidden = scrollDOM.scrollHeight - scrollDOM.clientHeight
    const excess = Math.min(hidden, (panel.offsetHeight - scrollDOM.clientHeight) / 2)
    if (excess > 0) dom.style.maxHeight = `${Math.max(0, dom.offsetHeight - excess)}px`
  }

  private mark(index: number): Element | null {
    const { dom } = this
    const old = dom.querySelector("[aria-selected]")
    for (const name of ["id", "aria-selected"]) old?.removeAttribute(name)
    this.index = index
    const option = index < 0 ? null : dom.children[index]
    option?.setAttribute("id", this.id)
    option?.setAttribute("aria-selected", "true")
    dom.setAttribute("aria-activedescendant", option ? this.id : "")
    return option
  }
}
