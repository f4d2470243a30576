// Makes a rename, and proves it by analysing the result.

import { isolateHistory } from "@codemirror/commands"
import type { ChangeDesc, EditorState, Transaction } from "@codemirror/state"
import { parser } from "../../parser"
import { selectionOf } from "../../semantics/calls/selection"
import { fullEngine } from "../../semantics/inference"
import { labelNames, labelText } from "../../semantics/model/expressions"
import type { Source } from "../../semantics/model/program"
import { type Definition, isFromLibrary } from "../../semantics/names/definitions"
import { siteElementOf } from "../../semantics/references"
import { sourceAt } from "../../semantics/sources"
import { is } from "../../syntax/nodes"
import { fullyParsed, type Name, namesSpelled } from "../names/occurrences"
import { originOf } from "../names/uses"
import * as phrases from "../phrases"
import { hasClash } from "./clashes"
import { familyOf } from "./family"
import { canBeMain, type Refusal, type Subject } from "./subject"

/** Underscores alone are reserved, and the JVM forbids some characters even in backticks. */
const forbidden = /^`?_*`?$|[.;[\]/<>:\\]/

function isLegal(spelling: string): boolean {
  const node = parser.parse(spelling).resolve(0, 1)
  return is(node, "VariableName") && node.to === spelling.length && !node.firstChild && !forbidden.test(spelling)
}

/** Without its backticks a name could run into the text after it: "$`a b`c" */
function respell({ element }: Name, spelling: string): string {
  const isBare = element?.parent?.child("InterpolationPrefix")
  return isBare && (spelling + element?.text).includes("`") ? `{${spelling}}` : spelling
}

/** What a name means, in a form that is the same in two analyses. `changes` lead from its text to the later one. */
function meaningOf(name: Name | undefined, changes?: ChangeDesc): Definition | string | undefined {
  const origin = name && originOf(name)
  if (!origin || isFromLibrary(origin)) return origin ?? name?.element?.kind
  const { source, from } = origin.element
  const file = source.program.sources.indexOf(source)
  return [file, changes && !file ? changes.mapPos(from, -1) : from, origin.kind].join()
}

/** How many things a name could mean. The resolver picks one where the compiler finds an ambiguity: `::a` */
function contendersFor(name: Name | undefined): number {
  const element = name?.element
  if (!element) return 0
  if (!element.is("LabelReference")) return selectionOf(siteElementOf(element)).attempts.length
  let count = 0
  for (let outer = element.parent; outer; outer = outer.parent) {
    if (outer.is("Declaration") && labelNames(outer).includes(labelText(element))) count++
  }
  return count
}

function namesInProgram({ program }: Source, ...spellings: string[]): Name[] {
  return program.sources.flatMap(source => namesSpelled(source, ...spellings))
}

function declarationsAmong(names: readonly Name[]): Definition[] {
  return names.flatMap(name => {
    const origin = originOf(name)
    return origin?.nameElement && origin.nameElement === name.element ? origin : []
  })
}

/** Only a name of the old or the new spelling can be the first to change its meaning. */
function check(
  { name, family, uses }: Subject,
  text: string,
  result: Source,
  changes: ChangeDesc,
): Refusal | undefined {
  const before = namesInProgram(name.source, name.text, text)
  const after = namesInProgram(result, name.text, text)

  const starts = new Set(uses.map(({ from }) => changes.mapPos(from, -1)))
  const renamed = declarationsAmong(after.filter(({ source, from }) => source === result && starts.has(from)))
  const declared = declarationsAmong(after.filter(each => each.text === text))
  const hasGrown = renamed[0]?.owner && familyOf(renamed[0]).length > family.length
  if (hasGrown || renamed.some(each => hasClash(each, declared))) return { refusal: [phrases.Clash, text] }

  const isSame = (old: Name, now: Name | undefined): boolean =>
    meaningOf(old, changes) === meaningOf(now) && contendersFor(old) === contendersFor(now)
  const changed = before.find((each, index) => !isSame(each, after[index])) ?? after[before.length]
  if (!changed) return undefined
  if (changed.source.program.sources[0] !== changed.source) return { refusal: [phrases.UsedElsewhere, changed.text] }
  return { refusal: [phrases.ChangesMeaning, changed.text, changed.source.doc.lineAt(changed.from).number] }
}

/** The transaction that gives `subject` a new spelling, which may be in backticks. */
export function planRename(state: EditorState, subject: Subject, spelling: string): Transaction | Refusal {
  const { name, family, uses } = subject
  const text = spelling.replaceAll("`", "")
  if (state.readOnly) return { refusal: [phrases.ReadOnly, name.text] }
  if (!isLegal(spelling)) return { refusal: [phrases.IllegalName, spelling] }
  if (text === "main" && family.some(canBeMain)) return { refusal: [phrases.FixedName, text] }

  const changes = state.changes(uses.map(use => ({ from: use.from, to: use.to, insert: respell(use, spelling) })))
  const transaction = state.update({ changes, userEvent: "rename", annotations: isolateHistory.of("full") })
  // A host's filter may have dropped some of the changes.
  const isComplete = transaction.newDoc.eq(changes.apply(state.doc))
  const result = isComplete && sourceAt(fullyParsed(transaction.state), changes.mapPos(name.from, -1), fullEngine)
  if (!result) return { refusal: [phrases.ReadOnly, name.text] }
  return check(subject, text, result, changes) ?? transaction
}
