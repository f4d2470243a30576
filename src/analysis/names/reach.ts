// From where a definition can be named.

import type { EditorState } from "@codemirror/state"
import type { Element } from "../../semantics/model/element"
import type { Definition } from "../../semantics/names/definitions"
import { isStatementList } from "../../syntax/kinds"
import { settingsFacet } from "../config"

/** The code that can name a definition, if that is less than a file. Named arguments aside, a parameter is local. */
export function localScopeOf({ element, kind }: Definition): Element | undefined {
  const isBound = kind === "parameter" || kind === "typeParameter" || kind === "variable" || kind === "label"
  return element.parent?.closest(outer => isStatementList(outer.node) || (isBound && outer.is("Declaration")))
}

export function canBeNamedArgument({ element }: Definition): boolean {
  return element.is("Parameter") && !!element.parent?.is("ParameterList") && !element.parent.parent?.is("CatchClause")
}

export function isSeenFromOtherFiles(definition: Definition): boolean {
  const { element } = definition
  const isLocal = localScopeOf(definition) && !canBeNamedArgument(definition)
  const isHidden = element.closest(
    outer => outer.has("private") || isStatementList(outer.node) || outer.is("ImportAlias"),
  )
  return !isLocal && !isHidden
}

/** Whether there may be code that is not at hand: more files, or a notebook's later cells. */
export function hasUnseenCode(state: EditorState): boolean {
  const settings = state.facet(settingsFacet)
  return !settings?.wholeProgram || !!settings.script?.earlierCells
}
