// The places that expect a type, other than the arguments of a call.

import { explained, insertAt, replaceWith } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import { fitArgument, fitValue } from "../../../semantics/calls/fitting"
import { resolve } from "../../../semantics/calls/resolution"
import { lambdaTypeFor } from "../../../semantics/calls/signatures"
import { replacesValue } from "../../../semantics/flow/assignments"
import { mayHaveExtension } from "../../../semantics/inference/certainty"
import { resultExpectedOf } from "../../../semantics/inference/expected"
import { typeOf } from "../../../semantics/inference/expressions"
import { resultsOf, shapeOf } from "../../../semantics/inference/lambdas"
import { fit, Fit, functionIn, isInterface, isNothing } from "../../../semantics/inference/subtyping"
import { settle } from "../../../semantics/inference/variables"
import { builtin, builtinName } from "../../../semantics/library/library"
import type { Element } from "../../../semantics/model/element"
import {
  alternativesOf,
  conditionsOf,
  descendants,
  labelNames,
  signOf,
  targetOf,
} from "../../../semantics/model/expressions"
import { deeper } from "../../../semantics/model/memo"
import { initializerOf, unwrap } from "../../../semantics/model/parts"
import { isFromLibrary } from "../../../semantics/names/definitions"
import { spell } from "../../../semantics/types/render"
import { type FunctionType, nullable, type Type } from "../../../semantics/types/type"
import { writtenType } from "../../../semantics/types/written"
import { conversion } from "../fixes/conversions"
import { declarationBehind, widenVariable } from "../fixes/declared-types"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { type Cause, withCause } from "../names/suggestions"
import { decidingResult, firmResultOf, mayLieInLambda } from "./lambda-results"
import { mismatch, plainMismatch } from "./type-mismatch"

export { firmResultOf }

const say = {
  ReturnWithoutValue: "This function has to give $1: write a value after 'return'",
  LeavesFunction: "'return' leaves the whole function, not only this lambda: write 'return@$1', or leave it out",
  HalfComparison: "Each side of '$1' needs a comparison of its own: write '$2'",
  WiderResult: "This makes $2, which does not fit back into $1: convert the right side, or change the variable's type",
  NotThrowable: "Only an exception can be thrown, and this is $1: put it in one, as in 'Exception(…)'",
}

/** All but the last operand of `?:` may be null: val a: Int = b ?: 0 */
function hasWrongBranch(choice: Element, expected: Type): boolean {
  const branches = alternativesOf(choice)
  const allowed = choice.child("ElvisOp") ? nullable(expected) : expected
  const isWrongBranch = (branch: Element): boolean => isWrong(branch, branch === branches.at(-1) ? expected : allowed)
  return deeper(false, () => branches.some(isWrongBranch))
}

/** An interface that is not the library's may be one that a lambda can stand for. */
function takesNoLambda(expected: Type): boolean {
  if (expected.kind !== "class" || functionIn(expected) || lambdaTypeFor(expected)) return false
  const name = builtinName(expected)
  return name ? name !== "Any" && !name.includes("Function") : !isInterface(expected)
}

function takesOtherParameters(lambda: Element, expected: Type): boolean {
  if (expected.kind !== "function" || expected.hasContext || !lambda.child("->")) return false
  const binding = { argument: { value: lambda }, parameter: { type: expected }, expected, isPostponed: true }
  return fitArgument(binding) === Fit.No
}

/** A function that is written in place may be adapted to its place, and is marked inside. */
function isWrongFunction(value: Element, actual: FunctionType, expected: Type): boolean {
  if (expected.kind !== "function") return expected.kind === "class" && fitValue(actual, expected) === Fit.No
  const isNamed = value.kind === "VariableName" || value.kind === "MemberExpression"
  return isNamed && !actual.hasContext && !expected.hasContext && fitValue(actual, expected) === Fit.No
}

function isWrong(value: Element, expected: Type): boolean {
  const inner = unwrap(value)
  // A reference chooses among its namesakes by what is expected of it.
  if (inner.kind === "CallableReference" && !inner.child("class")) return false
  // A lambda's results are checked one by one.
  if (inner.kind === "LambdaExpression") return takesNoLambda(expected) || takesOtherParameters(inner, expected)
  const actual = typeOf(inner)
  const alternatives = alternativesOf(inner)
  if (alternatives.length && !hasWrongBranch(inner, expected)) return false
  if (actual.kind === "function") return isWrongFunction(inner, actual, expected)
  // Where `Unit` is expected, a lambda or a branch may end in anything: fun f(): Unit = a.let { 1 }
  const mayBecomeUnit = builtinName(expected) === "Unit" && (actual.loose || alternatives.length > 0)
  // And a projection lets a call give `Nothing`.
  const mayBecomeNothing = isNothing(expected) && actual.loose
  return !mayBecomeUnit && !mayBecomeNothing && fit(actual, expected) === Fit.No
}

function check(value: Element | undefined, expected: Type | undefined, holder?: Element): Mistake | undefined {
  if (!value || !expected) return undefined
  const inner = unwrap(value)
  if (inner.kind === "AssignmentExpression" || !isWrong(value, expected)) return undefined
  // An `if` without an `else` has an error of its own.
  if (inner.kind === "IfExpression" && !inner.child("else")) return undefined
  const inLambda = mayLieInLambda(value, expected) && decidingResult(value, expected)
  return inLambda ? check(inLambda.result, inLambda.wanted) : mismatch(value, expected, holder)
}

/** The compiler marks the equals sign, so the mark starts there if the value is on a later line. */
function fromSign(mistake: Mistake | undefined, holder: Element): Mistake | undefined {
  const sign = holder.child("Equals")
  const value = holder.operands.at(-1)
  if (!sign || !mistake || mistake.from !== value?.from || holder.source.doc.lineAt(sign.from).to >= value.from)
    return mistake
  return value.kind === "NullLiteral" ? mistake : { ...mistake, from: sign.from }
}

const checkInitializer: Rule = declaration => {
  const value = initializerOf(declaration)
  if (!value || declaration.has("vararg") || declaration.child("BackingField")) return undefined
  const isBody = !!declaration.child("ParameterList")
  const mistake = check(value, resultExpectedOf(declaration), declaration)
  return isBody || declaration.kind === "Parameter" ? mistake : fromSign(mistake, declaration)
}

/** A `set` may take more than its `get` gives, but not the library's. */
function maySetOtherType(target: Element): boolean {
  if (target.kind !== "IndexExpression") return false
  const accessor = resolve(target).attempt?.definition
  return !accessor || !isFromLibrary(accessor) || mayHaveExtension(target, "set")
}

/** `i += 0.5` makes a Double of an Int. */
function checkStoredResult(assignment: Element, target: Element): Mistake | undefined {
  const held = resolve(target).type
  const result = resolve(assignment).type
  if (!replacesValue(assignment) || held.kind !== "class" || result.kind !== "class") return undefined
  if (fit(result, held) !== Fit.No || maySetOtherType(target)) return undefined
  const declaration = declarationBehind(target)
  const value = assignment.operands[1]
  const narrowed = value.kind.endsWith("Literal") ? undefined : conversion(value, held)
  const mistake = plainMismatch(assignment, held, result, widenVariable(declaration, result), narrowed)
  return explained(mistake, [say.WiderResult, spell(held), spell(result)])
}

const checkAssignedType: Rule = assignment => {
  const [target, value] = assignment.operands.map(unwrap)
  if (!assignment.child("Equals")) return checkStoredResult(assignment, target)
  if (target.kind !== "VariableName" && target.kind !== "MemberExpression") return undefined
  const { attempt, type } = resolve(target)
  const isProjected = attempt?.owner?.args.some(({ variance }) => variance)
  if (!attempt || isProjected || attempt.signature.typeParameters.length) return undefined
  return fromSign(check(value, settle(type), declarationBehind(target)), assignment)
}

function checkBecause(mistake: Mistake | undefined, cause: () => Cause | undefined): Mistake | undefined {
  return mistake && withCause(mistake, cause())
}

/** list.map { return it * 2 } */
function returnInLambda(jump: Element, target: Element): Cause | undefined {
  const lambda = jump.closest(outer => outer === target || outer.kind === "LambdaExpression")
  const label = lambda && lambda !== target && labelNames(lambda).at(0)
  // Such a lambda gives nothing, so it was the function that was to give the value.
  if (!label || jump.child("LabelReference") || builtinName(shapeOf(lambda).result) === "Unit") return undefined
  return { message: [say.LeavesFunction, label], fixes: [insertAt(jump.children[0].to, `@${label}`)] }
}

const checkReturnedType: Rule = jump => {
  const target = targetOf(jump)
  const [value] = jump.operands
  if (!target || target.kind === "LambdaExpression") return undefined
  const defaultsToUnit = target.child("Block") && !target.child("get")
  const expected = resultExpectedOf(target) ?? (defaultsToUnit ? builtin("Unit") : undefined)
  if (value) return checkBecause(check(value, expected, target), () => returnInLambda(jump, target))
  const needsValue = expected?.kind === "class" && fit(builtin("Unit"), expected) === Fit.No
  if (!needsValue) return undefined
  return explained(plainMismatch(jump, expected, builtin("Unit")), [say.ReturnWithoutValue, spell(expected)])
}

const checkLambdaResults: Rule = lambda => {
  const result = firmResultOf(lambda)
  if (!result || builtinName(result) === "Unit") return undefined
  const isWhole = (value: Element | undefined): boolean => !!value && !alternativesOf(unwrap(value)).length
  const values = resultsOf(lambda).filter(isWhole)
  return values.flatMap(value => check(value, result) ?? [])
}

function conditionsIn(element: Element): Element[] {
  if (element.kind === "BinaryExpression") return element.child("LogicOp") ? element.operands : []
  if (element.kind !== "WhenEntry") return element.operands
  if (element.parent?.parent?.child("WhenSubject")) return []
  return conditionsOf(element).filter(each => each.is("Expression"))
}

/** a == 1 || 2 */
function halfComparison(value: Element, logic: Element): Cause | undefined {
  const comparison = descendants(logic, part => part.to < value.from && part.child("CompareOp")).at(-1)
  if (!logic.child("LogicOp") || !comparison || !value.kind.endsWith("Literal")) return undefined
  const whole = `${comparison.operands[0].text} ${signOf(comparison)} ${value.text}`
  return { message: [say.HalfComparison, signOf(logic), excerpt(whole)], fixes: [replaceWith(value, whole)] }
}

const checkConditions: Rule = element => {
  return conditionsIn(element).flatMap(
    condition => checkBecause(check(condition, builtin("Boolean")), () => halfComparison(condition, element)) ?? [],
  )
}

const checkThrown: Rule = ({ operands: [value] }) => {
  const mistake = check(value, builtin("Throwable"))
  return mistake && !typeOf(value).nullable ? explained(mistake, [say.NotThrowable, spell(typeOf(value))]) : mistake
}

/** class A(b: B) : C by b */
const checkDelegation: Rule = delegation => {
  const written = delegation.child("Type")
  return written && check(delegation.operands[0], writtenType(written))
}

export const wrongValue = defineKind({
  code: "type-mismatch",
  phrases: say,
  rules: {
    ...forNodes(["VariableDeclaration", "PropertyDeclaration", "Parameter"], checkInitializer),
    ...forNodes(["FunctionDeclaration", "AnonymousFunction", "Accessor"], checkInitializer),
    ...forNodes(["BinaryExpression", "Condition", "WhenGuard", "WhenEntry"], checkConditions),
    AssignmentExpression: checkAssignedType,
    ReturnExpression: checkReturnedType,
    ThrowExpression: checkThrown,
    LambdaExpression: checkLambdaResults,
    Delegation: checkDelegation,
  },
})
