import { type FixOffer, warning } from "../../../report/finding"
import type { Message } from "../../../report/message"
import type { Range } from "../../../util/ranges"
import type { Mistake } from "../kind"

/** A warning of code that the program can do without. */
export function faded(code: string, range: Range, message: Message, fix?: FixOffer): Mistake {
  return { ...warning(code, range, message, fix), isFaded: true }
}

/** A warning of a name that nothing uses. It is certain, since no other file can use the name. */
export function unused(code: string, range: Range, message: Message, fix?: FixOffer): Mistake {
  return { ...faded(code, range, message, fix), isCertain: true }
}
