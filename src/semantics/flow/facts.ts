// What is known about a value at one point of the code.

import { commonSupertype, intersect } from "../inference/combining"
import { mayBeNull } from "../inference/nullability"
import { isNothing } from "../inference/subtyping"
import type { Type } from "../types/type"

export interface Facts {
  /** A type that it has besides its declared one: `Any` if it is not null, and `Nothing?` if it is. */
  readonly type?: Type
  /** Whether the compiler may know more. */
  readonly isDoubtful?: boolean
}

export const noFacts: Facts = {}

export const doubt: Facts = { isDoubtful: true }

export function withDoubt(facts: Facts): Facts {
  return { ...facts, isDoubtful: true }
}

export function withType(facts: Facts, type: Type | undefined): Facts {
  if (!type || type === facts.type) return facts
  const contradicts = facts.type && (isNothing(facts.type) || isNothing(type))
  if (contradicts) return withDoubt(isNothing(type) && facts.type && !mayBeNull(facts.type) ? facts : { type })
  return { ...facts, type: facts.type ? intersect(facts.type, type) : type }
}

/** What holds where both do. */
export function both(a: Facts, b: Facts): Facts {
  const facts = withType(a, b.type)
  return b.isDoubtful ? withDoubt(facts) : facts
}

/** What holds where either does. */
export function either(a: Facts, b: Facts): Facts {
  if (a === b) return a
  // A way on which nothing is known for sure leaves nothing to doubt.
  if ([a, b].some(({ type, isDoubtful }) => !type && !isDoubtful)) return noFacts
  const type = a.type && b.type && commonSupertype([a.type, b.type])
  return { type, isDoubtful: a.isDoubtful || b.isDoubtful }
}

export function applyFacts(declared: Type, { type }: Facts): Type {
  if (!type) return declared
  if (isNothing(type)) return declared.nullable ? { ...declared, isNull: true } : declared
  return intersect(declared, type)
}
