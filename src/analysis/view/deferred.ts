// Analysis waits for a pause in typing, and looks only at what is in view.

import { syntaxTree } from "@codemirror/language"
import { type Extension, type Range } from "@codemirror/state"
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view"
import { changesSurroundings } from "../../editor/snapshot"
import { styles } from "../../ui/styles"

const Pause = 80

/** A task that runs once after any number of requests, and never while text is being composed. */
export class Deferred {
  private timer?: ReturnType<typeof setTimeout>

  constructor(
    private readonly view: EditorView,
    private readonly task: () => void,
  ) {}

  request(): void {
    this.timer ??= setTimeout(() => {
      this.cancel()
      if (this.view.composing) this.request()
      else this.task()
    }, Pause)
  }

  cancel(): void {
    clearTimeout(this.timer)
    this.timer = undefined
  }
}

/** Whether the answers may differ after an update. */
export function changesAnswers({ state, startState, docChanged, transactions }: ViewUpdate): boolean {
  return docChanged || syntaxTree(state) !== syntaxTree(startState) || transactions.some(changesSurroundings)
}

/** Gives the decorations of the visible code. It gets the present ones, which have followed the edits. */
export type Decorator = (view: EditorView, present: DecorationSet) => Range<Decoration>[]

export function deferredDecorations(decorate: Decorator, followsCursor = false): Extension {
  class Decorations {
    decorations = Decoration.none
    private readonly refresh: Deferred

    constructor(view: EditorView) {
      this.refresh = new Deferred(view, () => {
        this.decorations = Decoration.set(decorate(view, this.decorations), true)
        // This redraws without a transaction, so the host's listeners hear nothing.
        view.update([])
      })
      this.refresh.request()
    }

    update(update: ViewUpdate): void {
      this.decorations = this.decorations.map(update.changes)
      if (update.docChanged) this.refresh.cancel()
      if (changesAnswers(update) || update.viewportChanged || (followsCursor && update.selectionSet))
        this.refresh.request()
    }

    destroy(): void {
      this.refresh.cancel()
    }
  }
  return [ViewPlugin.fromClass(Decorations, { decorations: plugin => plugin.decorations }), styles]
}

/** The decoration that lies exactly from `from` to `to`. */
export function decorationAt(set: DecorationSet, from: number, to: number): Decoration | undefined {
  let found: Decoration | undefined
  set.between(from, to, (start, end, decoration) => {
    if (start === from && end === to) found = decoration
  })
  return found
}
