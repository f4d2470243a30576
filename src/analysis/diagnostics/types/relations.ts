// Questions about types that several kinds ask.

import { typeOf } from "../../../semantics/inference/expressions"
import { fit, Fit } from "../../../semantics/inference/subtyping"
import { settle } from "../../../semantics/inference/variables"
import { builtinName } from "../../../semantics/library/library"
import type { Element } from "../../../semantics/model/element"
import { annotatedType, initializerOf } from "../../../semantics/model/parts"
import { resolveTypeName } from "../../../semantics/names/classifiers"
import type { Definition } from "../../../semantics/names/definitions"
import { hierarchyOf } from "../../../semantics/types/hierarchy"
import { type Type, unknown } from "../../../semantics/types/type"
import { writtenType } from "../../../semantics/types/written"

/** Whether it is sure that two types are not the same. */
export function areDifferent(a: Type, b: Type): boolean {
  return fit(a, b) === Fit.No || fit(b, a) === Fit.No
}

export function isParameter(type: Type, definition: Definition): boolean {
  return type.kind === "parameter" && type.definition === definition
}

export function isThrowable(type: Type): boolean {
  return hierarchyOf(type).some(each => builtinName(each) === "Throwable")
}

/** The class or alias that the name of a type surely means. */
export function classifierOf(name: Element | undefined): Definition | undefined {
  return name?.kind === "TypeName" && writtenType(name).kind !== "unknown" ? resolveTypeName(name) : undefined
}

export function typeArgumentElements(list: Element | undefined): Element[] {
  return list?.children.filter(part => part.is("Type") || part.is("Star") || part.is("TypeProjection")) ?? []
}

/** The value that `is` tests, in an expression or in a branch of `when`. */
export function testedValueOf(test: Element): Element | undefined {
  if (test.kind !== "TypeTest") return test.operands[0]
  const subject = test.closest(({ kind }) => kind === "WhenExpression")?.child("WhenSubject")
  const variable = subject?.child("VariableDeclaration")
  if (variable) return annotatedType(variable) ? undefined : initializerOf(variable)
  return subject?.operands[0]
}

/** The type of what `is` tests. An earlier `!is` in a `when` narrows its subject. */
export function testedValueType(test: Element): Type {
  const value = testedValueOf(test)
  const entries = test.kind === "TypeTest" ? (test.parent?.parent?.children ?? []) : []
  const isNarrowed = entries.some(entry => entry.to <= test.from && entry.child("TypeTest")?.child("!is"))
  return value && !isNarrowed ? settle(typeOf(value)) : unknown
}
