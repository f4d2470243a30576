import { startCompletion } from "@codemirror/autocomplete"
import { openLintPanel } from "@codemirror/lint"
import type { Command, EditorView } from "@codemirror/view"
import {
  findReferences,
  jumpToDefinition,
  nextReference,
  renameSymbol,
  showHover,
  showSignatureHelp,
} from "../../src/analysis"

export function button(textContent: string, onclick: () => void): HTMLElement {
  return Object.assign(document.createElement("button"), { type: "button", textContent, onclick })
}

const commands: Record<string, Command> = {
  showHover,
  jumpToDefinition,
  findReferences,
  nextReference,
  renameSymbol,
  showSignatureHelp,
  startCompletion,
  openLintPanel,
}

/** A phone has no function keys, so a page's list of keys also runs the commands. */
export function commandButtons(currentView: () => EditorView): void {
  for (const [name, command] of Object.entries(commands)) {
    document.querySelector(`[data-command=${name}]`)?.addEventListener("click", () => {
      currentView().focus()
      command(currentView())
    })
  }
  if (!/Mac|iP/.test(navigator.platform)) return
  for (const key of document.querySelectorAll("kbd:not([data-everywhere])"))
    key.textContent = key.textContent.replace("Ctrl", "Cmd")
}
