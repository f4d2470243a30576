// A check counts only for a value that cannot change before it is used.

import type { Message } from "../../../report/message"
import { Fit, fit } from "../../../semantics/inference/subtyping"
import type { Element } from "../../../semantics/model/element"
import type { Type } from "../../../semantics/types/type"

export const say = {}

export function whyNoSmartCast(_value: Element, _suits: (type: Type) => boolean): Message | undefined {
  return undefined
}

export const isNonNull = ({ nullable }: Type): boolean => !nullable

export const fitting =
  (expected: Type) =>
  (type: Type): boolean =>
    fit(type, expected) === Fit.Yes
