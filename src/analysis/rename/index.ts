// The command and its panel.

import {
  type Command,
  type EditorView,
  type KeyBinding,
  type Panel,
  type PanelConstructor,
  showPanel,
} from "@codemirror/view"
import { type Message, translate } from "../../report/message"
import { textOf } from "../../syntax/readers"
import { fullyParsed, nameAtCursor } from "../names/occurrences"
import * as phrases from "../phrases"
import { button, classed, onKey, panel, part } from "../view/dom"
import { showNote } from "../view/note"
import { Slot } from "../view/slot"
import { doubtsAbout } from "./doubts"
import { planRename } from "./plan"
import { type Subject, subjectOf } from "./subject"

/** The subject is of one text, so any edit ends the rename. */
const slot = new Slot<PanelConstructor>(showPanel, (content, { docChanged }) => (docChanged ? null : content))

function renamePanel(view: EditorView, subject: Subject, doubts: readonly Message[]): Panel {
  const { state } = view
  const spelling = textOf(state.doc, subject.name)
  const input = Object.assign(classed("input", "cm-textfield"), {
    value: spelling,
    spellcheck: false,
    autocapitalize: "off",
  })
  const refusal = part("div", "refusal")
  const messages = part(
    "div",
    "messages",
    refusal,
    ...doubts.map(doubt => part("div", "detail", translate(state, doubt))),
  )
  messages.setAttribute("role", "alert")

  const close = (): void => {
    slot.close(view)
    view.focus()
  }
  const submit = (): void => {
    const wanted = input.value.trim()
    if (wanted === spelling) return close()
    const plan = planRename(view.state, subject, wanted)
    if ("refusal" in plan) {
      refusal.textContent = translate(state, plan.refusal)
    } else {
      view.dispatch(plan)
      close()
    }
  }
  onKey(input, "Enter", submit)
  input.oninput = () => refusal.replaceChildren()

  const label = part("label", "label", `${state.phrase(phrases.NewName)} `, input)
  return {
    dom: panel(view, close, [label, button(state.phrase(phrases.Rename), submit)], messages),
    mount() {
      input.focus()
      input.select()
    },
  }
}

/** Asks for a new name for the one at the cursor, and changes all its uses in one step. */
export const renameSymbol: Command = view => {
  if (view.state.readOnly) return false
  const state = fullyParsed(view.state)
  const name = nameAtCursor(state)
  if (!name) return false
  const subject = subjectOf(name)
  if ("refusal" in subject) return showNote(view, name.from, translate(state, subject.refusal))
  const doubts = doubtsAbout(state, subject)
  return slot.open(view, () => renamePanel(view, subject, doubts))
}

export const renameKeymap: readonly KeyBinding[] = [{ key: "F2", run: renameSymbol, preventDefault: true }]
