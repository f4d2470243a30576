// `const` and annotations, whose values the compiler has to know.

import { argumentListsOf, type Element, hasInitializer, initializerOf, modifierOf, tokenOf } from "../../../ast"
import { changeWord, removeModifier } from "../../../edits"
import { error } from "../../../report/finding"
import { excerpt, type Message } from "../../../report/message"
import { argumentsIn, declaredType, definitionOf, renderType } from "../../../semantics"
import { defineKind, type Mistake, type Rule } from "../kind"
import { isConstantType, runTimePartOf } from "./constants"
import { classAround, isImplementedElsewhere } from "./places"

const code = "not-constant"

const say = {
  OnVar: "A 'const' never changes, so it cannot be a 'var': declare it with 'val', or remove 'const'",
  InClass: "A 'const' belongs to no instance: move it to the top of the file or a companion object, or remove 'const'",
  NoValue: "A 'const' needs its value after '=': give it one, or remove 'const'",
  WrongType: "Only a number, a Boolean, a Char or a String can be a 'const', and this is $1: remove 'const'",
  NotKnownYet: "'$1' is not known until the program runs, so this cannot be a 'const': remove 'const'",
  InAnnotation: "'$1' is not known until the program runs: an annotation takes only literals and 'const' values",
}

function whyNotConstant(property: Element): Message | undefined {
  const owner = classAround(property)
  if (owner && owner.kind !== "ObjectDeclaration" && owner.kind !== "CompanionBlock") return say.InClass
  if (!hasInitializer(property)) return isImplementedElsewhere(property) ? undefined : say.NoValue
  const type = declaredType(definitionOf(property))
  return type.kind === "unknown" || isConstantType(type) ? undefined : [say.WrongType, renderType(type)]
}

const checkConst: Rule = property => {
  const modifier = modifierOf(property, "const")
  if (!modifier) return undefined
  const fix = removeModifier(modifier)
  const keyword = tokenOf(property, "var")
  if (keyword) return error(code, modifier, say.OnVar, changeWord(keyword, "val"), fix)
  const reason = whyNotConstant(property)
  if (reason) return error(code, modifier, reason, fix)
  const value = initializerOf(property)
  const part = value && runTimePartOf(value)
  // An unknown type may be one that cannot be `const`, and the compiler then marks the modifier, not the value.
  const isTyped = declaredType(definitionOf(property)).kind !== "unknown"
  return part && isTyped ? error(code, value, [say.NotKnownYet, excerpt(part.text)], fix) : undefined
}

function checkAnnotationValue(value: Element | undefined): Mistake | undefined {
  const part = value && runTimePartOf(value)
  return part && error(code, part, [say.InAnnotation, excerpt(part.text)])
}

const checkArguments: Rule = annotation => {
  const given = argumentListsOf(annotation).flatMap(argumentsIn)
  return given.flatMap(({ value }) => checkAnnotationValue(value) ?? [])
}

const checkDefault: Rule = parameter => {
  return classAround(parameter)?.has("annotation") ? checkAnnotationValue(initializerOf(parameter)) : undefined
}

export const notConstant = defineKind({
  code,
  phrases: say,
  structureRules: { PropertyDeclaration: checkConst, Annotation: checkArguments, Parameter: checkDefault },
})
