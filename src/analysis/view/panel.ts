// A panel whose subject is kept in the state, where it follows every edit.

import { Facet, type Transaction } from "@codemirror/state"
import { type EditorView, getPanel, keymap, type Panel, type PanelConstructor, showPanel } from "@codemirror/view"
import { button, part } from "../../ui/dom"
import { Slot } from "../../ui/slot"
import type { Range } from "../../util/ranges"
import { settingsFacet } from "../config"
import { followName } from "../names/follow"
import * as phrases from "../phrases"

export interface FocusablePanel extends Panel {
  focus(): void
}

export class PanelSlot<T> {
  private readonly subject = Facet.define<T | null, T | null>({ combine: subjects => subjects[0] ?? null })
  private readonly slot: Slot<T>

  /** `follow` says what becomes of the subject in an edit. The panel stays the same one meanwhile. */
  constructor(
    private readonly create: (view: EditorView) => FocusablePanel,
    follow: (subject: T, transaction: Transaction) => T | null,
  ) {
    const keep = (subject: T, transaction: Transaction): T | null => {
      if (endsAnalysis(transaction)) return null
      return transaction.docChanged ? follow(subject, transaction) : subject
    }
    this.slot = new Slot<T>(this.subject, keep, [
      showPanel.compute([this.subject], state => state.facet(this.subject) && this.build),
      keymap.of([{ key: "Escape", run: view => this.close(view) }]),
    ])
  }

  subjectIn({ state }: EditorView): T | null {
    return state.facet(this.subject)
  }

  open(view: EditorView, subject: T): true {
    this.close(view)
    this.slot.open(view, subject)
    const panel = getPanel(view, this.build) as FocusablePanel | null
    panel?.focus()
    return true
  }

  /** Gives the open panel another subject. */
  set(view: EditorView, subject: T): void {
    this.slot.open(view, subject)
  }

  /** Tells whether there was anything to close. */
  close(view: EditorView): boolean {
    return this.slot.close(view)
  }

  /** A panel that has the focus gives it back to the editor, whatever closes it. */
  private readonly build: PanelConstructor = view => {
    const panel = this.create(view)
    const refocus = (): void => {
      if (view.dom.isConnected && !view.dom.contains(view.root.activeElement)) view.focus()
    }
    const destroy = (): void => {
      panel.destroy?.()
      if (panel.dom.contains(view.root.activeElement)) queueMicrotask(refocus)
    }
    return { ...panel, destroy }
  }
}

function endsAnalysis(transaction: Transaction): boolean {
  const { reconfigured, startState } = transaction
  return reconfigured && !!startState.facet(settingsFacet) && !transaction.state.facet(settingsFacet)
}

/** A panel with a row of controls. Its button and Escape close it. */
export function panel(view: EditorView, close: () => void, controls: (Node | string)[], body: Node): HTMLElement {
  const row = part("div", "controls", ...controls, button(view.state.phrase(phrases.Close), close))
  const dom = part("div", "panel", row, body)
  onKey(dom, "Escape", close)
  return dom
}

export function onKey(element: HTMLElement, key: string, run: () => void): void {
  element.addEventListener("keydown", event => {
    if (event.key !== key || event.isComposing) return
    event.preventDefault()
    run()
  })
}

/** Where the name that a panel is about stands after a transaction, unless that has altered it. */
export function mapName(range: Range, { changes, startState, newDoc }: Transaction): Range | null {
  return followName(range, changes, startState.doc, newDoc)
}
