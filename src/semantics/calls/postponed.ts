// Infers the postponed arguments of a call: lambdas, references, and calls with such lambdas. They are inferred in
// order after the selection, and each may constrain a variable that the next one needs.

import { type Element, memo, unwrap } from "../../ast"
import { fit, free, makeUnknown } from "../inference/subtyping"
import { addHints, fixVariable, isUndecidedVariable, isUnsolved, solved, variablesIn } from "../inference/variables"
import { builtinName } from "../library/library"
import { expectedType, selectionOf, typeOf } from "../recursion"
import { renderType } from "../types/render"
import { altered, type FunctionType, inPlaceOf, mapParts, partsOf, type Type, typeOfVariable } from "../types/type"
import { Fit, mayGuess, unknown } from "../unsure"
import { type Attempt, bindingOf } from "./attempts"
import { inferFromBuilder } from "./builders"
import { contendersOf } from "./contenders"
import { dependenceOf, inputsOf, resultOf, wantedFunction } from "./dependence"
import { fitValue } from "./fitting"
import { lambdaTypeFor } from "./signatures"

/** The expected type for an argument. A variable without a value becomes a free type, which the argument decides. */
function asExpectation(type: Type): Type {
  if (type.kind !== "variable") return mapParts(type, asExpectation)
  const { variable } = type
  if (variable.fixed) return altered(inPlaceOf(type, variable.fixed), { loose: !variable.isWritten })
  if (variable.hint?.kind === "function") return variable.hint
  return isUnsolved(variable) ? { kind: "unknown", reason: "limit", free: true, awaits: variable } : solved(type)
}

/** Passes a call's expected type on to the variables in its result type. */
function applyExpectedType(expected: Type, result: Type, isGuessing: boolean): void {
  if (isGuessing) return addHints(result, expected)
  // A loose type comes from a sibling argument, and is no constraint: listOf(buildList { add("") }, buildList { })
  if (!expected.loose) addHints(result, expected)
  if (expected.kind !== "unknown") return
  // An unknown expected type could make the zero a Long: run { all.fold(0) { sum, n -> sum + n } }
  const undecided = variablesIn(result).filter(variable => isUndecidedVariable(variable) && !isUnsolved(variable))
  for (const variable of undecided) makeUnknown(typeOfVariable(variable))
}

/**
 * How many arguments of one `vararg` decide what is expected of the later ones. Solving the variables anew for each
 * entry would take quadratic time in a long table: mapOf(1 to { it }, 2 to { -it }, …)
 */
const MaxVarargHints = 16

/** The state of inference for the postponed arguments of one call. */
class PostponedArguments {
  private readonly attempts: readonly Attempt[]
  private readonly values: Element[]
  private readonly indexes: ReadonlyMap<Element, number>
  private readonly expectations: Type[] = []
  private finished = 0

  constructor(call: Element) {
    this.attempts = contendersOf(selectionOf(call))
    const postponed = this.attempts[0]?.bindings.filter(({ isPostponed }) => isPostponed) ?? []
    this.values = postponed.map(({ argument }) => argument.value as Element)
    this.indexes = new Map(this.values.map((value, index) => [value, index]))
    const expected = dependenceOf(call).needsContext ? expectedType(call) : undefined
    if (expected) for (const attempt of this.attempts) applyExpectedType(expected, resultOf(attempt), mayGuess(call))
  }

  expectationFor(value: Element): Type {
    const index = this.indexes.get(value)
    if (index === undefined) return unknown
    this.finishFirst(index)
    return (this.expectations[index] ??= this.repeatsVararg(index) ? this.expectations[index - 1] : this.prepare(value))
  }

  finishFirst(count = this.values.length): void {
    while (this.finished < count) {
      const value = this.values[this.finished]
      this.expectationFor(value)
      this.finished++
      for (const attempt of this.attempts) attempt.lateFit = Math.min(attempt.lateFit, this.finish(attempt, value))
    }
  }

  /** Whether an argument comes so late in a `vararg` that it reuses the expected type of the one before. */
  private repeatsVararg(index: number): boolean {
    const parameterAt = (at: number): unknown => bindingOf(this.attempts[0], this.values[at])?.parameter
    return index >= MaxVarargHints && parameterAt(index) === parameterAt(index - MaxVarargHints)
  }

  private prepare(value: Element): Type {
    const types = this.attempts.map(attempt => {
      const binding = bindingOf(attempt, value)
      if (!binding) return unknown
      const wanted = wantedFunction(binding)
      if (wanted) inputsOf(binding).forEach(fixVariable)
      return asExpectation(wanted ?? binding.expected)
    })
    return sharedExpectation(types, value)
  }

  private finish(attempt: Attempt, value: Element): Fit {
    const expected = bindingOf(attempt, value)?.expected ?? unknown
    const inner = unwrap(value)
    const wanted = inner.kind === "LambdaExpression" ? lambdaTypeFor(expected) : undefined
    if (!wanted) return fitLate(typeOf(value), expected)
    if (wanted.parameters.flatMap(variablesIn).some(isUnsolved)) this.learnFromBuilder(value, wanted)
    const isIrrelevant = this.attempts.length === 1 && !variablesIn(wanted.result).length
    if (isIrrelevant || builtinName(solved(wanted.result)) === "Unit") return Fit.Yes
    const given = typeOf(inner)
    return fit(given.kind === "function" ? given.result : unknown, wanted.result)
  }

  /** Infers variables from the body of a lambda that takes them: buildList { add(1) } */
  private learnFromBuilder(value: Element, wanted: FunctionType): void {
    // A later lambda may constrain the same variables.
    const isComplete = inferFromBuilder(unwrap(value)) && value === this.values.at(-1)
    if (mayGuess(value)) return
    // The compiler reads the body only for a variable inside another type, and not for the `T` of compareBy { }
    const builtVariables = wanted.parameters.flatMap(partsOf).flatMap(variablesIn)
    if (!isComplete) makeUnknown(builtVariables.length ? wanted : wanted.result)
    // Only calls and assignments were read, so something else may yet constrain a variable that has no bound.
    for (const variable of builtVariables.filter(isUnsolved)) variable.lower.push(free)
  }
}

/** How an inferred argument fits. Dropping its result for `Unit` is only a `Maybe`, so that it selects no overload. */
function fitLate(actual: Type, expected: Type): Fit {
  const givesUnit = (type: Type): boolean => type.kind === "function" && builtinName(type.result) === "Unit"
  const dropsResult = givesUnit(expected) && !givesUnit(actual)
  return Math.min(fitValue(actual, expected), dropsResult ? Fit.Maybe : Fit.Yes)
}

/** The expected type that several overloads share. They may differ in the result of their lambda: sumOf { it.size } */
function sharedExpectation([first, ...others]: Type[], value: Element): Type {
  if (!others.length) return first
  const loosened = (type: Type): Type => (type.kind === "function" ? altered(type, { result: free }) : type)
  const agree = others.every(other => renderType(loosened(other)) === renderType(loosened(first)))
  if (!agree && first.kind !== "function") return free
  return agree || mayGuess(value) ? loosened(first) : unknown
}

const postponedArgumentsOf = memo<PostponedArguments | undefined>(undefined, call => new PostponedArguments(call))

/** What a call expects of one of its postponed arguments. */
export function expectationFor(call: Element, value: Element): Type {
  return postponedArgumentsOf(call)?.expectationFor(value) ?? unknown
}

/** Infers all postponed arguments of a call. It gives false in a cycle. */
export function finishArguments(call: Element): boolean {
  const postponed = postponedArgumentsOf(call)
  postponed?.finishFirst()
  return !!postponed
}
