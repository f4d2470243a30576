// Why a value is of the wrong type, where more can be said than the two types.

import { annotatedType, descendants, type Element, initializerOf, unwrap } from "../../../ast"
import type { Message } from "../../../report/message"
import { builtinName, definitionOf, fit, Fit, isNothing, nonNull, type Type } from "../../../semantics"
import { mutableCounterpart } from "../fixes/collections"
import { worded } from "../wording"
import { isFloating, isNumeric, numberConversion, scalarName } from "./numbers"

export const say = {
  NoResultType: "'$1' declares no result type, so it cannot return a value: write ': $2' after its parameters",
  KeepsType: "'$1' got the type $2 from its first value, so it cannot hold $3: convert this, or use another variable",
  OnlyNull: "'$1' has no type but that of null: write one after its name, as in '$1: $2?'",
  OtherNumber: "Expected $1, but this is $2: Kotlin never converts a number by itself, so use '$3'",
  WholeDivision: "Expected $1, but this is $2: dividing whole numbers drops the fraction, so convert one of them first",
  TextForNumber: "Expected $1, but this is a String: text is not a number, so convert it with '.to$1()'",
  QuotedNumber: "Expected $1, but this is a String: a number is written without quotes",
  CharForNumber: "Expected $1, but this is a Char: use '.digitToInt()' for a digit's value, or '.code' for its number",
  ArrayOrList: "Expected $1, but this is $2: arrays and collections are different types, so convert it",
  OtherArray: "Expected $1, but this is $2: these are different kinds of array, so convert it",
  Invariant: "Expected $1, but this is $2, which must never be given anything but $3: use a read-only type, or a copy",
  HoldsNull: "Expected $1, but this may hold null: leave that out, or drop it with 'filterNotNull()'",
  NumberForText: "Expected a String, but this is $1: put it in quotes or a template, or use '.toString()'",
  CharForString: "Expected a String, but this is a Char: text goes in double quotes",
  StringForChar: "Expected a Char, but this is a String: a single character goes in single quotes",
  NotBoolean: "Expected true or false, but this is $1: compare it with something",
  NoValue: "Expected $1, but this gives no value: its type is Unit",
  NotFunction: "Expected a function, $1, but this is a value: put code in braces, or name a function with '::'",
  Uncalled: "Expected $1, but this is a function: call it to get its result",
  NotPair: "Expected a pair, but this is $1: make one with 'to', as in 'key to value'",
  ReadOnly: "Expected $1, but this is a read-only $2: make it mutable, or use a mutable copy",
  TooGeneral: "Expected $1, but this is only known to be $2: check it with 'is' first",
}

function hasDivision(value: Element): boolean {
  return descendants(value, part => part.kind === "ArithOp" && part.text === "/").length > 0
}

function causeInScalars(value: Element, expected: Type, actual: Type): Message | undefined {
  const [wanted, given] = [expected, actual].map(scalarName)
  if (isNumeric(expected) && isNumeric(actual)) {
    const losesFraction = isFloating(wanted) && /Int|Long/.test(given) && hasDivision(value)
    if (losesFraction) return [say.WholeDivision, wanted, given]
    return [say.OtherNumber, wanted, given, numberConversion(given, wanted)]
  }
  if (isNumeric(expected) && given === "String") {
    if (value.kind !== "StringLiteral") return [say.TextForNumber, wanted]
    return /^"-?[\d.]+"$/.test(value.text) ? [say.QuotedNumber, wanted] : undefined
  }
  if (wanted === "Int" && given === "Char") return [say.CharForNumber, wanted]
  if (wanted === "String" && isNumeric(actual)) return worded(say.NumberForText, actual)
  if (wanted === "String" && value.kind === "CharacterLiteral") return say.CharForString
  if (wanted === "Char" && value.kind === "StringLiteral") return say.StringForChar
  return wanted === "Boolean" && value.kind !== "StringLiteral" ? worded(say.NotBoolean, actual) : undefined
}

/** For two types of one class that differ in their one argument. */
function causeInElements(expected: Type, actual: Type): Message | undefined {
  if (expected.kind !== "class" || actual.kind !== "class" || expected.definition !== actual.definition)
    return undefined
  if (expected.args.length !== 1 || actual.args.length !== 1) return undefined
  const [wanted, held] = [expected.args[0], actual.args[0]]
  if (fit(held, wanted) === Fit.Yes) return worded(say.Invariant, expected, actual, held)
  return held.nullable && fit(nonNull(held), wanted) === Fit.Yes ? worded(say.HoldsNull, expected) : undefined
}

function causeInContainers(expected: Type, actual: Type): Message | undefined {
  const names = [expected, actual].map(builtinName)
  if (names[0] === names[1] || !names.every(name => /(Array|List|Set|Collection|Iterable)$/.test(name)))
    return undefined
  const arrays = names.filter(name => name.endsWith("Array")).length
  return arrays ? worded(arrays === 2 ? say.OtherArray : say.ArrayOrList, expected, actual) : undefined
}

/** Whether a variable may well hold what is expected, though its type does not say so. */
export function isNarrowing(value: Element, expected: Type, actual: Type): boolean {
  const mayBeChecked = unwrap(value).kind === "VariableName" && expected.kind === "class" && !expected.args.length
  return mayBeChecked && fit(expected, actual) === Fit.Yes
}

/** What the two types alone tell of the cause. */
export function causeInTypes(value: Element, expected: Type, actual: Type): Message | undefined {
  if (expected.kind === "function") return actual.kind === "function" ? undefined : worded(say.NotFunction, expected)
  if (actual.kind === "function")
    return fit(actual.result, expected) === Fit.Yes ? worded(say.Uncalled, expected) : undefined
  if (builtinName(actual) === "Unit") return worded(say.NoValue, expected)
  if (builtinName(expected) === "Pair" && builtinName(actual) !== "Pair") return worded(say.NotPair, actual)
  const mutable = mutableCounterpart(actual)
  if (mutable && fit(mutable, expected) === Fit.Yes) return worded(say.ReadOnly, expected, actual)
  if (isNarrowing(value, expected, actual)) return worded(say.TooGeneral, expected, actual)
  return (
    causeInElements(expected, actual) ?? causeInContainers(expected, actual) ?? causeInScalars(value, expected, actual)
  )
}

/** Where the type is not written, the reader has to be told where it comes from. */
export function causeInHolder(holder: Element | undefined, expected: Type, actual: Type): Message | undefined {
  if (!holder || annotatedType(holder) || builtinName(actual) === "Unit") return undefined
  const { name, kind } = definitionOf(holder)
  if (kind === "function") return name ? worded(say.NoResultType, name, actual) : undefined
  if (isNothing(expected)) return worded(say.OnlyNull, name, nonNull(actual))
  return initializerOf(holder) && name ? worded(say.KeepsType, name, expected, actual) : undefined
}
