// The type that an expression ends up with, once its expected type is applied: val a: Long = 1

import { callWithArgument, callWithCallee, chooserOf, Element, isLambda, lastExpression, wrapped } from "../../ast"
import { bindingOf } from "../calls/attempts"
import { chosenAt } from "../calls/resolution"
import { expectedType, typeOf } from "../recursion"
import { mentions, substitute, type Type } from "../types/type"
import { isLiteral, literalBecomes } from "./integers"
import { nonNull } from "./nullability"
import { isFree } from "./subtyping"
import { addHints, settle, solved, withVariables } from "./variables"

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

/** Unlike `typeOf`, this gives a literal and a call such as `emptyList()` the type that is expected of them. */
export function finalTypeOf(expression: Element): Type {
  const type = typeOf(expression)
  if (!isLiteral(type)) return settle((mentions(type, isFree) && expectedType(expression)) || type)
  const chooser = chooserOf(wrapped(expression))
  const expected = expectedType(expression) ?? (chooser && typeOf(chooser))
  const integer = [expectedThroughCall(expression), expected].find(each => each && literalBecomes(type, each))
  return settle(integer ? nonNull(integer) : type)
}
