// Where the Kotlin is: a whole document, or a part of another language's, such as a Markdown fence.

import type { Text } from "@codemirror/state"
import { IterMode, NodeProp, type NodeType, type SyntaxNode } from "@lezer/common"
import { kotlinTop } from "../parser/top"
import type { Range } from "../util/ranges"
import type { ParsedText } from "./parsed-text"

/** What can stand before a Markdown fence: `> 1. ` */
const containerMarks = /^[\s>*+\-\d.)]*$/

/** One Kotlin tree. Its host may leave gaps in it, such as the `> ` of a block quote. */
export class Region {
  /** The stretches of the document that are Kotlin, in order. */
  readonly ranges: readonly Range[]
  private readonly isOverlay: boolean

  constructor(
    readonly doc: Text,
    readonly top: SyntaxNode,
  ) {
    const overlay = top.parent && overlayOf(top.parent)
    this.isOverlay = overlay?.[0].from === top.from
    // The top node of a whole document ends where parsing has got to.
    const whole = { from: top.from, to: top.parent ? top.to : doc.length }
    this.ranges = overlay && this.isOverlay ? overlay : [whole]
  }

  /** What the host puts before a top-level line of Kotlin: its quote marks and its indentation. */
  get prefix(): string {
    const host = this.top.parent
    if (!host) return ""
    const line = this.doc.lineAt(this.isOverlay ? host.from : this.top.from)
    const marks = line.text.slice(0, host.from - line.from)
    if (this.isOverlay && containerMarks.test(marks)) return marks.replace(/[^\s>]/g, " ")
    // Elsewhere the author chooses, as in an HTML script, and the first line of code shows it.
    return this.indentationAt(this.top.firstChild?.from ?? line.from)
  }

  /** Whether the prefix is more than white space. */
  get inBlockQuote(): boolean {
    return this.prefix.includes(">")
  }

  /** Where the Kotlin on the line of `pos` starts, after the host's part. */
  lineStart(pos: number): number {
    const line = this.doc.lineAt(pos)
    const range = this.ranges.find(({ to }) => to > line.from)
    return range ? Math.min(line.to, Math.max(line.from, range.from)) : this.lastLineStart(line)
  }

  /** What the line of `pos` starts with before its code: the host's marks, and all white space. */
  indentationAt(pos: number): string {
    const line = this.doc.lineAt(pos)
    const marks = this.top.parent ? line.text.slice(0, this.lineStart(pos) - line.from) : ""
    // The rest of a host's line is not repeated: <script>val a = 1
    const start = /^[\s>]*$/.test(marks) ? marks.length : 0
    return line.text.slice(0, start + line.text.slice(start).search(/\S|$/))
  }

  /** The Kotlin between two positions, without the gaps. */
  text(from = 0, to = this.doc.length): string {
    return this.ranges
      .filter(range => range.from < to && range.to > from)
      .map(range => this.doc.sliceString(Math.max(from, range.from), Math.min(to, range.to)))
      .join("")
  }

  /** An empty last line has no range, so all that stands on it is the host's. */
  private lastLineStart(line: Range): number {
    return this.isOverlay ? line.to : line.from
  }
}

export function isKotlinTop(type: NodeType): boolean {
  return type.prop(kotlinTop) === true
}

/** The Kotlin at `pos`, or null if another language is there. */
export function regionAt({ doc, tree }: Pick<ParsedText, "doc" | "tree">, pos: number): Region | null {
  const top = topAround(doc, tree.resolveInner(pos, -1), pos) ?? topAround(doc, tree.resolveInner(pos, 1), pos)
  return top && new Region(doc, top)
}

/** All the Kotlin in the document or that touches `within`, in order, as far as it has been parsed. */
export function regionsOf({ doc, tree }: ParsedText, within: Range = { from: 0, to: doc.length }): Region[] {
  const tops = topsIn(tree.topNode, within).sort((a, b) => a.from - b.from)
  return tops.map(top => new Region(doc, top))
}

function topAround(doc: Text, inner: SyntaxNode, pos: number): SyntaxNode | null {
  for (let node: SyntaxNode | null = inner; node; node = node.parent) {
    if (isKotlinTop(node.type)) return node
    // Lezer does not enter an overlay from one of its gaps.
    const top = overlaidTop(node)
    if (top && isKotlinTop(top.type) && isOnLinesOf(doc, top, pos)) return top
    if (node.type.isTop) break
  }
  return null
}

function isOnLinesOf(doc: Text, { from, to }: Range, pos: number): boolean {
  const lineStart = doc.lineAt(pos).from
  return pos >= from && (pos <= to || lineStart === to)
}

function topsIn(root: SyntaxNode, within: Range): SyntaxNode[] {
  const tops: SyntaxNode[] = []
  root.cursor(IterMode.ExcludeBuffers).iterate(({ node }) => {
    if (node.to < within.from || node.from > within.to) return false
    if (isKotlinTop(node.type)) {
      tops.push(node)
      return false
    }
    const overlaid = overlaidTop(node)
    if (overlaid) tops.push(...topsIn(overlaid, within))
    return true
  })
  return tops
}

/** The stretches of `host` that another tree covers. */
function overlayOf(host: SyntaxNode): Range[] | undefined {
  const overlay = host.tree?.prop(NodeProp.mounted)?.overlay
  return overlay?.map(({ from, to }) => ({ from: host.from + from, to: host.from + to }))
}

function overlaidTop(host: SyntaxNode): SyntaxNode | null {
  const first = overlayOf(host)?.[0]
  const top = first && host.enter(first.from, 1)
  return top?.type.isTop ? top : null
}
