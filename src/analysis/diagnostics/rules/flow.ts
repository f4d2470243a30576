// Ways through the code that lead nowhere.

import { error, insertAt } from "../../../report/finding"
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
import type { Mistake, Rule } from "../codes"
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
  if (parent?.kind !== "LambdaExpression" || lastExpression(parent, true) !== element) return false
  const result = firmResultOf(parent)
  return !!result && fit(builtin("Unit"), result) === Fit.No
}

function conditionFor(wanted: Case): string {
  if (typeof wanted === "string") return wanted
  if (wanted.kind === "enumEntry" || wanted.kind === "object") return nestedName(wanted)
  const stars = typeParametersOf(wanted.element).map(() => "*")
  const typeArguments = stars.length ? `<${stars.join(", ")}>` : ""
  return `is ${nestedName(wanted)}${typeArguments}`
}

const MaxListedCases = 3

function listOf(conditions: readonly string[]): string {
  const listed = conditions.slice(0, MaxListedCases).join(", ")
  return conditions.length > MaxListedCases ? `${listed}, …` : listed
}

/** Over an enum, a sealed class or a Boolean, even a `when` whose value is dropped has to cover every case. */
function hasClosedSubject(when: Element): boolean {
  const subject = subjectTypeOf(when)
  if (subject?.kind !== "class" || subject.platform) return false
  return !!closedClassOf(subject) || builtinName(subject) === "Boolean"
}

export function checkExhaustive(when: Element): Mistake | undefined {
  if (hasElse(when)) return undefined
  const mustCoverAll = hasClosedSubject(when) || isUsedAsValue(when) || isLambdaResult(when)
  const missing = mustCoverAll ? missingCases(when) : undefined
  if (!missing?.length) return undefined
  const conditions = missing.map(conditionFor)
  const branches = conditions.map(each => `${each} -> TODO()`)
  const fix = appendLines(when, when.child("WhenBody"), branches, say.AddBranches)
  return error("missing-branch", when.children[0], [say.MissingCases, listOf(conditions)], fix)
}

export const checkElse: Rule = choice => {
  if (choice.child("else") || !isUsedAsValue(choice)) return undefined
  return error("missing-branch", choice.children[0], say.MissingElse)
}

export const checkReturns: Rule = owner => {
  const body = owner.child("Block")
  const expected = resultExpectedOf(owner)
  if (!body || !expected) return undefined
  // A type from elsewhere may be an alias of `Unit`, unless it is one of Java's.
  const mayBeUnit = expected.kind === "unknown" && !lacksOnlyJava(owner.source)
  if (mayBeUnit || builtinName(expected) === "Unit" || jumps(body) !== Fit.No) return undefined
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
