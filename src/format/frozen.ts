// The code that the formatter leaves as it is.

import type { SyntaxNode } from "@lezer/common"
import { holdsError } from "../parser/lezer/reuse"
import { isClassBody, isComment } from "../syntax/kinds"
import { closest, isUnclosed } from "../syntax/navigation"
import type { Region } from "../syntax/region"
import type { Range } from "../util/ranges"

const isMemberOrTopLevel = ({ parent }: SyntaxNode): boolean => !parent || parent.type.isTop || isClassBody(parent)

/** Where a bracket lacks its partner, the tree does not tell what belongs to what, anywhere in the file. */
function unbalancesBrackets(region: Region, error: SyntaxNode): boolean {
  return /[(){}[\]]/.test(region.text(error.from, error.to)) || !!closest(error, isUnclosed)
}

/** The member or the top-level code that holds an error. Recovery may have cut it into pieces that share its lines. */
function damagedBy({ doc }: Region, error: SyntaxNode): Range {
  let first = closest(error, isMemberOrTopLevel) ?? error
  let last = first
  while (first.prevSibling && first.prevSibling.to >= doc.lineAt(first.from).from) first = first.prevSibling
  while (last.nextSibling && last.nextSibling.from <= doc.lineAt(last.to).to) last = last.nextSibling
  return { from: first.from, to: last.to }
}

/** What has a syntax error, and what lies between `@formatter:off` and `@formatter:on`. In order of their starts. */
export function frozenRanges(region: Region): Range[] {
  const { top } = region
  // Most code has neither, which shows without a walk of its tree.
  if (top.tree && !holdsError(top.tree) && !region.text().includes("@formatter:")) return []
  const ranges: Range[] = []
  let offSince: number | undefined
  let isUnbalanced = false
  top.cursor().iterate(node => {
    if (node.type.isError) {
      isUnbalanced ||= unbalancesBrackets(region, node.node)
      const isKnown = ranges.length > 0 && node.to <= ranges[ranges.length - 1].to
      if (!isKnown) ranges.push(damagedBy(region, node.node))
    } else if (isComment(node)) {
      const tag = /@formatter:(on|off)\b/.exec(region.text(node.from, node.to))?.[1]
      if (tag === "off") offSince ??= node.to
      if (tag === "on" && offSince !== undefined) ranges.push({ from: offSince, to: node.from })
      if (tag === "on") offSince = undefined
    }
    return !isUnbalanced
  })
  if (isUnbalanced) return [{ from: 0, to: region.doc.length }]
  if (offSince !== undefined) ranges.push({ from: offSince, to: region.doc.length })
  return ranges.sort((a, b) => a.from - b.from)
}

/** Makes a test for whether a position lies inside one of the ranges. It takes the positions in rising order. */
export function insideAny(sorted: readonly Range[]): (pos: number) => boolean {
  let index = 0
  return pos => {
    while (index < sorted.length && sorted[index].to <= pos) index++
    return index < sorted.length && sorted[index].from < pos
  }
}
