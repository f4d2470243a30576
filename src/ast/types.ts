// Types as they are written, and type parameters.

import { type Element, ofKind, type Part, type Parts, type Test } from "./element"

/** The type in a cast, an `is`, a supertype entry or a projection, or the `A` in `A?`, `A<B>` and `A.B`. */
export const typeIn: Part = element => element?.child("Type")
/** The types in `<A, B>`, `A & B` or `context(A, B)`. */
export const typesIn: Parts = list => list?.all("Type") ?? []
export const aliasedTypeOf: Part = alias => alias?.child("Type", "Equals")
/** The `B` in `A.B`. */
export const lastTypeNameOf: Part = qualified => qualified?.child("TypeName", ".")
export const hasQuestionMark: Test = element => !!element?.child("?")

/** The types and named parameters in the parentheses of a function type. */
export const parameterTypesOf: Parts = functionType =>
  functionType?.child("ParameterTypes")?.children.filter(part => part.is("Type") || part.is("Parameter")) ?? []
export const resultTypeOf: Part = functionType => functionType?.child("Type", "->")

export const typeArgumentListOf: Part = owner => owner?.child("TypeArguments")
/** Each is a type, a `Star` or a `TypeProjection`. */
export const typeArgumentsOf: Parts = owner =>
  typeArgumentListOf(owner)?.children.filter(part => part.is("Type") || part.is("Star") || part.is("TypeProjection")) ??
  []

export const typeParameterListOf: Part = owner => owner?.child("TypeParameters")
export const typeParametersOf: Parts = owner => typeParameterListOf(owner)?.all("TypeParameter") ?? []
/** The entries after `where`. */
export const typeConstraintsOf: Parts = owner => owner?.child("TypeConstraints")?.all("TypeConstraint") ?? []
/** The `T` in `where T : A`. */
export const constrainedNameOf: Part = constraint => constraint?.child("TypeName")

/** The name that says which class a written type is of: `List` in `kotlin.collections.List<Int>`. */
export function classNameIn(type: Element | undefined): Element | undefined {
  while (type?.kind === "GenericType") type = typeIn(type)
  return type?.kind === "QualifiedType" ? lastTypeNameOf(type) : type
}

const isTypeWrapper = /* @__PURE__ */ ofKind("NullableType", "ParenthesizedType", "ModifiedType")

/** What a written type belongs to, past any question mark, parentheses and annotations. */
export function holderOfType(type: Element): Element | undefined {
  return type.parent?.closest(outer => !isTypeWrapper(outer))
}

export const isTypeTest = /* @__PURE__ */ ofKind("IsExpression", "TypeTest", "CastExpression")

/** Whether a generic class needs its type arguments here. Before a dot, after `is` and in `super<A>` it does not. */
export function needsTypeArguments(type: Element): boolean {
  const holder = holderOfType(type)
  if (!holder || isTypeTest(holder) || holder.parent?.kind === "SuperExpression") return false
  return holder.kind !== "QualifiedType" && holder.kind !== "GenericType"
}
