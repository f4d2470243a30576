// Readers of the parts of declarations and expressions.

import { type Element, ofKind } from "./element"
import type { Source } from "./program"

export const isClassLike = ofKind(
  "ClassDeclaration",
  "InterfaceDeclaration",
  "EnumDeclaration",
  "ObjectDeclaration",
  "ObjectExpression",
  "CompanionBlock",
  "EnumEntry",
)

export const isMemberList = ofKind("ClassBody", "EnumBody")

/** Unless the host says so, a `.kts` file shows only by a statement at its top. */
export const isScript = ({ root, script }: Source): boolean => !!script || !!root.child("Statement")

export const isVariable = /* @__PURE__ */ ofKind("PropertyDeclaration", "VariableDeclaration")

export const isLoop = /* @__PURE__ */ ofKind("ForStatement", "WhileStatement", "DoWhileStatement")

/** What a `return` without a label leaves. */
export const isFunctionLike = /* @__PURE__ */ ofKind(
  "FunctionDeclaration",
  "AnonymousFunction",
  "Accessor",
  "SecondaryConstructor",
)

const isWrapper = ofKind("ParenthesizedExpression", "LabeledExpression", "AnnotatedExpression", "ExpressionStatement")

/** The expression inside parentheses, labels and annotations. */
export function unwrap(element: Element): Element {
  while (isWrapper(element)) {
    const inner = element.child("Expression") ?? element.child("Statement")
    if (!inner) break
    element = inner
  }
  return element
}

/** The expression with the parentheses, labels and annotations around it. */
export function wrapped(element: Element): Element {
  while (element.parent && isWrapper(element.parent)) element = element.parent
  return element
}

export function bodyOf(classLike: Element): Element | undefined {
  return classLike.children.find(isMemberList)
}

/** The type before the name of an extension. */
export function receiverOf(declaration: Element): Element | undefined {
  return declaration.child(".") && declaration.child("Type")
}

/** The type after the colon. */
export function annotatedType(declaration: Element): Element | undefined {
  return declaration.child("Type", ":")
}

/** The expression after the equals sign. */
export function initializerOf(declaration: Element): Element | undefined {
  return declaration.child("Expression", "Equals")
}

/** The parameters of a function, a lambda, a catch clause or a class's primary constructor. */
export function parametersOf(owner: Element): readonly Element[] {
  const holder = owner.child("PrimaryConstructor") ?? owner
  return (holder.child("ParameterList") ?? holder.child("LambdaParameters"))?.all("Parameter") ?? []
}

export function typeParametersOf(owner: Element): readonly Element[] {
  return owner.child("TypeParameters")?.all("TypeParameter") ?? []
}

export function contextParametersOf(owner: Element): readonly Element[] {
  return owner.child("ContextParameters")?.all("Parameter") ?? []
}

export function accessorOf(property: Element, kind: "get" | "set"): Element | undefined {
  return property.all("Accessor").find(accessor => accessor.child(kind))
}

/**
 * What declares a binding: for an entry of `var (a, b) = c` the whole declaration, and otherwise the
 * binding itself.
 */
export function declarationOf(binding: Element): Element {
  return (binding.kind === "DestructuringEntry" && binding.parent?.parent) || binding
}

/** Whether a constructor's parameter also declares a property. */
export function declaresProperty(parameter: Element): boolean {
  const inConstructor = parameter.parent?.parent?.kind === "PrimaryConstructor"
  return inConstructor && !!(parameter.child("val") ?? parameter.child("var"))
}

export function isCompanion(element: Element): boolean {
  return element.kind === "CompanionBlock" || (element.kind === "ObjectDeclaration" && element.has("companion"))
}

export function annotationOf(declaration: Element, name: string): Element | undefined {
  return declaration.children.find(
    part => part.kind === "Annotation" && part.all("AnnotationName").at(-1)?.name === name,
  )
}

export function hasAnnotation(declaration: Element, name: string): boolean {
  return !!annotationOf(declaration, name)
}
