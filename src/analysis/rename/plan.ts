// Works out the edits of a rename in all files, before any is made.

import { isolateHistory } from "@codemirror/commands"
import { ChangeSet, type ChangeSpec, type EditorState, type Transaction, type TransactionSpec } from "@codemirror/state"
import { parser } from "../../parser"
import { fullEngine } from "../../semantics/inference"
import { append } from "../../semantics/model/memo"
import type { Source } from "../../semantics/model/program"
import { Contents } from "../../semantics/project/contents"
import { FileIndex } from "../../semantics/project/file-index"
import { Project } from "../../semantics/project/project"
import { surroundingsOf } from "../../editor/snapshot"
import { is } from "../../syntax/nodes"
import { wholeTextOf } from "../../editor/parsed-text"
import { Snapshot } from "../../semantics/snapshot"
import type { Name } from "../names/occurrences"
import * as phrases from "../phrases"
import { workspaceHolding } from "../workspace"
import { checkResult } from "./check"
import { canBeMain, type Refusal, type Subject } from "./subject"

export interface Plan {
  readonly transaction: Transaction
  /** The edits of other files, by their names. */
  readonly elsewhere: ReadonlyMap<string, TransactionSpec>
}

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

function changesBySource({ uses, keptImports }: Subject, spelling: string): Map<Source, ChangeSet> {
  const lists = new Map<Source, ChangeSpec[]>()
  for (const { element } of keptImports)
    append(lists, element.source, { from: element.from, insert: `${element.text}\n` })
  for (const use of uses) append(lists, use.source, { from: use.from, to: use.to, insert: respell(use, spelling) })
  return new Map([...lists].map(([source, list]) => [source, ChangeSet.of(list, source.doc.length)]))
}

function asRename(changes: ChangeSet): TransactionSpec {
  return { changes, userEvent: "rename", annotations: isolateHistory.of("full") }
}

/** A host's filter may drop some of the changes. */
function tryRename(state: EditorState, changes: ChangeSet): Transaction | undefined {
  const transaction = state.update(asRename(changes))
  return !state.readOnly && transaction.newDoc.eq(changes.apply(state.doc)) ? transaction : undefined
}

/** The source at `pos` in `state`, among other files of which some are changed. */
function sourceAfter(state: EditorState, pos: number, changed: FileIndex): Source | undefined {
  const surroundings = surroundingsOf(state)
  const { indexes, own } = surroundings.project
  const project = new Project([changed, ...indexes], own)
  return new Snapshot(wholeTextOf(state), { ...surroundings, project }).sourceAt(pos, fullEngine)
}

/** The edits that give `subject` a new spelling, which may be in backticks. */
export function planRename(state: EditorState, subject: Subject, spelling: string): Plan | Refusal {
  const { name, family } = subject
  const text = spelling.replaceAll("`", "")
  const readOnly: Refusal = { refusal: [phrases.ReadOnly, name.text] }
  if (state.readOnly) return readOnly
  if (!isLegal(spelling)) return { refusal: [phrases.IllegalName, spelling] }
  if (text === "main" && family.some(canBeMain)) return { refusal: [phrases.FixedName, text] }

  const changesIn = changesBySource(subject, spelling)
  const elsewhere = new Map<string, TransactionSpec>()
  const changed = new FileIndex()
  for (const [{ file, doc }, changes] of changesIn) {
    if (file?.name === undefined) continue
    const view = workspaceHolding(state, file.name)?.getView(file.name)
    const isRefused = view && !(view.state.doc.eq(doc) && tryRename(view.state, changes))
    if (isRefused) return { refusal: [phrases.ReadOnlyFile, name.text, file.name] }
    elsewhere.set(file.name, asRename(changes))
    changed.set({ name: file.name, contents: new Contents(changes.apply(doc)) })
  }

  const changes = changesIn.get(name.source)
  const transaction = changes && tryRename(state, changes)
  const result = transaction && sourceAfter(transaction.state, changes.mapPos(name.from, -1), changed)
  if (!result) return readOnly
  return checkResult(subject, text, result, changesIn) ?? { transaction, elsewhere }
}
