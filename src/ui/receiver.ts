// A signature as it is on one receiver: on a `List<Int>`, `map` takes an `(Int) -> R`.

import {
  argumentsOf,
  type Definition,
  fit,
  type Found,
  makeSignature,
  mentions,
  nonNull,
  renderKnownType,
  settle,
  type Signature,
  solved,
  substitute,
  type Substitution,
  type Type,
  withoutVariance,
  withVariables,
} from "../semantics"

export type Use = Pick<Found, "owner" | "receiver">

/** Whether a type parameter of an extension stands in its receiver. */
export function isInReceiver(parameter: Definition, { receiver }: Signature): boolean {
  return !!receiver && mentions(receiver, part => part.kind === "parameter" && part.definition === parameter)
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

/** A type parameter that the receiver does not decide keeps its name. */
export function onReceiver(signature: Signature, use: Use = {}): Signature {
  const substitution = receiverArguments(signature, use)
  const applied = (type: Type): Type => substitute(type, substitution)
  const parameters = signature.parameters.map(parameter => ({ ...parameter, type: applied(parameter.type) }))
  return makeSignature({ ...signature, parameters, result: () => applied(signature.result()) })
}
