// A member or an extension on one receiver, before any argument is known.

import { Element, typeParametersOf } from "../../ast"
import { nonNull } from "../inference/nullability"
import { fit } from "../inference/subtyping"
import { settle, solved, withVariables } from "../inference/variables"
import { type Definition, definitionOf } from "../names/definitions"
import { renderKnownType } from "../types/render"
import {
  argumentsOf,
  mentionsParameter,
  substitute,
  type Substitution,
  type Type,
  withoutVariance,
} from "../types/type"
import { Fit, unknown } from "../unsure"
import { attempt } from "./attempts"
import { makeSignature, type Signature } from "./signatures"
import type { Found } from "./tower"

/** The receiver that a declaration is used on. For a member, `owner` is its class with that receiver's arguments. */
export type Use = Pick<Found, "owner" | "receiver">

/** Whether a declaration is visible at `place` and suits its receiver. `extended` is the type that it extends. */
export function receiverFit(found: Found, extended: Type | undefined, place: Element): Fit {
  const { element, name } = found.definition
  // The parameters do not matter here, and resolving their types would take most of the time.
  const typeParameters = extended ? typeParametersOf(element).map(definitionOf) : []
  const signature = makeSignature({ typeParameters, receiver: extended, result: () => unknown })
  return attempt({ ...found, signature }, { element: place, name, wants: "value" }).fit
}

function isInReceiver(parameter: Definition, { receiver }: Signature): boolean {
  return !!receiver && mentionsParameter(receiver, parameter)
}

function receiverArguments(signature: Signature, { owner, receiver }: Use): Substitution {
  const known = new Map(owner && argumentsOf(owner))
  if (receiver && signature.receiver) {
    const variables = withVariables(signature.typeParameters, known)
    const extended = signature.receiver
    fit(settle(extended.kind === "parameter" ? receiver : nonNull(receiver)), substitute(extended, variables))
    for (const [parameter, type] of variables)
      if (isInReceiver(parameter, signature)) known.set(parameter, solved(type))
  }
  const shown = [...known].filter(([, type]) => type.variance !== "*" && renderKnownType(settle(type)))
  return new Map(shown.map(([parameter, type]) => [parameter, withoutVariance(settle(type))]))
}

/**
 * A signature as it is on a receiver: on a `List<Int>`, `map` takes an `(Int) -> R`. Only the type parameters that no
 * receiver decides are left in `typeParameters`.
 */
export function signatureOn(signature: Signature, use: Use = {}): Signature {
  const substitution = receiverArguments(signature, use)
  const applied = (type: Type): Type => substitute(type, substitution)
  return makeSignature({
    ...signature,
    typeParameters: signature.typeParameters.filter(parameter => !isInReceiver(parameter, signature)),
    parameters: signature.parameters.map(parameter => ({ ...parameter, type: applied(parameter.type) })),
    result: () => applied(signature.result()),
  })
}
