// The files that several editors share. What @codemirror/lsp-client also has is named as there.

import { syntaxTree, syntaxTreeAvailable } from "@codemirror/language"
import { type ChangeSet, EditorState, type Extension, Facet, type Text, type TransactionSpec } from "@codemirror/state"
import { EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view"
import { kotlinTop } from "../../parser/top"
import { Contents } from "../../semantics/project/contents"
import { FileIndex } from "../../semantics/project/file-index"
import { sharedFilesFacet } from "../../editor/snapshot"
import { checkOptions, type Expectation, expectation, flag, listOf, text } from "../options"
import { difference } from "./difference"
import { followFiles } from "./follow"
import { findSymbols, type WorkspaceSymbol } from "./symbols"

export interface KotlinFile {
  /** Any text that no other file has, such as a path or a URI. */
  readonly name: string
  readonly text: string
  /** Whether a rename has to leave it alone. */
  readonly readOnly?: boolean
}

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

const workspaceFacet = /* @__PURE__ */ Facet.define<KotlinWorkspace, KotlinWorkspace | undefined>({
  combine: all => all[0],
})

/** The state's workspace, if that has a file of this name. One of `otherFiles` is in none. */
export function workspaceHolding(state: EditorState, name: string | undefined): KotlinWorkspace | undefined {
  const isHeld = name !== undefined && state.facet(sharedFilesFacet)?.index.files.has(name)
  return isHeld ? state.facet(workspaceFacet) : undefined
}

export class KotlinWorkspace {
  private readonly index = new FileIndex()
  private readonly readOnly = new Set<string>()
  /** The files that were given with `\r\n`, which an editor does not keep. */
  private readonly withCrLf = new Set<string>()
  /** The one that was edited last comes first. */
  private readonly views = new Map<string, EditorView[]>()
  /** What has happened to a file since it was closed with the text `doc`. */
  private readonly missed = new Map<string, { doc: Text; changes: ChangeSet }>()

  constructor(private readonly config: KotlinWorkspaceConfig = {}) {
    checkOptions("KotlinWorkspace", config, options)
    for (const each of config.files ?? []) this.setFile(each)
  }

  get fileNames(): string[] {
    return [...this.index.files.values()].flatMap(({ name }) => name ?? [])
  }

  /** Whether every file that is not open has been read. Until then, what one of them may declare is not an error. */
  get isIndexed(): boolean {
    for (const { name = "" } of this.index.unread) if (!this.getView(name)) return false
    return true
  }

  /** A file as it is now, with the edits of its editor. */
  getFile(name: string): KotlinFile | null {
    const contents = this.contentsOf(name)
    if (!contents) return null
    const text = this.withCrLf.has(name) ? contents.text.replace(/\r?\n/g, "\r\n") : contents.text
    return { name, text, readOnly: this.readOnly.has(name) }
  }

  /** The editor that has a file open. */
  getView(name: string): EditorView | null {
    return this.views.get(name)?.[0] ?? null
  }

  /** Adds a file, or replaces one. Its editor follows. */
  setFile(given: KotlinFile): void {
    if (!file.test(given)) throw new TypeError(`KotlinWorkspace: a file has to be ${file.wanted}`)
    const { name } = given
    const contents = new Contents(given.text)
    const old = this.getView(name)?.state.doc ?? this.contentsOf(name)?.doc
    if (!this.contentsOf(name)) this.index.set({ name, contents })
    setMember(this.readOnly, name, !!given.readOnly)
    setMember(this.withCrLf, name, given.text.includes("\r\n") && !/(^|[^\r])\n/.test(given.text))
    if (old && !old.eq(contents.doc)) this.updateFile(name, { changes: difference(old, contents.doc), filter: false })
  }

  /** An editor that has the file open goes on working, but the others no longer see it. */
  removeFile(name: string): void {
    this.index.delete(name)
    this.readOnly.delete(name)
    this.withCrLf.delete(name)
    this.missed.delete(name)
  }

  /** Edits a file: through its editor, if it is open. */
  updateFile(name: string, update: TransactionSpec): void {
    const doc = this.contentsOf(name)?.doc
    if (!doc) throw new RangeError(`KotlinWorkspace: there is no file "${name}"`)
    const view = this.getView(name)
    if (view) return view.dispatch(update)
    const { changes, newDoc } = EditorState.create({ doc }).update(update)
    if (changes.empty) return
    const before = this.missed.get(name)
    this.missed.set(name, before ? { doc: before.doc, changes: before.changes.compose(changes) } : { doc, changes })
    this.index.set({ name, contents: new Contents(newDoc) })
    this.tellHost(name)
  }

  /** Asks the host to show a file. */
  async displayFile(name: string): Promise<EditorView | null> {
    return this.config.displayFile ? await this.config.displayFile(name) : this.getView(name)
  }

  /** The declarations whose names start with `query`, or whose humps do. The closest come first. */
  findSymbols(query: string, limit = 100): WorkspaceSymbol[] {
    return findSymbols(this.index, query, limit)
  }

  /** Makes an editor that of a file. It goes beside `kotlinAnalysis()`. */
  plugin(name: string): Extension {
    if (!text.test(name)) throw new TypeError(`KotlinWorkspace: a file's name has to be ${text.wanted}`)
    const shared = { index: this.index, own: name }
    const opener = ViewPlugin.define(view => {
      this.openFile(name, view)
      return { destroy: () => this.closeFile(name, view) }
    })
    const listener = EditorView.updateListener.of(update => {
      // A host may put another file into the editor, along with its text.
      const isSameFile = update.startState.facet(sharedFilesFacet)?.own === name
      if (update.docChanged && isSameFile) this.takeEdit(name, update)
    })
    return [workspaceFacet.of(this), sharedFilesFacet.of(shared), opener, listener, followFiles(shared)]
  }

  /** `plugin` calls this when an editor starts to hold a file. The file is added, or takes the editor's text. */
  openFile(name: string, view: EditorView): void {
    const { state } = view
    const missed = this.missed.get(name)
    this.missed.delete(name)
    const isOutdated = missed?.doc.eq(state.doc)
    if (!isOutdated && !this.contentsOf(name)?.doc.eq(state.doc)) this.index.set({ name, contents: contentsIn(state) })
    this.views.set(name, [view, ...this.otherViews(name, view)])
    // A tab that comes back as it was left must not undo a rename. An editor takes no edit while it is being set up.
    if (missed && isOutdated) queueMicrotask(() => this.catchUp(name, view, missed))
  }

  /** `plugin` calls this when an editor no longer holds a file. The file keeps its last text. */
  closeFile(name: string, view: EditorView): void {
    this.views.set(name, this.otherViews(name, view))
  }

  private contentsOf(name: string): Contents | undefined {
    return this.index.files.get(name)?.contents
  }

  private otherViews(name: string, view: EditorView): EditorView[] {
    return this.views.get(name)?.filter(each => each !== view) ?? []
  }

  private takeEdit(name: string, { view, state }: ViewUpdate): void {
    this.views.set(name, [view, ...this.otherViews(name, view)])
    if (!this.contentsOf(name)) return
    this.index.set({ name, contents: contentsIn(state) })
    this.tellHost(name)
  }

  /** A host that fails must not leave a rename half done. */
  private tellHost(name: string): void {
    try {
      this.config.onChange?.(name)
    } catch (error) {
      console.error("KotlinWorkspace: `onChange` failed", error)
    }
  }

  private catchUp(name: string, view: EditorView, missed: { doc: Text; changes: ChangeSet }): void {
    if (this.getView(name) !== view) this.missed.set(name, missed)
    else if (view.state.doc.eq(missed.doc)) view.dispatch({ changes: missed.changes, filter: false })
  }
}

function setMember(set: Set<string>, name: string, isMember: boolean): void {
  if (isMember) set.add(name)
  else set.delete(name)
}

function contentsIn(state: EditorState): Contents {
  const tree = syntaxTree(state)
  const isWhole = tree.type.prop(kotlinTop) && tree.length === state.doc.length && syntaxTreeAvailable(state)
  return new Contents(state.doc, isWhole ? tree : undefined)
}
