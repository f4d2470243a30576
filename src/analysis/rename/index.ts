// The command and its panel.

import type { Command, EditorView, KeyBinding } from "@codemirror/view"
import { translate } from "../../editor/phrases"
import type { Message } from "../../report/message"
import { projectOf } from "../../editor/snapshot"
import { type Range, textOf } from "../../syntax/readers"
import { button, classed, part } from "../../ui/dom"
import { fullyParsed, nameAt, nameAtCursor } from "../names/occurrences"
import { isSeenFromOtherFiles } from "../names/reach"
import * as phrases from "../phrases"
import { changesAnswers, Deferred } from "../view/deferred"
import { showNote } from "../view/note"
import { type FocusablePanel, followName, onKey, panel, PanelSlot } from "../view/panel"
import { workspaceHolding } from "../workspace"
import { doubtsAbout } from "./doubts"
import { planRename } from "./plan"
import { type Refusal, type Subject, subjectOf } from "./subject"

/** Only the name's place is kept. All else is worked out from the text as it is then. */
const slot = new PanelSlot<Range>(renamePanel, followName)

function subjectAt({ state }: EditorView, range: Range): Subject | Refusal {
  const name = nameAt(fullyParsed(state), range.from)
  if (name?.from !== range.from) return { refusal: [phrases.UnknownName, textOf(state.doc, range)] }
  const needsAllFiles = !name.definition || isSeenFromOtherFiles(name.definition)
  return needsAllFiles && !projectOf(state).isRead ? { refusal: [phrases.StillReading] } : subjectOf(name, state)
}

function notesOn({ state }: EditorView, subject: Subject): Message[] {
  const fileCount = new Set(subject.uses.map(({ source }) => source)).size
  const doubts = doubtsAbout(fullyParsed(state), subject)
  return fileCount > 1 ? [[phrases.FileCount, fileCount], ...doubts] : doubts
}

/** Changes all files or none. */
function rename(view: EditorView, range: Range, spelling: string): Refusal | undefined {
  const { state } = view
  const subject = subjectAt(view, range)
  const plan = "refusal" in subject ? subject : planRename(state, subject, spelling)
  if ("refusal" in plan) return plan
  view.dispatch(plan.transaction)
  for (const [file, update] of plan.elsewhere) workspaceHolding(state, file)?.updateFile(file, update)
  return undefined
}

function renamePanel(view: EditorView): FocusablePanel {
  const { state } = view
  const spelling = textOf(state.doc, slot.subjectIn(view) ?? { from: 0, to: 0 })
  const input = Object.assign(classed("input", "cm-textfield"), {
    value: spelling,
    spellcheck: false,
    autocapitalize: "off",
  })
  const refusal = part("div", "refusal")
  const messages = part("div", "messages", refusal)
  messages.setAttribute("role", "alert")

  function showNotes(): void {
    const range = slot.subjectIn(view)
    const subject = range && subjectAt(view, range)
    const notes = subject && "uses" in subject ? notesOn(view, subject).map(note => translate(view.state, note)) : []
    // A screen reader would say them again.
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
    const refused = range && wanted !== spelling && rename(view, range, wanted)
    if (refused) refusal.textContent = translate(view.state, refused.refusal)
    else close()
  }
  onKey(input, "Enter", submit)
  input.oninput = () => refusal.replaceChildren()

  const label = part("label", "label", `${state.phrase(phrases.NewName)} `, input)
  return {
    dom: panel(view, close, [label, button(state.phrase(phrases.Rename), submit)], messages),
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
  const name = !view.state.readOnly && nameAtCursor(fullyParsed(view.state))
  if (!name) return false
  const range = { from: name.from, to: name.to }
  const subject = subjectAt(view, range)
  return "refusal" in subject
    ? showNote(view, name.from, translate(view.state, subject.refusal))
    : slot.open(view, range)
}

export const renameKeymap: readonly KeyBinding[] = [{ key: "F2", run: renameSymbol, preventDefault: true }]
