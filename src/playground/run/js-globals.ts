// The global names that a compiled program uses. They decide, before it starts, whether it needs a page.

import { tokensOf } from "./js-tokens"

const isName = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text)

/** The names from `index` on that only commas separate. `step` is 1 to read forwards, and -1 to read backwards. */
function nameList(words: readonly string[], index: number, step: number): string[] {
  const names = []
  for (let at = index; isName(words[at] ?? ""); at += 2 * step) {
    names.push(words[at])
    if (words[at + step] !== ",") break
  }
  return names
}

function namesDeclaredAt(words: readonly string[], index: number): string[] {
  const [word, next] = [words[index], words[index + 1]]
  if (["var", "let", "const", "class"].includes(word)) return [next]
  if (word === "function") return [next, ...nameList(words, index + (next === "(" ? 2 : 3), 1)]
  if (word === "=>") return nameList(words, index - (words[index - 1] === ")" ? 2 : 1), -1)
  return []
}

/** The global that the word at `index` stands for, unless the program declares that name. */
function nameUsedAt(words: readonly string[], index: number): string[] {
  const [before, word, after] = [words[index - 1], words[index], words[index + 1]]
  if (word.startsWith("`")) return Array.from(word.matchAll(/\$\{([^}]*)/g), ([, code]) => globalsIn(code)).flat()
  const isKey = after === ":" && (before === "{" || before === ",")
  // A Wasm program's loader asks this only to tell a browser from Node.
  const isProbe = word === "window" && before === "typeof"
  return isName(word) && before !== "." && !isKey && !isProbe ? [word] : []
}

/** `globalThis.alert` and `self["alert"]`. Any object with a `document` or a `window` may be the global one too. */
function globalMemberAt(words: readonly string[], index: number): string[] {
  if (words[index] !== "." && words[index] !== "[") return []
  const name = (words[index + 1] ?? "").replace(/^["']|["']$/g, "")
  const isOnGlobal = ["globalThis", "self"].includes(words[index - 1])
  return isOnGlobal || name === "document" || name === "window" ? [name] : []
}

/** A Wasm program's calls of JavaScript lie in a module that its own module holds as a `data:` address. */
function innerModules(code: string): string[] {
  const addresses = code.matchAll(/javascript;base64,((?:[A-Za-z\d+/]{4})+(?:[A-Za-z\d+/]{2,3})?)/g)
  return Array.from(addresses, ([, base64]) => atob(base64))
}

/** Scopes do not count, since the compiler renames a declaration that would hide a global that the program uses. */
export function globalsIn(code: string): string[] {
  const words = tokensOf(code).map(token => token.text)
  const declared = new Set(words.flatMap((_, index) => namesDeclaredAt(words, index)))
  const used = words.flatMap((_, index) => nameUsedAt(words, index)).filter(name => !declared.has(name))
  const members = words.flatMap((_, index) => globalMemberAt(words, index))
  return [...new Set([...used, ...members, ...innerModules(code).flatMap(globalsIn)])]
}
