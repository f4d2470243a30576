// The rules of data, value and annotation classes, and of objects and interfaces.

import {
  annotatedType,
  constructorCallOf,
  declaresProperty,
  delegateOf,
  type Element,
  hasInitializer,
  hasVal,
  headOf,
  isAnnotated,
  isClassLike,
  memberDeclarationsOf,
  modifierOf,
  modifiersOf,
  parametersOf,
  primaryConstructorOf,
  supertypeListOf,
  tokenOf,
  typeParameterListOf,
} from "../../../ast"
import { annotate, changeWord, removeModifier, removeTail, withoutModifier } from "../../../edits"
import { error, type Fix, insertAt } from "../../../report/finding"
import {
  builtinName,
  definitionOf,
  functionIn,
  isAbstract,
  isFullyKnown,
  isJavaPrimitive,
  membersOf,
  overriddenBy,
  primitives,
  renderType,
  selfType,
  type Type,
  writtenType,
} from "../../../semantics"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { isConstantType } from "./constants"
import { classAround, hasBody, isImplementedElsewhere } from "./places"
import { hasBackingField } from "./storage"

const code = "invalid-class"

const say = {
  EmptyData: "A data class needs at least one property in its constructor: add one, or make it a 'data object'",
  DataParameter: "Every parameter of a data class has to be a property: put 'val' or 'var' before '$1'",
  DataVararg: "A data class cannot have a 'vararg': take a list instead",
  DataObjectEquality:
    "There is only one such object, so a 'data object' cannot declare '$1': remove it, or remove 'data'",
  ValueParameters: "A value class wraps exactly one 'val', which its constructor declares",
  ValueNotFinal: "A value class cannot be '$1': remove the word",
  ValueStorage: "A value class stores nothing but the value that it wraps: give this property a getter",
  ValueSuperclass: "A value class can inherit only from interfaces",
  ValueEquality: "A value class is compared by the value that it wraps, so it cannot declare '$1'",
  NoJvmInline: "On the JVM, a value class needs the annotation '@JvmInline'",
  AnnotationParameter: "Every parameter of an annotation has to be a 'val'",
  AnnotationType:
    "An annotation cannot hold $1: only numbers, strings, enums, classes, annotations and arrays of these",
  AnnotationMember: "An annotation has nothing but the parameters of its constructor: move this out",
  AnnotationSupertype: "An annotation cannot have supertypes",
  GenericObject: "There is only one such object, so it cannot have type parameters: make it a class",
  GenericEnum: "An enum cannot have type parameters: use a sealed class instead",
  InitInInterface: "An interface has no constructor, so it cannot have an 'init' block",
  AnyInInterface: "An interface cannot implement '$1': leave it to the classes",
  FunInterfaceMethod:
    "A lambda cannot have type parameters or default values, so neither can this function: remove 'fun'",
  FunInterface: "A 'fun interface' needs exactly one abstract function, and no abstract property",
}

function makeVal(parameter: Element): Fix {
  const keyword = tokenOf(parameter, "var")
  return keyword ? changeWord(keyword, "val") : insertAt(headOf(parameter).from, "val ")
}

const checkData: Rule = element => {
  if (!element.has("data")) return undefined
  const parameters = parametersOf(element)
  if (!parameters.length) return error(code, headOf(element), say.EmptyData, withoutModifier(element, "data"))
  return parameters.flatMap(parameter => {
    const name = headOf(parameter)
    if (parameter.has("vararg")) return error(code, name, say.DataVararg)
    return declaresProperty(parameter) ? [] : error(code, name, [say.DataParameter, name.name], makeVal(parameter))
  })
}

function overridesEquality(member: Element): boolean {
  const { name } = definitionOf(member)
  return member.kind === "FunctionDeclaration" && member.has("override") && (name === "equals" || name === "hashCode")
}

const checkDataObject: Rule = element => {
  const member = element.has("data") ? memberDeclarationsOf(element).find(overridesEquality) : undefined
  const name = member && headOf(member)
  return name && error(code, name, [say.DataObjectEquality, name.name], withoutModifier(element, "data"))
}

function wrongValueHeader(element: Element, keyword: Element): Mistake | undefined {
  const modifier = modifiersOf(element).find(({ name }) => ["open", "abstract", "sealed", "inner"].includes(name))
  if (modifier) return error(code, modifier, [say.ValueNotFinal, modifier.name], removeModifier(modifier))
  const [parameter, ...others] = parametersOf(element)
  const constructor = primaryConstructorOf(element)
  if (!parameter || others.length) return error(code, constructor ?? keyword, say.ValueParameters)
  if (!hasVal(parameter)) return error(code, headOf(parameter), say.ValueParameters, makeVal(parameter))
  const call = constructorCallOf(supertypeListOf(element))
  if (call) return error(code, call, say.ValueSuperclass)
  // Any annotation may be a type alias of `JvmInline`.
  const lacksAnnotation = keyword.name === "value" && element.source.program.isForJvm && !isAnnotated(element)
  return lacksAnnotation ? error(code, keyword, say.NoJvmInline, annotate(element, "@JvmInline")) : undefined
}

function wrongValueMember(member: Element): Mistake | undefined {
  const name = headOf(member)
  const isStored = member.kind === "PropertyDeclaration" && (delegateOf(member) ?? hasBackingField(member))
  if (isStored) return error(code, name, say.ValueStorage)
  return overridesEquality(member) ? error(code, name, [say.ValueEquality, name.name]) : undefined
}

const checkValue: Rule = element => {
  const keyword = modifierOf(element, "value") ?? modifierOf(element, "inline")
  if (!keyword || isImplementedElsewhere(element)) return undefined
  const members = memberDeclarationsOf(element)
  return wrongValueHeader(element, keyword) ?? members.flatMap(member => wrongValueMember(member) ?? [])
}

function suitsAnnotation(type: Type): boolean {
  if (type.nullable || type.kind === "function" || type.kind === "parameter") return false
  if (type.kind !== "class") return true
  const name = builtinName(type)
  if (name === "Array") return type.args.every(item => !isJavaPrimitive(builtinName(item)) && suitsAnnotation(item))
  const isBuiltIn = isConstantType(type) || name === "KClass" || primitives.has(name.replace(/Array$/, ""))
  return isBuiltIn || type.definition.kind === "enum" || type.definition.element.has("annotation")
}

function wrongAnnotationParameter(parameter: Element): Mistake | undefined {
  if (!hasVal(parameter)) return error(code, headOf(parameter), say.AnnotationParameter, makeVal(parameter))
  const written = annotatedType(parameter)
  const type = writtenType(written)
  return written && !suitsAnnotation(type) ? error(code, written, [say.AnnotationType, renderType(type)]) : undefined
}

const checkAnnotation: Rule = element => {
  if (!element.has("annotation")) return undefined
  const supertypes = supertypeListOf(element)
  if (supertypes) return error(code, supertypes, say.AnnotationSupertype, removeTail(supertypes))
  const isCode = (member: Element): boolean => !isClassLike(member) && member.kind !== "TypeAliasDeclaration"
  const member = memberDeclarationsOf(element).find(isCode)
  if (member) return error(code, headOf(member), say.AnnotationMember)
  return parametersOf(element).flatMap(parameter => wrongAnnotationParameter(parameter) ?? [])
}

const checkTypeParameters: Rule = element => {
  const list = typeParameterListOf(element)
  const message = element.kind === "EnumDeclaration" ? say.GenericEnum : say.GenericObject
  return list && error(code, list, message, removeTail(list))
}

const checkFunInterface: Rule = element => {
  const keyword = modifiersOf(element).find(({ name }) => name === "fun")
  const self = selfType(definitionOf(element))
  if (!keyword || !isFullyKnown(self) || functionIn(self) || isImplementedElsewhere(element)) return undefined
  const abstract = membersOf(self).filter(({ definition }) => isAbstract(definition))
  const methods = abstract.filter(({ definition }) => definition.kind === "function")
  if (methods.length !== 1) return error(code, keyword, say.FunInterface, removeModifier(keyword))
  const method = methods[0].definition.element
  const extra = typeParameterListOf(method) ?? parametersOf(method).find(hasInitializer)
  if (!extra || !element.contains(extra)) return undefined
  return error(code, extra, say.FunInterfaceMethod, removeModifier(keyword))
}

const checkInterfaceMember: Rule = member => {
  if (classAround(member)?.kind !== "InterfaceDeclaration") return undefined
  if (member.kind === "InitBlock") return error(code, tokenOf(member, "init") ?? member, say.InitInInterface)
  if (!member.has("override") || !hasBody(member)) return undefined
  const definition = definitionOf(member)
  const isOfAny = overriddenBy(definition).some(({ owner }) => owner && builtinName(selfType(owner)) === "Any")
  return isOfAny ? error(code, headOf(member), [say.AnyInInterface, definition.name]) : undefined
}

export const invalidClass = defineKind({
  code,
  phrases: say,
  structureRules: {
    ClassDeclaration: [checkData, checkValue, checkAnnotation],
    InterfaceDeclaration: checkFunInterface,
    ObjectDeclaration: [checkTypeParameters, checkDataObject],
    EnumDeclaration: checkTypeParameters,
    ...forNodes(["InitBlock", "FunctionDeclaration"], checkInterfaceMember),
  },
})
