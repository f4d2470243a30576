// Tries one candidate at one site.

import { arrayOf } from "../inference/bindings"
import { typeOf } from "../inference/expressions"
import { mayBeNull, nonNull } from "../inference/nullability"
import { allOf, Fit, fit, free, functionIn, isFree, spoil, withoutVariance } from "../inference/subtyping"
import { settle, withVariables } from "../inference/variables"
import { builtinName } from "../library/library"
import type { Element } from "../model/element"
import { annotatedType, parametersOf, unwrap } from "../model/parts"
import type { Definition } from "../names/definitions"
import { isVisible } from "../names/visibility"
import { directSupertypes } from "../types/hierarchy"
import { argumentsOf, type ClassType, type FunctionType, mapParts, mentions, substitute } from "../types/type"
import { type Substitution, type Type, unknown } from "../types/type"
import { writtenType } from "../types/written"
import { pairArguments, type Problem } from "./arguments"
import type { Candidate } from "./candidates"
import { isPostponed, provisionalType } from "./postponed"
import { type Parameter, singleMethodOf, unknownSignature } from "./signatures"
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

/** The function type that a lambda must have to be of type `expected`. */
export function lambdaTypeFor(expected: Type): FunctionType | undefined {
  const type = expected.kind === "variable" ? (expected.variable.fixed ?? expected) : expected
  return type.kind === "function" ? type : singleMethodOf(type)
}

function fitLambda(lambda: Element, expected: Type): Fit {
  const wanted = lambdaTypeFor(expected)
  if (!wanted) {
    if (expected.kind === "variable" || isFree(expected) || /^(Any|Function)$/.test(builtinName(expected)))
      return Fit.Yes
    // A Java interface with one method takes a lambda, and a sketch does not show that.
    return expected.kind === "unknown" || isJavaInterface(expected) ? Fit.Maybe : Fit.No
  }
  const inputs = wanted.parameters.slice(wanted.hasReceiver ? 1 : 0)
  if (!lambda.child("->")) return inputs.length <= 1 ? Fit.Yes : Fit.No
  const declared = parametersOf(lambda).map(annotatedType)
  if (declared.length !== inputs.length) return Fit.No
  return allOf(declared.map((type, index) => (type ? fit(withoutVariance(inputs[index]), writtenType(type)) : Fit.Yes)))
}

function isJavaInterface(type: Type): boolean {
  return (
    type.kind === "class" &&
    type.definition.kind === "interface" &&
    !!type.definition.element.source.libraryPackage?.startsWith("java")
  )
}

/**
 * How a value fits a parameter. Unlike a variable, that takes a function for a `fun interface` or for
 * one that gives `Unit`.
 */
export function fitValue(actual: Type, expected: Type): Fit {
  const callable = actual.kind === "function" && lambdaTypeFor(expected)
  if (!callable) return actual.kind === "function" && isJavaInterface(expected) ? Fit.Maybe : fit(actual, expected)
  const wanted = builtinName(callable.result) === "Unit" ? { ...callable, result: free } : callable
  return fit(actual, { ...wanted, nullable: expected.nullable, platform: expected.platform })
}

/** What an argument has left open is inferred along with this call: xs.mapTo(HashSet()) { it.size } */
function withOpenings(type: Type): Type {
  if (type.kind !== "unknown" || !type.free || type.awaits) return mapParts(type, withOpenings)
  return { kind: "variable", variable: { lower: [], upper: [], declared: 0 } }
}

function fitArgument({ argument: { value, type }, expected, isPostponed }: Binding): Fit {
  if (!value) return fit(type ?? unknown, expected)
  const inner = unwrap(value)
  if (inner.kind === "LambdaExpression") return fitLambda(inner, expected)
  if (inner.kind === "CallableReference" && isPostponed) {
    const isPlainClass = expected.kind === "class" && !functionIn(expected) && !lambdaTypeFor(expected)
    return isPlainClass && !isJavaInterface(expected) && !/^(Any|Function|K[A-Z]\w+)$/.test(builtinName(expected))
      ? Fit.No
      : Fit.Yes
  }
  const actual = isPostponed ? provisionalType(inner) : typeOf(value)
  const answer = fitValue(isPostponed ? actual : mapParts(actual, withOpenings), expected)
  // What a builder has yet to infer suits every overload, and so decides nothing.
  return isFree(actual) && !isPostponed && expected.kind !== "variable" ? Math.min(answer, Fit.Maybe) : answer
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
    if (target?.kind === "variable" && !(type.kind === "unknown" && type.written === "_")) target.variable.fixed = type
  })
  return substitution
}

function fitReceiver(
  { signature, receiver, invoked }: Candidate,
  substitution: Substitution,
  problems: Problem[],
): Fit {
  const refuse = (kind: "receiver" | "nullableReceiver"): Fit => {
    problems.push({ kind })
    return Fit.No
  }
  if (
    invoked &&
    mayBeNull(invoked) &&
    invoked.kind !== "unknown" &&
    (!signature.receiver || invoked.kind === "function")
  )
    return refuse("nullableReceiver")
  if (!receiver) return Fit.Yes
  if (!signature.receiver)
    return mayBeNull(receiver) && receiver.kind !== "unknown" ? refuse("nullableReceiver") : Fit.Yes
  const expected = substitute(signature.receiver, substitution)
  // A literal is an Int to an extension of one integer type: 1.seconds
  const answer = fit(expected.kind === "variable" ? receiver : settle(receiver), expected)
  if (answer !== Fit.No) return answer
  const fresh = substitute(signature.receiver, withVariables(signature.typeParameters, substitution))
  return refuse(mayBeNull(receiver) && fit(nonNull(receiver), fresh) !== Fit.No ? "nullableReceiver" : "receiver")
}

export function attempt(candidate: Candidate, site: Site): Attempt {
  const { definition, signature } = candidate
  const substitution = instantiate(candidate, site)
  const problems: Problem[] = []
  const bindings: Binding[] = []
  const fits = [signature === unknownSignature ? Fit.Maybe : fitReceiver(candidate, substitution, problems)]
  const conclude = (): Attempt => {
    return {
      ...candidate,
      substitution,
      problems,
      bindings,
      fit: problems.length ? Fit.No : allOf(fits),
      lateFit: Fit.Yes,
    }
  }
  if (signature === unknownSignature || problems[0]?.kind === "receiver") return conclude()

  const isHidden = !isVisible(definition, site.element) || !isConstructorVisible(candidate, site)
  if (isHidden) problems.push({ kind: "invisible" })
  if (site.typeArguments && site.typeArguments.length !== signature.typeParameters.length)
    problems.push({ kind: "typeArguments" })
  if (!site.arguments || (site.wants === "reference" && definition.kind === "property")) return conclude()

  const pairing = pairArguments(site.arguments, signature.parameters)
  problems.push(...pairing.problems)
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
