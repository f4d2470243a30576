// Tries one candidate at one site.

import { annotatedType, type Element, isLambda, unwrap, weaklyCached } from "../../ast"
import { compacted } from "../../util/lists"
import { acceptsNull, mayBeNull, nonNull } from "../inference/nullability"
import { arrayOf } from "../inference/primitives"
import { fit, isNothing, makeUnknown } from "../inference/subtyping"
import { settle, solved, withVariables } from "../inference/variables"
import { definitionOf } from "../names/definitions"
import { hasClosedConstructors, hasModifierFor } from "../names/overrides"
import { isVisible } from "../names/visibility"
import { typeOf } from "../recursion"
import { capturedArguments } from "../types/hierarchy"
import { noSubstitution, substitute, type Substitution, type Type, withoutVariance } from "../types/type"
import { Fit, mayGuess, unknown } from "../unsure"
import { pairArguments, type Problem } from "./arguments"
import type { Candidate } from "./candidates"
import { fitContext } from "./contexts"
import { isPostponed } from "./dependence"
import { fitArgument } from "./fitting"
import { lambdaTypeFor, type Parameter, type Signature, unknownSignature } from "./signatures"
import type { Argument, Site } from "./sites"

export interface Binding {
  readonly argument: Argument
  readonly parameter: Parameter
  /** The parameter's type, with this attempt's variables in place of the type parameters. */
  readonly expected: Type
  /** Whether the argument's type depends on this call, as a lambda's does. It is inferred after the selection. */
  readonly isPostponed: boolean
}

interface Outcome {
  readonly fit: Fit
  readonly problems: readonly Problem[]
  readonly bindings: readonly Binding[]
  /** Whether it takes the arguments but cannot be called, as when it lacks a context or breaks a bound. */
  readonly isFlawed?: boolean
}

export interface Attempt extends Candidate, Outcome {
  /** The values of the type parameters, or variables for them. */
  readonly substitution: Substitution
  /** How the postponed arguments have fitted so far. */
  lateFit: Fit
}

const bindingsByValue = weaklyCached((bindings: readonly Binding[]) => {
  return new Map(bindings.map(binding => [binding.argument.value && unwrap(binding.argument.value), binding]))
})

/** The binding of one argument, with or without its parentheses and labels. */
export function bindingOf(attempt: Attempt | undefined, value: Element): Binding | undefined {
  return attempt && bindingsByValue(attempt.bindings).get(unwrap(value))
}

/** The type of a value that a member gives. An `in` projection says nothing about that type. */
export function asOutput(type: Type): Type {
  return type.variance === "in" ? unknown : withoutVariance(type)
}

/** The type of a value that a member takes. For `out` and `*` it is unknown, and `isProjectedOut` decides. */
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
  const holder = site.constructs?.kind === "class" ? site.constructs : owner
  const known = holder ? capturedArguments(holder) : noSubstitution
  if (!signature.typeParameters.length) return known
  const inferred = signature.typeParameters.filter(parameter => !site.constructs || !known.has(parameter))
  const substitution = withVariables(inferred, known)
  site.typeArguments?.forEach((type, index) => {
    const target = substitution.get(signature.typeParameters[index])
    // An underscore is left to inference: f<Int, _>()
    const isUnderscore = type.kind === "unknown" && type.written === "_"
    if (target?.kind === "variable" && !isUnderscore) Object.assign(target.variable, { fixed: type, isWritten: true })
  })
  return substitution
}

const isKnownNullable = (type: Type): boolean => mayBeNull(type) && type.kind !== "unknown"

/** Whether a member is used on a nullable receiver, or a nullable value is invoked. Extensions may take null. */
function dereferencesNull({ signature, receiver, invoked }: Candidate): boolean {
  const isMember = !signature.receiver
  if (invoked && isKnownNullable(invoked) && (isMember || !signature.element)) return true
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
  // As the receiver of an extension on `Int` or `Long`, a literal counts as an `Int`: 1.seconds
  const answer = fit(expected.kind === "variable" || receiver.isNull ? receiver : settle(receiver), expected)
  if (answer !== Fit.No) return answer
  // The failed try has left bounds on the variables, so the second needs new ones.
  const fresh = substitute(signature.receiver, withVariables(signature.typeParameters, substitution))
  const fitsWithoutNull = mayBeNull(receiver) && fit(nonNull(receiver), fresh) !== Fit.No
  problems.push({ kind: fitsWithoutNull ? "nullableReceiver" : "receiver" })
  return Fit.No
}

/** The fields are listed, here and in `withSignature`, because spreading the candidate slows every check. */
export function attempt(candidate: Candidate, site: Site): Attempt {
  const { definition, owner, receiver, implicit, signature, invoked } = candidate
  const substitution = instantiate(candidate, site)
  const { fit, problems, bindings, isFlawed } = outcomeOf(candidate, site, substitution)
  return {
    definition,
    owner,
    receiver,
    implicit,
    signature,
    invoked,
    substitution,
    fit,
    problems: compacted(problems),
    bindings: compacted(bindings),
    isFlawed,
    lateFit: Fit.Yes,
  }
}

function outcomeOf(candidate: Candidate, site: Site, substitution: Substitution): Outcome {
  const { definition, signature } = candidate
  if (signature === unknownSignature) return { fit: Fit.Maybe, problems: [], bindings: [] }
  const problems: Problem[] = []
  let overall = fitReceiver(candidate, substitution, problems)
  if (problems[0]?.kind === "receiver") return { fit: Fit.No, problems, bindings: [] }

  if (!isVisible(definition, site.element) || !isConstructorVisible(candidate, site))
    problems.push({ kind: "invisible" })
  if (site.typeArguments && site.typeArguments.length !== signature.typeParameters.length) {
    problems.push({ kind: "typeArguments" })
  }
  const given = site.wants === "reference" && definition.kind === "property" ? undefined : site.arguments
  // A reference without an expected type keeps all the parameters of its function.
  const bindings = given
    ? bindAll(given, signature, substitution, problems)
    : signature.parameters.map(parameter => bind({}, parameter, substitution))
  if (given) for (const binding of bindings) overall = Math.min(overall, fitBinding(candidate, binding, problems))
  const context = fitContext(signature, site.element)
  if (context === Fit.Maybe) overall = Math.min(overall, context)
  const isOutOfBounds = !!site.typeArguments && [...substitution.values()].some(breaksBounds)
  const isFlawed = context === Fit.No || isOutOfBounds || isForbidden(candidate, site)
  return { fit: problems.length ? Fit.No : overall, problems, bindings, isFlawed }
}

/** Whether it is an `invoke` that lacks `operator`, or a constructor that no expression may call. */
function isForbidden({ definition, invoked, signature: { element } }: Candidate, site: Site): boolean {
  if (invoked) return !!element && !hasModifierFor("operator", definitionOf(element))
  return site.wants === "call" && !site.constructs && hasClosedConstructors(definition)
}

function breaksBounds(type: Type): boolean {
  const { isWritten, upper = [] } = type.kind === "variable" ? type.variable : {}
  return !!isWritten && upper.some(bound => fit(type, bound) === Fit.No)
}

function bindAll(
  given: readonly Argument[],
  signature: Signature,
  substitution: Substitution,
  problems: Problem[],
): Binding[] {
  const parameters = pairArguments(given, signature.parameters, problems)
  const named = signature.isPositional && given.find(({ name }) => name)
  if (named) problems.push({ kind: "unknownName", argument: named })
  return parameters.flatMap((parameter, index) => (parameter ? bind(given[index], parameter, substitution) : []))
}

/** Whether a parameter takes no value because its class is projected: `add(1)` on a `MutableList<out Number>` */
function isProjectedOut(
  { owner, receiver }: Candidate,
  { parameter, argument: { value }, expected }: Binding,
): boolean {
  const { type, definition } = parameter
  if (expected.kind !== "unknown" || !owner || receiver?.kind !== "class" || !value) return false
  if (type.kind !== "parameter" || acceptsNull(type) || type.definition.element.has("out")) return false
  // The annotation lets any value in: contains(element: @UnsafeVariance E)
  if (annotatedType(definition?.element)?.kind === "ModifiedType") return false
  const projection = capturedArguments(owner).get(type.definition)
  if (projection?.variance !== "out" && projection?.variance !== "*") return false
  const given = !isPostponed(value) && typeOf(value)
  if (!given || given.kind !== "class" || isNothing(given)) return false
  // A generic call captures the projection for its lambda, where what came out may go back in: with(a) { add(get(0)) }
  return !value.closest(isLambda) || fit(withoutVariance(projection), given) === Fit.No
}

/** The type that a mismatched value would need. For a type variable, that is the bound which the value breaks. */
function requiredType({ argument: { value }, expected }: Binding): Type {
  const bounds = expected.kind === "variable" && !expected.variable.fixed ? expected.variable.upper.map(solved) : []
  return bounds.find(bound => value && fit(typeOf(value), bound) === Fit.No) ?? solved(expected)
}

function fitBinding(candidate: Candidate, binding: Binding, problems: Problem[]): Fit {
  const { argument, expected, isPostponed } = binding
  const { value } = argument
  const projected = isProjectedOut(candidate, binding) ? candidate.receiver : undefined
  const answer = projected ? Fit.No : fitArgument(binding)
  if (answer === Fit.No) problems.push({ kind: "mismatch", value, required: () => requiredType(binding), projected })
  const isVague = answer === Fit.Maybe && isPostponed && !lambdaTypeFor(expected)
  if (isVague && value && !mayGuess(value)) makeUnknown(expected)
  return answer
}

function isConstructorVisible({ definition, signature: { element } }: Candidate, site: Site): boolean {
  if (element?.kind !== "PrimaryConstructor" && element?.kind !== "SecondaryConstructor") return true
  return definition.kind === "typeAlias" || isVisible({ ...definition, owner: definition }, site.element, element)
}
