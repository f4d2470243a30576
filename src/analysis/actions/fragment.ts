// What some code in a function takes from the code around it, and what it hands on.

import {
  callWithCallee,
  callWithLambda,
  closuresBetween,
  descendants,
  type Element,
  isClassLike,
  isJump,
  isLambda,
  targetOf,
  typeParametersOf,
  writeTo,
} from "../../ast"
import { Effect, effectOf, isWritable, occurrencesIn, usesIn } from "../../edits"
import {
  chosenAt,
  declaredType,
  type Definition,
  Fit,
  type ImplicitReceiver,
  impliedBy,
  invocationOf,
  isFromLibrary,
  isValue,
  receiverMeantBy,
  scopesAt,
  settle,
  type Type,
  typeOf,
} from "../../semantics"
import { covers, type Range, span } from "../../util/ranges"

export interface Input {
  readonly variable: Definition
  /** The variable's type, with the smart cast that the code relies on. */
  readonly type: Type
}

export interface Fragment {
  /** The local variables and parameters from outside, in the order of their first use. */
  readonly inputs: readonly Input[]
  /** The variables that it assigns to from outside, or declares for the code after it. */
  readonly outputs: readonly Definition[]
  /** The type of the receiver of a lambda or an extension around it, if it uses that. */
  readonly receiver?: Type
  /** Its `return`s, `break`s and `continue`s that lead out of it. */
  readonly jumps: readonly Element[]
  readonly suspends: boolean
  /** All that it names. */
  readonly names: ReadonlySet<Definition>
  /** What declares its inputs, outputs, receiver and type parameters, and what its jumps lead to. */
  readonly surroundings: readonly Element[]
}

function inputOf(variable: Definition, uses: readonly Element[]): Input {
  const [first] = uses
  const narrowed = uses.some(writeTo) || callWithCallee(first) ? undefined : settle(typeOf(first))
  return { variable, type: narrowed && isWritable(narrowed) ? narrowed : declaredType(variable) }
}

/** A function that is given a lambda may catch its failure too: runCatching { } */
function mayCatch(element: Element): boolean {
  if (!isLambda(element)) return element.kind === "TryExpression"
  const call = callWithLambda(element)
  const callee = call && chosenAt(call)?.definition
  return !callee || !isFromLibrary(callee) || callee.name.endsWith("Catching")
}

/** Whether a variable can still be read after `code` has thrown. A new function would then not hand its value back. */
function outlivesFailure({ element }: Definition, code: Element): boolean {
  return !!code.parent?.closest(outer => !outer.contains(element) && mayCatch(outer))
}

type Variables = Pick<Fragment, "inputs" | "outputs">

/** There is no answer if a copy of a value could not stand for a variable: a closure shares it, or it is delegated. */
function variablesOf(names: readonly Definition[], range: Range, first: Element, host: Element): Variables | undefined {
  const inputs: Input[] = []
  const outputs: Definition[] = []
  for (const variable of names.filter(each => isValue(each) && !each.owner && host.contains(each.element))) {
    const uses = usesIn(host, variable).filter(({ kind }) => kind === "VariableName")
    const inner = uses.filter(use => covers(range, use))
    const isOwn = covers(range, variable.element)
    if (isOwn ? inner.length === uses.length : !inner.length) continue
    const isAssigned = !isOwn && inner.some(writeTo)
    if (uses.some(use => effectOf(use) > Effect.None)) return undefined
    if (isAssigned && outlivesFailure(variable, first)) return undefined
    if (!isOwn) inputs.push(inputOf(variable, inner))
    if (isOwn || isAssigned) outputs.push(variable)
  }
  return { inputs, outputs }
}

function receiverUsedBy(expression: Element): ImplicitReceiver | undefined {
  return expression.kind === "ThisExpression" ? receiverMeantBy(expression) : chosenAt(expression)?.implicit
}

/** The innermost receiver of a lambda or an extension between some code and its class. */
function localReceiverAt(code: Element, host: Element): ImplicitReceiver | undefined {
  const receivers = scopesAt(code).flatMap(scope => (scope.kind === "receiver" && scope.type() ? scope : []))
  return receivers.find(({ owner }) => host.contains(owner) && !code.contains(owner))
}

/** A loop suspends if its iterator does: for (a in channel) */
function callsSuspendFunction(element: Element): boolean {
  if (element.kind === "CallableReference") return false
  if (element.kind !== "ForClause") return !!chosenAt(element)?.signature.isSuspend
  return impliedBy(element).some(({ definition }) => definition.element.has("suspend"))
}

function suspends(code: Element): boolean {
  const runsInPlace = (call: Element): boolean =>
    closuresBetween(call, code.parent ?? code).every(closure => invocationOf(closure).isInlined === Fit.Yes)
  return descendants(code, callsSuspendFunction).some(runsInPlace)
}

const isUnknownCall = (element: Element): boolean => element.kind === "CallExpression" && !chosenAt(element)

/**
 * `parts` are an expression, or statements that follow one another in `host`. There is no answer if the code is tied
 * to its place by more than can be passed to a function.
 */
export function fragmentOf(parts: readonly Element[], host: Element): Fragment | undefined {
  const [first] = parts
  const range = span(first, parts[parts.length - 1])
  const isOutside = (element: Element): boolean => host.contains(element) && !covers(range, element)
  const expressions = parts.flatMap(part => descendants(part, each => each.is("Expression")))
  const names = new Set(occurrencesIn(host.source, range).flatMap(({ definition }) => definition ?? []))
  const variables = variablesOf([...names], range, first, host)
  // A call that is not known may suspend, or belong to a receiver.
  if (!variables || expressions.some(isUnknownCall)) return undefined

  const nearest = localReceiverAt(first, host)
  const receiverOwners = expressions.flatMap(each => receiverUsedBy(each)?.owner ?? []).filter(isOutside)
  if (receiverOwners.some(owner => owner !== nearest?.owner || isClassLike(owner))) return undefined
  // A member extension takes a second receiver, which its call does not show.
  if (nearest && [...names].some(({ owner, isExtension }) => owner && isExtension)) return undefined

  const leadsOut = (jump: Element): boolean => jump.kind !== "ThrowExpression" && isOutside(targetOf(jump) ?? host)
  const passed = [...variables.inputs.map(({ variable }) => variable), ...variables.outputs]
  return {
    ...variables,
    receiver: (receiverOwners.length && nearest?.type()) || undefined,
    jumps: expressions.filter(isJump).filter(leadsOut),
    suspends: parts.some(suspends),
    names,
    surroundings: [...passed.map(({ element }) => element), ...receiverOwners, ...typeParametersOf(host), host],
  }
}
