// Annotations in a place that they are not meant for: @JvmStatic fun main()

import {
  accessorsOf,
  annotationsOf,
  backingFieldOf,
  declaresProperty,
  delegateOf,
  type Element,
  hasVal,
  hasVar,
  tokenOf,
  useSiteTargetOf,
} from "../../../ast"
import { removeModifier } from "../../../edits"
import { error, remove } from "../../../report/finding"
import type { Message } from "../../../report/message"
import {
  certainClassifierOf,
  type Definition,
  definitionOf,
  isClass,
  isFromLibrary,
  isOverridable,
} from "../../../semantics"
import { span } from "../../../util/ranges"
import { classAround, hasBody } from "../declarations/places"
import { hasBackingField } from "../declarations/storage"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { allowedTargets, annotationClassNamesOf, isOnReceiver, targetsAt, useSiteOf } from "./annotation-targets"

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
  if (useSite === "delegate") return !!delegateOf(owner)
  if (useSite === "set" || useSite === "setparam") return isProperty && hasVar(owner)
  if (useSite === "field") return isProperty && (!!backingFieldOf(owner) || hasBackingField(owner))
  return isProperty && (useSite === "get" || useSite === "property" || useSite === "all")
}

function wrongUseSite(annotation: Element, owner: Element): Mistake | undefined {
  const target = useSiteTargetOf(annotation)
  const isChecked = annotation.kind === "Annotation" && !isOnReceiver(annotation) && owner.kind !== "EnumEntry"
  if (!target || !isChecked || hasUseSite(owner, target.name)) return undefined
  const colon = tokenOf(annotation, ":") ?? target
  return error(code, target, [say.WrongUseSite, target.name], remove(span(target, colon)))
}

function classOf(name: Element): Definition | undefined {
  const definition = certainClassifierOf(name)
  return definition && isClass(definition) ? definition : undefined
}

function isRepeated(annotation: Element, name: Element, definition: Definition): boolean {
  if (isFromLibrary(definition) || annotation.kind === "FileAnnotation") return false
  if (annotationsOf(definition.element).some(({ text }) => text.includes("Repeatable"))) return false
  const hasSameTarget = (other: Element): boolean =>
    useSiteOf(other) === useSiteOf(annotation) && isOnReceiver(other) === isOnReceiver(annotation)
  const names = annotationsOf(annotation.parent).filter(hasSameTarget).flatMap(annotationClassNamesOf)
  return names.some(other => other.from < name.from && classOf(other) === definition)
}

function canBeField(property: Element): boolean {
  const hasBarredModifier = (["private", "override", "const", "lateinit"] as const).some(word => property.has(word))
  const isComputed = delegateOf(property) ?? accessorsOf(property).some(hasBody)
  return !hasBarredModifier && !isComputed && !isOverridable(definitionOf(property))
}

/** The JVM's annotations ask more of a declaration than their targets say. */
function whyNotOnJvm(annotationName: string, owner: Element): string | undefined {
  const isProperty = definitionOf(owner).kind === "property"
  switch (annotationName) {
    case "JvmField":
      return isProperty && !canBeField(owner) ? say.JvmField : undefined
    case "Volatile":
      return hasVal(owner) && !delegateOf(owner) ? say.VolatileVal : undefined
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
  return owner && isFromLibrary(definition) && owner.source.program.isForJvm
    ? whyNotOnJvm(definition.name, owner)
    : undefined
}

function wrongName(annotation: Element, name: Element): Mistake | undefined {
  const definition = classOf(name)
  const reason = definition && whyMisplaced(annotation, name, definition)
  if (!reason) return undefined
  return error(
    code,
    name,
    reason,
    annotationClassNamesOf(annotation).length === 1 ? removeModifier(annotation) : undefined,
  )
}

const check: Rule = annotation => {
  const mistake = wrongUseSite(annotation, annotation.parent ?? annotation)
  return mistake ?? annotationClassNamesOf(annotation).flatMap(name => wrongName(annotation, name) ?? [])
}

export const invalidAnnotation = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["Annotation", "FileAnnotation"], check),
})
