// Modifiers that clash, or do not suit their declaration.

import { error } from "../../../lint/report/finding"
import type { Element } from "../../../semantics/model/element"
import { accessorOf, isClassLike, isMemberList } from "../../../semantics/model/parts"
import { definitionOf } from "../../../semantics/names/definitions"
import type { Mistake, Rule } from "../codes"
import { addModifier, makeMutable, modifierIn, removeModifier } from "../fixes/edits"
import * as say from "../phrases"

/** No two words of a group can stand together. */
const exclusive = [
  "public protected internal private",
  "final open sealed",
  "final abstract",
  "data open",
  "data abstract",
  "data sealed",
  "data inner",
  "const open",
  "const abstract",
  "const override",
  "private override",
].map(group => group.split(" "))

/** These clash on a member, but not on a class. */
const exclusiveOnMembers = [...exclusive, ["private", "open"], ["private", "abstract"]]

function clashOf(declaration: Element): Mistake | undefined {
  const groups = isClassLike(declaration) ? exclusive : exclusiveOnMembers
  const modifiers = declaration.all("Modifier")
  for (const [index, second] of modifiers.entries()) {
    const first = modifiers.slice(0, index).find(({ text }) => {
      return text === second.text || groups.some(group => group.includes(text) && group.includes(second.text))
    })
    if (first) return error("invalid-modifier", second, [say.Clash, first.text, second.text], removeModifier(second))
  }
  return undefined
}

/** The modifiers that the place of a function or a variable rules out. */
function forbiddenFor({ parent, kind }: Element): RegExp | undefined {
  if (kind === "Parameter" || isMemberList(parent)) return undefined
  if (parent?.kind === "Script") return /^(override|protected)$/
  return /^(public|protected|internal|private|override|open|final|abstract|const)$/
}

function misplacedOf(declaration: Element): Mistake | undefined {
  const forbidden = isClassLike(declaration) ? undefined : forbiddenFor(declaration)
  const modifier = declaration.all("Modifier").find(({ text }) => forbidden?.test(text))
  if (modifier) return error("invalid-modifier", modifier, [say.WrongModifier, modifier.text], removeModifier(modifier))
  const lateinit = declaration.child("val") && modifierIn(declaration, "lateinit")
  return (
    lateinit &&
    error(
      "invalid-modifier",
      lateinit,
      [say.Clash, "lateinit", "val"],
      makeMutable(definitionOf(declaration), declaration),
    )
  )
}

function abstractInConcrete(declaration: Element): Mistake | undefined {
  const modifier = !isClassLike(declaration) && modifierIn(declaration, "abstract")
  const { owner } = definitionOf(declaration)
  if (!modifier || owner?.kind !== "class" || owner.element.has("abstract") || owner.element.has("sealed"))
    return undefined
  const isFirst =
    declaration.parent?.children.find(member => !isClassLike(member) && member.has("abstract")) === declaration
  const fix = owner.element.child("Modifier") ? undefined : addModifier(owner, "abstract", declaration)
  return isFirst ? error("invalid-modifier", modifier, say.AbstractInConcrete, fix) : undefined
}

export const checkModifiers: Rule = declaration => {
  return (
    declaration.child("Modifier") &&
    (clashOf(declaration) ?? misplacedOf(declaration) ?? abstractInConcrete(declaration))
  )
}

export const checkSetter: Rule = property => {
  const setter = property.child("val") && accessorOf(property, "set")
  return setter && error("val-reassignment", setter, say.ValWithSetter, makeMutable(definitionOf(property), property))
}

export const checkBody: Rule = declaration => {
  const { owner, nameElement } = definitionOf(declaration)
  const hasBody = declaration.child("Block") ?? declaration.child("Equals")
  const isElsewhere = declaration.closest(outer => outer.has("expect") || outer.has("external"))
  if (hasBody || isElsewhere || !nameElement || declaration.has("abstract") || declaration.child("Annotation"))
    return undefined
  const secret = modifierIn(declaration, "private")
  if (owner?.kind === "interface" && !secret) return undefined
  const canBeAbstract = owner?.element.has("abstract") && !secret
  const fix = canBeAbstract ? addModifier(definitionOf(declaration), "abstract", declaration) : undefined
  return error(
    "missing-implementation",
    nameElement,
    [say.NeedsBody, nameElement.name],
    owner?.kind === "interface" && secret ? removeModifier(secret) : fix,
  )
}
