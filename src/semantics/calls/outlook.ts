// Which arguments must wait until a candidate is chosen, because their type depends on the call that they are in.

import {
  alternativesOf,
  annotatedType,
  type Element,
  infixNameOf,
  isClassLiteral,
  ofKind,
  parametersOf,
  unwrap,
} from "../../ast"
import { free } from "../inference/subtyping"
import { isOpen, isWeak, variablesIn } from "../inference/variables"
import { memo } from "../model/memo"
import { selectionOf } from "../recursion"
import { type FunctionType, mapParts, substitute, type Type, type Variable } from "../types/type"
import { unknown } from "../unsure"
import type { Attempt, Binding } from "./attempts"
import { contendersOf } from "./contenders"
import { lambdaTypeFor } from "./signatures"

export function resultOf({ signature, substitution }: Attempt): Type {
  return substitute(signature.result(), substitution)
}

const isFunctionValue = ofKind("LambdaExpression", "CallableReference", "AnonymousFunction")

/** The function type that is wanted of an argument which is a function. */
export function wantedFunction({ argument: { value }, expected }: Binding): FunctionType | undefined {
  return value && isFunctionValue(unwrap(value)) ? lambdaTypeFor(expected) : undefined
}

/** The variables that must have a value before a postponed argument can be read. */
export function inputsOf(binding: Binding): Variable[] {
  const wanted = wantedFunction(binding)
  if (!wanted || !binding.argument.value) return variablesIn(binding.expected)
  // A parameter that spells its type needs none: { sum: Int?, n -> }
  const declared = parametersOf(unwrap(binding.argument.value))
  const isSpelled = (index: number): boolean => index in declared && !!annotatedType(declared[index])
  return wanted.parameters.filter((_, index) => !isSpelled(index - Number(!!wanted.hasReceiver))).flatMap(variablesIn)
}

interface Outlook {
  /** Whether the call's place must say what its lambdas take: sortedWith(compareBy { it.age }) */
  readonly needsContext: boolean
  /** Its type as far as it is known without that. */
  readonly type: Type
}

const independent: Outlook = { needsContext: false, type: unknown }

export function outlookOf(call: Element): Outlook {
  const hasPostponed = contendersOf(selectionOf(call))[0]?.bindings.some(({ isPostponed }) => isPostponed)
  return hasPostponed ? outlookWithLambdas(call) : independent
}

/** It is remembered, since the variables change once the lambdas are read. */
const outlookWithLambdas = memo<Outlook>(independent, call => {
  const [attempt, ...others] = contendersOf(selectionOf(call))
  if (!attempt) return independent
  const inputs = attempt.bindings.filter(({ isPostponed }) => isPostponed).flatMap(inputsOf)
  const weak = inputs.filter(isWeak)
  if (!weak.length) return independent
  const result = resultOf(attempt)
  if (!weak.some(variable => isOpen(variable) || variablesIn(result).includes(variable))) return independent
  const blank = (type: Type): Type => (type.kind === "variable" ? free : mapParts(type, blank))
  return { needsContext: true, type: others.length ? free : blank(result) }
})

export function isPostponed(argument: Element): boolean {
  const inner = unwrap(argument)
  if (inner.kind === "LambdaExpression") return true
  if (inner.kind === "AnonymousFunction") return !parametersOf(inner).every(annotatedType)
  if (inner.kind === "CallableReference") return !isClassLiteral(inner)
  if (inner.kind === "CallExpression" || infixNameOf(inner)) return outlookOf(inner).needsContext
  return alternativesOf(inner).length > 0 && hasPostponedBranch(inner)
}

const hasPostponedBranch = memo<boolean>(false, choice => alternativesOf(choice).some(isPostponed))

export function provisionalType(argument: Element): Type {
  return argument.kind === "CallExpression" ? outlookOf(argument).type : free
}
