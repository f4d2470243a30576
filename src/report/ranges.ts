import type { Range } from "../syntax/readers"

export function emptyAt(pos: number): Range {
  return { from: pos, to: pos }
}

export function covers(outer: Range, inner: Range): boolean {
  return outer.from <= inner.from && inner.to <= outer.to
}

export function touchesAny(range: Range, others: readonly Range[]): boolean {
  return others.some(other => other.from <= range.to && range.from <= other.to)
}

/** The smallest range that covers both. */
export function span(a: Range, b: Range): Range {
  return { from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) }
}
