// What a tap on a name offers.

import { startCompletion } from "@codemirror/autocomplete"
import type { EditorState, Extension } from "@codemirror/state"
import type { Command, EditorView } from "@codemirror/view"
import { isFromLibrary } from "../semantics"
import { part } from "../ui/dom"
import * as phrases from "../ui/phrases"
import { onTap, tapButton } from "../ui/tap"
import { tappedMistakes } from "../ui/tapped-mistakes"
import type { KotlinAnalysisConfig } from "./config"
import { infoOn } from "./hover"
import type { Name } from "./names/occurrences"
import { jumpToDefinition } from "./navigation/definition"
import { findReferences } from "./navigation/references"
import { renameSymbol } from "./rename"
import { useAtCursor } from "./view/cursor"

interface Action {
  readonly label: string
  readonly command: Command
  readonly applies: boolean | undefined
}

function actionsOn(name: Name, { readOnly }: EditorState, parts: KotlinAnalysisConfig): Action[] {
  const { definition, element } = name
  const isOwn = !!definition && definition.kind !== "import" && !isFromLibrary(definition)
  const isDeclaration = !!element && definition?.nameElement === element
  const actions = [
    {
      label: phrases.GoToDeclaration,
      command: jumpToDefinition,
      applies: parts.jumpToDefinition && isOwn && !isDeclaration,
    },
    { label: phrases.ShowReferences, command: findReferences, applies: parts.findReferences && isOwn },
    { label: phrases.StartRename, command: renameSymbol, applies: parts.rename && isOwn && !readOnly },
    { label: phrases.Complete, command: startCompletion, applies: parts.completion && !isOwn && !readOnly },
  ]
  return actions.filter(({ applies }) => applies)
}

/** The buttons outlive the state, so nothing here keeps it in a variable. */
function sectionFor(view: EditorView, parts: KotlinAnalysisConfig): HTMLElement | null {
  const name = useAtCursor(view.state)
  if (!name) return null
  const info = parts.hover && infoOn(view.state, name)
  const buttons = actionsOn(name, view.state, parts).map(({ label, command }) =>
    tapButton(view, view.state.phrase(label), () => command(view)),
  )
  const rows = [...(info ? [info] : []), ...(buttons.length ? [part("div", "controls", ...buttons)] : [])]
  return rows.length ? part("div", "name", ...rows) : null
}

/** Offers at a tap those parts of the analysis that are on. */
export function touchSupport(parts: KotlinAnalysisConfig): Extension {
  return [parts.diagnostics ? tappedMistakes : [], onTap(view => sectionFor(view, parts))]
}
