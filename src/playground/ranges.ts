import type { Line, Text } from "@codemirror/state"

export interface Range {
  readonly from: number
  readonly to: number
}

export function clamp(pos: number, { from, to }: Range): number {
  return Math.max(from, Math.min(to, pos))
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.from <= inner.from && inner.to <= outer.to
}

export function touches(a: Range, b: Range): boolean {
  return a.from <= b.to && b.from <= a.to
}

/** The lines that a range touches. */
export function linesIn(doc: Text, { from, to }: Range): Line[] {
  const first = doc.lineAt(from).number
  const last = doc.lineAt(to).number
  return Array.from({ length: last - first + 1 }, (_, index) => doc.line(first + index))
}
