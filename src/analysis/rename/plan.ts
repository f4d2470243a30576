// Works out the edits of a rename in all files, before any is made.

import { ChangeSet, type ChangeSpec } from "@codemirror/state"
import { isShortInterpolation } from "../../ast"
import { parser } from "../../parser"
import { fullEngine } from "../../semantics/inference"
import { append } from "../../semantics/model/memo"
import type { Source } from "../../semantics/model/program"
import { Contents } from "../../semantics/project/contents"
import { FileIndex } from "../../semantics/project/file-index"
import { Project } from "../../semantics/project/project"
import type { Snapshot } from "../../semantics/snapshot"
import { is } from "../../syntax/nodes"
import type { Name } from "../names/occurrences"
import * as phrases from "../phrases"
import { checkResult } from "./check"
import { canBeMain, type Refusal, type Subject } from "./subject"

export interface Plan {
  readonly changes: ChangeSet
  /** The changes to other files, by their names. */
  readonly elsewhere: ReadonlyMap<string, ChangeSet>
  /** The old name and the new one, without backticks. */
  readonly names: readonly [string, string]
}

/** Underscores alone are reserved, and the JVM forbids some characters even in backticks. */
const forbidden = /^`?_*`?$|[.;[\]/<>:\\]/

function isLegal(spelling: string): boolean {
  const node = parser.parse(spelling).resolve(0, 1)
  return is(node, "VariableName") && node.to === spelling.length && !node.firstChild && !forbidden.test(spelling)
}

/** Without its backticks a name could run into the text after it: "$`a b`c" */
function respell({ element }: Name, spelling: string): string {
  const isBare = isShortInterpolation(element?.parent)
  return isBare && (spelling + element?.text).includes("`") ? `{${spelling}}` : spelling
}

function changesBySource({ uses, keptImports }: Subject, spelling: string): Map<Source, ChangeSet> {
  const lists = new Map<Source, ChangeSpec[]>()
  for (const { element } of keptImports)
    append(lists, element.source, { from: element.from, insert: `${element.text}\n` })
  for (const use of uses) append(lists, use.source, { from: use.from, to: use.to, insert: respell(use, spelling) })
  return new Map([...lists].map(([source, list]) => [source, ChangeSet.of(list, source.doc.length)]))
}

/** The edits that give `subject` a new spelling, which may be in backticks. */
export function planRename(snapshot: Snapshot, subject: Subject, spelling: string): Plan | Refusal {
  const { name, family } = subject
  const text = spelling.replaceAll("`", "")
  if (!isLegal(spelling)) return { refusal: [phrases.IllegalName, spelling] }
  if (text === "main" && family.some(canBeMain)) return { refusal: [phrases.FixedName, text] }

  const changesIn = changesBySource(subject, spelling)
  const elsewhere = new Map<string, ChangeSet>()
  const changed = new FileIndex()
  for (const [{ file, doc }, changes] of changesIn) {
    if (file?.name === undefined) continue
    elsewhere.set(file.name, changes)
    changed.set({ name: file.name, contents: new Contents(changes.apply(doc)) })
  }

  const changes = changesIn.get(name.source)
  const { indexes, own } = snapshot.surroundings.project
  const surroundings = { ...snapshot.surroundings, project: new Project([changed, ...indexes], own) }
  const result = changes && snapshot.after(changes, surroundings).sourceAt(changes.mapPos(name.from, -1), fullEngine)
  if (!result) return { refusal: [phrases.ReadOnly, name.text] }
  return checkResult(subject, text, result, changesIn) ?? { changes, elsewhere, names: [name.text, text] }
}
