// Keeps the files of a workspace and their editors alike.

import { syntaxTree, syntaxTreeAvailable } from "@codemirror/language"
import { EditorState, type Text, type TransactionSpec } from "@codemirror/state"
import type { EditorView, ViewUpdate } from "@codemirror/view"
import { Tree } from "@lezer/common"
import { kotlinTop } from "../../parser/top"
import { FileText } from "../../semantics"
import type { WorkspaceFiles } from "./files"
import { markOf, seedHistory, type Step, takeStep } from "./history"

/** What has happened to a file since its editor left it with the text `doc`. */
interface Backlog {
  readonly doc: Text
  readonly steps: Step[]
}

export class WorkspaceEditors {
  /** For each file. The one that was edited last comes first. */
  private readonly views = new Map<string, EditorView[]>()
  private readonly backlogs = new Map<string, Backlog>()
  /** The editors that have opened a file, and have yet to be brought up to date. */
  private readonly behind = new Set<EditorView>()
  /** The editor whose transactions only bring it in line with its file. */
  private aligning?: EditorView

  constructor(private readonly files: WorkspaceFiles) {}

  viewOf(name: string): EditorView | null {
    return this.views.get(name)?.[0] ?? null
  }

  /** Makes an editor the one that edits of its file go through. */
  activate(name: string, view: EditorView): void {
    this.views.set(name, [view, ...this.otherViews(name, view)])
  }

  open(name: string, view: EditorView): void {
    const { state } = view
    const { files } = this
    if (!files.has(name)) files.add(name, contentsOf(state))
    this.activate(name, view)
    // A tab that comes back as it was left must not undo what has happened meanwhile.
    if (!this.backlogs.get(name)?.doc.eq(state.doc)) {
      this.backlogs.delete(name)
      files.change(name, contentsOf(state))
    }
    if (!this.backlogs.has(name) && !files.editsOf(name).length) return
    // An editor takes no transaction while it is being set up.
    this.behind.add(view)
    queueMicrotask(() => this.catchUp(name))
  }

  close(name: string, view: EditorView): void {
    this.views.set(name, this.otherViews(name, view))
    this.behind.delete(view)
  }

  forget(name: string): void {
    this.backlogs.delete(name)
  }

  /** The editor of a file, once it has all that happened while the file was closed. */
  catchUp(name: string): EditorView | null {
    const view = this.viewOf(name)
    if (!view || !this.behind.delete(view)) return view
    const backlog = this.backlogs.get(name)
    this.backlogs.delete(name)
    this.align(view, () => {
      if (backlog) for (const step of backlog.steps) takeStep(view, step)
      else seedHistory(view, this.files.editsOf(name))
    })
    this.files.change(name, contentsOf(view.state))
    return view
  }

  hasBacklog(name: string): boolean {
    return this.backlogs.has(name)
  }

  /** Runs a task whose transactions in `view` are no news to the files. */
  align(view: EditorView, task: () => void): void {
    const outer = this.aligning
    this.aligning = view
    try {
      task()
    } finally {
      this.aligning = outer
    }
  }

  isAligning(view: EditorView): boolean {
    return this.aligning === view
  }

  /** Edits a file whose text is `doc`: through its editor, if it is open. */
  update(name: string, doc: Text, spec: TransactionSpec): void {
    const view = this.catchUp(name)
    const transaction = (view?.state ?? EditorState.create({ doc })).update(spec)
    const step = { changes: transaction.changes, mark: markOf(transaction) }
    if (view) return takeStep(view, step, transaction)
    if (step.changes.empty) return
    this.addToBacklog(name, doc, step)
    this.files.change(name, new FileText(transaction.newDoc), step.changes)
  }

  /** Gives a file the edit that its editor has made. */
  takeEdit(name: string, { view, state, startState, changes }: ViewUpdate): void {
    this.activate(name, view)
    const backlog = this.backlogs.get(name)
    if (backlog) return this.rebase(name, backlog, { changes, doc: state.doc })
    const isInStep = this.files.docOf(name)?.eq(startState.doc)
    this.files.change(name, contentsOf(state), isInStep ? changes : undefined)
  }

  /** A host may edit a tab in the moment that it comes back, before it has caught up. Both edits are kept. */
  private rebase(name: string, { steps }: Backlog, edit: Step & { doc: Text }): void {
    let { changes } = edit
    const rebased = steps.map(step => {
      const mapped = step.changes.map(changes)
      changes = changes.map(step.changes, true)
      return { ...step, changes: mapped }
    })
    this.backlogs.set(name, { doc: edit.doc, steps: rebased })
  }

  private addToBacklog(name: string, doc: Text, step: Step): void {
    const steps = this.backlogs.get(name)?.steps ?? []
    const last = steps.at(-1)
    if (!last) this.backlogs.set(name, { doc, steps: [step] })
    else if (last.mark || step.mark) steps.push(step)
    else steps[steps.length - 1] = { changes: last.changes.compose(step.changes) }
  }

  private otherViews(name: string, view: EditorView): EditorView[] {
    return this.views.get(name)?.filter(each => each !== view) ?? []
  }
}

/**
 * The tree's top is a copy. The editor's answers are kept with its own tree, and hold the other files' trees: with
 * their answers too, each version of one file would keep an earlier version of another alive.
 */
function contentsOf(state: EditorState): FileText {
  const { type, children, positions, length, propValues } = syntaxTree(state)
  const isWhole = type.prop(kotlinTop) && length === state.doc.length && syntaxTreeAvailable(state)
  return new FileText(state.doc, isWhole ? new Tree(type, children, positions, length, propValues) : undefined)
}
