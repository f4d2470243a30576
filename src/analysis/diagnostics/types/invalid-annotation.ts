// Annotations on what they are not for.

import { error, type Fix, remove } from "../../../report/finding"
import { span } from "../../../report/ranges"
import { mayBeShadowed } from "../../../semantics/inference/certainty"
import { type Element, ofKind } from "../../../semantics/model/element"
import { descendants } from "../../../semantics/model/expressions"
import { annotationOf, declaresProperty, unwrap } from "../../../semantics/model/parts"
import { resolveTypeName } from "../../../semantics/names/classifiers"
import { type Definition, definitionOf, isClass, isFromLibrary } from "../../../semantics/names/definitions"

import { lookup } from "../../../syntax/lookup"
import { classAround, hasBody, isForJvm, isOverridable } from "../declarations/places"
import { hasBackingField } from "../declarations/storage"
import { removeModifier } from "../fixes/edits"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"

const code = "invalid-annotation"

const say = {
  NotAnAnnotation: "$1 is not an annotation class, so it cannot follow '@'",
  WrongTarget: "@$1 is not meant for this kind of code: its '@Target' allows $2",
  Repeated: "@$1 is here already, and is not '@Repeatable': remove one",
  WrongUseSite: "This has no '$1' for the annotation to go to: remove '$1:'",
  JvmField: "'@JvmField' needs a plain stored property that is not private, open, overriding, 'const' or 'lateinit'",
  VolatileVal: "A 'val' never changes, so it needs no '@Volatile': remove that, or declare it with 'var'",
  JvmStatic: "Only a member of an object or a companion object can be '@JvmStatic'",
}

const ofUseSites = lookup({
  file: "FILE",
  field: "FIELD",
  delegate: "FIELD",
  property: "PROPERTY",
  get: "PROPERTY_GETTER",
  set: "PROPERTY_SETTER",
  param: "VALUE_PARAMETER",
  setparam: "VALUE_PARAMETER",
  receiver: "VALUE_PARAMETER",
})

/** The entries of `AnnotationTarget` of which an annotation on `owner` needs one, or undefined if that is subtle. */
function targetsOf(owner: Element): string[] | undefined {
  switch (owner.kind) {
    case "ClassDeclaration":
      return owner.has("annotation") ? ["CLASS", "ANNOTATION_CLASS"] : ["CLASS"]
    case "InterfaceDeclaration":
    case "EnumDeclaration":
    case "ObjectDeclaration":
      return ["CLASS"]
    case "EnumEntry":
    case "PropertyDeclaration":
      return ["PROPERTY", "FIELD"]
    case "Parameter":
      if (owner.parent?.kind === "ParameterTypes") return undefined
      return declaresProperty(owner) ? ["VALUE_PARAMETER", "PROPERTY", "FIELD"] : ["VALUE_PARAMETER", "LOCAL_VARIABLE"]
    case "Accessor":
      return [owner.child("get") ? "PROPERTY_GETTER" : "PROPERTY_SETTER"]
    case "AnnotatedExpression":
      return [
        "EXPRESSION",
        ...(isFunctionValue(unwrap(owner)) ? ["FUNCTION"] : []),
        ...(unwrap(owner).kind === "ObjectExpression" ? ["CLASS"] : []),
      ]
    default:
      return plainTargets(owner)
  }
}

const isFunctionValue = ofKind("LambdaExpression", "AnonymousFunction")

const targetByNode = lookup({
  FunctionDeclaration: "FUNCTION",
  VariableDeclaration: "LOCAL_VARIABLE",
  PrimaryConstructor: "CONSTRUCTOR",
  SecondaryConstructor: "CONSTRUCTOR",
  TypeParameter: "TYPE_PARAMETER",
  TypeAliasDeclaration: "TYPEALIAS",
  ModifiedType: "TYPE",
})

function plainTargets(owner: Element): string[] | undefined {
  const target = targetByNode[owner.kind]
  return target ? [target] : undefined
}

const defaultTargets = [
  ...["CLASS", "PROPERTY", "FIELD", "LOCAL_VARIABLE", "VALUE_PARAMETER"],
  ...["CONSTRUCTOR", "FUNCTION", "PROPERTY_GETTER", "PROPERTY_SETTER"],
]

function allowedTargets(definition: Definition): string[] | undefined {
  const target = annotationOf(definition.element, "Target")
  if (!target) return isFromLibrary(definition) || definition.element.has("expect") ? undefined : defaultTargets
  const names = descendants(target, ({ kind }) => kind === "VariableName" || kind === "PropertyName").map(
    ({ name }) => name,
  )
  return names.filter(name => /^[A-Z_]+$/.test(name))
}

function useSiteOf(annotation: Element): string | undefined {
  return annotation.child("AnnotationTarget")?.name
}

/** An annotation after the keyword of an extension is on its receiver: fun @A B.c() */
function isOnReceiver(annotation: Element): boolean {
  const keyword = annotation.parent?.children.find(({ kind }) => kind === "fun" || kind === "val" || kind === "var")
  return !!keyword && keyword.from < annotation.from
}

function hasUseSite(owner: Element, useSite: string): boolean {
  const isProperty = owner.kind === "PropertyDeclaration" || (owner.kind === "Parameter" && declaresProperty(owner))
  if (useSite === "param") return owner.kind === "Parameter" && !!classAround(owner)
  if (useSite === "delegate") return !!owner.child("Delegate")
  if (useSite === "set" || useSite === "setparam") return isProperty && !!owner.child("var")
  if (useSite === "field") return isProperty && (!!owner.child("BackingField") || hasBackingField(owner))
  return isProperty && (useSite === "get" || useSite === "property" || useSite === "all")
}

function wrongUseSite(annotation: Element, owner: Element): Mistake | undefined {
  const target = annotation.child("AnnotationTarget")
  const isJudged = annotation.kind === "Annotation" && !isOnReceiver(annotation) && owner.kind !== "EnumEntry"
  if (!target || !isJudged || hasUseSite(owner, target.name)) return undefined
  const colon = annotation.child(":") ?? target
  return error(code, target, [say.WrongUseSite, target.name], remove(span(target, colon)))
}

/** The last name of each annotation in a group: @[a.B C] */
function namesIn(annotation: Element): Element[] {
  return annotation.children.filter(
    (part, index, parts) => part.kind === "AnnotationName" && parts[index + 1]?.kind !== ".",
  )
}

function classOf(name: Element): Definition | undefined {
  const definition = resolveTypeName(name)
  if (!definition || !isClass(definition) || mayBeShadowed(definition, name)) return undefined
  return definition
}

function wrongTarget(annotation: Element, name: Element, definition: Definition): Mistake | undefined {
  const useSite = useSiteOf(annotation)
  const given = useSite && ofUseSites[useSite]
  const targets = useSite
    ? given && [given]
    : isOnReceiver(annotation)
      ? ["TYPE"]
      : targetsOf(annotation.parent ?? annotation)
  const allowed = allowedTargets(definition)
  if (!targets || !allowed || targets.some(target => allowed.includes(target))) return undefined
  return error(code, name, [say.WrongTarget, name.name, `[${allowed.join(", ")}]`], removeAnnotation(annotation))
}

function removeAnnotation(annotation: Element): Fix | undefined {
  return namesIn(annotation).length === 1 ? removeModifier(annotation) : undefined
}

function repeated(annotation: Element, name: Element, definition: Definition): Mistake | undefined {
  const isRepeatable = definition.element.all("Annotation").some(({ text }) => text.includes("Repeatable"))
  if (isRepeatable || isFromLibrary(definition) || annotation.kind === "FileAnnotation") return undefined
  const siblings = annotation.parent?.all("Annotation") ?? []
  const alike = siblings.filter(
    other => useSiteOf(other) === useSiteOf(annotation) && isOnReceiver(other) === isOnReceiver(annotation),
  )
  const isSecond = alike.flatMap(namesIn).some(other => other.from < name.from && classOf(other) === definition)
  return isSecond ? error(code, name, [say.Repeated, name.name], removeAnnotation(annotation)) : undefined
}

function canBeField(property: Element): boolean {
  const isOpen = isOverridable(definitionOf(property))
  const hasOwnWay = ["private", "override", "const", "lateinit"].some(word =>
    property.all("Modifier").some(({ name }) => name === word),
  )
  return !isOpen && !hasOwnWay && !property.child("Delegate") && !property.all("Accessor").some(hasBody)
}

function wrongForJvm(annotation: Element, name: Element, definition: Definition): Mistake | undefined {
  const owner = annotation.parent
  if (!owner || !isFromLibrary(definition) || !isForJvm(owner)) return undefined
  const isProperty = definitionOf(owner).kind === "property"
  if (definition.name === "JvmField" && isProperty && !canBeField(owner))
    return error(code, name, say.JvmField, removeAnnotation(annotation))
  if (definition.name === "Volatile" && owner.child("val") && !owner.child("Delegate"))
    return error(code, name, say.VolatileVal, removeAnnotation(annotation))
  const isMember = isProperty || owner.kind === "FunctionDeclaration"
  if (definition.name !== "JvmStatic" || !isMember || classAround(owner)?.kind === "ObjectDeclaration") return undefined
  return error(code, name, say.JvmStatic, removeAnnotation(annotation))
}

function wrongName(annotation: Element, name: Element): Mistake | undefined {
  const definition = classOf(name)
  if (!definition) return undefined
  if (!definition.element.has("annotation"))
    return error(code, name, [say.NotAnAnnotation, name.name], removeAnnotation(annotation))
  return (
    wrongTarget(annotation, name, definition) ??
    repeated(annotation, name, definition) ??
    wrongForJvm(annotation, name, definition)
  )
}

const check: Rule = annotation => {
  return (
    wrongUseSite(annotation, annotation.parent ?? annotation) ??
    namesIn(annotation).flatMap(name => wrongName(annotation, name) ?? [])
  )
}

export const invalidAnnotation = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["Annotation", "FileAnnotation"], check),
})
