// A lambda gives no value, or one that no type argument could make right: people.sortedBy { it }

import { error } from "../../../report/finding"
import type { Attempt } from "../../../semantics/calls/attempts"
import { selectionOf } from "../../../semantics/calls/selection"
import { callOf } from "../../../semantics/flow/contracts"
import { mayHaveExtension } from "../../../semantics/inference/certainty"
import { typeOf } from "../../../semantics/inference/expressions"
import { resultsOf } from "../../../semantics/inference/lambdas"
import { fit } from "../../../semantics/inference/subtyping"
import { builtin, builtinName } from "../../../semantics/library/library"
import { type Element, ofKind } from "../../../semantics/model/element"
import { alternativesOf, statementsOf } from "../../../semantics/model/expressions"
import { unwrap } from "../../../semantics/model/parts"
import { directSupertypes } from "../../../semantics/types/hierarchy"
import { spell } from "../../../semantics/types/render"
import { altered } from "../../../semantics/types/shape"
import type { ClassType, Type } from "../../../semantics/types/type"
import { Fit, unknown } from "../../../semantics/unsure"
import { markOf } from "../calls/marks"
import { defineKind, type Rule } from "../kind"
import { firmResultOf } from "./lambda-results"

const code = "type-mismatch"

const say = {
  NoResult: "This lambda has to give $1: end it with such a value",
  NotComparable: "Values of $1 have no order, so '$2' cannot compare them: give a number or a String instead",
  NullResult: "'$1' cannot work with a result that may be null: give a default with '?:'",
  NoNumber: "The lambda of '$1' has to give an Int, a Long or a Double, but it gives $2: convert that",
  OtherResult: "The lambda of '$1' has to give $2, but it gives $3",
}

const givesNothing = ofKind("VariableDeclaration", "AssignmentExpression", "ForStatement")

const checkEnding: Rule = lambda => {
  const last = statementsOf(lambda).map(unwrap).at(-1)
  const isOneSided = last?.kind === "IfExpression" && !last.child("else")
  if (last && !givesNothing(last) && !isOneSided) return undefined
  const result = firmResultOf(lambda)
  if (result?.kind !== "class" || fit(builtin("Unit"), result) !== Fit.No || resultsOf(lambda).length > 1)
    return undefined
  return error(code, last ?? lambda, [say.NoResult, spell(result)])
}

/** The class that a declared result has to be of, whatever is inferred: `Comparable<…>` for `R : Comparable<R>` */
function classRequiredBy(declared: Type, { signature }: Attempt): ClassType | undefined {
  const isInferred = declared.kind === "parameter" && signature.typeParameters.includes(declared.definition)
  const type = isInferred ? directSupertypes(declared.definition.element).at(0) : declared
  if (type?.kind !== "class" || builtinName(type) === "Unit") return undefined
  const mayBeNull = type.nullable || type.platform || declared.nullable || declared.platform
  return altered(type, { args: type.args.map(() => unknown), nullable: mayBeNull })
}

function requiredOf(lambda: Element, attempt: Attempt): ClassType | undefined {
  const type = attempt.bindings.find(({ argument }) => argument.value === lambda)?.parameter.type
  return type?.kind === "function" ? classRequiredBy(type.result, attempt) : undefined
}

/** Overloads may differ in nothing but what their lambda gives, and then none of them can be chosen: sumOf { } */
const checkResult: Rule = lambda => {
  const call = callOf(lambda)
  if (!call || firmResultOf(lambda)) return undefined
  const { site, attempts } = selectionOf(call)
  const required = attempts.flatMap(attempt => requiredOf(lambda, attempt) ?? [])
  if (!site || !required.length || required.length < attempts.length) return undefined
  const [value, ...others] = resultsOf(lambda)
  if (!value || others.length || alternativesOf(value).length || mayHaveExtension(call, site.name)) return undefined
  const given = typeOf(value)
  const isRefused = (type: Type): boolean => required.every(each => fit(type, each) === Fit.No)
  if (given.kind !== "class" || given.loose || !isRefused(given)) return undefined
  const mark = attempts.length > 1 ? markOf(call) : value
  if (!isRefused(altered(given, { nullable: false }))) return error(code, mark, [say.NullResult, site.name])
  if (builtinName(required[0]) === "Comparable") return error(code, mark, [say.NotComparable, spell(given), site.name])
  const names = required.map(({ definition }) => definition.name)
  if (names.includes("Int") && names.includes("Double"))
    return error(code, mark, [say.NoNumber, site.name, spell(given)])
  return error(code, mark, [say.OtherResult, site.name, names[0], spell(given)])
}

export const wrongLambdaResult = defineKind({
  code,
  phrases: say,
  rules: { LambdaExpression: checkResult },
  structureRules: { LambdaExpression: checkEnding },
})
