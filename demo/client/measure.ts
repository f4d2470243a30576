// Parses the whole document after each edit, and measures what that took. An editor's own parse stops
// soon after the visible code, so it would not tell the whole story.

import { DocInput } from "@codemirror/language"
import type { ChangeSet, Text } from "@codemirror/state"
import { type ChangedRange, Tree, TreeFragment } from "@lezer/common"
import { parser } from "../../src"

export interface Range {
  readonly from: number
  readonly to: number
}

export interface Measurement {
  readonly tree: Tree
  /** All that lies outside the subtrees taken over from the tree before. */
  readonly parsed: readonly Range[]
  /** Undefined if there was no tree to start from. */
  readonly editMs: number | undefined
  /** The latest full parse. It is measured again when typing pauses, and after a first parse, which runs cold. */
  readonly fullMs: number
}

const TimeSlice = 15,
  StepsPerClockRead = 256,
  FullParseDelay = 250

const pause = (ms: number): Promise<void> => new Promise(resolve => setTimeout(resolve, ms))

export class Measurer {
  private fragments: readonly TreeFragment[] = []
  private readonly known = new WeakSet<Tree>()
  private generation = 0
  private fullMs = 0

  constructor(private readonly report: (measurement: Measurement) => void) {}

  async update(doc: Text, changes?: ChangeSet): Promise<void> {
    const generation = ++this.generation,
      ranges: ChangedRange[] = []
    changes?.iterChangedRanges((fromA, toA, fromB, toB) => ranges.push({ fromA, toA, fromB, toB }))
    this.fragments = TreeFragment.applyChanges(this.fragments, ranges)

    const fromScratch = !this.fragments.length,
      edit = await this.parse(doc, this.fragments, generation)
    if (!edit) return
    const { tree, ms } = edit,
      parsed = this.newRanges(tree)
    this.fragments = TreeFragment.addTree(tree)
    if (fromScratch) this.fullMs = ms
    const editMs = fromScratch ? undefined : ms
    this.report({ tree, parsed, editMs, fullMs: this.fullMs })

    await pause(FullParseDelay)
    const full = await this.parse(doc, [], generation)
    if (full) this.report({ tree, parsed, editMs, fullMs: (this.fullMs = full.ms) })
  }

  /** Works in slices, so that the page stays usable, and counts only the time in them. Gives up on a newer edit. */
  private async parse(
    doc: Text,
    fragments: readonly TreeFragment[],
    generation: number,
  ): Promise<{ tree: Tree; ms: number } | undefined> {
    let ms = 0,
      start = performance.now()
    const parse = parser.startParse(new DocInput(doc), fragments)
    while (generation === this.generation) {
      for (let step = 1; step % StepsPerClockRead || performance.now() - start < TimeSlice; step++) {
        const tree = parse.advance()
        if (tree) return { tree, ms: ms + performance.now() - start }
      }
      ms += performance.now() - start
      await pause(0)
      start = performance.now()
    }
    return undefined
  }

  /** A subtree was reused if it is the very object that an earlier tree held. */
  private newRanges(tree: Tree): Range[] {
    const ranges: Range[] = []
    let end = 0
    const visit = (node: Tree, from: number): void => {
      if (this.known.has(node)) {
        if (from > end) ranges.push({ from: end, to: from })
        end = from + node.length
        return
      }
      this.known.add(node)
      node.children.forEach((child, i) => {
        if (child instanceof Tree) visit(child, from + node.positions[i])
      })
    }
    visit(tree, 0)
    return end < tree.length ? [...ranges, { from: end, to: tree.length }] : ranges
  }
}
