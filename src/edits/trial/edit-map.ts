// Whether a name means the same after an edit as before it.

import type { ChangeDesc, ChangeSet } from "@codemirror/state"
import { declaredNameOf, modifiersOf } from "../../ast"
import type { Change } from "../../report/finding"
import { type Definition, importersFor, isFromLibrary, type Source, sourceOfFile } from "../../semantics"
import { covers, type Range } from "../../util/ranges"

/** The range with all that is inserted at its ends. */
export function mapRange<T extends Range>(range: T, changes: ChangeDesc): T {
  return { ...range, from: changes.mapPos(range.from, -1), to: changes.mapPos(range.to, 1) }
}

export function changesIn(set: ChangeSet): Change[] {
  const changes: Change[] = []
  set.iterChanges((from, to, _fromAfter, _toAfter, insert) => changes.push({ from, to, insert }))
  return changes
}

/** A token that stays with a declaration when code is added around it: its name, or the brace of a lambda. */
function anchorOf({ element }: Definition): Range {
  const { from, to } = declaredNameOf(element) ?? element.children[modifiersOf(element).length] ?? element
  return { from, to }
}

/** Leads from a program to the one that an edit makes of it. */
export class EditMap {
  /** `after` is what becomes of `before`. The edit may change other files as well. */
  constructor(
    private readonly before: Source,
    private readonly after: Source,
    private readonly changes: ReadonlyMap<Source, ChangeDesc>,
  ) {}

  source(old: Source): Source {
    const { program } = this.after
    const { file } = old
    if (!file) return importersFor(this.after)[importersFor(this.before).indexOf(old)]
    return sourceOfFile(program, (file.name !== undefined && program.project?.fileNamed(file.name)) || file)
  }

  /** Where the character at `pos` goes, or what replaces it starts. */
  pos(source: Source, pos: number): number {
    return this.changes.get(source)?.mapPos(pos, 1) ?? pos
  }

  /** Whether a definition of the old program and one of the new are the same declaration. */
  isSame(was: Definition | undefined, is: Definition | undefined): boolean {
    if (!was || !is || isFromLibrary(was)) return was === is
    const { source } = was.element
    // What the compiler generates has the element of its class, or of its lambda: `copy`, `it`
    const isSameKind = was.isGenerated ? is.isGenerated && was.kind === is.kind : !is.isGenerated
    if (!isSameKind || this.source(source) !== is.element.source) return false
    const changes = this.changes.get(source)
    return covers(changes ? mapRange(anchorOf(was), changes) : anchorOf(was), anchorOf(is))
  }
}
