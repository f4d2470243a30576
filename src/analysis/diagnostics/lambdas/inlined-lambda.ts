// An inlined lambda parameter that is used as an object: inline fun f(g: () -> Unit) { val h = g }

import {
  calledName,
  callWithCallee,
  type Element,
  headOf,
  leftOf,
  memberNameOf,
  modifierOf,
  parameterOwnerOf,
  parametersOf,
  siteElementOf,
  wrapped,
} from "../../../ast"
import { addModifier, removeModifier } from "../../../edits"
import { error } from "../../../report/finding"
import { callTaking, chosenAt, type Definition, definitionOf, destinationOf, parameterType } from "../../../semantics"
import { barrierOf } from "../flow/barriers"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { inlineFunctionAround } from "./invalid-inline"

const code = "invalid-inline"

const say = {
  Stored: "'$1' is inlined, so it can be called but not kept or passed on as a value: mark it 'noinline'",
  CalledLater: "'$1' is inlined, but here it may be called after this function has returned: mark it 'crossinline'",
  Nullable: "An inlined lambda cannot be null: mark '$1' as 'noinline'",
  NotInline: "'$1' applies only to a lambda parameter of an 'inline' function: remove it",
}

function isInlined(parameter: Element): boolean {
  const owner = parameterOwnerOf(parameter)
  if (owner?.kind !== "FunctionDeclaration" || !owner.has("inline")) return false
  const type = parameterType(parameter)
  return !parameter.has("noinline") && !parameter.has("vararg") && type.kind === "function" && !type.reflected
}

const checkParameter: Rule = parameter => {
  const modifier = modifierOf(parameter, "noinline") ?? modifierOf(parameter, "crossinline")
  const owner = parameterOwnerOf(parameter)
  if (modifier && owner?.kind === "FunctionDeclaration" && !owner.has("inline")) {
    return error(code, modifier, [say.NotInline, modifier.name], removeModifier(modifier))
  }
  if (!isInlined(parameter) || !parameterType(parameter).nullable) return undefined
  const name = headOf(parameter)
  return error(code, name, [say.Nullable, name.name], addModifier(definitionOf(parameter), "noinline", parameter))
}

/** The parameter that a value is passed for. Null if it is no argument, and undefined if the call is not resolved. */
function parameterTaking(value: Element): Element | null | undefined {
  return callTaking(value) ? destinationOf(value)?.binding.parameter.definition?.element : null
}

/** g(), g.invoke(), or a.g() for a lambda with a receiver. */
function isInvoked(value: Element): boolean {
  const { parent } = value
  if (parent?.kind !== "MemberExpression") return !!callWithCallee(value)
  return leftOf(parent) !== value || memberNameOf(parent)?.name === "invoke"
}

function wrongUse(name: Element, definition: Definition, inlineFunction: Element): Mistake | undefined {
  const value = wrapped(name)
  const { element } = definition
  // A contract names the lambda without using it.
  if (name.closest(outer => outer.kind === "CallExpression" && calledName(outer)?.name === "contract")) return undefined
  const target = isInvoked(value) ? undefined : parameterTaking(value)
  if (target === null || (target && !isInlined(target))) {
    return error(code, name, [say.Stored, name.name], addModifier(definition, "noinline", name))
  }
  if (element.has("crossinline") || (!target && !isInvoked(value))) return undefined
  if (!target?.has("crossinline") && !barrierOf(name, inlineFunction)) return undefined
  return error(code, name, [say.CalledLater, name.name], addModifier(definition, "crossinline", name))
}

const checkUse: Rule = name => {
  const inlineFunction = inlineFunctionAround(name)
  const definition = inlineFunction && chosenAt(siteElementOf(name))?.definition
  if (!inlineFunction || definition?.kind !== "parameter" || definition.isGenerated) return undefined
  const isOwn = parametersOf(inlineFunction).includes(definition.element)
  const isUsable = isOwn && isInlined(definition.element) && !parameterType(definition.element).nullable
  return isUsable ? wrongUse(name, definition, inlineFunction) : undefined
}

export const inlinedLambda = defineKind({
  code,
  phrases: say,
  structureRules: { Parameter: checkParameter, ...forNodes(["VariableName", "PropertyName"], checkUse) },
})
