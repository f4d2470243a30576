// What an inline function cannot do, since its code and its lambdas are copied to each call.

import { error } from "../../../report/finding"
import { chosenAt } from "../../../semantics/calls/resolution"
import { ownerOfArguments } from "../../../semantics/calls/sites"
import { runsOf } from "../../../semantics/flow/contracts"
import { Fit } from "../../../semantics/inference/subtyping"
import type { Element } from "../../../semantics/model/element"
import { calledName } from "../../../semantics/model/expressions"
import { hasAnnotation, isClassLike, isMemberList, wrapped } from "../../../semantics/model/parts"
import { type Definition, definitionOf } from "../../../semantics/names/definitions"

import { siteElementOf } from "../../../semantics/references"
import { parameterType } from "../../../semantics/types/written"
import { withoutModifier } from "../declarations/edits"
import { headOf, isInLocalScope, isLocal, isOverridable } from "../declarations/places"
import { visibilityOf } from "../declarations/visibilities"
import { addModifier, modifierIn, removeModifier } from "../fixes/edits"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"

const code = "invalid-inline"

const say = {
  Stored: "'$1' is inlined, so it can be called but not kept or passed on as a value: mark it 'noinline'",
  CalledLater: "'$1' is inlined, but here it may be called after this function has returned: mark it 'crossinline'",
  Nullable: "An inlined lambda cannot be null: mark '$1' as 'noinline'",
  NotInline: "'$1' applies only to a lambda parameter of an 'inline' function: remove it",
  Overridable: "A function that can be overridden cannot be 'inline': remove the word, or make the function final",
  LocalDeclaration: "An inline function cannot declare a function or a class inside it: move this out",
  Secret:
    "'$1' is $2, but this public inline function is copied into code that cannot see it: make both $2, or both public",
  Recursive: "An inline function cannot call itself, since copying it would never end: remove 'inline'",
}

function isInlined(parameter: Element): boolean {
  const owner = parameter.parent?.parent
  const isInline = owner?.kind === "FunctionDeclaration" && owner.has("inline")
  return (
    isInline && !parameter.has("noinline") && !parameter.has("vararg") && parameterType(parameter).kind === "function"
  )
}

const checkParameter: Rule = parameter => {
  const modifier = modifierIn(parameter, "noinline") ?? modifierIn(parameter, "crossinline")
  const owner = parameter.parent?.parent
  if (modifier && owner?.kind === "FunctionDeclaration" && !owner.has("inline")) {
    return error(code, modifier, [say.NotInline, modifier.name], removeModifier(modifier))
  }
  if (!isInlined(parameter) || !parameterType(parameter).nullable) return undefined
  const name = headOf(parameter)
  return error(code, name, [say.Nullable, name.name], addModifier(definitionOf(parameter), "noinline", parameter))
}

const checkFunction: Rule = declaration => {
  const modifier = modifierIn(declaration, "inline")
  if (!modifier || !isOverridable(definitionOf(declaration))) return undefined
  return error(code, modifier, say.Overridable, removeModifier(modifier))
}

function inlineFunctionAround(element: Element): Element | undefined {
  return element.parent?.closest(outer => outer.kind === "FunctionDeclaration" && outer.has("inline"))
}

const checkLocal: Rule = declaration => {
  const host = isLocal(declaration)
    ? declaration.parent?.closest(outer => outer.kind === "FunctionDeclaration" || isClassLike(outer))
    : undefined
  const keyword = declaration.child("fun") ?? declaration.child("class")
  return keyword && host?.kind === "FunctionDeclaration" && host.has("inline")
    ? error(code, keyword, say.LocalDeclaration)
    : undefined
}

/** The parameter that a value is passed for, or null if it is not an argument. */
function parameterTaking(value: Element): Element | null | undefined {
  const list = value.parent?.kind === "NamedArgument" ? value.parent.parent : value.parent
  const call = list?.kind === "ArgumentList" ? ownerOfArguments(list) : list
  if (!call || (list?.kind !== "ArgumentList" && call.kind !== "BinaryExpression" && call.kind !== "IndexExpression"))
    return null
  return chosenAt(call)?.bindings.find(({ argument }) => argument.value === value)?.parameter.definition?.element
}

function isInvoked(value: Element): boolean {
  const { parent } = value
  if (parent?.kind === "MemberExpression")
    return parent.operands[0] !== value || parent.child("PropertyName")?.name === "invoke"
  return parent?.kind === "CallExpression" && parent.operands[0] === value
}

/** Whether the code at `place` may run after the function that declares `parameter` has returned. */
function runsLater(place: Element, host: Element): boolean {
  const leaves = (outer: Element): boolean => {
    if (outer.kind === "LambdaExpression" || outer.kind === "AnonymousFunction")
      return runsOf(outer).isInlined === Fit.No
    return isMemberList(outer) || outer.kind === "FunctionDeclaration"
  }
  return place.closest(leaves) !== host
}

function wrongUse(name: Element, definition: Definition, host: Element): Mistake | undefined {
  const value = wrapped(name)
  const { element } = definition
  // A contract names the lambda without using it.
  if (name.closest(outer => outer.kind === "CallExpression" && calledName(outer)?.name === "contract")) return undefined
  const taker = isInvoked(value) ? undefined : parameterTaking(value)
  if (taker === null || (taker && !isInlined(taker))) {
    return error(code, name, [say.Stored, name.name], addModifier(definition, "noinline", name))
  }
  if (element.has("crossinline") || (!taker && !isInvoked(value))) return undefined
  if (!taker?.has("crossinline") && !runsLater(name, host)) return undefined
  return error(code, name, [say.CalledLater, name.name], addModifier(definition, "crossinline", name))
}

function isPublished(declaration: Element): boolean {
  const isLimited = (outer: Element): boolean =>
    (outer.has("private") || outer.has("internal")) && !hasAnnotation(outer, "PublishedApi")
  return !isInLocalScope(declaration) && !declaration.closest(isLimited)
}

const checkName: Rule = name => {
  const host = inlineFunctionAround(name)
  const site = host && siteElementOf(name)
  const attempt = site && chosenAt(site)
  if (!host || !attempt) return undefined
  const { definition } = attempt
  const { element } = definition
  if (element === host) return error(code, name, say.Recursive, withoutModifier(host, "inline"))
  if (definition.kind === "parameter") {
    return !definition.isGenerated && element.parent?.parent === host && isInlined(element)
      ? wrongUse(name, definition, host)
      : undefined
  }
  const modifier = modifierIn(element, "private") ?? modifierIn(element, "internal")
  const isMember = definition.kind === "function" || definition.kind === "property"
  if (
    !modifier ||
    !isMember ||
    definition.isGenerated ||
    host.contains(element) ||
    hasAnnotation(element, "PublishedApi")
  )
    return undefined
  if (!isPublished(host) || visibilityOf(definitionOf(host)) === undefined) return undefined
  return error(
    code,
    name,
    [say.Secret, name.name, modifier.name],
    withoutModifier(element, "private", name),
    withoutModifier(host, "inline"),
  )
}

export const invalidInline = defineKind({
  code,
  phrases: say,
  structureRules: {
    Parameter: checkParameter,
    FunctionDeclaration: [checkFunction, checkLocal],
    ClassDeclaration: checkLocal,
    ...forNodes(["VariableName", "PropertyName"], checkName),
  },
})
