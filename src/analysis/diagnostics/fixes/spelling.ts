// Finds the name that a misspelt one was meant to be.

import type { Element } from "../../../ast"
import { identifier } from "../../../edits"
import { type Fix, replaceWith } from "../../../report/finding"

export const phrases = { DidYouMean: "Did you mean '$1'?" }

/** The number of letters to add, drop, change or swap with their neighbour. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)]
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1])
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const swapped = isSwap ? rows[i - 2][j - 2] + 1 : Infinity
      const added = row[j - 1] + 1
      const dropped = rows[i - 1][j] + 1
      row.push(Math.min(changed, swapped, added, dropped))
    }
    rows.push(row)
  }
  return rows[a.length][b.length]
}

/** The names that are nearest to `wrong`, if it may be a misspelling of them. They keep their order. */
export function nearNames(
  wrong: string,
  names: Iterable<string>,
  suits: (name: string) => boolean = () => true,
): string[] {
  const limit = Math.min(2, Math.floor(wrong.length / 3))
  const similar = [...new Set(names)].filter(name => name !== wrong && Math.abs(name.length - wrong.length) <= limit)
  const scored = similar.map(name => ({ name, cost: distance(wrong.toLowerCase(), name.toLowerCase()) }))
  const near = scored.filter(({ cost }) => cost <= limit).filter(({ name }) => suits(name))
  const least = Math.min(...near.map(({ cost }) => cost))
  return near.filter(({ cost }) => cost === least).map(({ name }) => name)
}

export function didYouMean(wrong: Element, meant: string | undefined): Fix | undefined {
  if (!meant) return undefined
  const isLiteral = /^(true|false|null|this)$/.test(meant)
  return replaceWith(wrong, isLiteral ? meant : identifier(meant), [phrases.DidYouMean, meant])
}
