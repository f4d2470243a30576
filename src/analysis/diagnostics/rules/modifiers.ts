// Modifiers that clash, or do not suit their declaration.

import { error, type Fix } from "../../../report/finding"
import type { Element } from "../../../semantics/model/element"
import { accessorOf, isClassLike, isMemberList } from "../../../semantics/model/parts"
import { definitionOf } from "../../../semantics/names/definitions"
import type { Mistake, Rule } from "../codes"
import { addModifier, makeMutable, modifierIn, removeModifier, visibilities } from "../fixes/edits"
import * as say from "../phrases"

/** No two words of a group can stand together. */
const exclusive = [
  visibilities,
  ["final", "open", "sealed"],
  ["final", "abstract"],
  ["data", "open"],
  ["data", "abstract"],
  ["data", "sealed"],
  ["data", "inner"],
  ["const", "open"],
  ["const", "abstract"],
  ["const", "override"],
  ["private", "override"],
]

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

const notAtTopLevel = ["override", "protected"]
const notOnLocals = [...visibilities, "override", "open", "final", "abstract", "const"]

/** The modifiers that the place of a function or a variable rules out. */
function forbiddenFor(declaration: Element): readonly string[] {
  const { parent, kind } = declaration
  if (isClassLike(declaration) || kind === "Parameter" || isMemberList(parent)) return []
  return parent?.kind === "Script" ? notAtTopLevel : notOnLocals
}

function misplacedOf(declaration: Element): Mistake | undefined {
  const forbidden = forbiddenFor(declaration)
  const modifier = declaration.all("Modifier").find(({ text }) => forbidden.includes(text))
  if (!modifier) return undefined
  return error("invalid-modifier", modifier, [say.WrongModifier, modifier.text], removeModifier(modifier))
}

function lateinitVal(declaration: Element): Mistake | undefined {
  const modifier = modifierIn(declaration, "lateinit")
  if (!modifier || !declaration.child("val")) return undefined
  const fix = makeMutable(definitionOf(declaration), declaration)
  return error("invalid-modifier", modifier, [say.Clash, "lateinit", "val"], fix)
}

/** Only the first such member gets the error, since one change mends them all. */
function abstractInConcrete(declaration: Element): Mistake | undefined {
  const modifier = modifierIn(declaration, "abstract")
  const { owner } = definitionOf(declaration)
  if (!modifier || owner?.kind !== "class") return undefined
  if (owner.element.has("abstract") || owner.element.has("sealed")) return undefined
  const first = declaration.parent?.children.find(member => !isClassLike(member) && member.has("abstract"))
  if (first !== declaration) return undefined
  const fix = owner.element.child("Modifier") ? undefined : addModifier(owner, "abstract", declaration)
  return error("invalid-modifier", modifier, say.AbstractInConcrete, fix)
}

export const checkModifiers: Rule = declaration => {
  if (!declaration.child("Modifier")) return undefined
  return clashOf(declaration) ?? misplacedOf(declaration) ?? lateinitVal(declaration) ?? abstractInConcrete(declaration)
}

export const checkSetter: Rule = property => {
  const setter = accessorOf(property, "set")
  if (!setter || !property.child("val")) return undefined
  return error("val-reassignment", setter, say.ValWithSetter, makeMutable(definitionOf(property), property))
}

/** Lets a function do without a body, where its class allows that. */
function makeAbstract(declaration: Element): Fix | undefined {
  const definition = definitionOf(declaration)
  const { owner } = definition
  const secret = modifierIn(declaration, "private")
  if (secret) return owner?.kind === "interface" ? removeModifier(secret) : undefined
  return owner?.element.has("abstract") ? addModifier(definition, "abstract", declaration) : undefined
}

export const checkBody: Rule = declaration => {
  const { owner, nameElement } = definitionOf(declaration)
  const hasBody = declaration.child("Block") ?? declaration.child("Equals")
  const isElsewhere = declaration.closest(outer => outer.has("expect") || outer.has("external"))
  if (hasBody || isElsewhere || !nameElement) return undefined
  if (declaration.has("abstract") || declaration.child("Annotation")) return undefined
  if (owner?.kind === "interface" && !modifierIn(declaration, "private")) return undefined
  return error("missing-implementation", nameElement, [say.NeedsBody, nameElement.name], makeAbstract(declaration))
}
