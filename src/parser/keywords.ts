import type { InputStream } from "@lezer/lr"
import * as terms from "../../generated/kotlin.terms"
import * as char from "./characters"

export interface Keyword {
  readonly text: string
  /** The token that the word makes where it is a keyword. */
  readonly term: number
  /** A reserved word is never a name. */
  readonly reserved: boolean
  readonly modifier: boolean
}

const reservedWords: Record<string, number> = {
  as: terms.as,
  break: terms._break,
  class: terms._class,
  continue: terms._continue,
  do: terms._do,
  else: terms._else,
  false: terms.BooleanLiteral,
  for: terms._for,
  fun: terms.fun,
  if: terms._if,
  in: terms._in,
  interface: terms._interface,
  is: terms.is,
  null: terms.NullLiteral,
  object: terms.object,
  package: terms._package,
  return: terms._return,
  super: terms._super,
  this: terms._this,
  throw: terms._throw,
  true: terms.BooleanLiteral,
  try: terms._try,
  typealias: terms.typealias,
  typeof: terms.illegal,
  val: terms.val,
  var: terms._var,
  when: terms.when,
  while: terms._while,
}

const softKeywords: Record<string, number> = {
  by: terms.by,
  catch: terms._catch,
  constructor: terms.constructor,
  context: terms.context,
  contract: terms.contract,
  dynamic: terms.dynamic,
  field: terms.field,
  finally: terms._finally,
  get: terms.get,
  import: terms._import,
  init: terms.init,
  set: terms.set,
  where: terms.where,
}

// prettier-ignore
export const modifierWords = [
  "abstract", "actual", "annotation", "companion", "const", "crossinline", "data", "enum", "expect", "external",
  "final", "infix", "inline", "inner", "internal", "lateinit", "noinline", "open", "operator", "out",
  "override", "private", "protected", "public", "reified", "sealed", "suspend", "tailrec", "value", "vararg",
] as const

export type ModifierWord = (typeof modifierWords)[number]

const keywords: Keyword[] = [
  ...Object.entries(reservedWords).map(([text, term]) => ({ text, term, reserved: true, modifier: false })),
  ...Object.entries(softKeywords).map(([text, term]) => ({ text, term, reserved: false, modifier: false })),
  ...modifierWords.map(text => ({ text, term: terms.Modifier, reserved: false, modifier: true })),
]

// A trie over a-z, so that looking a word up needs no string.
const Alphabet = 26
const maxNodes = keywords.reduce((count, { text }) => count + text.length, 1)
const edges = new Uint16Array(Alphabet * maxNodes)
const keywordByNode: (Keyword | undefined)[] = [undefined]

for (const keyword of keywords) {
  let node = 0
  for (const letter of keyword.text) {
    const edge = node * Alphabet + letter.charCodeAt(0) - char.LowerA
    edges[edge] ||= keywordByNode.push(undefined) - 1
    node = edges[edge]
  }
  keywordByNode[node] = keyword
}

/** The keyword, reserved or soft, that is the whole word at `offset`. */
export function keywordAt(input: InputStream, offset: number): Keyword | undefined {
  for (let node = 0; ; offset++) {
    const code = input.peek(offset)
    if (code < char.LowerA || code > char.LowerZ) {
      const keyword = keywordByNode[node]
      return keyword && char.wordEnd(input, offset) === offset ? keyword : undefined
    }
    node = edges[node * Alphabet + code - char.LowerA]
    if (!node) return undefined
  }
}

export const isReservedWord = (word: string): boolean => Object.hasOwn(reservedWords, word)
