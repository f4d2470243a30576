import { startCompletion } from "@codemirror/autocomplete"
import { openLintPanel } from "@codemirror/lint"
import { type Command, EditorView } from "@codemirror/view"
import {
  findReferences,
  jumpToDefinition,
  jumpToImplementation,
  nextReference,
  renameSymbol,
  showActions,
  showHover,
  showSignatureHelp,
} from "../../src/analysis"
import { formatDocument } from "../../src/format/commands"
import { byId, notify } from "./page"

const NeedsName = "Put the cursor on a name first."

/** Each command, with the reason to give when it does nothing. */
const commands: Record<string, [Command, string]> = {
  showHover: [showHover, NeedsName],
  jumpToDefinition: [jumpToDefinition, NeedsName],
  jumpToImplementation: [jumpToImplementation, NeedsName],
  findReferences: [findReferences, NeedsName],
  nextReference: [nextReference, "Put the cursor on a name that is used more than once."],
  renameSymbol: [renameSymbol, NeedsName],
  showActions: [showActions, "Nothing can be done here."],
  formatDocument: [formatDocument, "There is nothing to format."],
  showSignatureHelp: [showSignatureHelp, "Put the cursor between the parentheses of a call first."],
  startCompletion: [startCompletion, "Nothing can be completed here."],
  openLintPanel: [openLintPanel, "The list of mistakes cannot be opened."],
}

const editingCommands = [renameSymbol, showActions, formatDocument]

function runCommand(command: Command, reason: string, currentView: () => EditorView): void {
  if (editingCommands.includes(command) && currentView().state.readOnly) return notify("This file is read-only.")
  currentView().focus()
  if (!command(currentView())) return notify(reason)
  notify("")
  // The command may have opened another file. On a phone the buttons are below the editor.
  const view = currentView()
  byId("editor").scrollIntoView({ block: "nearest" })
  view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head) })
}

/** A phone has no function keys, so a page's list of keys also runs the commands. */
export function commandButtons(currentView: () => EditorView): void {
  for (const [name, [command, reason]] of Object.entries(commands)) {
    for (const button of document.querySelectorAll(`[data-command=${name}]`))
      button.addEventListener("click", () => runCommand(command, reason, currentView))
  }
  if (!/Mac|iP/.test(navigator.platform)) return
  for (const key of document.querySelectorAll("kbd:not([data-everywhere])"))
    key.textContent = key.textContent.replace("Ctrl", "Cmd")
}
