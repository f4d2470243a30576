// What an inline function cannot be, hold or use, since it is copied to where it is called.

import { error } from "../../../report/finding"
import { chosenAt } from "../../../semantics/calls/resolution"
import type { Element } from "../../../semantics/model/element"
import { hasAnnotation, isClassLike } from "../../../semantics/model/parts"
import { type Definition, definitionOf } from "../../../semantics/names/definitions"
import { siteElementOf } from "../../../semantics/references"
import { withoutModifier } from "../declarations/edits"
import { isInLocalScope, isLocal, isOverridable } from "../declarations/places"
import { visibilityOf } from "../declarations/visibilities"
import { modifierIn, removeModifier } from "../fixes/edits"
import { defineKind, forNodes, type Rule } from "../kind"

const code = "invalid-inline"

const say = {
  Overridable: "A function that can be overridden cannot be 'inline': remove the word, or make the function final",
  LocalDeclaration: "An inline function cannot declare a function or a class inside it: move this out",
  Secret:
    "'$1' is $2, but this public inline function is copied into code that cannot see it: make both $2, or both public",
  Recursive: "An inline function cannot call itself, since copying it would never end: remove 'inline'",
}

const checkFunction: Rule = declaration => {
  const modifier = modifierIn(declaration, "inline")
  if (!modifier || !isOverridable(definitionOf(declaration))) return undefined
  return error(code, modifier, say.Overridable, removeModifier(modifier))
}

const isInlineFunction = (element: Element): boolean => element.kind === "FunctionDeclaration" && element.has("inline")

export function inlineFunctionAround(element: Element): Element | undefined {
  return element.parent?.closest(isInlineFunction)
}

const checkLocal: Rule = declaration => {
  const keyword = declaration.child("fun") ?? declaration.child("class")
  if (!keyword || !isLocal(declaration)) return undefined
  const host = declaration.parent?.closest(outer => outer.kind === "FunctionDeclaration" || isClassLike(outer))
  const isInInline = host?.kind === "FunctionDeclaration" && host.has("inline")
  return isInInline ? error(code, keyword, say.LocalDeclaration) : undefined
}

function isPublished(declaration: Element): boolean {
  const isLimited = (outer: Element): boolean =>
    (outer.has("private") || outer.has("internal")) && !hasAnnotation(outer, "PublishedApi")
  return !isInLocalScope(declaration) && !declaration.closest(isLimited)
}

/** The modifier that keeps a function or a property from other modules. */
function secrecyOf({ element, kind, isGenerated }: Definition): Element | undefined {
  if (isGenerated || (kind !== "function" && kind !== "property") || hasAnnotation(element, "PublishedApi"))
    return undefined
  return modifierIn(element, "private") ?? modifierIn(element, "internal")
}

const checkName: Rule = name => {
  const host = inlineFunctionAround(name)
  const definition = host && chosenAt(siteElementOf(name))?.definition
  if (!host || !definition) return undefined
  const { element } = definition
  if (element === host) return error(code, name, say.Recursive, withoutModifier(host, "inline"))
  const modifier = host.contains(element) ? undefined : secrecyOf(definition)
  if (!modifier || !isPublished(host) || !visibilityOf(definitionOf(host))) return undefined
  const fixes = [withoutModifier(element, "private", name), withoutModifier(host, "inline")]
  return error(code, name, [say.Secret, name.name, modifier.name], ...fixes)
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
