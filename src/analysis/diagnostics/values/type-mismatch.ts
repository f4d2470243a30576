// What is said about a value of the wrong type. wrong-value.ts and the calls find such values.

import { error, explained, type Fix, insertAt, remove, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { typeOf } from "../../../semantics/inference/expressions"
import { nonNull } from "../../../semantics/inference/nullability"
import { Fit, fit, isNothing } from "../../../semantics/inference/subtyping"
import { solved } from "../../../semantics/inference/variables"
import { builtinName } from "../../../semantics/library/library"
import { type Element, ofKind } from "../../../semantics/model/element"
import { alternativesOf, descendants, lastExpression } from "../../../semantics/model/expressions"
import { annotatedType, initializerOf, unwrap, wrapped } from "../../../semantics/model/parts"
import { definitionOf } from "../../../semantics/names/definitions"
import { spell } from "../../../semantics/types/render"
import { mentions, type Type } from "../../../semantics/types/type"
import { makeCollectionMutable, mutableCounterpart } from "../fixes/collections"
import { conversion } from "../fixes/conversions"
import { allowNull, changeType, widenVariable } from "../fixes/declared-types"
import { together } from "../fixes/expressions"
import { localCopy } from "../fixes/local-copy"
import { emptyValueOf, nonNullFixes, withDefault } from "../fixes/nullable"
import { defineKind, type Mistake } from "../kind"
import { isNumeric } from "./numbers"
import { whyNullable } from "./unsafe-call"
import { whyNoSmartCast } from "./unstable"

const code = "type-mismatch"

const say = {
  Mismatch: "Expected $1, but this is $2",
  NullForNonNull: "$1 cannot be null: give a value, or make the type nullable",
  NullableForNonNull: "Expected $1, but this may be null: check it first, or give a default with '?:'",
  WrongLambda: "Expected $1, which this lambda is not",
  LambdaAsBody: "Braces after '=' make a lambda, not a body that gives $1: remove the '=', and use 'return'",
  LambdaParameters: "This lambda has to take ($1): give it that many parameters, of those types",
  NoResultType: "'$1' declares no result type, so it cannot return a value: write ': $2' after its parameters",
  KeepsType: "'$1' got the type $2 from its first value, so it cannot hold $3: convert this, or use another variable",
  OtherNumber: "Expected $1, but this is $2: Kotlin never converts a number by itself",
  WholeDivision: "Expected $1, but this is $2: dividing whole numbers drops the fraction, so convert one of them first",
  TextForNumber: "Expected $1, but this is a String: text is not a number, even if it holds digits",
  CharForString: "Expected a String, but this is a Char: text goes in double quotes",
  StringForChar: "Expected a Char, but this is a String: a single character goes in single quotes",
  NotBoolean: "Expected true or false, but this is $1: compare it with something",
  NoValue: "Expected $1, but this gives no value: its type is Unit",
  ReadOnly: "Expected $1, but this is a read-only $2: make it mutable, or pass a mutable copy",
  WrongBranch: "Expected $1, but one of the branches gives $2",
  TooGeneral: "Expected $1, but this may be any $2: check it with 'is' first",
  MakeBody: "Make it a body",
}

export const typeMismatch = defineKind({ code, phrases: say })

const isLambda = ofKind("LambdaExpression")

/** The error in its plainest form. */
export function plainMismatch(mark: Element, expected: Type, actual: Type, ...fixes: (Fix | undefined)[]): Mistake {
  return error(code, mark, [say.Mismatch, spell(expected), spell(actual)], ...fixes)
}

/** Where a lambda decides the type, the compiler marks the line of its result instead: run { ⏎ 1 ⏎ } */
function mayLieInLambda(value: Element, type: Type): boolean {
  const spansLines = value.source.doc.lineAt(value.from).to < value.to
  return spansLines && mentions(type, part => part.loose) && descendants(value, isLambda).length > 0
}

function wrongLambda(value: Element, expected: Type, holder: Element | undefined): Mistake | undefined {
  // The compiler marks the parameters, which may stand on the next line.
  const isOnOneLine = (unwrap(value).child("->")?.from ?? 0) < value.source.doc.lineAt(value.from).to
  if (!isOnOneLine) return undefined
  const mistake = error(code, value, [say.WrongLambda, spell(expected)])
  if (expected.kind !== "function") return lambdaAsBody(mistake, value, expected, holder)
  const inputs = expected.parameters.slice(expected.hasReceiver ? 1 : 0)
  return explained(mistake, [say.LambdaParameters, inputs.map(spell).join(", ")])
}

/** fun f(): Int = { 1 } */
function lambdaAsBody(mistake: Mistake, lambda: Element, expected: Type, holder: Element | undefined): Mistake {
  const sign = holder?.kind === "FunctionDeclaration" && initializerOf(holder) === lambda && holder.child("Equals")
  if (!sign) return mistake
  const last = lastExpression(lambda, true)
  const fix = together(
    say.MakeBody,
    remove({ from: sign.from, to: lambda.from }),
    last && insertAt(wrapped(last).from, "return "),
  )
  return { ...explained(mistake, [say.LambdaAsBody, spell(expected)]), fixes: [fix] }
}

function hasDivision(value: Element): boolean {
  return descendants(value, part => part.kind === "ArithOp" && part.text === "/").length > 0
}

/** What the two types alone tell of the cause. */
function causeInTypes(value: Element, expected: Type, actual: Type): Message | undefined {
  const [wanted, given] = [expected, actual].map(builtinName)
  const types = [spell(expected), spell(actual)] as const
  if (given === "Unit") return [say.NoValue, spell(expected)]
  if (wanted === "Boolean") return [say.NotBoolean, spell(actual)]
  if (isNumeric(expected) && isNumeric(actual)) {
    const losesFraction = /Double|Float/.test(wanted) && /Int|Long/.test(given) && hasDivision(value)
    return [losesFraction ? say.WholeDivision : say.OtherNumber, ...types]
  }
  if (isNumeric(expected) && given === "String") return [say.TextForNumber, spell(expected)]
  if (wanted === "String" && value.kind === "CharacterLiteral") return say.CharForString
  if (wanted === "Char" && value.kind === "StringLiteral") return say.StringForChar
  const mutable = mutableCounterpart(actual)
  if (mutable && fit(mutable, expected) === Fit.Yes) return [say.ReadOnly, ...types]
  const isVariable = unwrap(value).kind === "VariableName"
  return isVariable && fit(expected, actual) === Fit.Yes ? [say.TooGeneral, ...types] : undefined
}

/** Where the type is not written, the reader has to be told where it comes from. */
function causeInHolder(holder: Element | undefined, expected: Type, actual: Type): Message | undefined {
  if (!holder || annotatedType(holder)) return undefined
  const { name, kind } = definitionOf(holder)
  if (kind === "function") return name ? [say.NoResultType, name, spell(actual)] : undefined
  return initializerOf(holder) && name ? [say.KeepsType, name, spell(expected), spell(actual)] : undefined
}

/** The branches of a choice that are of the wrong type, or else the value itself. */
function culpritsIn(value: Element, expected: Type): Element[] {
  const choice = unwrap(value)
  const branches = alternativesOf(choice).filter(branch => fit(nonNull(typeOf(branch)), expected) === Fit.No)
  return branches.length ? branches.flatMap(branch => culpritsIn(branch, expected)) : [value]
}

function otherType(value: Element, expected: Type, actual: Type, holder: Element | undefined): Mistake {
  const culprits = culpritsIn(value, expected)
  const inBranch: Message | undefined =
    culprits[0] === value ? undefined : [say.WrongBranch, spell(expected), spell(typeOf(culprits[0]))]
  const cause = causeInHolder(holder, expected, actual) ?? inBranch ?? causeInTypes(value, expected, actual)
  const fixes = (): (Fix | undefined)[] => [
    builtinName(expected).startsWith("Mutable") ? makeCollectionMutable(value) : undefined,
    ...culprits.map(culprit => conversion(culprit, expected)),
    whyNoSmartCast(value, expected) ? localCopy(value) : undefined,
    holder?.contains(value) ? undefined : widenVariable(holder, actual),
    builtinName(actual) === "Unit" ? undefined : changeType(holder, actual),
  ]
  const mistake = { ...plainMismatch(value, expected, actual), fixes: [fixes] }
  return explained(mistake, whyNoSmartCast(value, expected) ?? cause)
}

function nullValue(value: Element, expected: Type, holder: Element | undefined): Mistake {
  const empty = value.kind === "NullLiteral" ? emptyValueOf(expected) : undefined
  const fixes = [allowNull(holder, expected), empty ? replaceWith(value, empty) : undefined]
  return error(code, value, [say.NullForNonNull, spell(expected)], ...fixes)
}

function nullableValue(value: Element, expected: Type, holder: Element | undefined): Mistake {
  const fixes = (): (Fix | undefined)[] => {
    const copy = whyNoSmartCast(value) ? localCopy(value) : undefined
    return [...nonNullFixes(value, copy, withDefault(value)), allowNull(holder, expected)]
  }
  return explained(error(code, value, [say.NullableForNonNull, spell(expected)], fixes), whyNullable(value))
}

/** The error for a value that is known not to be of the `wanted` type. `holder` is the declaration that wants it. */
export function mismatch(value: Element, wanted: Type, holder?: Element): Mistake | undefined {
  const expected = solved(wanted)
  const editable = holder?.source === value.source ? holder : undefined
  if (isLambda(unwrap(value))) return wrongLambda(value, expected, editable)
  const actual = typeOf(value)
  if (mayLieInLambda(value, actual)) return undefined
  if (isNothing(actual)) return nullValue(value, expected, editable)
  const lacksOnlyCheck = actual.nullable && !expected.nullable && fit(nonNull(actual), expected) === Fit.Yes
  return lacksOnlyCheck ? nullableValue(value, expected, editable) : otherType(value, expected, actual, editable)
}
