// Causes give a mistake a more helpful message, and fixes to match.

import type { Fix, FixOffer } from "../../report/finding"
import type { Message } from "../../report/message"
import type { Mistake } from "./kind"

/** What a mistake most likely comes from, and what to do about that. */
export interface Cause {
  readonly message: Message
  readonly fixes?: readonly (Fix | undefined)[]
  /** Whether it is only weak `evidence` of the mistake. */
  readonly isWeak?: boolean
}

export const weak = (cause: Cause | undefined): Cause | undefined => cause && { ...cause, isWeak: true }

/** Puts some fixes before those that a mistake has. */
export const withFixes = (mistake: Mistake, fixes: FixOffer): Mistake => ({
  ...mistake,
  fixes: [fixes, ...mistake.fixes],
})

/** Gives a mistake the message of its cause, and puts the fixes for that first. */
export function withCause(mistake: Mistake, cause: Cause | undefined): Mistake {
  if (!cause) return mistake
  const { message, fixes = [], isWeak } = cause
  return { ...withFixes(mistake, () => fixes), message, evidence: isWeak ? "weak" : undefined }
}
