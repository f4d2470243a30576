// Edits of a declaration's modifiers, keywords and other parts.

import {
  accessorsOf,
  annotatedType,
  declaredNameOf,
  delegateOf,
  type Element,
  initializerOf,
  modifierOf,
  parameterListOf,
  tokenOf,
} from "../ast"
import type { ModifierWord } from "../parser/keywords"
import { type Change, type Fix, remove, replaceWith } from "../report/finding"
import { excerpt } from "../report/message"
import type { Definition, Type } from "../semantics"
import { emptyAt } from "../util/ranges"
import * as say from "./phrases"
import { Writer } from "./writer"

export const visibilities: readonly string[] = ["public", "protected", "internal", "private"]

/** The order of modifiers in Kotlin's coding conventions. */
const modifierOrder = [
  ...visibilities,
  ..."expect actual final open abstract sealed const external override lateinit tailrec vararg suspend".split(" "),
  ..."inner enum annotation companion inline value infix operator data".split(" "),
]

/** There is no fix for a declaration in another file than `place`. */
export function addModifier({ element, name }: Definition, word: ModifierWord, place: Element): Fix | undefined {
  const earlier = modifierOrder.slice(0, modifierOrder.indexOf(word))
  const goesBefore = ({ kind, text }: Element): boolean =>
    kind === "Annotation" || kind === "ContextParameters" || (kind === "Modifier" && earlier.includes(text))
  const next = element.children.find(part => !goesBefore(part))
  if (!next || element.source !== place.source || element.has("final")) return undefined
  return replaceWith(emptyAt(next.from), `${word} `, [say.AddModifier, name, word])
}

export function removeModifier(modifier: Element): Fix {
  const hasSpace = modifier.source.doc.sliceString(modifier.to, modifier.to + 1) === " "
  return remove({ from: modifier.from, to: modifier.to + Number(hasSpace) }, [say.Remove, modifier.text])
}

/** Takes a modifier off a declaration, if that is in the file of `place`. */
export function withoutModifier(declaration: Element, word: ModifierWord, place = declaration): Fix | undefined {
  const modifier = declaration.source === place.source ? modifierOf(declaration, word) : undefined
  return modifier && removeModifier(modifier)
}

export function annotate(declaration: Element, annotation: string): Fix {
  return replaceWith(emptyAt(declaration.from), `${annotation} `, [say.Annotate, annotation])
}

export function changeWord(word: Element, replacement: string): Fix {
  return replaceWith(word, replacement, [say.UseInstead, replacement, word.text])
}

export function makeMutable({ element, name }: Definition, place: Element): Fix | undefined {
  const keyword = tokenOf(element, "val")
  const isPlain = !delegateOf(element) && !element.has("const") && element.parent?.kind !== "WhenSubject"
  const hasStorage = accessorsOf(element).every(accessor => tokenOf(accessor, "set") ?? tokenOf(element, "Equals"))
  if (!keyword || !isPlain || !hasStorage || element.source !== place.source) return undefined
  return replaceWith(keyword, "var", [say.MakeMutable, name])
}

/** Removes some parts, and the space before them. A comment there stays. */
export function removeTail(first: Element, last = first): Fix {
  const { doc } = first.source
  const siblings = first.parent?.children ?? []
  const start = siblings[siblings.indexOf(first) - 1]?.to ?? first.from
  const followsComment = doc.sliceString(start, first.from).includes("/")
  const text = doc.sliceString(first.from, last.to)
  return remove({ from: followsComment ? first.from : start, to: last.to }, [say.Remove, excerpt(text)])
}

export function removeInitializer(declaration: Element): Fix | undefined {
  const equals = tokenOf(declaration, "Equals")
  return equals && annotatedType(declaration) && removeTail(equals, initializerOf(declaration))
}

/** Gives a variable or a function a written type, in the place of the one it has. `text` is that type's code. */
export function annotateType(declaration: Element, type: Type): { text: string; changes: Change[] } | undefined {
  const writer = new Writer(declaration)
  const text = writer.type(type)
  const written = annotatedType(declaration)
  const before = parameterListOf(declaration) ?? declaredNameOf(declaration)
  const change = written
    ? { from: written.from, to: written.to, insert: text }
    : before && { ...emptyAt(before.to), insert: `: ${text}` }
  return change && { text, changes: [...writer.imports, change] }
}
