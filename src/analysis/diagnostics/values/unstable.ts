import type { Message } from "../../../report/message"
import type { Element } from "../../../semantics/model/element"
import type { Type } from "../../../semantics/types/type"

export function whyNoSmartCast(_value: Element, _wanted?: Type): Message | undefined {
  return undefined
}
