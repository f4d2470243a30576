// A rename in an editor, whose host may protect some of the text.

import type { EditorState } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import { projectOf, wholeSnapshotOf } from "../../editor/snapshot"
import type { Message } from "../../report/message"
import { textOf } from "../../syntax/readers"
import type { Range } from "../../util/ranges"
import { settingsFacet } from "../config"
import { nameAt } from "../names/occurrences"
import { isSeenFromOtherFiles } from "../names/reach"
import * as phrases from "../phrases"
import { accepts, asRename } from "../workspace/history"
import { linkOf } from "../workspace/link"
import { doubtsAbout } from "./doubts"
import { planRename } from "./plan"
import { prepareRename, type Refusal, type Subject } from "./subject"

/** What a rename of the name at `range` would change. */
export function subjectAt(state: EditorState, range: Range): Subject | Refusal {
  const name = nameAt(wholeSnapshotOf(state), range.from)
  if (name?.from !== range.from) return { refusal: [phrases.UnknownName, textOf(state.doc, range)] }
  const needsAllFiles = !name.definition || isSeenFromOtherFiles(name.definition)
  if (needsAllFiles && !projectOf(state).isRead) return { refusal: [phrases.StillReading] }
  return prepareRename(name, linkOf(state))
}

/** What the user should know before a rename. */
export function notesOn(state: EditorState, subject: Subject): Message[] {
  const fileCount = new Set(subject.uses.map(({ source }) => source)).size
  const doubts = doubtsAbout(wholeSnapshotOf(state), subject, state.facet(settingsFacet))
  return fileCount > 1 ? [[phrases.FileCount, fileCount], ...doubts] : doubts
}

/** Changes all files or none. */
export function rename(view: EditorView, range: Range, newName: string): Refusal | undefined {
  const { state } = view
  const subject = subjectAt(state, range)
  const plan = "refusal" in subject ? subject : planRename(wholeSnapshotOf(state), subject, newName)
  if ("refusal" in plan) return plan
  const { changes, elsewhere, names } = plan
  if (!accepts(state, changes)) return { refusal: [phrases.ReadOnly, names[0]] }
  const link = linkOf(state)
  const locked = link?.findProtected(elsewhere)
  if (locked !== undefined) return { refusal: [phrases.ReadOnlyFile, names[0], locked] }
  if (link && elsewhere.size) link.rename(view, changes, elsewhere, names)
  else view.dispatch(asRename(changes))
  return undefined
}
