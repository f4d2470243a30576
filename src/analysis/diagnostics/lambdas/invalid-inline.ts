// What an inline function cannot be, hold or use, since it is copied to where it is called.

import {
  type Element,
  hasAnnotation,
  isClassLike,
  modifierOf,
  parameterListOf,
  siteElementOf,
  tokenOf,
} from "../../../ast"
import { removeModifier, withoutModifier } from "../../../edits"
import { error } from "../../../report/finding"
import { chosenAt, type Definition, definitionOf, isOverridable } from "../../../semantics"
import { isInLocalScope, isLocal } from "../declarations/places"
import { visibilityOf } from "../declarations/visibilities"
import { defineKind, forNodes, type Rule } from "../kind"

const code = "invalid-inline"

const say = {
  Overridable: "A function that can be overridden cannot be 'inline': remove the word, or make the function final",
  LocalDeclaration: "An inline function cannot declare a function or a class inside it: move this out",
  NonPublic:
    "'$1' is $2, but this public inline function is copied into code that cannot see it: make both $2, or both public",
  Recursive: "An inline function cannot call itself, since copying it would never end: remove 'inline'",
}

const checkFunction: Rule = declaration => {
  const modifier = modifierOf(declaration, "inline")
  if (!modifier || !isOverridable(definitionOf(declaration))) return undefined
  return error(code, modifier, say.Overridable, removeModifier(modifier))
}

const isInlineFunction = (element: Element): boolean => element.kind === "FunctionDeclaration" && element.has("inline")

export function inlineFunctionAround(element: Element): Element | undefined {
  return element.parent?.closest(isInlineFunction)
}

const checkLocal: Rule = declaration => {
  const keyword = tokenOf(declaration, "fun") ?? tokenOf(declaration, "class")
  if (!keyword || !isLocal(declaration)) return undefined
  const owner = declaration.parent?.closest(outer => outer.kind === "FunctionDeclaration" || isClassLike(outer))
  const isInBody = owner && isInlineFunction(owner) && !parameterListOf(owner)?.contains(declaration)
  return isInBody ? error(code, keyword, say.LocalDeclaration) : undefined
}

function isPublicApi(declaration: Element): boolean {
  const isLimited = (outer: Element): boolean =>
    (outer.has("private") || outer.has("internal")) && !hasAnnotation(outer, "PublishedApi")
  return !isInLocalScope(declaration) && !declaration.closest(isLimited)
}

/** The modifier that keeps a function or a property from other modules. */
function nonPublicModifierOf({ element, kind, isGenerated }: Definition): Element | undefined {
  if (isGenerated || (kind !== "function" && kind !== "property")) return undefined
  if (hasAnnotation(element, "PublishedApi")) return undefined
  return modifierOf(element, "private") ?? modifierOf(element, "internal")
}

const checkName: Rule = name => {
  const owner = inlineFunctionAround(name)
  const definition = owner && chosenAt(siteElementOf(name))?.definition
  if (!owner || !definition) return undefined
  const { element } = definition
  if (element === owner) return error(code, name, say.Recursive, withoutModifier(owner, "inline"))
  const modifier = owner.contains(element) ? undefined : nonPublicModifierOf(definition)
  if (!modifier || !isPublicApi(owner) || !visibilityOf(definitionOf(owner))) return undefined
  const fixes = [withoutModifier(element, "private", name), withoutModifier(owner, "inline")]
  return error(code, name, [say.NonPublic, name.name, modifier.name], ...fixes)
}

export const invalidInline = defineKind({
  code,
  phrases: say,
  structureRules: {
    FunctionDeclaration: [checkFunction, checkLocal],
    ClassDeclaration: checkLocal,
    ...forNodes(["VariableName", "PropertyName"], checkName),
  },
})
