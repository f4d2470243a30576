// Which arguments are postponed until a candidate is selected, because their type depends on the call around them.

import {
  alternativesOf,
  annotatedType,
  type Element,
  infixNameOf,
  isClassLiteral,
  memo,
  ofKind,
  parametersOf,
  unwrap,
} from "../../ast"
import { free, withoutVariables } from "../inference/subtyping"
import { isUndecidedVariable, isUnsolved, variablesIn } from "../inference/variables"
import { selectionOf } from "../recursion"
import { type FunctionType, substitute, type Type, type Variable } from "../types/type"
import { unknown } from "../unsure"
import type { Attempt, Binding } from "./attempts"
import { contendersOf } from "./contenders"
import { lambdaTypeFor } from "./signatures"

export function resultOf({ signature, substitution }: Attempt): Type {
  return substitute(signature.result(), substitution)
}

const isLambdaOrReference = ofKind("LambdaExpression", "CallableReference", "AnonymousFunction")

/** The function type that is expected of a lambda, an anonymous function or a reference. */
export function wantedFunction({ argument: { value }, expected }: Binding): FunctionType | undefined {
  return value && isLambdaOrReference(unwrap(value)) ? lambdaTypeFor(expected) : undefined
}

/** The variables that must have a value before a postponed argument can be read. */
export function inputsOf(binding: Binding): Variable[] {
  const wanted = wantedFunction(binding)
  if (!wanted || !binding.argument.value) return variablesIn(binding.expected)
  // A lambda parameter with a written type needs no variable: { sum: Int?, n -> }
  const declared = parametersOf(unwrap(binding.argument.value))
  const isWritten = (index: number): boolean => index in declared && !!annotatedType(declared[index])
  return wanted.parameters.filter((_, index) => !isWritten(index - Number(!!wanted.hasReceiver))).flatMap(variablesIn)
}

/** The inputs that the call's expected type may still change. */
function undecidedInputsOf(binding: Binding): Variable[] {
  // It goes before the type of another function among the arguments: val a: List<(B) -> Int> = listOf(f, { it.size })
  const standsForFunction = (variable: Variable): boolean =>
    !wantedFunction(binding) && variable.lower.some(({ kind }) => kind === "function")
  return inputsOf(binding).filter(variable => isUndecidedVariable(variable) || standsForFunction(variable))
}

interface Dependence {
  /** Whether the parameter types of its lambdas come from the call's expected type: sortedWith(compareBy { it.age }) */
  readonly needsContext: boolean
  /** The type of the call as far as it is known without its expected type. */
  readonly type: Type
}

export const hasPostponed = (attempt: Attempt | undefined): boolean =>
  !!attempt?.bindings.some(({ isPostponed }) => isPostponed)

const independent: Dependence = { needsContext: false, type: unknown }

export function dependenceOf(call: Element): Dependence {
  return hasPostponed(contendersOf(selectionOf(call))[0]) ? dependenceWithLambdas(call) : independent
}

/** The answer is remembered because reading the lambdas changes the variables that it depends on. */
const dependenceWithLambdas = memo<Dependence>(independent, call => {
  const [attempt, ...others] = contendersOf(selectionOf(call))
  if (!attempt) return independent
  const undecided = attempt.bindings.filter(({ isPostponed }) => isPostponed).flatMap(undecidedInputsOf)
  if (!undecided.length) return independent
  const result = resultOf(attempt)
  if (!undecided.some(variable => isUnsolved(variable) || variablesIn(result).includes(variable))) return independent
  return { needsContext: true, type: others.length ? free : withoutVariables(result) }
})

export function isPostponed(argument: Element): boolean {
  const inner = unwrap(argument)
  if (inner.kind === "LambdaExpression") return true
  if (inner.kind === "AnonymousFunction") return !parametersOf(inner).every(annotatedType)
  if (inner.kind === "CallableReference") return !isClassLiteral(inner)
  if (inner.kind === "CallExpression" || infixNameOf(inner)) return dependenceOf(inner).needsContext
  return alternativesOf(inner).length > 0 && hasPostponedBranch(inner)
}

const hasPostponedBranch = memo<boolean>(false, choice => alternativesOf(choice).some(isPostponed))

export function provisionalType(argument: Element): Type {
  return argument.kind === "CallExpression" ? dependenceOf(argument).type : free
}
