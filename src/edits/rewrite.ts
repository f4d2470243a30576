// An edit that is made of new text and of code that moves. It knows where each old character goes.

import { ChangeSet, Text } from "@codemirror/state"
import { indentChanges } from "../format/layout"
import type { Change } from "../report/finding"
import { withHostPrefix } from "../report/fixes"
import type { Snapshot, Source } from "../semantics"
import { reparse } from "../syntax/parsed-text"
import { regionAt } from "../syntax/region"
import { covers, emptyAt, type Range } from "../util/ranges"
import { commentsIn } from "./comments"
import { indented } from "./lines"
import { changesIn, mapRange } from "./trial/edit-map"

/** New text, or a range of the old text to copy. */
export type Piece = string | Range

interface Copy extends Range {
  /** Where it starts in the text that is inserted. */
  readonly offset: number
}

interface Replacement extends Range {
  readonly insert: Text
  readonly copies: readonly Copy[]
}

/** The editor's tab size is not known here. It matters only where tabs and spaces are mixed. */
const TabSize = 4

const growthOf = ({ from, to, insert }: Replacement): number => insert.length - (to - from)

export class Rewrite {
  /** In the order of the text. */
  private readonly replacements: Replacement[] = []
  private readonly reindented: Range[] = []
  private knownLayout: ChangeSet | undefined

  constructor(
    private readonly snapshot: Snapshot,
    readonly source: Source,
  ) {}

  /** The ranges that are replaced must not overlap. The lines of the new text are indented by the formatter's rules. */
  replace({ from, to }: Range, ...pieces: readonly Piece[]): this {
    let insert = Text.empty
    const copies: Copy[] = []
    for (const piece of pieces) {
      if (typeof piece === "string") {
        insert = insert.append(withHostPrefix(this.snapshot, { from, to, insert: indented(this.source, from, piece) }))
      } else {
        copies.push({ from: piece.from, to: piece.to, offset: insert.length })
        insert = insert.append(this.source.doc.slice(piece.from, piece.to))
      }
    }
    return this.push({ from, to, insert, copies })
  }

  insert(pos: number, ...pieces: readonly Piece[]): this {
    return this.replace(emptyAt(pos), ...pieces)
  }

  /** Indents some old code again, as is needed when braces are put around it. */
  reindent(code: Range): this {
    this.reindented.push(code)
    this.knownLayout = undefined
    return this
  }

  /** Adds changes that another edit has worked out. */
  add(changes: readonly Change[]): this {
    for (const change of changes) this.push({ ...change, insert: withHostPrefix(this.snapshot, change), copies: [] })
    return this
  }

  get changes(): Change[] {
    return changesIn(this.unindented.compose(this.layout))
  }

  get losesComment(): boolean {
    const copies = this.replacements.flatMap(({ copies }) => copies)
    const replaced = this.replacements.flatMap(range => commentsIn(this.source, range))
    return replaced.some(comment => !copies.some(copy => covers(copy, comment)))
  }

  /** The old code that is copied. */
  get copied(): Range[] {
    return this.replacements.flatMap(({ copies }) => copies)
  }

  /** Where the copies of some old code are. */
  copiesOf(code: Range): Range[] {
    let growth = 0
    return this.replacements.flatMap(replacement => {
      const start = replacement.from + growth
      growth += growthOf(replacement)
      return replacement.copies
        .filter(copy => covers(copy, code))
        .map(({ from, offset }) => this.laidOut(start + offset + code.from - from, start + offset + code.to - from))
    })
  }

  /** Where some old code is, or what has replaced it: first without, then with what is inserted at its end. */
  placesOf({ from, to }: Range): Range[] {
    const isCut = (pos: number): boolean => this.replacements.some(each => each.from < pos && pos < each.to)
    if (isCut(from) || isCut(to)) return []
    const start = from + this.growthOfAll(each => each.to <= from)
    const ends = [this.growthOfAll(each => each.from < to), this.growthOfAll(each => each.to <= to)]
    return start < to + ends[0] ? ends.map(growth => this.laidOut(start, to + growth)) : []
  }

  /** Whether some code is replaced as a whole. */
  replaces({ from, to }: Range): boolean {
    return this.replacements.some(each => each.from === from && each.to === to)
  }

  private push(replacement: Replacement): this {
    this.replacements.push(replacement)
    this.replacements.sort((a, b) => a.from - b.from || a.to - b.to)
    this.knownLayout = undefined
    return this
  }

  private growthOfAll(counts: (replacement: Replacement) => boolean): number {
    return this.replacements.filter(counts).reduce((sum, each) => sum + growthOf(each), 0)
  }

  private laidOut(from: number, to: number): Range {
    return { from: this.layout.mapPos(from, 1), to: this.layout.mapPos(to, -1) }
  }

  private get unindented(): ChangeSet {
    return ChangeSet.of(this.replacements, this.source.doc.length)
  }

  /** Indents the lines that start inside new text. The user's own lines stay as they are. */
  private get layout(): ChangeSet {
    if (this.knownLayout) return this.knownLayout
    const { unindented, snapshot } = this
    const enclosed = this.reindented.map(range => mapRange(range, unindented))
    const written = [...enclosed]
    unindented.iterChangedRanges((_fromA, _toA, from, to) => {
      if (!enclosed.some(range => covers(range, { from, to }))) written.push({ from, to })
    })
    const doc = unindented.apply(snapshot.doc)
    const ranges = written
      .map(({ from, to }) => ({ from: doc.lineAt(from).to + 1, to: to - 1 }))
      .filter(({ from, to }) => from <= to)
    const style = { indentUnit: snapshot.surroundings.indentUnit, tabSize: TabSize }
    const after = ranges.length ? reparse(snapshot, unindented) : snapshot
    const changes = ranges.map(range => {
      const region = regionAt(after, range.from)
      return region ? indentChanges(region, range, style) : []
    })
    return (this.knownLayout = ChangeSet.of(changes, unindented.newLength))
  }
}
