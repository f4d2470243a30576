// Fixes that several rules offer.

import type { ModifierWord } from "../../../parser/keywords"
import { type Fix, remove, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { emptyAt } from "../../../report/ranges"
import type { Element } from "../../../semantics/model/element"
import type { Definition } from "../../../semantics/names/definitions"
import { Region } from "../../../syntax/region"

export const phrases = {
  Remove: "Remove '$1'",
  MakeMutable: "Declare '$1' with 'var'",
  AddModifier: "Make '$1' $2",
}

export function modifierIn(declaration: Element, word: ModifierWord): Element | undefined {
  return declaration.all("Modifier").find(({ text }) => text === word)
}

export const visibilities: readonly string[] = ["public", "protected", "internal", "private"]

/** The order that Kotlin's conventions give them. */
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
  return replaceWith(emptyAt(next.from), `${word} `, [phrases.AddModifier, name, word])
}

export function removeModifier(modifier: Element): Fix {
  const hasSpace = modifier.source.doc.sliceString(modifier.to, modifier.to + 1) === " "
  return remove({ from: modifier.from, to: modifier.to + Number(hasSpace) }, [phrases.Remove, modifier.text])
}

export function makeMutable({ element, name }: Definition, place: Element): Fix | undefined {
  const keyword = element.child("val")
  const isPlain = !element.child("Delegate") && !element.has("const") && element.parent?.kind !== "WhenSubject"
  const hasStorage = element.all("Accessor").every(accessor => accessor.child("set") ?? element.child("Equals"))
  if (!keyword || !isPlain || !hasStorage || element.source !== place.source) return undefined
  return replaceWith(keyword, "var", [phrases.MakeMutable, name])
}

/** The indentation of the line on which an element starts, without that of a host language. */
export function indentationOf({ source, from }: Element): string {
  const region = new Region(source.doc, source.root.node)
  return region.indentationAt(from).slice(region.prefix.length)
}

/** A new line in braces lines up with the last one, if that is indented at all. */
function innerIndentation(outer: string, last: Element | undefined): string {
  const sibling = last && last.kind !== "{" ? indentationOf(last) : ""
  return sibling.length > outer.length ? sibling : `${outer}    `
}

/** Adds lines at the end of the braces of `owner`, or in new braces. */
export function appendLines(owner: Element, body: Element | undefined, lines: readonly string[], name: Message): Fix {
  const outer = indentationOf(owner)
  const last = body?.children.at(-2)
  const inner = innerIndentation(outer, last)
  const text = lines.map(line => `\n${inner}${line}`).join("")
  if (!body || !last) return replaceWith(emptyAt(owner.to), ` {${text}\n${outer}}`, name)
  const { doc } = owner.source
  const closerLine = doc.lineAt(body.to - 1)
  const isCloserAlone = last.to < closerLine.from && /^[\s>]*$/.test(doc.sliceString(closerLine.from, body.to - 1))
  if (isCloserAlone) return replaceWith(emptyAt(closerLine.from - 1), text, name)
  return replaceWith(emptyAt(body.to - 1), `${text}\n${outer}`, name)
}
