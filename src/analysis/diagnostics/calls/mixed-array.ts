// An array needs one class for its elements at run time, and values of unrelated types give none: arrayOf(1, "a")

import {
  calledName,
  calleeOf,
  callWithArgument,
  type Element,
  positionalArgumentsOf,
  typeArgumentListOf,
} from "../../../ast"
import { error, insertAt } from "../../../report/finding"
import { builtinName, chosenAt, expectedType, renderType, typeOf } from "../../../semantics"
import { defineKind, type Rule } from "../kind"
import { isRejected } from "../versions"

const code = "type-mismatch"

const say = {
  MixedArray: "This array mixes $1 and $2: make its elements alike, or allow any with 'arrayOf<Any>(…)'",
}

function isInferredArray(call: Element | null | undefined): call is Element {
  if (call?.kind !== "CallExpression" || calledName(call)?.name !== "arrayOf" || typeArgumentListOf(call)) return false
  return chosenAt(call)?.definition.element.source.libraryPackage === "kotlin"
}

/** Whether nothing around the call names the type of its elements. */
function hasNoExpectedElement(call: Element): boolean {
  const outer = callWithArgument(call)
  if (isInferredArray(outer)) return hasNoExpectedElement(outer)
  const expected = expectedType(call)
  return !expected || (builtinName(expected) === "Any" && !expected.loose)
}

const check: Rule = call => {
  if (!isInferredArray(call) || !isRejected("reifiedIntersection", call)) return undefined
  const array = typeOf(call)
  const held = array.kind === "class" ? array.args.at(0) : undefined
  const elements = positionalArgumentsOf(call).map(typeOf)
  const areBuiltIn = elements.every(type => builtinName(type) && type.kind === "class" && !type.args.length)
  if (held?.kind !== "intersection" || !areBuiltIn || !hasNoExpectedElement(call)) return undefined
  const [first, second] = new Set(elements.filter(type => builtinName(type) !== "Nothing").map(renderType))
  const callee = calleeOf(call)
  return second
    ? error(code, callee, [say.MixedArray, first, second], insertAt(callee.to, held.nullable ? "<Any?>" : "<Any>"))
    : undefined
}

export const mixedArray = defineKind({ code, phrases: say, rules: { CallExpression: check } })
