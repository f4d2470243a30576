// The entries of `AnnotationTarget` that a place has, and those that an annotation class allows.

import {
  annotationOf,
  declaresProperty,
  descendants,
  type Element,
  isFunctionLiteral,
  isGetter,
  ofKind,
  tokenOf,
  unwrap,
  useSiteTargetOf,
  valOrVarOf,
} from "../../../ast"
import { type Definition, isFromLibrary } from "../../../semantics"
import { lookup } from "../../../syntax/lookup"

const targetByUseSite = lookup({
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

function targetsOf(owner: Element): string[] | undefined {
  switch (owner.kind) {
    case "ClassDeclaration":
      return owner.has("annotation") ? ["CLASS", "ANNOTATION_CLASS"] : ["CLASS"]
    case "Parameter":
      if (owner.parent?.kind === "ParameterTypes") return undefined
      return declaresProperty(owner) ? ["VALUE_PARAMETER", "PROPERTY", "FIELD"] : ["VALUE_PARAMETER", "LOCAL_VARIABLE"]
    case "Accessor":
      return [isGetter(owner) ? "PROPERTY_GETTER" : "PROPERTY_SETTER"]
    case "AnnotatedExpression":
      if (isFunctionLiteral(unwrap(owner))) return ["EXPRESSION", "FUNCTION"]
      return unwrap(owner).kind === "ObjectExpression" ? ["EXPRESSION", "CLASS"] : ["EXPRESSION"]
    default:
      return targetsByNode[owner.kind]
  }
}

const targetsByNode = lookup({
  InterfaceDeclaration: ["CLASS"],
  EnumDeclaration: ["CLASS"],
  ObjectDeclaration: ["CLASS"],
  EnumEntry: ["PROPERTY", "FIELD"],
  PropertyDeclaration: ["PROPERTY", "FIELD"],
  FunctionDeclaration: ["FUNCTION"],
  VariableDeclaration: ["LOCAL_VARIABLE"],
  PrimaryConstructor: ["CONSTRUCTOR"],
  SecondaryConstructor: ["CONSTRUCTOR"],
  TypeParameter: ["TYPE_PARAMETER"],
  TypeAliasDeclaration: ["TYPEALIAS"],
  ModifiedType: ["TYPE"],
})

const defaultTargets = [
  ...["CLASS", "PROPERTY", "FIELD", "LOCAL_VARIABLE", "VALUE_PARAMETER"],
  ...["CONSTRUCTOR", "FUNCTION", "PROPERTY_GETTER", "PROPERTY_SETTER"],
]

export function allowedTargets(definition: Definition): string[] | undefined {
  const target = annotationOf(definition.element, "Target")
  if (!target) return isFromLibrary(definition) || definition.element.has("expect") ? undefined : defaultTargets
  const names = descendants(target, ofKind("VariableName", "PropertyName")).map(({ name }) => name)
  return names.filter(name => /^[A-Z_]+$/.test(name))
}

/** The last name of each annotation in a group: `B` and `C` in `@[a.B C]` */
export function annotationClassNamesOf({ children }: Element): Element[] {
  return children.filter((part, index) => part.kind === "AnnotationName" && children[index + 1]?.kind !== ".")
}

export function useSiteOf(annotation: Element): string | undefined {
  return useSiteTargetOf(annotation)?.name
}

/** An annotation after the keyword of an extension is on its receiver: fun @A B.c() */
export function isOnReceiver(annotation: Element): boolean {
  const keyword = tokenOf(annotation.parent, "fun") ?? valOrVarOf(annotation.parent)
  return !!keyword && keyword.from < annotation.from
}

/** The targets of the place where an annotation stands, of which it has to allow one. Undefined if unknown. */
export function targetsAt(annotation: Element): string[] | undefined {
  const useSite = useSiteOf(annotation)
  if (!useSite) return isOnReceiver(annotation) ? ["TYPE"] : targetsOf(annotation.parent ?? annotation)
  const target = targetByUseSite[useSite]
  return target ? [target] : undefined
}
