// The signature of a member that is inherited from several supertypes (an intersection override).

import { intersect } from "../inference/combining"
import { isVar } from "../names/definitions"
import type { Member } from "../names/members"
import { argumentsOf, substitute, type Type, typeOfParameter, withoutVariance } from "../types/type"
import { makeSignature, type Parameter, type Signature, signatureOf } from "./signatures"
import type { Site } from "./sites"
import type { Found } from "./tower"

/** The result type of one of the declarations, in terms of the type parameters of `main`. */
function inheritedResult({ definition, owner }: Member, main: Signature): Type {
  const signature = signatureOf(definition)
  const substitution = new Map(argumentsOf(owner))
  signature.typeParameters.forEach((parameter, index) => {
    substitution.set(parameter, typeOfParameter(main.typeParameters[index]))
  })
  return withoutVariance(substitute(signature.result(), substitution))
}

/**
 * The signature with the default values and parameter names of every declaration, and the intersection of their
 * results.
 */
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
    const inherited = declarations.flatMap(member => signatureOf(member.definition).parameters[index] ?? [])
    const named = inherited.find(isNamed) ?? parameter
    return { ...parameter, definition: named.definition, hasDefault: inherited.some(member => member.hasDefault) }
  })
  const result = (): Type => declarations.map(member => inheritedResult(member, main)).reduce(intersect)
  return makeSignature({ ...main, parameters, result })
}
