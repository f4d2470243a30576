// From where a definition can be named.

import { type Element, isStatementList, parameterOwnerOf } from "../../ast"
import type { Definition } from "../../semantics"
import type { KotlinAnalysisConfig } from "../config"

/** The code that can name a definition, if that is less than a file. Named arguments aside, a parameter is local. */
export function localScopeOf({ element, kind }: Definition): Element | undefined {
  const isScopedToDeclaration =
    kind === "parameter" || kind === "typeParameter" || kind === "variable" || kind === "label"
  return element.parent?.closest(outer => isStatementList(outer) || (isScopedToDeclaration && outer.is("Declaration")))
}

export function canBeNamedArgument({ element }: Definition): boolean {
  return (
    element.is("Parameter") && !!element.parent?.is("ParameterList") && !parameterOwnerOf(element)?.is("CatchClause")
  )
}

export function isSeenFromOtherFiles(definition: Definition): boolean {
  const { element } = definition
  const isLocal = localScopeOf(definition) && !canBeNamedArgument(definition)
  const isHidden = element.closest(outer => outer.has("private") || isStatementList(outer) || outer.is("ImportAlias"))
  return !isLocal && !isHidden
}

/** Whether there may be code that is not at hand: more files, or a notebook's later cells. */
export function hasUnseenCode({ wholeProgram, script }: KotlinAnalysisConfig = {}): boolean {
  return !wholeProgram || !!script?.earlierCells
}
