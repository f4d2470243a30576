// The files of a workspace, and the edits that span several of them. Nothing here knows of an editor.

import { type ChangeDesc, Text } from "@codemirror/state"
import { FileIndex, type FileText } from "../../semantics"
import { changeBetween } from "./difference"
import type { DocOf, FileChanges, ProjectEdit } from "./project-edit"

export interface KotlinFile {
  /** Any text that no other file has, such as a path or a URI. */
  readonly name: string
  readonly text: string
  /** Whether a rename has to leave it alone. */
  readonly readOnly?: boolean
}

/** As many as an editor's history keeps by default. */
const MaxEdits = 100

export class WorkspaceFiles {
  readonly index = new FileIndex()
  /** The latest edits of several files, in the order in which they were last made, undone or redone. */
  private edits: ProjectEdit[] = []
  /** What a `Text` does not keep of a file. */
  private readonly traits = new Map<string, { readOnly: boolean; hasCrLf: boolean }>()

  constructor(private readonly onChange: (name: string) => void) {}

  get names(): string[] {
    return [...this.index.files.values()].flatMap(({ name }) => name ?? [])
  }

  readonly docOf: DocOf = name => this.index.files.get(name)?.contents.doc

  has(name: string): boolean {
    return this.index.files.has(name)
  }

  get(name: string): KotlinFile | null {
    const text = this.index.files.get(name)?.contents.text
    if (text === undefined) return null
    const { readOnly = false, hasCrLf = false } = this.traits.get(name) ?? {}
    return { name, text: hasCrLf ? text.replace(/\r?\n/g, "\r\n") : text, readOnly }
  }

  setTraits({ name, text, readOnly = false }: KotlinFile): void {
    this.traits.set(name, { readOnly, hasCrLf: text.includes("\r\n") && !/(^|[^\r])\n/.test(text) })
  }

  add(name: string, contents: FileText): void {
    this.index.set({ name, contents })
    for (const edit of this.edits) edit.follow(name, changeBetween(Text.empty, contents.doc), Text.empty, contents.doc)
  }

  /** Gives a file another text. `changes` lead to it from the present one, if the caller knows them. */
  change(name: string, contents: FileText, changes?: ChangeDesc): void {
    const before = this.docOf(name)
    if (!before || before.eq(contents.doc)) return
    this.index.set({ name, contents })
    changes ??= changeBetween(before, contents.doc)
    for (const edit of this.edits) edit.follow(name, changes, before, contents.doc)
    this.onChange(name)
  }

  remove(name: string): void {
    this.index.delete(name)
    this.traits.delete(name)
  }

  /** Notes that `changes` are about to make, undo or redo an edit. */
  toggle(edit: ProjectEdit, changes: FileChanges): void {
    edit.toggle(changes, this.docOf)
    this.edits = [...this.edits.filter(other => other !== edit), edit].slice(-MaxEdits)
  }

  editsOf(name: string): ProjectEdit[] {
    return this.edits.filter(edit => edit.changesFile(name))
  }
}
