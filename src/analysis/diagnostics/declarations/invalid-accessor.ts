// Getters and setters that do not agree with their property.

import { annotatedType, type Element, isGetter, parametersOf } from "../../../ast"
import { changeWord, removeModifier, Writer } from "../../../edits"
import { error, replaceWith } from "../../../report/finding"
import { builtin, declaredType, definitionOf, isOverridable, renderType, writtenType } from "../../../semantics"
import { defineKind, type Mistake, type Rule } from "../kind"
import { areDifferent } from "../types/relations"
import { isAsVisible, visibilityModifierOf, visibilityOf } from "./visibilities"

const code = "invalid-property"

const say = {
  GetterVisibility: "A getter is as visible as its property: move '$1' to the property",
  SetterVisibility: "A setter cannot be more visible than its property: remove '$1'",
  PrivateSetter: "A subclass may override this property, so its setter cannot be private: make it 'protected'",
  GetterType: "A getter gives the type of its property, which is $1: change one of the two",
  SetterType: "A setter takes the type of its property, which is $1: change one of the two",
  SetterResult: "A setter gives nothing back: remove the type",
}

function wrongVisibility(accessor: Element, property: Element): Mistake | undefined {
  const modifier = visibilityModifierOf(accessor)
  const own = modifier && visibilityOf(definitionOf(property))
  if (!modifier || !own || modifier.name === own) return undefined
  const fix = removeModifier(modifier)
  if (isGetter(accessor)) return error(code, modifier, [say.GetterVisibility, modifier.name], fix)
  if (!isAsVisible(own, modifier.name)) return error(code, modifier, [say.SetterVisibility, modifier.name], fix)
  if (modifier.name !== "private" || !isOverridable(definitionOf(property))) return undefined
  return error(code, modifier, say.PrivateSetter, changeWord(modifier, "protected"))
}

function wrongType(accessor: Element, property: Element): Mistake | undefined {
  const result = annotatedType(accessor)
  const [parameter] = parametersOf(accessor)
  if (result && parameter && areDifferent(writtenType(result), builtin("Unit"))) {
    return error(code, result, say.SetterResult)
  }
  const written = parameter ? annotatedType(parameter) : result
  const type = written && declaredType(definitionOf(property))
  if (!written || !type || !areDifferent(writtenType(written), type)) return undefined
  const phrase = parameter ? say.SetterType : say.GetterType
  const writer = new Writer(accessor)
  return error(code, written, [phrase, renderType(type)], writer.withImports(replaceWith(written, writer.type(type))))
}

const check: Rule = accessor => {
  const property = accessor.parent ?? accessor
  return wrongVisibility(accessor, property) ?? wrongType(accessor, property)
}

export const invalidAccessor = defineKind({ code, phrases: say, structureRules: { Accessor: check } })
