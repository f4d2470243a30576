// Classes and objects in places that cannot hold them.

import { type Element, headOf, modifierOf, tokenOf } from "../../../ast"
import { addModifier, removeModifier } from "../../../edits"
import { error } from "../../../report/finding"
import { companionOf, definitionOf } from "../../../semantics"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { classAround, isInLocalScope, isLocal, namedClasses } from "./places"

const code = "invalid-class"

const say = {
  LocalObject: "An object with a name cannot be inside a function: move it out, or write 'val $1 = object { … }'",
  LocalClass: "$1 cannot be declared inside a function: move it out",
  NeedsInner: "A class in an inner, local or anonymous class has to be 'inner': add the word, or move it out",
  NestedInInner: "$1 cannot be declared in an inner, local or anonymous class: move it out",
  StrayCompanion: "Only a class or an interface with a name can have a companion object: remove 'companion'",
  SecondCompanion: "A class can have only one companion object: merge the two, or remove 'companion'",
}

function wrongCompanion(element: Element, modifier: Element): Mistake | undefined {
  const owner = classAround(element)
  const fix = removeModifier(modifier)
  if (!owner || definitionOf(owner).kind === "object") return error(code, modifier, say.StrayCompanion, fix)
  return companionOf(definitionOf(owner))?.element === element
    ? undefined
    : error(code, modifier, say.SecondCompanion, fix)
}

function wrongPlace(element: Element): Mistake | undefined {
  const definition = definitionOf(element)
  const mark = modifierOf(element, "companion") ?? headOf(element)
  const owner = classAround(element)
  const isPlainClass = definition.kind === "class" && !element.has("annotation")
  if (!owner) {
    if (isPlainClass || !isLocal(element)) return undefined
    const phrase = definition.kind === "object" ? say.LocalObject : say.LocalClass
    return error(code, tokenOf(element, "enum") ?? mark, [phrase, definition.name])
  }
  if (element.has("inner") || !(owner.has("inner") || isInLocalScope(element))) return undefined
  if (!isPlainClass) return error(code, mark, [say.NestedInInner, definition.name])
  return error(code, mark, say.NeedsInner, addModifier(definition, "inner", element))
}

const check: Rule = element => {
  const modifier = modifierOf(element, "companion")
  return (modifier && wrongCompanion(element, modifier)) ?? wrongPlace(element)
}

const checkAlias: Rule = alias =>
  isLocal(alias) ? error(code, headOf(alias), [say.LocalClass, definitionOf(alias).name]) : undefined

export const misplacedClass = defineKind({
  code,
  phrases: say,
  structureRules: { ...forNodes(namedClasses, check), TypeAliasDeclaration: checkAlias },
})
