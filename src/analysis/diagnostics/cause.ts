import { explained, type Fix } from "../../report/finding"
import type { Message } from "../../report/message"
import type { Mistake } from "./kind"

/** What a mistake most likely comes from, and what to do about that. */
export interface Cause {
  readonly message: Message
  readonly fixes?: readonly (Fix | undefined)[]
}

/** Tells the cause of a mistake, and puts its fixes first. */
export function withCause(mistake: Mistake, cause: Cause | undefined): Mistake {
  if (!cause) return mistake
  return { ...explained(mistake, cause.message), fixes: [() => cause.fixes ?? [], ...mistake.fixes] }
}
