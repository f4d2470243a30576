// Arguments whose type depends on the call that they are in: lambdas, references, and calls with such lambdas.
// They are taken in order once the candidates are chosen, and each may tell something that the next one needs.

import { expectedType } from "../inference/expected"
import { typeOf } from "../inference/expressions"
import { lambdaResultType } from "../inference/lambdas"
import { Fit, fit, free, spoil } from "../inference/subtyping"
import { addHints, fix, isOpen, isWeak, solved, variablesIn } from "../inference/variables"
import { builtinName } from "../library/library"
import { type Element, ofKind } from "../model/element"
import { alternativesOf } from "../model/expressions"
import { memo } from "../model/memo"
import { annotatedType, parametersOf, unwrap } from "../model/parts"
import { spell } from "../types/render"
import { type FunctionType, inPlaceOf, mapParts, substitute, type Type, unknown, type Variable } from "../types/type"
import type { Attempt, Binding } from "./attempts"
import { inferFromBuilder } from "./builders"
import { fitValue, lambdaTypeFor } from "./fitting"
import { contendersOf, selectionOf } from "./selection"

export function resultOf({ signature, substitution }: Attempt): Type {
  return substitute(signature.result(), substitution)
}

const isFunctionValue = ofKind("LambdaExpression", "CallableReference", "AnonymousFunction")

/** The function type that is wanted of an argument which is a function. */
function wantedFunction({ argument: { value }, expected }: Binding): FunctionType | undefined {
  return value && isFunctionValue(unwrap(value)) ? lambdaTypeFor(expected) : undefined
}

/** The variables that must have a value before a postponed argument can be read. */
function inputsOf(binding: Binding): Variable[] {
  const wanted = wantedFunction(binding)
  return wanted ? wanted.parameters.flatMap(variablesIn) : variablesIn(binding.expected)
}

interface Outlook {
  /** Whether the call's place must say what its lambdas take: sortedWith(compareBy { it.age }) */
  readonly needsContext: boolean
  /** Its type as far as it is known without that. */
  readonly type: Type
}

const independent: Outlook = { needsContext: false, type: unknown }

const outlookOf = memo<Outlook>(independent, call => {
  const [attempt, ...others] = contendersOf(selectionOf(call))
  const inputs = attempt?.bindings.filter(({ isPostponed }) => isPostponed).flatMap(inputsOf) ?? []
  const weak = inputs.filter(isWeak)
  if (!weak.length) return independent
  const result = resultOf(attempt)
  if (!weak.some(variable => isOpen(variable) || variablesIn(result).includes(variable))) return independent
  const blank = (type: Type): Type => (type.kind === "variable" ? free : mapParts(type, blank))
  return { needsContext: true, type: others.length ? free : blank(result) }
})

export const isPostponed = memo<boolean>(false, (argument): boolean => {
  const inner = unwrap(argument)
  if (inner.kind === "LambdaExpression") return true
  if (inner.kind === "AnonymousFunction") return !parametersOf(inner).every(annotatedType)
  if (inner.kind === "CallableReference") return !inner.child("class")
  if (inner.kind === "CallExpression" || inner.child("InfixName")) return outlookOf(inner).needsContext
  return alternativesOf(inner).some(isPostponed)
})

export function provisionalType(argument: Element): Type {
  return argument.kind === "CallExpression" ? outlookOf(argument).type : free
}

/** `type` as the argument is to see it. A variable that is still open is left for the argument to fill in. */
function asExpectation(type: Type): Type {
  if (type.kind !== "variable") return mapParts(type, asExpectation)
  const { variable } = type
  if (variable.fixed) return { ...inPlaceOf(type, variable.fixed), loose: true }
  return isOpen(variable) ? { kind: "unknown", free: true, awaits: variable } : solved(type)
}

/** Takes the postponed arguments of one call in order. */
class Progress {
  private readonly attempts: readonly Attempt[]
  private readonly values: Element[]
  private readonly expectations = new Map<Element, Type>()
  private finished = 0

  constructor(call: Element) {
    this.attempts = contendersOf(selectionOf(call))
    const postponed = this.attempts[0]?.bindings.filter(({ isPostponed }) => isPostponed) ?? []
    this.values = postponed.flatMap(({ argument }) => argument.value ?? [])
    const expected = outlookOf(call).needsContext ? expectedType(call) : undefined
    if (!expected) return
    for (const attempt of this.attempts) addHints(resultOf(attempt), expected)
  }

  expectationFor(value: Element): Type {
    const index = this.values.indexOf(value)
    if (index < 0) return unknown
    this.finishFirst(index)
    const expectation = this.expectations.get(value) ?? this.prepare(value)
    this.expectations.set(value, expectation)
    return expectation
  }

  finishFirst(count = this.values.length): void {
    while (this.finished < count) {
      const value = this.values[this.finished]
      this.expectationFor(value)
      this.finished++
      for (const attempt of this.attempts) attempt.lateFit = Math.min(attempt.lateFit, this.finish(attempt, value))
    }
  }

  private prepare(value: Element): Type {
    const offers = this.attempts.map(attempt => {
      const binding = bindingOf(attempt, value)
      if (!binding) return unknown
      const wanted = wantedFunction(binding)
      if (wanted) inputsOf(binding).forEach(fix)
      return asExpectation(wanted ?? binding.expected)
    })
    return agreedOn(offers, value)
  }

  private finish(attempt: Attempt, value: Element): Fit {
    const expected = bindingOf(attempt, value)?.expected ?? unknown
    const inner = unwrap(value)
    const wanted = inner.kind === "LambdaExpression" ? lambdaTypeFor(expected) : undefined
    if (!wanted) return fitValue(typeOf(value), expected)
    if (wanted.parameters.flatMap(variablesIn).some(isOpen)) {
      if (value.source.program.certainOnly) spoil(wanted)
      else inferFromBuilder(inner)
    }
    const isIrrelevant = this.attempts.length === 1 && !variablesIn(wanted.result).length
    if (isIrrelevant || builtinName(solved(wanted.result)) === "Unit") return Fit.Yes
    return fit(lambdaResultType(inner), wanted.result)
  }
}

/** Overloads that differ in what their lambda gives still agree on what it takes: sumOf { it.size } */
function agreedOn([first, ...others]: Type[], value: Element): Type {
  if (!others.length) return first
  const loosened = (type: Type): Type => (type.kind === "function" ? { ...type, result: free } : type)
  const agree = others.every(other => spell(loosened(other)) === spell(loosened(first)))
  if (!agree && first.kind !== "function") return free
  return agree || !value.source.program.certainOnly ? loosened(first) : unknown
}

function bindingOf({ bindings }: Attempt, value: Element): Binding | undefined {
  return bindings.find(({ argument }) => argument.value === value)
}

const progressOf = memo<Progress | undefined>(undefined, call => new Progress(call))

/** What a call expects of one of its postponed arguments. */
export function expectationFor(call: Element, value: Element): Type {
  return progressOf(call)?.expectationFor(value) ?? unknown
}

/** Takes all postponed arguments into account, and tells whether that was possible. */
export function finishArguments(call: Element): boolean {
  const progress = progressOf(call)
  progress?.finishFirst()
  return !!progress
}
