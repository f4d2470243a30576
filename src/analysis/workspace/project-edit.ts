// An edit of several files, which is undone and redone as a whole. Nothing here knows of an editor.

import { type ChangeDesc, ChangeSet, type ChangeSpec, type Text } from "@codemirror/state"
import { followName } from "../names/follow"
import { changeBetween } from "./difference"

/** What an edit remembers of one file. */
interface FileRecord {
  /** The text when the edit was last made, undone or redone. */
  readonly doc: Text
  /** What reverses the edit in `doc`. It is empty for a file that only other edits have changed. */
  readonly reversal: ChangeSet
  /** What other edits have done to `doc`. */
  later: ChangeDesc
}

/** The text that a file has now, if it exists. */
export type DocOf = (name: string) => Text | undefined

/** The changes to each file, by its name. */
export type FileChanges = ReadonlyMap<string, ChangeSet>

function recordOf(doc: Text, reversal = ChangeSet.empty(doc.length)): FileRecord {
  return { doc, reversal, later: ChangeSet.empty(doc.length) }
}

/** The recorded changes are the more exact, but a file that was removed and added again has left their track. */
function changesSince(record: FileRecord, doc: Text): ChangeDesc {
  return record.later.newLength === doc.length ? record.later : changeBetween(record.doc, doc)
}

function countWord(doc: Text, word: string): number {
  const escaped = word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
  const pattern = new RegExp(`(?:^|[^\\p{L}\\p{N}_])${escaped}(?![\\p{L}\\p{N}_])`, "gu")
  return doc.toString().match(pattern)?.length ?? 0
}

export class ProjectEdit {
  /** False while it is undone. */
  isApplied = false
  private readonly records = new Map<string, FileRecord>()

  /** `names` are those that the edit gives and takes away. Code that comes to spell one may depend on the edit. */
  constructor(private readonly names: readonly string[]) {}

  changesFile(name: string): boolean {
    return this.records.get(name)?.reversal.empty === false
  }

  /** Notes that `changes` are about to make, undo or redo the edit. */
  toggle(changes: FileChanges, docOf: DocOf): void {
    this.isApplied = !this.isApplied
    this.records.clear()
    for (const [name, each] of changes) {
      const doc = docOf(name)
      if (doc) this.records.set(name, recordOf(each.apply(doc), each.invert(doc)))
    }
  }

  /** Hears of every change to a file of the project. */
  follow(name: string, changes: ChangeDesc, before: Text, after: Text): void {
    const record = this.records.get(name) ?? recordOf(before)
    this.records.set(name, record)
    if (after.eq(record.doc)) record.later = ChangeSet.empty(after.length)
    else record.later = changesSince(record, before).composeDesc(changes)
  }

  /** The changes that undo the edit, or redo it if it is undone; or the file whose later edits prevent that. */
  reversal(docOf: DocOf): FileChanges | { readonly conflict: string } {
    const all = new Map<string, ChangeSet>()
    for (const [name, record] of this.records) {
      const doc = docOf(name)
      if (!doc) continue
      const changes = doc.eq(record.doc) ? record.reversal : this.rebase(record, doc)
      if (!changes) return { conflict: name }
      if (!changes.empty) all.set(name, changes)
    }
    return all
  }

  /** A file's reversal for its present text, unless later edits have altered or added one of the names. */
  private rebase(record: FileRecord, doc: Text): ChangeSet | undefined {
    if (this.names.some(name => countWord(doc, name) > countWord(record.doc, name))) return undefined
    const later = changesSince(record, doc)
    const rebased: (ChangeSpec | null)[] = []
    record.reversal.iterChanges((from, to, _newFrom, _newTo, insert) => {
      const range = followName({ from, to }, later, record.doc, doc)
      rebased.push(range && { ...range, insert })
    })
    return rebased.every(change => change !== null) ? ChangeSet.of(rebased, doc.length) : undefined
  }
}
