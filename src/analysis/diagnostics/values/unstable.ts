// Explains why a value gets no smart cast: it could change between its check and its use.

import { alternativesOf, type Element, unwrap } from "../../../ast"
import type { Message } from "../../../report/message"
import { fit, Fit, type Instability, mayBeNull, refusedCast, type Type } from "../../../semantics"

export const say: Record<Instability, string> = {
  mutable: "'$1' is a 'var' property, which other code may change at any time: copy it into a 'val', and check that",
  getter: "'$1' has a getter, which may give another value after the check: copy it into a 'val', and check that",
  open: "'$1' can be overridden by a getter, so a check of it does not last: copy it into a 'val', and check that",
  delegated: "'$1' is delegated, and may give another value after the check: copy it into a 'val', and check that",
  library: "'$1' belongs to another module, so a check of it does not last: copy it into a 'val', and check that",
  captured:
    "'$1' is a 'var' that a lambda or a local function shares, so a check of it does not last: copy it into a 'val'",
}

/** Why a value, or one of its branches, lacks a smart cast, if the code has checked it to be of a type that `suits`. */
export function whyNoSmartCast(value: Element, suits: (type: Type) => boolean): Message | undefined {
  const refused = refusedCast(value)
  if (refused && suits(refused.type)) return [say[refused.reason], refused.definition.name]
  return alternativesOf(unwrap(value))
    .map(branch => whyNoSmartCast(branch, suits))
    .find(Boolean)
}

export const isNonNull = (type: Type): boolean => !mayBeNull(type)

export const fitting =
  (expected: Type) =>
  (type: Type): boolean =>
    fit(type, expected) === Fit.Yes
