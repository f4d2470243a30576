// The facts that an assignment or a declaration gives its variable.

import {
  annotatedType,
  type Element,
  hasVar,
  initializerOf,
  isPlainAssignment,
  isSafeAccess,
  memo,
  rightOf,
  targetOfWrite,
  unwrap,
} from "../../ast"
import { resolve } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import { literalBecomes } from "../inference/integers"
import { nonNull } from "../inference/nullability"
import { fit, isFree } from "../inference/subtyping"
import { settle } from "../inference/variables"
import { builtin } from "../library/library"
import { typeOf } from "../recursion"
import { altered, mentions, partsOf, type Type } from "../types/type"
import { writtenType } from "../types/written"
import { Fit, unknown } from "../unsure"
import { both, doubt, type Facts, factsOfType, noFacts } from "./facts"

/** Whether an assignment stores a new value, rather than changing the old one through a `plusAssign`. */
export function replacesValue(assignment: Element): boolean {
  return !selectionOf(assignment).site?.name.endsWith("Assign")
}

/** The type of what `a = b`, `a += b` or `a++` stores. */
export function writtenBy(write: Element): Type {
  if (!isPlainAssignment(write)) return resolve(write).type
  const value = rightOf(write)
  return value ? typeOf(value) : unknown
}

/** Whether a write has a compile error. The compiler's type for the variable is then unpredictable. */
export const isFaultyWrite = memo<boolean>(true, write => {
  if (selectionOf(write).hasFailed) return true
  return replacesValue(write) && fit(writtenBy(write), resolve(targetOfWrite(write)).type) === Fit.No
})

function factsOfValue(type: Type, declared: Type): Facts {
  if (type.kind === "unknown") return doubt
  if (literalBecomes(type, declared)) return { type: altered(nonNull(declared), { nullable: type.nullable }) }
  // Type arguments may be inferred from the variable's own type, so only nullability is certain: a = emptyList()
  const hasOpenPart = partsOf(type).some(part => mentions(part, each => each.loose || isFree(each)))
  const isUndecided = type.kind === "function" || hasOpenPart
  return isUndecided
    ? both({ type: altered(builtin("Any"), { nullable: type.nullable }) }, doubt)
    : factsOfType(settle(type))
}

export function afterWrite(write: Element): Facts {
  const facts = factsOfValue(writtenBy(write), resolve(targetOfWrite(write)).type)
  return isFaultyWrite(write) ? both(facts, doubt) : facts
}

/** A variable starts with the smart cast of what it copies, unless it is a `val` with a written type. */
export function afterDeclaration(declaration: Element): Facts {
  const initializer = initializerOf(declaration)
  const original = initializer && unwrap(initializer)
  const written = annotatedType(declaration)
  if (!original || (written && !hasVar(declaration))) return noFacts
  if (original.kind !== "VariableName" && original.kind !== "MemberExpression") return noFacts
  const declared = resolve(original).type
  const isCast = typeOf(original) !== declared && !isSafeAccess(original)
  return isCast ? factsOfValue(typeOf(original), written ? writtenType(written) : declared) : noFacts
}
