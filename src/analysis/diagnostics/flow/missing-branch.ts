// An `if` or a `when` that leaves a case out: val a = if (b) 1

import {
  chooserOf,
  type Element,
  hasElse,
  hasElseKeyword,
  initializerOf,
  lastExpression,
  ofKind,
  rightOf,
  thenBranchOf,
  whenBodyOf,
  wrapped,
} from "../../../ast"
import { appendLines, branchCondition, branchStub, Writer } from "../../../edits"
import { error, type Fix, insertAt } from "../../../report/finding"
import type { Message } from "../../../report/message"
import {
  builtin,
  type Case,
  casesOfType,
  Fit,
  fit,
  missingCases,
  requiredResultOf,
  subjectTypeOf,
} from "../../../semantics"
import { defineKind, type Rule } from "../kind"
import { isRejected } from "../versions"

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

/** Whether it is sure that the value is used. The value of a lambda's last statement may be dropped. */
function isSurelyUsed(element: Element): boolean {
  const value = wrapped(element)
  const { parent } = value
  const isAssigned = parent?.kind === "AssignmentExpression" && rightOf(parent) === value
  if (isAssigned || (parent && (usesValue(parent) || initializerOf(parent) === value))) return true
  const chooser = chooserOf(value)
  return !!chooser && chooser.kind !== "TryExpression" && isSurelyUsed(chooser)
}

/** Whether an element ends a lambda whose result cannot be `Unit`. */
function isLambdaResult(element: Element): boolean {
  const { parent } = wrapped(element)
  if (parent?.kind !== "LambdaExpression" || lastExpression(parent, true) !== element) return false
  const result = requiredResultOf(parent)
  return !!result && fit(builtin("Unit"), result) === Fit.No
}

function addBranches(when: Element, cases: readonly Case[], name: string): Fix {
  const writer = new Writer(when)
  const lines = cases.map(each => branchStub(each, writer))
  return writer.withImports(appendLines(when, whenBodyOf(when), lines, name))
}

const MaxListedCases = 3

function whatIsMissing(when: Element, cases: readonly Case[]): Message {
  if (cases[0] === "null") return say.NeedsNull
  const listed = cases.slice(0, MaxListedCases).map(each => branchCondition(each, new Writer(when)))
  return [say.MissingCases, listed.join(", ") + (cases.length > MaxListedCases ? ", …" : "")]
}

/** Over an enum, a sealed class or a Boolean, even a `when` whose value is dropped has to cover every case. */
function hasClosedSubject(when: Element): boolean {
  const type = subjectTypeOf(when)
  if (type?.kind !== "class" && !isRejected("missingCaseOfBound", when)) return false
  return !!type && !type.platform && !!casesOfType(type)
}

const checkWhen: Rule = when => {
  if (hasElse(when)) return undefined
  const mustCoverAll = hasClosedSubject(when) || isSurelyUsed(when) || isLambdaResult(when)
  const missing = mustCoverAll ? missingCases(when) : undefined
  if (!missing?.length) return undefined
  const addElse = addBranches(when, ["else"], say.AddElse)
  if (missing.includes("else")) return error(code, when.children[0], say.NeedsElse, addElse)
  const addAll = (): Fix[] => [addBranches(when, missing, say.AddBranches)]
  return error(code, when.children[0], whatIsMissing(when, missing), addAll, addElse)
}

const checkIf: Rule = choice => {
  if (hasElseKeyword(choice) || !isSurelyUsed(choice)) return undefined
  const branch = thenBranchOf(choice)
  const fix = branch && { ...insertAt(branch.to, " else TODO()"), name: say.AddElse }
  return error(code, choice.children[0], say.MissingElse, fix)
}

export const missingBranch = defineKind({
  code,
  phrases: say,
  structureRules: { IfExpression: checkIf, WhenExpression: checkWhen },
})
