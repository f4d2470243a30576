// The type that an integer literal takes from its place: the `3` in `plusDays(3)` is a `Long`.

import {
  callWithArgument,
  callWithCallee,
  type Element,
  isContainment,
  isEquality,
  isLambda,
  lastExpression,
  wrapped,
} from "../../ast"
import {
  addHints,
  bindingOf,
  builtinName,
  chooserOf,
  chosenAt,
  expectedType,
  fullEngine,
  isFree,
  literalBecomes,
  type Snapshot,
  solved,
  substitute,
  type Type,
  typeOf,
  withVariables,
} from "../../semantics"
import type { Range } from "../../syntax/readers"

/** What an operand of a generic call has to be for the call to suit its place: `val a: List<Long> = listOf(1)` */
function expectedThroughCall(element: Element): Type | undefined {
  const value = wrapped(element)
  const { parent } = value
  if (!parent) return undefined
  if (isLambda(parent)) {
    const type = lastExpression(parent, true) === element ? expectedThroughCall(parent) : undefined
    return type?.kind === "function" ? type.result : undefined
  }
  const call = callWithArgument(value) ?? callWithCallee(parent) ?? parent
  const attempt = call.is("Expression") ? chosenAt(call) : undefined
  if (!attempt?.signature.typeParameters.length) return undefined
  const { signature } = attempt
  const declared = bindingOf(attempt, value)?.parameter.type ?? signature.receiver
  const variables = withVariables(signature.typeParameters)
  for (const expected of [expectedThroughCall(call), expectedType(call)]) {
    if (expected) addHints(substitute(signature.result(), variables), expected)
  }
  return declared && solved(substitute(declared, variables))
}

/** The name of the type of the literal, with its signs, at a range. It is undefined where that is not known. */
export function literalTypeAt(snapshot: Snapshot, { from, to }: Range): string | undefined {
  const root = snapshot.sourceAt(from, fullEngine)?.root
  const literal = root?.innermostAt(from).closest(outer => outer.to >= to)
  if (!literal) return undefined
  const own = typeOf(literal)
  const value = wrapped(literal)
  if (isEquality(value.parent)) return builtinName(own)
  // The left side of `in` is an argument of `contains`, for which no expected type is worked out.
  if (isContainment(value.parent)) return undefined

  const chooser = chooserOf(value)
  const expected = expectedType(value) ?? (chooser && typeOf(chooser))
  if (expected?.kind === "unknown" && !isFree(expected)) return undefined
  const wanted = [expectedThroughCall(literal), expected].find(type => type && literalBecomes(own, type))
  return builtinName(wanted ?? own) || undefined
}
