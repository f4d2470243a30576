import type { Line, Text } from "@codemirror/state"

export interface Range {
  readonly from: number
  readonly to: number
}

export function emptyAt(pos: number): Range {
  return { from: pos, to: pos }
}

/** The smallest range that covers both. */
export function span(a: Range, b: Range): Range {
  return { from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) }
}

export function clamp(pos: number, { from, to }: Range): number {
  return Math.max(from, Math.min(to, pos))
}

export function covers(outer: Range, inner: Range): boolean {
  return outer.from <= inner.from && inner.to <= outer.to
}

export function touches(a: Range, b: Range): boolean {
  return a.from <= b.to && b.from <= a.to
}

export function touchesAny(range: Range, others: readonly Range[]): boolean {
  return others.some(other => touches(range, other))
}

/** The lines that a range touches. */
export function linesIn(doc: Text, { from, to }: Range): Line[] {
  const first = doc.lineAt(from).number
  const last = doc.lineAt(to).number
  return Array.from({ length: last - first + 1 }, (_, index) => doc.line(first + index))
}

/** The one replacement that makes `after` of `before`. Both are texts, or both lists of lines. */
export function difference<Items extends string | string[]>(before: Items, after: Items): Range & { insert: Items } {
  const shorter = Math.min(before.length, after.length)
  let from = 0
  while (from < shorter && before[from] === after[from]) from++
  let kept = 0
  while (from + kept < shorter && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) as Items }
}
