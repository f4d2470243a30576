// An `if` or a `when` that leaves a case out: val a = if (b) 1

import {
  branchAfter,
  type Element,
  hasElse,
  hasElseKeyword,
  initializerOf,
  lastExpression,
  ofKind,
  rightOf,
  whenBodyOf,
  wrapped,
} from "../../../ast"
import { appendLines, branchCondition, branchStub, Writer } from "../../../edits"
import { error, explained, type Fix, insertAt } from "../../../report/finding"
import { type Case, closedClassOf, isBoolean, subjectOf, typeOfSubject } from "../../../semantics/flow/cases"
import { missingCases } from "../../../semantics/flow/exhaustiveness"
import { chooserOf } from "../../../semantics/inference/expected"
import { fit } from "../../../semantics/inference/subtyping"
import { builtin } from "../../../semantics/library/library"
import { Fit } from "../../../semantics/unsure"
import { defineKind, type Rule } from "../kind"
import { firmResultOf } from "../values/lambda-results"

const code = "missing-branch"

const say = {
  MissingCases: "This 'when' has to cover every case: add $1",
  MissingElse: "An 'if' that gives a value needs an 'else'",
  NeedsElse: "This 'when' gives a value, so it needs an 'else ->' for all other cases",
  NeedsNull: "The value of this 'when' may be null, which no branch covers: add 'null ->'",
  AddBranches: "Add the missing branches",
  AddElse: "Add an 'else' branch",
}

const usesValue = ofKind(
  "ReturnExpression",
  "ThrowExpression",
  "ArgumentList",
  "NamedArgument",
  "Interpolation",
  "BinaryExpression",
  "MemberExpression",
  "IndexExpression",
  "CastExpression",
  "IsExpression",
  "Condition",
  "WhenSubject",
  "ForClause",
)

/** Whether it is sure that the value is used. That of a lambda's last statement may be dropped. */
function isUsedAsValue(element: Element): boolean {
  const value = wrapped(element)
  const { parent } = value
  const isAssigned = parent?.kind === "AssignmentExpression" && rightOf(parent) === value
  if (isAssigned || (parent && (usesValue(parent) || initializerOf(parent) === value))) return true
  const chooser = chooserOf(value)
  return !!chooser && chooser.kind !== "TryExpression" && isUsedAsValue(chooser)
}

/** Whether it ends a lambda that has to give something else than `Unit`. */
function isLambdaResult(element: Element): boolean {
  const { parent } = wrapped(element)
  if (parent?.kind !== "LambdaExpression" || lastExpression(parent, true) !== element) return false
  const result = firmResultOf(parent)
  return !!result && fit(builtin("Unit"), result) === Fit.No
}

function addBranches(when: Element, cases: readonly Case[], name: string): Fix {
  const writer = new Writer(when)
  const lines = cases.map(each => branchStub(each, writer))
  return writer.withImports(appendLines(when, whenBodyOf(when), lines, name))
}

const MaxListedCases = 3

function listOf(conditions: readonly string[]): string {
  const listed = conditions.slice(0, MaxListedCases).join(", ")
  return conditions.length > MaxListedCases ? `${listed}, …` : listed
}

/** Over an enum, a sealed class or a Boolean, even a `when` whose value is dropped has to cover every case. */
function hasClosedSubject(when: Element): boolean {
  const subject = subjectOf(when)
  const type = subject && typeOfSubject(subject)
  return !!type && !type.platform && (!!closedClassOf(type) || isBoolean(type))
}

const checkWhen: Rule = when => {
  if (hasElse(when)) return undefined
  const mustCoverAll = hasClosedSubject(when) || isUsedAsValue(when) || isLambdaResult(when)
  const missing = mustCoverAll ? missingCases(when) : undefined
  if (!missing?.length) return undefined
  const conditions = missing.map(each => branchCondition(each, new Writer(when)))
  const isOpen = missing.includes("else")
  const fixes = [
    isOpen ? undefined : addBranches(when, missing, say.AddBranches),
    addBranches(when, ["else"], say.AddElse),
  ]
  const mistake = error(code, when.children[0], [say.MissingCases, listOf(conditions)], ...fixes)
  if (isOpen) return explained(mistake, say.NeedsElse)
  return missing[0] === "null" ? explained(mistake, say.NeedsNull) : mistake
}

const checkIf: Rule = choice => {
  if (hasElseKeyword(choice) || !isUsedAsValue(choice)) return undefined
  const branch = branchAfter(choice, "Condition")
  const fix = branch && { ...insertAt(branch.to, " else TODO()"), name: say.AddElse }
  return error(code, choice.children[0], say.MissingElse, fix)
}

export const missingBranch = defineKind({
  code,
  phrases: say,
  structureRules: { IfExpression: checkIf, WhenExpression: checkWhen },
})
