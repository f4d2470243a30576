// The files that several editors share. What @codemirror/lsp-client also has is named as there.

import type { Extension, TransactionSpec } from "@codemirror/state"
import { type EditorView, ViewPlugin } from "@codemirror/view"
import { sharedFilesFacet } from "../../editor/snapshot"
import { FileText } from "../../semantics"
import { checkOptions, type Expectation, expectation, flag, listOf, text } from "../../util/options"
import { changeBetween } from "./difference"
import { WorkspaceEditors } from "./editors"
import { type KotlinFile, WorkspaceFiles } from "./files"
import { followFiles } from "./follow"
import { WorkspaceLink } from "./link"
import { findSymbols, type WorkspaceSymbol } from "./symbols"

export type { KotlinFile }

export interface KotlinWorkspaceConfig {
  files?: readonly KotlinFile[]
  /** Puts a file in front of the user, and gives its editor. Without this, only an open file can be gone to. */
  displayFile?: (name: string) => EditorView | null | Promise<EditorView | null>
  /** Hears of each change to the text of a file, open or not. */
  onChange?: (name: string) => void
}

const file = expectation("a `{ name, text }`", (value: Partial<KotlinFile> | undefined) => {
  return text.test(value?.name) && text.test(value?.text) && flag.test(value?.readOnly ?? false)
})

const callback = expectation("a function", value => typeof value === "function")

const options: Record<keyof KotlinWorkspaceConfig, Expectation> = {
  files: listOf("`{ name, text }`", file),
  displayFile: callback,
  onChange: callback,
}

export class KotlinWorkspace {
  private readonly files = new WorkspaceFiles(name => this.tellHost(name))
  private readonly editors = new WorkspaceEditors(this.files)

  constructor(private readonly config: KotlinWorkspaceConfig = {}) {
    checkOptions("KotlinWorkspace", config, options)
    for (const each of config.files ?? []) this.setFile(each)
  }

  get fileNames(): string[] {
    return this.files.names
  }

  /** Whether every file that is not open has been read. Until then, what one of them may declare is not an error. */
  get isIndexed(): boolean {
    for (const { name = "" } of this.files.index.unread) if (!this.getView(name)) return false
    return true
  }

  /** A file as it is now, with the edits of its editor. */
  getFile(name: string): KotlinFile | null {
    return this.files.get(name)
  }

  /** The editor that has a file open. */
  getView(name: string): EditorView | null {
    return this.editors.viewOf(name)
  }

  /** Adds a file, or replaces one. Its editor follows. */
  setFile(given: KotlinFile): void {
    if (!file.test(given)) throw new TypeError(`KotlinWorkspace: a file has to be ${file.wanted}`)
    const { name } = given
    const contents = new FileText(given.text)
    const old = this.editors.catchUp(name)?.state.doc ?? this.files.docOf(name)
    if (!this.files.has(name)) this.files.add(name, contents)
    this.files.setTraits(given)
    if (old && !old.eq(contents.doc))
      this.updateFile(name, { changes: changeBetween(old, contents.doc), filter: false })
  }

  /** An editor that has the file open goes on working, but the others no longer see it. */
  removeFile(name: string): void {
    this.files.remove(name)
    this.editors.forget(name)
  }

  /** Edits a file: through its editor, if it is open. */
  updateFile(name: string, update: TransactionSpec): void {
    const doc = this.files.docOf(name)
    if (!doc) throw new RangeError(`KotlinWorkspace: there is no file "${name}"`)
    this.editors.update(name, doc, update)
  }

  /** Asks the host to show a file. */
  async displayFile(name: string): Promise<EditorView | null> {
    return this.config.displayFile ? await this.config.displayFile(name) : this.getView(name)
  }

  /** The declarations whose names start with `query`, or whose humps do. The closest come first. */
  findSymbols(query: string, limit = 100): WorkspaceSymbol[] {
    return findSymbols(this.files.index, query, limit)
  }

  /** Makes an editor that of a file. It goes beside `kotlinAnalysis()`. */
  plugin(name: string): Extension {
    if (!text.test(name)) throw new TypeError(`KotlinWorkspace: a file's name has to be ${text.wanted}`)
    const shared = { index: this.files.index, own: name }
    const opener = ViewPlugin.define(view => {
      this.openFile(name, view)
      return { destroy: () => this.closeFile(name, view) }
    })
    const link = new WorkspaceLink(this, this.files, this.editors, name)
    return [link.extension, sharedFilesFacet.of(shared), opener, followFiles(shared)]
  }

  /** `plugin` calls this when an editor starts to hold a file. The file is added, or takes the editor's text. */
  openFile(name: string, view: EditorView): void {
    this.editors.open(name, view)
  }

  /** `plugin` calls this when an editor no longer holds a file. The file keeps its last text. */
  closeFile(name: string, view: EditorView): void {
    this.editors.close(name, view)
  }

  /** A host that fails must not leave a rename half done. */
  private tellHost(name: string): void {
    try {
      this.config.onChange?.(name)
    } catch (error) {
      console.error("KotlinWorkspace: `onChange` failed", error)
    }
  }
}
