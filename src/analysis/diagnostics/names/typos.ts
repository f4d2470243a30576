// Whether an unresolved name is a typo, and not a name that is declared in another file.

import { isCapitalized } from "../../../syntax/readers"

/** Two names without the letters that both start with and end with. */
function differenceOf(a: string, b: string): [string, string] {
  const shortest = Math.min(a.length, b.length)
  let start = 0
  while (start < shortest && a[start] === b[start]) start++
  let end = 0
  while (start + end < shortest && a.at(-1 - end) === b.at(-1 - end)) end++
  return [a.slice(start, a.length - end), b.slice(start, b.length - end)]
}

/** Whether one letter was dropped or added, or two were swapped. */
export function hasStrayLetter(written: string, meant: string): boolean {
  if (Math.min(written.length, meant.length) < 3) return false
  const [a, b] = differenceOf(written, meant)
  return a.length + b.length === 1 || (a.length === 2 && b === a[1] + a[0])
}

/** Whether two names differ as those of related things do: user and User, item and items, v1 and v2, Json and JsonB */
function areRelated(a: string, b: string): boolean {
  const stem = (name: string): string => name.replace(/\d+|s$/g, "")
  return a[0] !== b[0] || stem(a) === stem(b) || (hasLowercase(a) && /^\p{Lu}$/u.test(differenceOf(a, b).join("")))
}

const hasLowercase = (name: string): boolean => /\p{Ll}/u.test(name)

/** Short names and those of classes have to be closer, or these would count: Car and Char, Reader and Header */
export function isTypoOf(written: string, meant: string): boolean {
  if (Math.abs(written.length - meant.length) > 1 || areRelated(written, meant)) return false
  if (written.toLowerCase() === meant.toLowerCase()) return hasLowercase(written) && hasLowercase(meant)
  const isLong = written.length > 4
  if (isCapitalized(written)) return hasStrayLetter(written, meant) && (isLong || !hasLowercase(written))
  return hasStrayLetter(written, meant) || (isLong && differenceOf(written, meant).every(part => part.length === 1))
}
