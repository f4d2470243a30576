// What a tap offers.

import { startCompletion } from "@codemirror/autocomplete"
import type { EditorState, Extension } from "@codemirror/state"
import type { Command, EditorView } from "@codemirror/view"
import { parsedTextOf } from "../editor/parsed-text"
import { isFromLibrary } from "../semantics"
import { regionAt } from "../syntax/region"
import { part } from "../ui/dom"
import * as phrases from "../ui/phrases"
import { onTap, tapButton } from "../ui/tap"
import { tappedMistakes } from "../ui/tapped-mistakes"
import type { KotlinAnalysisConfig } from "./config"
import { infoOn } from "./hover"
import { showActions } from "./menu"
import { actionItems } from "./menu/items"
import { isOpen } from "./names/implementations"
import type { Name } from "./names/occurrences"
import { jumpToDefinition } from "./navigation/definition"
import { jumpToImplementation } from "./navigation/implementation"
import { findReferences } from "./navigation/references"
import { Actions } from "./phrases"
import { renameSymbol } from "./rename"
import { useAtCursor } from "./view/cursor"

interface Button {
  readonly label: string
  readonly command: Command
  readonly applies: boolean | undefined
}

function buttonsFor(name: Name, { readOnly }: EditorState, parts: KotlinAnalysisConfig): Button[] {
  const { definition, element } = name
  const isOwn = !!definition && definition.kind !== "import" && !isFromLibrary(definition)
  const isDeclaration = !!element && definition?.nameElement === element
  return [
    {
      label: phrases.GoToDeclaration,
      command: jumpToDefinition,
      applies: parts.jumpToDefinition && isOwn && !isDeclaration,
    },
    {
      label: phrases.ShowImplementations,
      command: jumpToImplementation,
      applies: parts.jumpToDefinition && isOwn && isOpen(definition),
    },
    { label: phrases.ShowReferences, command: findReferences, applies: parts.findReferences && isOwn },
    { label: phrases.StartRename, command: renameSymbol, applies: parts.rename && isOwn && !readOnly },
    { label: phrases.Complete, command: startCompletion, applies: parts.completion && !isOwn && !readOnly },
  ]
}

/** A selection always has the button, since seeking actions at each move of its handles would take too long. */
function menuButton(state: EditorState, parts: KotlinAnalysisConfig): Button {
  const { empty, head } = state.selection.main
  const isOn = parts.actions && !state.readOnly && !!regionAt(parsedTextOf(state), head)
  return { label: Actions, command: showActions, applies: isOn && (!empty || actionItems(state).length > 0) }
}

/** The buttons outlive the state, so nothing here keeps it in a variable. */
function sectionFor(view: EditorView, isCursor: boolean, parts: KotlinAnalysisConfig): HTMLElement | null {
  const name = isCursor ? useAtCursor(view.state) : undefined
  const info = name && parts.hover && infoOn(view.state, name)
  const buttons = [...(name ? buttonsFor(name, view.state, parts) : []), menuButton(view.state, parts)]
    .filter(({ applies }) => applies)
    .map(({ label, command }) => tapButton(view, view.state.phrase(label), () => command(view)))
  const rows = [...(info ? [info] : []), ...(buttons.length ? [part("div", "controls", ...buttons)] : [])]
  return rows.length ? part("div", "name", ...rows) : null
}

/** Offers at a tap those parts of the analysis that are on. */
export function touchSupport(parts: KotlinAnalysisConfig): Extension {
  return [parts.diagnostics ? tappedMistakes : [], onTap((view, { empty }) => sectionFor(view, empty, parts))]
}
