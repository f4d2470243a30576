// Tries one candidate at one site.

import { mayBeNull, nonNull } from "../inference/nullability"
import { arrayOf } from "../inference/primitives"
import { allOf, Fit, fit, spoil } from "../inference/subtyping"
import { settle, withVariables } from "../inference/variables"
import type { Definition } from "../names/definitions"
import { isVisible } from "../names/visibility"
import { directSupertypes } from "../types/hierarchy"
import {
  argumentsOf,
  type ClassType,
  mentions,
  substitute,
  type Substitution,
  type Type,
  unknown,
  withoutVariance,
} from "../types/type"
import { pairArguments, type Problem } from "./arguments"
import type { Candidate } from "./candidates"
import { fitContext } from "./contexts"
import { fitArgument } from "./fitting"
import { isPostponed } from "./outlook"
import { lambdaTypeFor, type Parameter, unknownSignature } from "./signatures"
import type { Argument, Site } from "./sites"

export interface Binding {
  readonly argument: Argument
  readonly parameter: Parameter
  /** What the argument must be, with this attempt's variables in it. */
  readonly expected: Type
  /**
   * Whether the argument's type depends on this call, as a lambda's does. It counts only once a
   * candidate is chosen.
   */
  readonly isPostponed: boolean
}

export interface Attempt extends Candidate {
  readonly fit: Fit
  readonly problems: readonly Problem[]
  readonly bindings: readonly Binding[]
  /** The values of the type parameters, or variables for them. */
  readonly substitution: Substitution
  /** Whether it has a context parameter that nothing at the site can fill. */
  readonly lacksContext: boolean
  /** How the postponed arguments have fitted so far. */
  lateFit: Fit
}

/** What can be read from a star is of the parameter's bound. */
function starOf(parameter: Definition, star: Type): Type {
  const [bound = star] = directSupertypes(parameter.element)
  const isRecursive = mentions(bound, ({ kind }) => kind === "parameter")
  return { ...(isRecursive ? unknown : bound), variance: "*" }
}

function ownerArguments(owner: ClassType | undefined): Substitution {
  const given = [...(owner ? argumentsOf(owner) : [])]
  return new Map(given.map(([parameter, type]) => [parameter, type.variance === "*" ? starOf(parameter, type) : type]))
}

/** The type of a value that comes out of a member, which is never a projection. */
export function asOutput(type: Type): Type {
  return type.variance === "in" ? unknown : withoutVariance(type)
}

/** What may go into a member. Nothing may where the class is projected outwards, but that is left unjudged. */
function asInput(type: Type): Type {
  return type.variance === "out" || type.variance === "*" ? unknown : withoutVariance(type)
}

function bind(argument: Argument, parameter: Parameter, substitution: Substitution): Binding {
  const type = asInput(substitute(parameter.type, substitution))
  const takesArray = parameter.isVararg && (argument.isSpread || argument.name)
  const expected = takesArray ? arrayOf(type, parameter.type) : type
  return { argument, parameter, expected, isPostponed: !!argument.value && isPostponed(argument.value) }
}

function instantiate({ signature, owner }: Candidate, site: Site): Substitution {
  const known = ownerArguments(site.constructs?.kind === "class" ? site.constructs : owner)
  const inferred = signature.typeParameters.filter(parameter => !site.constructs || !known.has(parameter))
  const substitution = withVariables(inferred, known)
  site.typeArguments?.forEach((type, index) => {
    const target = substitution.get(signature.typeParameters[index])
    // An underscore is left to inference: f<Int, _>()
    const isUnderscore = type.kind === "unknown" && type.written === "_"
    if (target?.kind === "variable" && !isUnderscore) target.variable.fixed = type
  })
  return substitution
}

function isKnownNullable(type: Type): boolean {
  return mayBeNull(type) && type.kind !== "unknown"
}

/** Whether a member is used on what may be null, or such a value is called. An extension may take a null. */
function dereferencesNull({ signature, receiver, invoked }: Candidate): boolean {
  const isMember = !signature.receiver
  if (invoked && isKnownNullable(invoked) && (isMember || invoked.kind === "function")) return true
  return isMember && !!receiver && isKnownNullable(receiver)
}

function fitReceiver(candidate: Candidate, substitution: Substitution, problems: Problem[]): Fit {
  const { signature, receiver } = candidate
  if (dereferencesNull(candidate)) {
    problems.push({ kind: "nullableReceiver" })
    return Fit.No
  }
  if (!receiver || !signature.receiver) return Fit.Yes
  const expected = substitute(signature.receiver, substitution)
  // A literal is an Int to an extension of one integer type: 1.seconds
  const answer = fit(expected.kind === "variable" ? receiver : settle(receiver), expected)
  if (answer !== Fit.No) return answer
  // The failed try has left bounds on the variables, so the second needs new ones.
  const fresh = substitute(signature.receiver, withVariables(signature.typeParameters, substitution))
  const fitsWithoutNull = mayBeNull(receiver) && fit(nonNull(receiver), fresh) !== Fit.No
  problems.push({ kind: fitsWithoutNull ? "nullableReceiver" : "receiver" })
  return Fit.No
}

export function attempt(candidate: Candidate, site: Site): Attempt {
  const { definition, signature } = candidate
  const substitution = instantiate(candidate, site)
  const problems: Problem[] = []
  const bindings: Binding[] = []
  const fits = [signature === unknownSignature ? Fit.Maybe : fitReceiver(candidate, substitution, problems)]
  const context = fitContext(signature, site.element)
  if (context === Fit.Maybe) fits.push(context)
  const conclude = (): Attempt => {
    const overall = problems.length ? Fit.No : allOf(fits)
    return {
      ...candidate,
      substitution,
      problems,
      bindings,
      fit: overall,
      lacksContext: context === Fit.No,
      lateFit: Fit.Yes,
    }
  }
  if (signature === unknownSignature || problems[0]?.kind === "receiver") return conclude()

  const isReachable = isVisible(definition, site.element) && isConstructorVisible(candidate, site)
  if (!isReachable) problems.push({ kind: "invisible" })
  if (site.typeArguments && site.typeArguments.length !== signature.typeParameters.length) {
    problems.push({ kind: "typeArguments" })
  }
  if (!site.arguments || (site.wants === "reference" && definition.kind === "property")) return conclude()

  const pairing = pairArguments(site.arguments, signature.parameters)
  problems.push(...pairing.problems)
  const named = signature.isPositional && site.arguments.find(({ name }) => name)
  if (named) problems.push({ kind: "unknownName", argument: named })
  for (const [argument, parameter] of pairing.pairs) {
    const binding = bind(argument, parameter, substitution)
    const answer = fitArgument(binding)
    if (answer === Fit.No) problems.push({ kind: "mismatch", value: argument.value, expected: binding.expected })
    if (answer === Fit.Maybe && binding.isPostponed && !lambdaTypeFor(binding.expected)) spoil(binding.expected)
    bindings.push(binding)
    fits.push(answer)
  }
  return conclude()
}

function isConstructorVisible({ definition, signature: { element } }: Candidate, site: Site): boolean {
  if (element?.kind !== "PrimaryConstructor" && element?.kind !== "SecondaryConstructor") return true
  return definition.kind === "typeAlias" || isVisible({ ...definition, owner: definition }, site.element, element)
}
