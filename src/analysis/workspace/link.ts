// What an editor's transactions mean for the other files of its workspace.

import { type ChangeSet, type EditorState, type Extension, Facet, Prec, type TransactionSpec } from "@codemirror/state"
import { EditorView, type ViewUpdate } from "@codemirror/view"
import { translate } from "../../editor/phrases"
import type { Message } from "../../report/message"
import * as phrases from "../phrases"
import { showNote } from "../view/note"
import type { WorkspaceEditors } from "./editors"
import type { KotlinFile, WorkspaceFiles } from "./files"
import { accepts, asRename, completeStep, historyStepWith, invertMarks, type Mark, markOf } from "./history"
import { type FileChanges, ProjectEdit } from "./project-edit"

/** The members of `KotlinWorkspace` that a subclass may override. */
interface Host {
  getFile(name: string): KotlinFile | null
  getView(name: string): EditorView | null
  updateFile(name: string, update: TransactionSpec): void
  displayFile(name: string): Promise<EditorView | null>
}

const linkFacet = /* @__PURE__ */ Facet.define<WorkspaceLink, WorkspaceLink | undefined>({ combine: all => all[0] })

export function linkOf(state: EditorState): WorkspaceLink | undefined {
  return state.facet(linkFacet)
}

/** Ties the editor of the file named `own` to its workspace. */
export class WorkspaceLink {
  /** The updates whose undo or redo has to be taken back. */
  private readonly refused = new WeakMap<ViewUpdate, { mark: Mark; reason: Message }>()

  constructor(
    readonly host: Host,
    private readonly files: WorkspaceFiles,
    private readonly editors: WorkspaceEditors,
    readonly own: string,
  ) {}

  /** The host's listeners find the files up to date, and hear of an undo before they hear that it is taken back. */
  get extension(): Extension {
    const first = EditorView.updateListener.of(update => this.takeUpdate(update))
    const last = EditorView.updateListener.of(update => this.takeBackRefused(update))
    return [linkFacet.of(this), invertMarks(), Prec.highest(first), Prec.lowest(last)]
  }

  /** Whether the workspace has a file of this name. One of `otherFiles` is in none. */
  has(name: string): boolean {
    return this.files.has(name)
  }

  isReadOnly(name: string): boolean {
    return this.has(name) && !!(this.host.getFile(name)?.readOnly || this.host.getView(name)?.state.readOnly)
  }

  /** The first of the files that would not take its changes. */
  findProtected(changes: FileChanges): string | undefined {
    return [...changes].find(([name, each]) => {
      const view = this.editors.catchUp(name)
      return this.isReadOnly(name) || (view && !accepts(view.state, each))
    })?.[0]
  }

  /** Changes this editor and other files, as one step of the history. `names` are the old and the new one. */
  rename(view: EditorView, changes: ChangeSet, elsewhere: FileChanges, names: readonly string[]): void {
    const edit = new ProjectEdit(names)
    this.files.toggle(edit, new Map([[this.own, changes], ...elsewhere]))
    view.dispatch(asRename(changes, { edit, isApplied: true }))
    this.updateOthers(edit, elsewhere)
  }

  private updateOthers(edit: ProjectEdit, changes: FileChanges): void {
    const mark = { edit, isApplied: edit.isApplied }
    for (const [name, each] of changes) if (name !== this.own) this.host.updateFile(name, asRename(each, mark))
  }

  private takeUpdate(update: ViewUpdate): void {
    // A host may put another file into the editor, along with its text.
    const isSameFile = linkOf(update.startState)?.own === this.own
    if (!isSameFile || this.editors.isAligning(update.view)) return
    const mark = update.transactions.map(markOf).find(each => each)
    // The history of a tab that has just come back may lack later edits.
    if (mark && this.editors.hasBacklog(this.own)) this.refuse(update, mark, this.own)
    else if (mark && mark.isApplied !== mark.edit.isApplied) this.reverse(update, mark)
    else if (update.docChanged) this.editors.takeEdit(this.own, update)
  }

  private refuse(update: ViewUpdate, mark: Mark, file: string, phrase?: string): void {
    phrase ??= mark.isApplied ? phrases.CannotRedo : phrases.CannotUndo
    this.refused.set(update, { mark, reason: [phrase, file] })
  }

  /** The editor has undone or redone its part of an edit, and the other files follow if they all can. */
  private reverse(update: ViewUpdate, mark: Mark): void {
    const { edit } = mark
    const changes = edit.reversal(this.files.docOf)
    if ("conflict" in changes) return this.refuse(update, mark, changes.conflict)
    const locked = this.findProtected(new Map([...changes].filter(([name]) => name !== this.own)))
    if (locked !== undefined) return this.refuse(update, mark, locked, phrases.RenameInReadOnlyFile)

    const before = this.files.docOf(this.own)
    const ownChanges = changes.get(this.own)
    this.files.toggle(edit, changes)
    if (update.docChanged) this.editors.takeEdit(this.own, update)
    if (before && ownChanges) completeStep(update.view, before, ownChanges)
    this.updateOthers(edit, changes)
  }

  /** No filter can stop an undo, so one that is refused is redone at once. */
  private takeBackRefused(update: ViewUpdate): void {
    const refusal = this.refused.get(update)
    if (!refusal) return
    const { view, startState } = update
    const { mark, reason } = refusal
    const step = historyStepWith(view.state, { ...mark, isApplied: !mark.isApplied })
    if (step) this.editors.align(view, () => view.dispatch(step))
    if (view.state.doc.eq(startState.doc)) view.dispatch({ selection: startState.selection, scrollIntoView: true })
    showNote(view, view.state.selection.main.head, translate(view.state, reason))
  }
}
