// Types as they are written, and type parameters.

import type { Part, Parts, Test } from "./element"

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
