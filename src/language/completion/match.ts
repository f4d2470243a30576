/** The parts of a typed word. Each capital starts one: `mLiOf` */
const typedParts = /\p{Lu}[^\p{Lu}_]*|[^\p{Lu}_]+/gu

/** The words of a name: `toURLString`, `MAX_VALUE`, `two words` */
export const humps = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\p{Lu}_ ]+/gu

/** Makes a test for the names that start with `word`, or whose humps start with its parts. */
export function matcherFor(word: string): (name: string) => boolean {
  const prefix = word.toLowerCase()
  const parts = lowerCaseParts(word, typedParts)
  return name => {
    const lower = name.toLowerCase()
    if (lower.startsWith(prefix)) return true
    return parts.length > 1 && lower.startsWith(parts[0]) && startHumps(parts, name)
  }
}

function startHumps(parts: readonly string[], name: string): boolean {
  let found = 0
  for (const hump of lowerCaseParts(name, humps)) {
    if (found < parts.length && hump.startsWith(parts[found])) found++
  }
  return found === parts.length
}

export function lowerCaseParts(text: string, pattern: RegExp): string[] {
  return (text.match(pattern) ?? []).map(part => part.toLowerCase())
}
