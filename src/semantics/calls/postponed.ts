// Arguments whose type depends on the call that they are in: lambdas, references, and calls with such lambdas.
// They are taken in order once the candidates are chosen, and each may tell something that the next one needs.

import { type Element, unwrap } from "../../ast"
import { fit, free, makeUnknown } from "../inference/subtyping"
import { addHints, fixVariable, isOpen, isWeak, solved, variablesIn } from "../inference/variables"
import { builtinName } from "../library/library"
import { memo } from "../model/memo"
import { expectedType, selectionOf, typeOf } from "../recursion"
import { spell } from "../types/render"
import { altered, makeType } from "../types/shape"
import { type FunctionType, inPlaceOf, mapParts, partsOf, type Type, typeOfVariable } from "../types/type"
import { Fit, mayGuess, unknown } from "../unsure"
import { type Attempt, bindingOf } from "./attempts"
import { inferFromBuilder } from "./builders"
import { contendersOf } from "./contenders"
import { fitValue } from "./fitting"
import { inputsOf, outlookOf, resultOf, wantedFunction } from "./outlook"
import { lambdaTypeFor } from "./signatures"

/** `type` as the argument is to see it. A variable that is still open is left for the argument to fill in. */
function asExpectation(type: Type): Type {
  if (type.kind !== "variable") return mapParts(type, asExpectation)
  const { variable } = type
  if (variable.fixed) return altered(inPlaceOf(type, variable.fixed), { loose: !variable.isWritten })
  return isOpen(variable) ? makeType({ kind: "unknown", reason: "limit", free: true, awaits: variable }) : solved(type)
}

/** Lets the place of a call have its say about the variables in its result. */
function heed(expected: Type, result: Type, isGuessing: boolean): void {
  if (isGuessing) return addHints(result, expected)
  // What another argument has suggested does not bind this one: select(buildList { add("") }, buildList { add(1) })
  if (!expected.loose) addHints(result, expected)
  if (expected.kind !== "unknown") return
  // A place further out may make the zero a Long: run { all.fold(0) { sum, n -> sum + n } }
  const undecided = variablesIn(result).filter(variable => isWeak(variable) && !isOpen(variable))
  for (const variable of undecided) makeUnknown(typeOfVariable(variable))
}

/**
 * How many arguments of one `vararg` shape what is expected of the later ones. Solving the variables anew for each
 * entry would take quadratic time in a long table: mapOf(1 to { it }, 2 to { -it }, …)
 */
const MaxVarargHints = 16

/** Takes the postponed arguments of one call in order. */
class Progress {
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
    const expected = outlookOf(call).needsContext ? expectedType(call) : undefined
    if (expected) for (const attempt of this.attempts) heed(expected, resultOf(attempt), mayGuess(call))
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

  /** Whether an argument is so far down a `vararg` that it gets the expected type of the one before. */
  private repeatsVararg(index: number): boolean {
    const parameterAt = (at: number): unknown => bindingOf(this.attempts[0], this.values[at])?.parameter
    return index >= MaxVarargHints && parameterAt(index) === parameterAt(index - MaxVarargHints)
  }

  private prepare(value: Element): Type {
    const offers = this.attempts.map(attempt => {
      const binding = bindingOf(attempt, value)
      if (!binding) return unknown
      const wanted = wantedFunction(binding)
      if (wanted) inputsOf(binding).forEach(fixVariable)
      return asExpectation(wanted ?? binding.expected)
    })
    return agreedOn(offers, value)
  }

  private finish(attempt: Attempt, value: Element): Fit {
    const expected = bindingOf(attempt, value)?.expected ?? unknown
    const inner = unwrap(value)
    const wanted = inner.kind === "LambdaExpression" ? lambdaTypeFor(expected) : undefined
    if (!wanted) return fitLate(typeOf(value), expected)
    if (wanted.parameters.flatMap(variablesIn).some(isOpen)) this.learnFromBuilder(value, wanted)
    const isIrrelevant = this.attempts.length === 1 && !variablesIn(wanted.result).length
    if (isIrrelevant || builtinName(solved(wanted.result)) === "Unit") return Fit.Yes
    const given = typeOf(inner)
    return fit(given.kind === "function" ? given.result : unknown, wanted.result)
  }

  /** Reads the body of a lambda whose inputs have variables that nothing else constrains: buildList { add(1) } */
  private learnFromBuilder(value: Element, wanted: FunctionType): void {
    // A later lambda may add to what this one tells.
    const isComplete = inferFromBuilder(unwrap(value)) && value === this.values.at(-1)
    if (mayGuess(value)) return
    // The compiler reads the body only for a variable inside another type, and not for the `T` of compareBy { }
    const builtVariables = wanted.parameters.flatMap(partsOf).flatMap(variablesIn)
    if (!isComplete) makeUnknown(builtVariables.length ? wanted : wanted.result)
    // Only calls and assignments were read, so something else may yet constrain a variable that has no bound.
    for (const variable of builtVariables.filter(isOpen)) variable.lower.push(free)
  }
}

/** A reference whose result would be dropped does not decide among overloads. */
function fitLate(actual: Type, expected: Type): Fit {
  const givesUnit = (type: Type): boolean => type.kind === "function" && builtinName(type.result) === "Unit"
  const dropsResult = givesUnit(expected) && !givesUnit(actual)
  return Math.min(fitValue(actual, expected), dropsResult ? Fit.Maybe : Fit.Yes)
}

/** Overloads that differ in what their lambda gives still agree on what it takes: sumOf { it.size } */
function agreedOn([first, ...others]: Type[], value: Element): Type {
  if (!others.length) return first
  const loosened = (type: Type): Type => (type.kind === "function" ? altered(type, { result: free }) : type)
  const agree = others.every(other => spell(loosened(other)) === spell(loosened(first)))
  if (!agree && first.kind !== "function") return free
  return agree || mayGuess(value) ? loosened(first) : unknown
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
