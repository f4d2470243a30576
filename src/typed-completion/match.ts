// The looser ways in which a word matches a name. CodeMirror sorts these below the names that start with the word.

import { humps, lowerCaseParts, matcherFor } from "../language/completion/match"
import type { Request } from "../language/completion/request"

/** How many letters a word needs to match inside a name. A shorter one would match too many. */
const MinInsideLength = 3

/** Whether the word is made of the starts of some humps, in their order, beginning with the first: `mlo` */
function abbreviates(word: string, [first = "", ...others]: readonly string[]): boolean {
  // The lengths of the word's prefixes that the humps so far can make up
  const lengths = new Set<number>()
  const extend = (length: number, hump: string): void => {
    for (let index = 0; index < hump.length && hump[index] === word[length + index]; index++) {
      lengths.add(length + index + 1)
    }
  }
  extend(0, first)
  for (const hump of others) for (const length of [...lengths]) extend(length, hump)
  return lengths.has(word.length)
}

/** Whether the word stands in the name, from the start of a hump. */
function holds(name: string, word: string): boolean {
  const lower = name.toLowerCase()
  return lower.includes(word) && [...name.matchAll(humps)].some(({ index }) => lower.startsWith(word, index))
}

/** Also takes lower-case humps (`mlo` for `mutableListOf`), and a word that starts at a later hump (`orNull`). */
export function looseMatcherFor(word: string): (name: string) => boolean {
  const matchesStrictly = matcherFor(word)
  if (!word) return matchesStrictly
  const letters = word.toLowerCase()
  const initials = word[0] + letters[0] + word[0].toUpperCase()
  return name => {
    // Thousands of names are tried, so most are ruled out by their first letter.
    const startsAlike = initials.includes(name[0])
    if (startsAlike && (matchesStrictly(name) || abbreviates(letters, lowerCaseParts(name, humps)))) return true
    return letters.length >= MinInsideLength && holds(name, letters)
  }
}

/** Whether the names that match the request's word include those that have a longer word inside. */
export function coversInside({ from, context: { pos } }: Request, word: string): boolean {
  return pos === from || pos - from >= MinInsideLength || word.length < MinInsideLength
}
