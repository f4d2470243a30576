// What sort of thing a declaration is, and where it stands.

import {
  aliasedTypeOf,
  annotatedType,
  annotationsOf,
  blockOf,
  containingClassOf,
  descendants,
  type Element,
  hasInitializer,
  ofKind,
  parameterOwnerOf,
  parametersOf,
  receiverTypeOf,
  typeParametersOf,
} from "../../../ast"
import { resolveTypeName } from "../../../semantics"

export const namedClasses = [
  "ClassDeclaration",
  "InterfaceDeclaration",
  "EnumDeclaration",
  "ObjectDeclaration",
] as const

/** The declarations that can have supertypes. */
export const subclassNodes = [...namedClasses, "ObjectExpression"] as const

/** The declarations that can override a member. */
export const memberNodes = ["FunctionDeclaration", "PropertyDeclaration", "Parameter"] as const

export const isConstructor = ofKind("PrimaryConstructor", "SecondaryConstructor")

/** The class whose member, constructor or constructor parameter a declaration is. */
export function classAround(declaration: Element): Element | undefined {
  const member = declaration.kind === "Parameter" ? parameterOwnerOf(declaration) : declaration
  if (member?.kind === "PrimaryConstructor") return member.parent ?? undefined
  return containingClassOf(declaration)
}

/** Whether a declaration stands among statements. */
export function isLocal(declaration: Element): boolean {
  return declaration.parent?.kind !== "Script" && !classAround(declaration)
}

/** Whether a declaration is local, or is in a class that is. */
export function isInLocalScope(declaration: Element): boolean {
  const outer = classAround(declaration)
  return outer ? outer.kind === "EnumEntry" || isInLocalScope(outer) : isLocal(declaration)
}

/** Whether another platform supplies the bodies and values of a declaration. */
export function isImplementedElsewhere(declaration: Element): boolean {
  return !!declaration.closest(outer => outer.has("expect") || outer.has("external"))
}

export function hasBody(declaration: Element): boolean {
  return !!blockOf(declaration) || hasInitializer(declaration)
}

function annotationsInType(written: Element): string[] {
  const names = descendants(written, ({ kind }) => kind === "AnnotationName" || kind === "TypeName")
  return names.flatMap(name => {
    if (name.kind === "AnnotationName") return name.name
    const alias = resolveTypeName(name)
    const aliased = alias?.kind === "typeAlias" && aliasedTypeOf(alias.element)
    return aliased ? annotationsOf(aliased).map(({ text }) => text.slice(1)) : []
  })
}

/** The annotations in the types of its parameters. A plugin may make them another type: @Composable () -> Unit */
export function inputAnnotationsOf(declaration: Element): string[] {
  return parametersOf(declaration)
    .flatMap(parameter => annotatedType(parameter) ?? [])
    .flatMap(annotationsInType)
}

/** The written types of a declaration's receiver and parameters, and the bounds of its type parameters. */
export function inputTypesOf(declaration: Element): (Element | undefined)[] {
  const typed = [...parametersOf(declaration), ...typeParametersOf(declaration)]
  return [receiverTypeOf(declaration), ...typed.map(annotatedType)]
}

export function isValueClass(element: Element): boolean {
  return element.kind === "ClassDeclaration" && (element.has("value") || element.has("inline"))
}
