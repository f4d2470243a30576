// Shows the parameters of a call while its arguments are typed.

import { type EditorState, type Extension, StateEffect, type Transaction } from "@codemirror/state"
import {
  type Command,
  EditorView,
  type KeyBinding,
  showTooltip,
  type Tooltip,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view"
import { snapshotOf } from "../../editor/snapshot"
import { part } from "../../ui/dom"
import { appendDocumentation } from "../../ui/kdoc"
import { inBrief } from "../../ui/kdoc/layout"
import { Slot } from "../../ui/slot"
import * as phrases from "../phrases"
import { changesAnswers, Deferred } from "../view/deferred"
import { type Call, callAt } from "./call"

const slot = new Slot<Tooltip>(
  showTooltip,
  (tooltip, { changes }) => ({ ...tooltip, pos: changes.mapPos(tooltip.pos) }),
  [],
)

function render(state: EditorState, { overloads }: Call, index: number): HTMLElement {
  const { name, parameters, result, active, activeName, isDeprecated, documentation } = overloads[index]
  const code = part("span", "code", isDeprecated ? part("span", "deprecated", name) : name, "(")
  parameters.forEach((text, at) => code.append(at ? ", " : "", at === active ? part("b", "parameter", text) : text))
  code.append(`)${result}`)
  const dom = part("div", "info cm-kotlin-signature", code)
  if (overloads.length > 1)
    dom.append("  ", part("span", "detail", state.phrase(phrases.OverloadCount, index + 1, overloads.length)))
  return appendDocumentation(state, dom, documentation, comment => inBrief(comment, activeName))
}

/** Whether a key or a completion has put the cursor where an argument starts. */
function startsArgument(transaction: Transaction): boolean {
  const { head } = transaction.newSelection.main
  return transaction.isUserEvent("input") && /[(,] ?$/.test(transaction.newDoc.sliceString(head - 2, head))
}

class SignatureHelp {
  private call?: Call
  /** The overload that the user has stepped to. */
  private picked?: number
  private isWanted = false
  private readonly refresh: Deferred

  constructor(private readonly view: EditorView) {
    this.refresh = new Deferred(view, () => (this.isWanted ? this.open() : this.close()))
    // A state that was put aside and is set again still has its tooltip.
    if (slot.isOpen(view.state)) queueMicrotask(() => this.close())
  }

  update(update: ViewUpdate): void {
    this.isWanted ||= update.transactions.some(startsArgument)
    if (this.call) this.call = { ...this.call, from: update.changes.mapPos(this.call.from, 1) }
    const hasLeft = update.focusChanged && !this.view.hasFocus
    if (this.isWanted && (hasLeft || update.selectionSet || changesAnswers(update))) this.refresh.request()
    if (hasLeft) this.isWanted = false
  }

  /** Shows the call around the cursor, and tells whether there is one. */
  open(isSpoken = false): boolean {
    const { state } = this.view
    const call = callAt(snapshotOf(state), state.selection.main.head)
    if (call?.from !== this.call?.from || call?.overloads.length !== this.call?.overloads.length)
      this.picked = undefined
    this.call = call
    this.isWanted = !!call
    if (call) this.show(call, isSpoken)
    else this.close()
    return !!call
  }

  step(by: number): boolean {
    const { call } = this
    if (!call || call.overloads.length < 2) return false
    this.picked = ((this.picked ?? call.best) + by + call.overloads.length) % call.overloads.length
    return this.show(call, true)
  }

  close(): void {
    this.refresh.cancel()
    this.call = undefined
    this.isWanted = false
    slot.close(this.view)
  }

  destroy(): void {
    this.refresh.cancel()
  }

  private show(call: Call, isSpoken: boolean): true {
    const { state } = this.view
    const dom = render(state, call, this.picked ?? call.best)
    // In a long list of arguments it stays near the cursor.
    const pos = Math.max(call.from, state.doc.lineAt(state.selection.main.head).from)
    const effects = isSpoken ? [EditorView.announce.of(dom.firstChild?.textContent ?? "")] : []
    return slot.open(this.view, { pos, above: true, create: () => ({ dom }) }, ...effects)
  }
}

/** Escape is observed and not bound, so that the key still closes whatever else is open. */
const plugin = ViewPlugin.fromClass(SignatureHelp, {
  eventObservers: {
    keydown({ key }) {
      if (key === "Escape") this.close()
    },
  },
})

export const signatureHelp: Extension = [slot.extension, plugin]

/** Shows the signature of the call whose arguments the cursor is in. */
export const showSignatureHelp: Command = view => {
  if (!view.plugin(plugin)) view.dispatch({ effects: StateEffect.appendConfig.of(signatureHelp) })
  return view.plugin(plugin)?.open(true) ?? false
}

/** Shows the next overload, if a signature with several is shown. */
export const nextSignature: Command = view => view.plugin(plugin)?.step(1) ?? false

/** Shows the previous overload, if a signature with several is shown. */
export const prevSignature: Command = view => view.plugin(plugin)?.step(-1) ?? false

export const signatureKeymap: readonly KeyBinding[] = [
  { key: "Mod-Shift-Space", run: showSignatureHelp },
  { key: "Mod-Shift-ArrowUp", run: prevSignature },
  { key: "Mod-Shift-ArrowDown", run: nextSignature },
]
