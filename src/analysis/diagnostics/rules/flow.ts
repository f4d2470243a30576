// Ways through the code that lead nowhere.

import { error, insertAt } from "../../../lint/report/finding"
import { type Case, closedClassOf, missingCases, subjectTypeOf } from "../../../semantics/flow/exhaustiveness"
import { jumps } from "../../../semantics/flow/jumps"
import { lacksOnlyJava } from "../../../semantics/inference/certainty"
import { chooserOf, resultExpectedOf } from "../../../semantics/inference/expected"
import { typeOf } from "../../../semantics/inference/expressions"
import { Fit, fit } from "../../../semantics/inference/subtyping"
import { builtin, builtinName } from "../../../semantics/library/library"
import { type Element, ofKind } from "../../../semantics/model/element"
import { hasElse, lastExpression, targetOf } from "../../../semantics/model/expressions"
import { initializerOf, isFunctionLike, typeParametersOf, wrapped } from "../../../semantics/model/parts"
import { nestedName, spell } from "../../../semantics/types/render"
import type { Rule } from "../codes"
import { appendLines } from "../fixes/edits"
import * as say from "../phrases"
import { firmResultOf } from "./mismatch"

const usesValue = ofKind("ReturnExpression", "ThrowExpression", "ArgumentList", "NamedArgument", "Interpolation")

/** Whether it is sure that the value is used. That of a lambda's last statement may be dropped. */
function isUsedAsValue(element: Element): boolean {
  const value = wrapped(element)
  const { parent } = value
  const isAssigned = parent?.kind === "AssignmentExpression" && parent.operands[1] === value
  if (isAssigned || (parent && (usesValue(parent) || initializerOf(parent) === value))) return true
  const chooser = chooserOf(value)
  return !!chooser && chooser.kind !== "TryExpression" && !chooser.child("ElvisOp") && isUsedAsValue(chooser)
}

/** Whether it ends a lambda that has to give something else than `Unit`. */
function isLambdaResult(element: Element): boolean {
  const { parent } = wrapped(element)
  const result = parent?.kind === "LambdaExpression" && lastExpression(parent, true) === element && firmResultOf(parent)
  return !!result && fit(builtin("Unit"), result) === Fit.No
}

function conditionFor(wanted: Case): string {
  if (typeof wanted === "string") return wanted
  if (wanted.kind === "enumEntry" || wanted.kind === "object") return nestedName(wanted)
  const stars = typeParametersOf(wanted.element).map(() => "*")
  return `is ${nestedName(wanted)}${stars.length ? `<${stars.join(", ")}>` : ""}`
}

const MaxListedCases = 3

export const checkExhaustive = ((when: Element) => {
  const subject = subjectTypeOf(when)
  const isClosed =
    subject?.kind === "class" && !subject.platform && (closedClassOf(subject) || builtinName(subject) === "Boolean")
  const missing = !hasElse(when) && (isClosed || isUsedAsValue(when) || isLambdaResult(when)) && missingCases(when)
  if (!missing || !missing.length) return undefined
  const conditions = missing.map(conditionFor)
  const listed = conditions.slice(0, MaxListedCases).join(", ") + (conditions.length > MaxListedCases ? ", …" : "")
  const fix = appendLines(
    when,
    when.child("WhenBody"),
    conditions.map(each => `${each} -> TODO()`),
    say.AddBranches,
  )
  return error("missing-branch", when.children[0], [say.MissingCases, listed], fix)
}) satisfies Rule

export const checkElse: Rule = choice => {
  return isUsedAsValue(choice) && !choice.child("else")
    ? error("missing-branch", choice.children[0], say.MissingElse)
    : undefined
}

export const checkReturns: Rule = owner => {
  const body = owner.child("Block")
  const expected = resultExpectedOf(owner)
  if (
    !body ||
    !expected ||
    (expected.kind === "unknown" && !lacksOnlyJava(owner.source)) ||
    builtinName(expected) === "Unit" ||
    jumps(body) !== Fit.No
  )
    return undefined
  const last = lastExpression(body)
  if (last?.kind === "WhenExpression" && checkExhaustive(last)) return undefined
  const fix = last && fit(typeOf(last), expected) === Fit.Yes ? insertAt(wrapped(last).from, "return ") : undefined
  return error("missing-return", { from: body.to - 1, to: body.to }, [say.MissingReturn, spell(expected)], fix)
}

export const checkJump: Rule = jump => {
  const loop = targetOf(jump)
  const inFunction = jump.closest(outer => isFunctionLike(outer) && outer.kind !== "AnonymousFunction")
  if (loop && (!inFunction || inFunction.contains(loop))) return undefined
  return error("jump-outside-loop", jump, [say.OutsideLoop, jump.text])
}
