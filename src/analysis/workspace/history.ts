// How an edit of several files stands in the history of each file's editor: as a step with a mark. The history
// hands the mark back when the step is undone or redone, whichever key, command or menu did that.

import { invertedEffects, isolateHistory, redo, redoDepth, undo, undoDepth } from "@codemirror/commands"
import {
  type ChangeSet,
  type EditorState,
  type Extension,
  StateEffect,
  type Text,
  Transaction,
  type TransactionSpec,
} from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import { changeBetween } from "./difference"
import type { ProjectEdit } from "./project-edit"

/** Says that a transaction leaves its file with `edit` applied, or undone. */
export interface Mark {
  readonly edit: ProjectEdit
  readonly isApplied: boolean
}

/** One change to a file. It has a mark if it is part of an edit of several. */
export interface Step {
  readonly changes: ChangeSet
  readonly mark?: Mark
}

const markEffect = /* @__PURE__ */ StateEffect.define<Mark>()

export function markOf({ effects }: Transaction): Mark | undefined {
  return effects.find(effect => effect.is(markEffect))?.value
}

export function invertMarks(): Extension {
  return invertedEffects.of(transaction => {
    const mark = markOf(transaction)
    return mark ? [markEffect.of({ ...mark, isApplied: !mark.isApplied })] : []
  })
}

/** A rename is a step of its own, apart from the typing around it. */
export function asRename(changes: ChangeSet | undefined, mark?: Mark): TransactionSpec {
  const effects = mark ? markEffect.of(mark) : []
  return { changes, effects, userEvent: changes && "rename", annotations: isolateHistory.of("full") }
}

/** Whether an editor takes all of `changes`. A host's filter may drop some. */
export function accepts(state: EditorState, changes: ChangeSet): boolean {
  if (state.readOnly || state.doc.length !== changes.length) return false
  return state.update(asRename(changes)).newDoc.eq(changes.apply(state.doc))
}

/** The undo or the redo that has this mark, if one of them does. */
export function historyStepWith(state: EditorState, wanted: Mark): Transaction | undefined {
  const steps: Transaction[] = []
  for (const command of [undo, redo]) command({ state, dispatch: step => void steps.push(step) })
  return steps.find(step => markOf(step)?.edit === wanted.edit && markOf(step)?.isApplied === wanted.isApplied)
}

/** Completes a step of the history that should have led from `before` through `changes`: see `seedHistory`. */
export function completeStep(view: EditorView, before: Text, changes: ChangeSet): void {
  const { doc } = view.state
  const after = changes.apply(before)
  if (doc.eq(after)) return
  const rest = doc.eq(before) ? changes : changeBetween(doc, after)
  view.dispatch({ changes: rest, filter: false, annotations: Transaction.addToHistory.of(false) })
}

/** Takes a step by undo or redo where the history has it next, and otherwise as a new one. */
export function takeStep(view: EditorView, { changes, mark }: Step, asNew?: Transaction): void {
  const { state } = view
  const known = mark && historyStepWith(state, mark)
  view.dispatch(known ?? asNew ?? state.update({ ...(mark ? asRename(changes, mark) : { changes }), filter: false }))
  if (known) completeStep(view, state.doc, changes)
}

/** Gives a new editor the edits that its file has had, as steps with a mark and no changes. */
export function seedHistory(view: EditorView, edits: readonly ProjectEdit[]): void {
  if (view.state.readOnly || undoDepth(view.state) || redoDepth(view.state)) return
  const applied = edits.filter(edit => edit.isApplied)
  // As in any history, only what was undone after the last edit can be redone.
  const undone = edits.slice(edits.map(edit => edit.isApplied).lastIndexOf(true) + 1).reverse()
  for (const edit of [...applied, ...undone]) view.dispatch(asRename(undefined, { edit, isApplied: true }))
  undone.forEach(() => undo(view))
}
