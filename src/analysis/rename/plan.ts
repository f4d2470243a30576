// Works out the edits of a rename in all files, before any is made.

import { ChangeSet } from "@codemirror/state"
import { isShortInterpolation } from "../../ast"
import { identifier } from "../../edits"
import type { Change } from "../../report/finding"
import { changeSetOf } from "../../report/fixes"
import { FileIndex, FileText, fullEngine, Project, type Snapshot, type Source } from "../../semantics"
import { append } from "../../util/lists"
import type { Name } from "../names/occurrences"
import * as phrases from "../phrases"
import { checkResult } from "./check"
import { canBeMain, type Refusal, type Subject } from "./subject"

interface Plan {
  readonly changes: ChangeSet
  /** The changes to other files, by their names. */
  readonly elsewhere: ReadonlyMap<string, ChangeSet>
  /** The old name and the new one, without backticks. */
  readonly names: readonly [string, string]
}

/** Underscores alone are reserved, and the JVM forbids some characters even in backticks. */
const forbidden = /^_*$|[.;[\]/<>:\\\r\n]/

function isLegal(text: string, written: string): boolean {
  return !forbidden.test(text) && (written === identifier(text) || written === `\`${text}\``)
}

/** In a template, a name that gains or loses backticks gets braces, or it could run into the text: "$`a b`c" */
function replacementFor({ element }: Name, written: string): string {
  const isBare = isShortInterpolation(element?.parent)
  return isBare && (written + element?.text).includes("`") ? `{${written}}` : written
}

function changesBySource(
  snapshot: Snapshot,
  { name, uses, keptImports }: Subject,
  written: string,
): Map<Source, ChangeSet> {
  const lists = new Map<Source, Change[]>()
  for (const { element } of keptImports)
    append(lists, element.source, { from: element.from, to: element.from, insert: `${element.text}\n` })
  for (const use of uses)
    append(lists, use.source, { from: use.from, to: use.to, insert: replacementFor(use, written) })
  const combine = (source: Source, changes: Change[]): ChangeSet =>
    source === name.source ? changeSetOf(snapshot, { changes }) : ChangeSet.of(changes, source.doc.length)
  return new Map([...lists].map(([source, changes]) => [source, combine(source, changes)]))
}

/** The edits that give `subject` a new name, which may be in backticks. */
export function planRename(snapshot: Snapshot, subject: Subject, written: string): Plan | Refusal {
  const { name, family } = subject
  const text = written.replaceAll("`", "")
  if (!isLegal(text, written)) return { refusal: [phrases.IllegalName, written] }
  if (text === "main" && family.some(canBeMain)) return { refusal: [phrases.FixedName, text] }

  const changesIn = changesBySource(snapshot, subject, written)
  const elsewhere = new Map<string, ChangeSet>()
  const changed = new FileIndex()
  for (const [{ file, doc }, changes] of changesIn) {
    if (file?.name === undefined) continue
    elsewhere.set(file.name, changes)
    changed.set({ name: file.name, contents: new FileText(changes.apply(doc)) })
  }

  const changes = changesIn.get(name.source)
  const { indexes, own } = snapshot.surroundings.project
  const surroundings = { ...snapshot.surroundings, project: new Project([changed, ...indexes], own) }
  const result = changes && snapshot.after(changes, surroundings).sourceAt(changes.mapPos(name.from, -1), fullEngine)
  if (!result) return { refusal: [phrases.ReadOnly, name.text] }
  return checkResult(subject, text, result, changesIn) ?? { changes, elsewhere, names: [name.text, text] }
}
