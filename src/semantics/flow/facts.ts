// What is known about a value at one point of the code.

import { commonSupertype, intersect } from "../inference/combining"
import { mayBeNull } from "../inference/nullability"
import { fit, isNothing } from "../inference/subtyping"
import { builtin } from "../library/library"
import { altered, nullable, type Type } from "../types/type"
import { Fit } from "../unsure"
import type { Case } from "./cases"

export interface Facts {
  /** A type that the value has besides its declared one. `Any` says that it is not null. */
  readonly type?: Type
  readonly isNull?: boolean
  /** The cases of an enum or a sealed class that it cannot be. They are tracked only for an incomplete `when`. */
  readonly ruledOut?: readonly Case[]
  /** Whether the compiler's facts may differ from these. */
  readonly isDoubtful?: boolean
}

export const noFacts: Facts = {}

export const doubt: Facts = { isDoubtful: true }

export const isNull: Facts = { isNull: true }

export const isAlwaysNull = (type: Type): boolean => !!type.isNull || (isNothing(type) && !!type.nullable)

export function factsOfType(type: Type): Facts {
  if (type.kind === "unknown" && !type.written) return doubt
  return isAlwaysNull(type) ? isNull : { type }
}

function isEmpty({ type, isNull, ruledOut, isDoubtful }: Facts): boolean {
  return !type && !isNull && !ruledOut?.length && !isDoubtful
}

/** Whether `facts` has all that `other` has. */
function includes(facts: Facts, other: Facts): boolean {
  const hasType = !other.type || other.type === facts.type || (!!facts.type && fit(facts.type, other.type) === Fit.Yes)
  const hasCases = (other.ruledOut ?? []).every(each => facts.ruledOut?.includes(each))
  return hasType && hasCases && (!other.isNull || !!facts.isNull) && (!other.isDoubtful || !!facts.isDoubtful)
}

/** The facts if `a` and `b` both hold. */
export function both(a: Facts, b: Facts): Facts {
  if (a === b || includes(a, b)) return a
  if (isEmpty(a)) return b
  return {
    type: a.type && b.type ? intersect(a.type, b.type) : (a.type ?? b.type),
    isNull: a.isNull || b.isNull,
    ruledOut: a.ruledOut && b.ruledOut ? [...new Set([...a.ruledOut, ...b.ruledOut])] : (a.ruledOut ?? b.ruledOut),
    isDoubtful: a.isDoubtful || b.isDoubtful,
  }
}

/** The facts if `sure` holds and `likely` may. They are doubtful if `likely` adds anything. */
export function perhaps(sure: Facts, likely: Facts): Facts {
  return includes(sure, likely) ? sure : both(both(sure, likely), doubt)
}

/** Whether the value is both null and not null, as inside a needless check. */
export function isImpossible({ type, isNull }: Facts): boolean {
  return !!isNull && !!type && !mayBeNull(type)
}

/** The facts if `a` or `b` holds, as where two paths meet. */
export function either(a: Facts, b: Facts): Facts {
  if (a === b || isImpossible(b)) return a
  if (isImpossible(a)) return b
  // If one path certainly has no facts, the result certainly has none, however doubtful the other path is.
  if (isEmpty(a) || isEmpty(b)) return noFacts
  const isDoubtful = a.isDoubtful || b.isDoubtful
  if (a.isNull && b.isNull) return { isNull: true, isDoubtful }
  const types = [a, b].flatMap(each => (each.isNull ? nullable(builtin("Nothing")) : (each.type ?? [])))
  const ruledOut = a.ruledOut?.filter(each => b.ruledOut?.includes(each))
  return { type: types.length === 2 ? commonSupertype(types) : undefined, ruledOut, isDoubtful }
}

export function applyFacts(declared: Type, facts: Facts): Type {
  const type = facts.type && !isNothing(facts.type) ? intersect(declared, facts.type) : declared
  // What Java gives may still be null: a = System.getenv("A")
  if (facts.type?.platform && (mayBeNull(declared) || declared.platform)) return altered(type, { platform: true })
  return facts.isNull && type.nullable ? altered(type, { isNull: true }) : type
}
