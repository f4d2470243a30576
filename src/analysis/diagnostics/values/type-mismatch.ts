// What is said about a value of the wrong type. The files named wrong-… and the calls find such values.

import {
  alternativesOf,
  type Element,
  initializerOf,
  isLambda,
  lastExpression,
  parameterListOf,
  parametersIn,
  tokenOf,
  unwrap,
  wrapped,
} from "../../../ast"
import { together } from "../../../edits"
import { error, type Fix, insertAt, remove, replaceWith } from "../../../report/finding"
import { builtinName, fit, Fit, isNothing, nonNull, nullable, renderType, type Type, typeOf } from "../../../semantics"
import { type Cause, withCause } from "../cause"
import { makeCollectionMutable } from "../fixes/collections"
import { cast, conversion } from "../fixes/conversions"
import { allowNull, changeType, widenVariable } from "../fixes/declared-types"
import { localCopy } from "../fixes/local-copy"
import { convertedLine, emptyValueOf, nonNullFixes, withDefault } from "../fixes/nullable"
import { defineKind, type Mistake } from "../kind"
import { worded } from "../wording"
import { causeInHolder, causeInTypes, say as causes, isNarrowing } from "./mismatch-causes"
import { whyNullable } from "./unsafe-call"
import { fitting, isNonNull, say as unstable, whyNoSmartCast } from "./unstable"
import { unopened, say as wrappers } from "./wrappers"
import { mayLieInLambda } from "./wrong-lambda-result"

const code = "type-mismatch"

const say = {
  ...causes,
  ...unstable,
  ...wrappers,
  Mismatch: "Expected $1, but this is $2",
  NullForNonNull: "$1 cannot be null: give a value, or make the type nullable",
  NullableForNonNull: "Expected $1, but this may be null: check it first, or give a default with '?:'",
  WrongLambda: "Expected $1, which this lambda is not",
  LambdaAsBody: "Braces after '=' make a lambda, not a body that gives $1: remove the '=', and use 'return'",
  LambdaParameters: "This lambda is called with ($1): give it one parameter for each, as in '{ a, b -> … }'",
  OneParameter: "This lambda is called with one $1: give it one parameter of that type, or leave that out and use 'it'",
  PartsOfOne: "This lambda is called with one $1: to take that apart, write '$2' with the brackets",
  NoParameters: "This lambda is called with nothing: remove its parameters",
  WrongBranch: "Expected $1, but one of the branches gives $2",
  MakeBody: "Make it a body",
}

export const typeMismatch = defineKind({ code, phrases: say })

const isFunction = ({ kind }: Type): boolean => kind === "function"

/** Whether no more is said than the two types. */
export function isPlainMismatch({ message }: Mistake): boolean {
  return message[0] === say.Mismatch
}

function wrongLambda(value: Element, expected: Type, holder: Element | undefined): Mistake | undefined {
  // The compiler marks the parameters, which may stand on the next line.
  const hasArrowOnFirstLine = (tokenOf(unwrap(value), "->")?.from ?? 0) < value.source.doc.lineAt(value.from).to
  if (!hasArrowOnFirstLine) return undefined
  if (expected.kind !== "function") return lambdaAsBody(value, expected, holder)
  const inputs = expected.parameters.slice(expected.hasReceiver ? 1 : 0)
  const phrase = [say.NoParameters, say.OneParameter][inputs.length] ?? say.LambdaParameters
  return withCause(
    error(code, value, [phrase, inputs.map(renderType).join(", ")]),
    undestructured(unwrap(value), inputs),
  )
}

/** Several parameters are meant to destructure the one argument: map.map { key, value -> … } */
function undestructured(lambda: Element, [input, ...others]: readonly Type[]): Cause | undefined {
  const list = parameterListOf(lambda)
  if (!list || parametersIn(list).length < 2 || others.length || input?.kind !== "class") return undefined
  if (!input.definition.element.has("data") && input.definition.name !== "Entry") return undefined
  const parts = `(${list.text})`
  return { message: worded(say.PartsOfOne, input, parts), fixes: [replaceWith(list, parts)] }
}

/** A lambda is meant as the body of its function: fun f(): Int = { 1 } */
function lambdaAsBody(lambda: Element, expected: Type, holder: Element | undefined): Mistake {
  const sign = holder?.kind === "FunctionDeclaration" && initializerOf(holder) === lambda && tokenOf(holder, "Equals")
  if (!sign) return error(code, lambda, worded(say.WrongLambda, expected))
  const last = lastExpression(lambda, true)
  const fix = together(
    say.MakeBody,
    remove({ from: sign.from, to: lambda.from }),
    last && insertAt(wrapped(last).from, "return "),
  )
  return error(code, lambda, worded(say.LambdaAsBody, expected), fix)
}

/** The branches of a choice that are of the wrong type, or else the value itself. */
function culpritsIn(value: Element, expected: Type): Element[] {
  const choice = unwrap(value)
  const branches = alternativesOf(choice).filter(branch => fit(nonNull(typeOf(branch)), expected) === Fit.No)
  return branches.length ? branches.flatMap(branch => culpritsIn(branch, expected)) : [value]
}

function otherType(value: Element, expected: Type, actual: Type, holder: Element | undefined): Mistake {
  const refusal = whyNoSmartCast(value, fitting(expected))
  const culprits = culpritsIn(value, expected)
  const inBranch = culprits[0] === value ? undefined : worded(say.WrongBranch, expected, typeOf(culprits[0]))
  const cause = causeInHolder(holder, expected, actual) ?? inBranch ?? causeInTypes(value, expected, actual)
  const fixes = (): (Fix | undefined)[] => [
    ...(refusal ? culprits.map(localCopy) : []),
    builtinName(expected).startsWith("Mutable") ? makeCollectionMutable(value) : undefined,
    convertedLine(value, expected),
    ...culprits.map(culprit => conversion(culprit, expected)),
    isNarrowing(value, expected, actual) ? cast(value, expected) : undefined,
    holder?.contains(value) ? undefined : widenVariable(holder, actual),
    builtinName(actual) === "Unit" || [actual, expected].some(isFunction)
      ? undefined
      : changeType(holder, isNothing(expected) ? nullable(actual) : actual),
  ]
  const mistake = error(code, value, refusal ?? cause ?? worded(say.Mismatch, expected, actual), fixes)
  return withCause(mistake, unopened(value, actual, fitting(expected)))
}

function nullValue(value: Element, expected: Type, holder: Element | undefined): Mistake {
  const empty = value.kind === "NullLiteral" ? emptyValueOf(expected) : undefined
  // A variable that is assigned `null` is meant to be nullable, even if that breaks its uses. A parameter may not be.
  const mayMoveError =
    holder?.kind !== "Parameter" || holder.contains(value) || value.parent?.kind === "AssignmentExpression"
  const allowed = allowNull(holder, expected)
  const fixes = [allowed && { ...allowed, mayMoveError }, empty ? replaceWith(value, empty) : undefined]
  return error(code, value, worded(say.NullForNonNull, expected), ...fixes)
}

function nullableValue(value: Element, expected: Type, holder: Element | undefined): Mistake {
  const fixes = (): (Fix | undefined)[] => {
    const copy = whyNoSmartCast(value, isNonNull) ? localCopy(value) : undefined
    return [...nonNullFixes(value, copy, withDefault(value)), allowNull(holder, expected)]
  }
  return error(code, value, whyNullable(value) ?? worded(say.NullableForNonNull, expected), fixes)
}

/** The error for a value that is not of the `expected` type. `holder` is the declaration that expects it. */
export function mismatch(value: Element, expected: Type, holder?: Element): Mistake | undefined {
  const editable = holder?.source === value.source ? holder : undefined
  if (isLambda(unwrap(value))) return wrongLambda(value, expected, editable)
  const actual = typeOf(value)
  if (mayLieInLambda(value, expected)) return undefined
  if (isNothing(actual)) return nullValue(value, expected, editable)
  const lacksOnlyCheck = actual.nullable && !expected.nullable && fit(nonNull(actual), expected) === Fit.Yes
  return lacksOnlyCheck ? nullableValue(value, expected, editable) : otherType(value, expected, actual, editable)
}
