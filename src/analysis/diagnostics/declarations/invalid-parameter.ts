// Parameters with a part that their function does not allow.

import {
  declaresProperty,
  initializerOf,
  modifierOf,
  ofKind,
  parameterOwnerOf,
  parametersIn,
  typeIn,
  valOrVarOf,
} from "../../../ast"
import { removeInitializer, removeModifier } from "../../../edits"
import { error } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import { isFromLibrary, parameterType, renderType } from "../../../semantics"
import { defineKind, type Rule } from "../kind"
import { isValueClass } from "./places"

const code = "invalid-parameter"

const say = {
  Keyword: "Only the parameters of a class's primary constructor can have '$1': remove it",
  SecondVararg: "Only one parameter can be a 'vararg': make the others lists or arrays",
  VarargType: "A 'vararg' cannot be of the type $1: take a list instead",
  DefaultInOverride: "An override has the default values of what it overrides, and none of its own: remove this one",
  NoDefaultHere: "Only a named function or a constructor can have a default value: remove it",
  UnnamedContext: "A context needs a name, as a parameter does: write 'context(name: $1)'",
}

/** Only a parameter of a primary constructor can have `val` or `var`. */
const checkKeyword: Rule = binding => {
  const keyword = valOrVarOf(binding)
  if (!keyword || declaresProperty(binding)) return undefined
  return error(code, keyword, [say.Keyword, keyword.name], removeModifier(keyword))
}

const checkVararg: Rule = parameter => {
  const modifier = modifierOf(parameter, "vararg")
  if (!modifier) return undefined
  const first = parametersIn(parameter.parent).find(each => each.has("vararg"))
  if (first !== parameter) return error(code, modifier, say.SecondVararg, removeModifier(modifier))
  const type = parameterType(parameter)
  const isOwnValueClass =
    type.kind === "class" && isValueClass(type.definition.element) && !isFromLibrary(type.definition)
  return isOwnValueClass ? error(code, modifier, [say.VarargType, renderType(type)]) : undefined
}

const takesNoDefault = ofKind("AnonymousFunction", "CatchClause", "Accessor", "FunctionType")

const checkDefault: Rule = parameter => {
  const value = initializerOf(parameter)
  const owner = parameterOwnerOf(parameter)
  if (!value || !owner) return undefined
  if (takesNoDefault(owner)) return error(code, value, say.NoDefaultHere, removeInitializer(parameter))
  const isOverride = owner.kind === "FunctionDeclaration" && owner.has("override")
  return isOverride ? error(code, value, say.DefaultInOverride, removeInitializer(parameter)) : undefined
}

/** A bare type is a context receiver, which Kotlin has dropped: context(Logger) fun f() */
const checkContext: Rule = context => {
  const type = context.parent?.is("Declaration") ? typeIn(context) : undefined
  return type && error(code, type, [say.UnnamedContext, excerpt(type.text)])
}

export const invalidParameter = defineKind({
  code,
  phrases: say,
  structureRules: {
    Parameter: [checkKeyword, checkVararg, checkDefault],
    ForClause: checkKeyword,
    ContextParameters: checkContext,
  },
})
