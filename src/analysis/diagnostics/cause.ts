import type { Fix } from "../../report/finding"
import type { Message } from "../../report/message"
import type { Mistake } from "./kind"

/** What a mistake most likely comes from, and what to do about that. */
export interface Cause {
  readonly message: Message
  readonly fixes?: readonly (Fix | undefined)[]
  /** False where valid code often looks the same: a project's own `Path` seems to lack the import of Java's. */
  readonly isLikely?: boolean
}

/** Tells the cause of a mistake, and puts its fixes first. */
export function withCause(mistake: Mistake, cause: Cause | undefined): Mistake {
  if (!cause) return mistake
  const { message, fixes = [], isLikely = true } = cause
  return { ...mistake, message, fixes: [() => fixes, ...mistake.fixes], isLikely: () => isLikely }
}
