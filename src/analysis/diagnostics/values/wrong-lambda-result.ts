// A lambda gives no value, or one that no type argument could make right: people.sortedBy { it }

import {
  alternativesOf,
  callWithLambda,
  descendants,
  type Element,
  hasElseKeyword,
  isLambda,
  ofKind,
  resultsOf,
  statementsOf,
  unwrap,
} from "../../../ast"
import { error } from "../../../report/finding"
import type { Message } from "../../../report/message"
import {
  asInstanceOf,
  type Attempt,
  bindingOf,
  builtin,
  builtinName,
  type ClassType,
  directSupertypes,
  fit,
  Fit,
  mentions,
  renderType,
  requiredResultOf,
  selectionOf,
  type Type,
  typeOf,
  unknown,
} from "../../../semantics"
import { isOnOneLine, markOf } from "../calls/marks"
import { extended, unless } from "../degree"
import { defineKind, type Rule } from "../kind"

const code = "type-mismatch"

const say = {
  NoResult: "This lambda has to give $1: end it with such a value",
  NotComparable: "Values of $1 have no order, so '$2' cannot compare them: give a number or a String instead",
  NullResult: "'$1' cannot work with a result that may be null: give a default with '?:'",
  NoNumber: "The lambda of '$1' has to give an Int, a Long or a Double, but it gives $2: convert that",
  OtherResult: "The lambda of '$1' has to give $2, but it gives $3",
}

/** Whether a lambda decides the value's type, so that the compiler may mark the lambda's result and not the value. */
export function mayLieInLambda(value: Element, expected: Type): boolean {
  const type = typeOf(value)
  if (isOnOneLine(value) || !mentions(type, part => part.loose)) return false
  const isOtherClass = !type.loose && expected.kind === "class" && !asInstanceOf(type, expected.definition)
  const call = unwrap(value)
  // The type of the receiver is final before the call is inferred.
  const parts = call.kind === "CallExpression" ? call.children.slice(1) : [call]
  return !isOtherClass && parts.some(part => descendants(part, isLambda).some(lambda => !requiredResultOf(lambda)))
}

const givesNothing = ofKind("VariableDeclaration", "AssignmentExpression", "ForStatement")

const checkEnding: Rule = lambda => {
  const last = statementsOf(lambda).map(unwrap).at(-1)
  const isOneSided = last?.kind === "IfExpression" && !hasElseKeyword(last)
  if (last && !givesNothing(last) && !isOneSided) return undefined
  const result = requiredResultOf(lambda)
  if (result?.kind !== "class" || fit(builtin("Unit"), result) !== Fit.No || resultsOf(lambda).length > 1)
    return undefined
  return error(code, last ?? lambda, [say.NoResult, renderType(result)])
}

/** The class that a declared result has to be of, whatever is inferred: `Comparable<…>` for `R : Comparable<R>` */
function classRequiredBy(declared: Type, { signature }: Attempt): ClassType | undefined {
  const isInferred = declared.kind === "parameter" && signature.typeParameters.includes(declared.definition)
  const type = isInferred ? directSupertypes(declared.definition.element).at(0) : declared
  if (type?.kind !== "class" || builtinName(type) === "Unit") return undefined
  const mayBeNull = type.nullable || type.platform || declared.nullable || declared.platform
  return { ...type, args: type.args.map(() => unknown), nullable: mayBeNull }
}

function requiredOf(lambda: Element, attempt: Attempt): ClassType | undefined {
  const type = bindingOf(attempt, lambda)?.parameter.type
  return type?.kind === "function" ? classRequiredBy(type.result, attempt) : undefined
}

function whatIsRequired(name: string, required: readonly ClassType[], given: Type): Message {
  if (builtinName(required[0]) === "Comparable") return [say.NotComparable, renderType(given), name]
  const names = required.map(({ definition }) => definition.name)
  const wantsNumber = names.includes("Int") && names.includes("Double")
  return wantsNumber ? [say.NoNumber, name, renderType(given)] : [say.OtherResult, name, names[0], renderType(given)]
}

/** Checks a result against every overload, as they may differ only in their lambda's result: sumOf { } */
const checkResult: Rule = lambda => {
  const call = callWithLambda(lambda)
  if (!call || requiredResultOf(lambda)) return undefined
  const { site, attempts } = selectionOf(call)
  const required = attempts.flatMap(attempt => requiredOf(lambda, attempt) ?? [])
  if (!site || !required.length || required.length < attempts.length) return undefined
  const [value, ...others] = resultsOf(lambda)
  if (!value || others.length || alternativesOf(value).length) return undefined
  const given = typeOf(value)
  const isRefused = (type: Type): boolean => required.every(each => fit(type, each) === Fit.No)
  if (given.kind !== "class" || given.loose || !isRefused(given)) return undefined
  const mark = attempts.length > 1 ? markOf(call) : value
  const message = isRefused({ ...given, nullable: false }) ? whatIsRequired(site.name, required, given) : undefined
  return unless(extended(call, site.name), () => error(code, mark, message ?? [say.NullResult, site.name]))
}

export const wrongLambdaResult = defineKind({
  code,
  phrases: say,
  rules: { LambdaExpression: checkResult },
  structureRules: { LambdaExpression: checkEnding },
})
