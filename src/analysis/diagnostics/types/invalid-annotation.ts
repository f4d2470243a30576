// Annotations in a place that they are not meant for: @JvmStatic fun main()

import { declaresProperty, Element } from "../../../ast"
import { removeModifier } from "../../../edits"
import { error, remove } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { span } from "../../../report/ranges"
import { mayBeShadowed } from "../../../semantics/inference/certainty"
import { resolveTypeName } from "../../../semantics/names/classifiers"
import { type Definition, definitionOf, isClass, isFromLibrary } from "../../../semantics/names/definitions"
import { classAround, hasBody, isForJvm, isOverridable } from "../declarations/places"
import { hasBackingField } from "../declarations/storage"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { allowedTargets, isOnReceiver, targetsAt, useSiteOf } from "./annotation-targets"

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
  const isChecked = annotation.kind === "Annotation" && !isOnReceiver(annotation) && owner.kind !== "EnumEntry"
  if (!target || !isChecked || hasUseSite(owner, target.name)) return undefined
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
  return definition && isClass(definition) && !mayBeShadowed(definition, name) ? definition : undefined
}

function isRepeated(annotation: Element, name: Element, definition: Definition): boolean {
  if (isFromLibrary(definition) || annotation.kind === "FileAnnotation") return false
  if (definition.element.all("Annotation").some(({ text }) => text.includes("Repeatable"))) return false
  const hasSameTarget = (other: Element): boolean =>
    useSiteOf(other) === useSiteOf(annotation) && isOnReceiver(other) === isOnReceiver(annotation)
  const names = (annotation.parent?.all("Annotation") ?? []).filter(hasSameTarget).flatMap(namesIn)
  return names.some(other => other.from < name.from && classOf(other) === definition)
}

function canBeField(property: Element): boolean {
  const hasBarredModifier = (["private", "override", "const", "lateinit"] as const).some(word => property.has(word))
  const isComputed = property.child("Delegate") ?? property.all("Accessor").some(hasBody)
  return !hasBarredModifier && !isComputed && !isOverridable(definitionOf(property))
}

/** The JVM's annotations ask more of a declaration than their targets say. */
function whyNotOnJvm(annotationName: string, owner: Element): string | undefined {
  const isProperty = definitionOf(owner).kind === "property"
  switch (annotationName) {
    case "JvmField":
      return isProperty && !canBeField(owner) ? say.JvmField : undefined
    case "Volatile":
      return owner.child("val") && !owner.child("Delegate") ? say.VolatileVal : undefined
    case "JvmStatic": {
      const isMember = isProperty || owner.kind === "FunctionDeclaration"
      return isMember && classAround(owner)?.kind !== "ObjectDeclaration" ? say.JvmStatic : undefined
    }
    default:
      return undefined
  }
}

function whyMisplaced(annotation: Element, name: Element, definition: Definition): Message | undefined {
  if (!definition.element.has("annotation")) return [say.NotAnAnnotation, name.name]
  const targets = targetsAt(annotation)
  const allowed = allowedTargets(definition)
  if (targets && allowed && !targets.some(target => allowed.includes(target))) {
    return [say.WrongTarget, name.name, `[${allowed.join(", ")}]`]
  }
  if (isRepeated(annotation, name, definition)) return [say.Repeated, name.name]
  const owner = annotation.parent
  return owner && isFromLibrary(definition) && isForJvm(owner) ? whyNotOnJvm(definition.name, owner) : undefined
}

function wrongName(annotation: Element, name: Element): Mistake | undefined {
  const definition = classOf(name)
  const reason = definition && whyMisplaced(annotation, name, definition)
  if (!reason) return undefined
  return error(code, name, reason, namesIn(annotation).length === 1 ? removeModifier(annotation) : undefined)
}

const check: Rule = annotation => {
  const mistake = wrongUseSite(annotation, annotation.parent ?? annotation)
  return mistake ?? namesIn(annotation).flatMap(name => wrongName(annotation, name) ?? [])
}

export const invalidAnnotation = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["Annotation", "FileAnnotation"], check),
})
