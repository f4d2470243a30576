// What a rename may miss.

import type { EditorState } from "@codemirror/state"
import type { Message } from "../../report/message"
import { fullEngine } from "../../semantics/inference"
import { isDamaged } from "../../semantics/model/damage"
import type { Element } from "../../semantics/model/element"
import { type Definition, isExtension } from "../../semantics/names/definitions"
import { occurrenceAt } from "../../semantics/references"
import { sourceAt } from "../../semantics/sources"
import { isStatementList } from "../../syntax/kinds"
import type { Name } from "../names/occurrences"
import * as phrases from "../phrases"
import { wholeProgramFacet } from "../whole-program"
import type { Subject } from "./subject"

const MaxListedLines = 8

/** The code that can name a definition, if that is less than a file. Named arguments aside, a parameter is local. */
function localScopeOf({ element, kind }: Definition): Element | undefined {
  const isBound = kind === "parameter" || kind === "typeParameter" || kind === "variable" || kind === "label"
  return element.parent?.closest(outer => isStatementList(outer.node) || (isBound && outer.is("Declaration")))
}

function canBeNamedArgument({ element }: Definition): boolean {
  return element.is("Parameter") && !!element.parent?.is("ParameterList") && !element.parent.parent?.is("CatchClause")
}

function isSeenFromOtherFiles(definition: Definition): boolean {
  const { element } = definition
  const isLocal = localScopeOf(definition) && !canBeNamedArgument(definition)
  const isHidden = element.closest(
    outer => outer.has("private") || isStatementList(outer.node) || outer.is("ImportAlias"),
  )
  return !isLocal && !isHidden
}

/** Whether a name whose meaning is not certain could mean `definition`. */
function couldMean({ element }: Name, definition: Definition): boolean {
  if (!element) return false
  if (element.is("ArgumentName")) return canBeNamedArgument(definition)
  if (element.is("PropertyName") && element.parent?.is("MemberExpression") && !definition.owner)
    return isExtension(definition)
  return localScopeOf(definition)?.contains(element) ?? true
}

function onLines(phrase: string, names: readonly Name[]): Message[] {
  const lines = [...new Set(names.map(({ source, from }) => source.doc.lineAt(from).number))]
  const more = lines.length > MaxListedLines ? ", …" : ""
  return lines.length ? [[phrase, lines.slice(0, MaxListedLines).join(", ") + more]] : []
}

export function doubtsAbout(state: EditorState, { name, family: [origin], namesakes, uses }: Subject): Message[] {
  const { source } = name
  const isWhole = state.facet(wholeProgramFacet)
  const certain = sourceAt(state, name.from, { ...fullEngine, certainOnly: true, isWhole }) ?? source
  const isUncertain = (each: Name): boolean =>
    each.source === source && couldMean(each, origin) && !occurrenceAt(certain, each.from)?.definition
  const used = new Set(uses)
  // A namesake that is likely to be something else is no reason for doubt.
  const unresolved = namesakes.filter(each => !used.has(each) && !each.definition)

  const doubts = [
    ...onLines(phrases.LikelyUses, uses.filter(isUncertain)),
    ...onLines(phrases.PossibleUses, unresolved.filter(isUncertain)),
  ]
  const scope = canBeNamedArgument(origin) ? undefined : localScopeOf(origin)
  if (isDamaged(scope ?? source.root)) doubts.push(phrases.BrokenCode)
  if (!isWhole && isSeenFromOtherFiles(origin)) doubts.push(phrases.OtherFiles)
  return doubts
}
