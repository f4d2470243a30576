// The branches of a `when`.

import { type Case, classParameters, type Definition, directSupertypes, mentionsParameter } from "../semantics"
import type { Writer } from "./writer"

/** Type arguments may be left out if they follow from the subject's: class Ok<T> : Result<T> */
function needsStars(subclass: Definition): boolean {
  const isPassedOn = (parameter: Definition): boolean =>
    directSupertypes(subclass.element).some(supertype => mentionsParameter(supertype, parameter))
  return !classParameters(subclass).every(isPassedOn)
}

/** What stands before the arrow: `Color.RED`, `is Box<*>`, `null` */
export function branchCondition(wanted: Case, writer: Writer): string {
  if (typeof wanted === "string") return wanted
  if (wanted.kind === "enumEntry" || wanted.kind === "object") return writer.path(wanted)
  const stars = needsStars(wanted) ? classParameters(wanted).map(() => "*") : []
  return `is ${writer.applied(wanted, stars)}`
}

export function branchStub(wanted: Case, writer: Writer): string {
  return `${branchCondition(wanted, writer)} -> TODO()`
}
