// Where a file uses a name. The search goes by the text, so that a long file's tree is read only where the name stands.

import type { Text } from "@codemirror/state"
import { callWithCallee, declaredNameOf, type Element, isName, siteElementOf, weaklyCached } from "../../../ast"
import { chosenAt, type Definition, Fit, isClassifier, isDamaged } from "../../../semantics"
import { anyOf } from "../../../syntax/nodes"
import type { Range } from "../../../util/ranges"

/** In characters. A `Text` shares its unchanged parts with the one before an edit, so each part's string is cached. */
const MaxPart = 16_000

const stringOf = weaklyCached((part: Text) => part.toString())

const isInWord = (character = ""): boolean => /[\p{L}\p{N}_]/u.test(character)

/** Where `word` stands in a range of `text`, which starts at `start`. */
function* positionsOf(word: string, text: Text, range: Range, start = 0): Generator<number> {
  if (start > range.to || start + text.length < range.from) return
  if (text.children && text.length > MaxPart) {
    for (const part of text.children) {
      yield* positionsOf(word, part, range, start)
      start += part.length + 1
    }
    return
  }
  const string = stringOf(text)
  for (let at = string.indexOf(word, range.from - start); at >= 0; at = string.indexOf(word, at + 1)) {
    if (start + at >= range.to) return
    if (!isInWord(string[at - 1]) && !isInWord(string[at + word.length])) yield start + at
  }
}

/** A name that occurs more often than this is taken to be used, since looking at each place takes time. */
const MaxMentions = 200

/** Whether `test` may hold for one of the occurrences of `word` in `scope`. It gets the innermost element there. */
export function mayBeMentioned(scope: Element, word: string, test: (place: Element, pos: number) => boolean): boolean {
  let count = 0
  for (const pos of word ? positionsOf(word, scope.source.doc, scope) : []) {
    if (++count > MaxMentions || test(scope.innermostAt(pos), pos)) return true
  }
  return !word
}

const isDocName = anyOf("KDocLink", "KDocName")

/** Whether a name refers to a declaration, and does not declare one. */
export function isReference(name: Element): boolean {
  return isName(name) && declaredNameOf(name.parent) !== name && !name.kind.startsWith("Label")
}

/** Whether a name is sure to mean a function or a value other than those given. */
export function meansAnother(name: Element, definitions: readonly Definition[]): boolean {
  if (name.kind !== "VariableName" && name.kind !== "PropertyName") return false
  const attempt = definitions.some(isClassifier) ? undefined : chosenAt(siteElementOf(name))
  if (attempt?.fit !== Fit.Yes || attempt.invoked || attempt.definition.isGenerated) return false
  const { element, kind } = attempt.definition
  // What is not at hand may be a better overload. Only a local variable is sure to hide it.
  const isLocal = (kind === "variable" || kind === "parameter") && !callWithCallee(name)
  return definitions.every(each => (each.kind === "import" ? isLocal : each.element !== element))
}

/**
 * Whether the word at `pos` may refer to one of `definitions`, or without them to anything. A link in a KDoc counts.
 * In a file with a syntax error every word may, so that the answer seldom changes while a line is half typed.
 */
export function mayRefer(place: Element, pos: number, definitions?: readonly Definition[]): boolean {
  const { root } = place.source
  if (isDamaged(root)) return true
  if (!isReference(place)) return isDocName(root.node.resolve(pos, 1))
  return place.kind !== "ArgumentName" && !(definitions && meansAnother(place, definitions))
}
