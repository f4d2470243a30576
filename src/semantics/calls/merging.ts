// The signature of a member that is inherited along several ways.

import { intersect } from "../inference/combining"
import { isVar } from "../names/definitions"
import type { Member } from "../names/members"
import { argumentsOf, substitute, type Type, typeOfParameter, withoutVariance } from "../types/type"
import { makeSignature, type Parameter, type Signature, signatureOf } from "./signatures"
import type { Site } from "./sites"
import type { Found } from "./tower"

/** What one way gives, in terms of the type parameters of `main`. */
function resultBy({ definition, owner }: Member, main: Signature): Type {
  const signature = signatureOf(definition)
  const substitution = new Map(argumentsOf(owner))
  signature.typeParameters.forEach((parameter, index) => {
    substitution.set(parameter, typeOfParameter(main.typeParameters[index]))
  })
  return withoutVariance(substitute(signature.result(), substitution))
}

/** It has the default values and the parameter names of each way, and gives what all of them give. */
export function mergedSignature({ definition, declarations }: Found, site: Site): Signature {
  const main = signatureOf(definition)
  // A `var` keeps its own type, since it is also written to.
  if (!declarations || declarations.length < 2 || isVar(definition)) return main
  return merged(main, declarations, site)
}

function merged(main: Signature, declarations: readonly Member[], site: Site): Signature {
  const isNamed = (parameter: Parameter): boolean =>
    !!site.arguments?.some(({ name }) => name && name.name === parameter.definition?.name)
  const parameters = main.parameters.map((parameter, index) => {
    const ways = declarations.flatMap(way => signatureOf(way.definition).parameters[index] ?? [])
    const named = ways.find(isNamed) ?? parameter
    return { ...parameter, definition: named.definition, hasDefault: ways.some(way => way.hasDefault) }
  })
  const result = (): Type => declarations.map(way => resultBy(way, main)).reduce(intersect)
  return makeSignature({ ...main, parameters, result })
}
