// Fixes for declarations that several kinds offer.

import type { ModifierWord } from "../../../parser/keywords"
import { type Fix, remove, replaceWith } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import { emptyAt } from "../../../report/ranges"
import type { Element } from "../../../semantics/model/element"
import { annotatedType, initializerOf } from "../../../semantics/model/parts"
import { modifierIn, removeModifier } from "../fixes/edits"

export const editPhrases = {
  Delete: "Remove '$1'",
  UseInstead: "Use '$1' instead of '$2'",
  Annotate: "Annotate it with '$1'",
}

/** Removes a part, and the space between it and the part before. */
export function removeTail(first: Element, last = first): Fix {
  const siblings = first.parent?.children ?? []
  const before = siblings[siblings.indexOf(first) - 1]
  const text = first.source.doc.sliceString(first.from, last.to)
  return remove({ from: before?.to ?? first.from, to: last.to }, [editPhrases.Delete, excerpt(text)])
}

export function removeInitializer(declaration: Element): Fix | undefined {
  const equals = declaration.child("Equals")
  return equals && annotatedType(declaration) && removeTail(equals, initializerOf(declaration))
}

export function changeWord(word: Element, replacement: string): Fix {
  return replaceWith(word, replacement, [editPhrases.UseInstead, replacement, word.text])
}

export function annotate(declaration: Element, annotation: string): Fix {
  return replaceWith(emptyAt(declaration.from), `${annotation} `, [editPhrases.Annotate, annotation])
}

/** Takes a modifier off a declaration, if that is in the file of `place`. */
export function withoutModifier(declaration: Element, word: ModifierWord, place = declaration): Fix | undefined {
  const modifier = declaration.source === place.source ? modifierIn(declaration, word) : undefined
  return modifier && removeModifier(modifier)
}
