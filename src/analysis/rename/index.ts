// The command and its panel.

import type { Command, EditorView, KeyBinding } from "@codemirror/view"
import { translate } from "../../editor/phrases"
import { wholeSnapshotOf } from "../../editor/snapshot"
import { textOf } from "../../syntax/readers"
import { button, classed, part } from "../../ui/dom"
import type { Range } from "../../util/ranges"
import * as phrases from "../phrases"
import { nameAtCursor } from "../view/cursor"
import { changesAnswers, Deferred } from "../view/deferred"
import { showNote } from "../view/note"
import { type FocusablePanel, mapName, onKey, panel, PanelSlot } from "../view/panel"
import { notesOn, rename, subjectAt } from "./apply"

/** Only the name's place is kept. All else is worked out from the text as it is then. */
const slot = new PanelSlot<Range>(renamePanel, mapName)

function renamePanel(view: EditorView): FocusablePanel {
  const oldName = textOf(view.state.doc, slot.subjectIn(view) ?? { from: 0, to: 0 })
  const input = Object.assign(classed("input", "cm-textfield"), {
    value: oldName,
    spellcheck: false,
    autocapitalize: "off",
  })
  const refusal = part("div", "refusal")
  const messages = part("div", "messages", refusal)
  messages.setAttribute("role", "alert")

  function showNotes(): void {
    const range = slot.subjectIn(view)
    const subject = range && subjectAt(view.state, range)
    const notes =
      subject && "uses" in subject ? notesOn(view.state, subject).map(note => translate(view.state, note)) : []
    // Notes that are the same are left alone, or a screen reader would say them again.
    if (refusal.textContent + notes.join("") === messages.textContent) return
    messages.replaceChildren(refusal, ...notes.map(note => part("div", "detail", note)))
  }
  const refresh = new Deferred(view, showNotes)

  const close = (): void => {
    slot.close(view)
    view.focus()
  }
  const submit = (): void => {
    const range = slot.subjectIn(view)
    const wanted = input.value.trim()
    const refused = range && wanted !== oldName && rename(view, range, wanted)
    if (refused) refusal.textContent = translate(view.state, refused.refusal)
    else close()
  }
  onKey(input, "Enter", submit)
  input.oninput = () => refusal.replaceChildren()

  const label = part("label", "label", `${view.state.phrase(phrases.NewName)} `, input)
  return {
    dom: panel(view, close, [label, button(view.state.phrase(phrases.Rename), submit)], messages),
    mount: showNotes,
    focus() {
      input.focus()
      input.select()
    },
    update(update) {
      if (changesAnswers(update)) refresh.request()
    },
    destroy: () => refresh.cancel(),
  }
}

/** Asks for a new name for the one at the cursor, and changes all its uses in one step. */
export const renameSymbol: Command = view => {
  const name = !view.state.readOnly && nameAtCursor(view.state, wholeSnapshotOf(view.state))
  if (!name) return false
  const range = { from: name.from, to: name.to }
  const subject = subjectAt(view.state, range)
  return "refusal" in subject
    ? showNote(view, name.from, translate(view.state, subject.refusal))
    : slot.open(view, range)
}

export const renameKeymap: readonly KeyBinding[] = [{ key: "F2", run: renameSymbol, preventDefault: true }]
