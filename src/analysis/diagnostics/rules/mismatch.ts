// Values of the wrong type, outside the arguments of a call.

import { error, type Fix, insertAt } from "../../../report/finding"
import { fitValue } from "../../../semantics/calls/fitting"
import { resolve } from "../../../semantics/calls/resolution"
import { replacesValue } from "../../../semantics/flow/assignments"
import { mayHaveMore } from "../../../semantics/inference/certainty"
import { resultExpectedOf } from "../../../semantics/inference/expected"
import { typeOf } from "../../../semantics/inference/expressions"
import { resultsOf, shapeOf } from "../../../semantics/inference/lambdas"
import { nonNull } from "../../../semantics/inference/nullability"
import { Fit, fit, isFree, isNothing } from "../../../semantics/inference/subtyping"
import { settle, solved } from "../../../semantics/inference/variables"
import { builtin, builtinName } from "../../../semantics/library/library"
import { type Element, ofKind } from "../../../semantics/model/element"
import { alternativesOf, conditionsOf, descendants, targetOf } from "../../../semantics/model/expressions"
import { deeper } from "../../../semantics/model/memo"
import { annotatedType, initializerOf, unwrap } from "../../../semantics/model/parts"
import { isFromLibrary } from "../../../semantics/names/definitions"
import { spell } from "../../../semantics/types/render"
import { mentions, nullable, type Type } from "../../../semantics/types/type"
import type { Mistake, Rule } from "../codes"
import { appendCall } from "../fixes/edits"
import * as say from "../phrases"

const numbers = new Set(["Byte", "Short", "Int", "Long", "UByte", "UShort", "UInt", "ULong", "Float", "Double"])

export const isNumeric = (type: Type): boolean => numbers.has(builtinName(type))

const isAnnotation = ofKind("Annotation", "FileAnnotation")
const isLambda = ofKind("LambdaExpression")

function conversion(value: Element, actual: Type, expected: Type): Fix | undefined {
  // An annotation takes only constants.
  if (actual.nullable || value.closest(isAnnotation)) return undefined
  const from = builtinName(actual)
  const to = builtinName(expected)
  if (isNumeric(expected) && (isNumeric(actual) || from === "String")) return appendCall(value, `.to${to}()`)
  if (from === "Char" && to === "Int") return appendCall(value, ".code")
  const isSimple = isNumeric(actual) || from === "Char" || from === "Boolean"
  return isSimple && to === "String" ? appendCall(value, ".toString()") : undefined
}

/** Where a lambda decides the type, the compiler marks the line of its result instead: run { ⏎ 1 ⏎ } */
function mayLieInLambda(value: Element, type: Type): boolean {
  const spansLines = value.source.doc.lineAt(value.from).to < value.to
  return spansLines && mentions(type, part => part.loose) && descendants(value, isLambda).length > 0
}

/** The error for a value that is known not to be of the `expected` type. */
export function mismatch(value: Element, wanted: Type, written?: Element): Mistake | undefined {
  const expected = solved(wanted)
  if (isLambda(unwrap(value))) {
    // The compiler marks the parameters, which may stand on the next line.
    const isOnOneLine = (unwrap(value).child("->")?.from ?? 0) < value.source.doc.lineAt(value.from).to
    return isOnOneLine ? error("type-mismatch", value, [say.WrongLambda, spell(expected)]) : undefined
  }
  const actual = typeOf(value)
  if (mayLieInLambda(value, actual)) return undefined
  const allowNull = written && written.kind !== "FunctionType" ? insertAt(written.to, "?") : undefined
  if (isNothing(actual)) return error("type-mismatch", value, [say.NullForNonNull, spell(expected)], allowNull)
  if (actual.nullable && !expected.nullable && fit(nonNull(actual), expected) === Fit.Yes) {
    return error("type-mismatch", value, [say.NullableForNonNull, spell(expected)], allowNull)
  }
  const fix = conversion(value, actual, expected)
  return error("type-mismatch", value, [say.Mismatch, spell(expected), spell(actual)], fix)
}

/** All but the last operand of `?:` may be null: val a: Int = b ?: 0 */
function hasWrongBranch(choice: Element, expected: Type): boolean {
  const branches = alternativesOf(choice)
  const allowed = choice.child("ElvisOp") ? nullable(expected) : expected
  const isWrongBranch = (branch: Element): boolean => isWrong(branch, branch === branches.at(-1) ? expected : allowed)
  return deeper(false, () => branches.some(isWrongBranch))
}

function isWrong(value: Element, expected: Type): boolean {
  const inner = unwrap(value)
  // A reference chooses among its namesakes by what is expected of it.
  if (inner.kind === "CallableReference" && !inner.child("class")) return false
  const actual = typeOf(inner)
  const alternatives = alternativesOf(inner)
  if (alternatives.length && !hasWrongBranch(inner, expected)) return false
  // A lambda's results are checked one by one.
  if (actual.kind === "function") return expected.kind === "class" && fitValue(actual, expected) === Fit.No
  // Where `Unit` is expected, a lambda or a branch may end in anything: fun f(): Unit = a.let { 1 }
  const mayBecomeUnit = builtinName(expected) === "Unit" && (actual.loose || alternatives.length > 0)
  return !mayBecomeUnit && fit(actual, expected) === Fit.No
}

function check(value: Element | undefined, expected: Type | undefined, written?: Element): Mistake | undefined {
  if (!value || !expected) return undefined
  const inner = unwrap(value)
  if (inner.kind === "AssignmentExpression" || !isWrong(value, expected)) return undefined
  // An `if` without an `else` has an error of its own.
  if (inner.kind === "IfExpression" && !inner.child("else")) return undefined
  return mismatch(value, expected, written)
}

/** The written type that a fix may make nullable. That of an override is bound by what it overrides. */
function editableType(declaration: Element): Element | undefined {
  return declaration.has("override") ? undefined : annotatedType(declaration)
}

/** The compiler marks the equals sign, so the mark starts there if the value is on a later line. */
function fromSign(mistake: Mistake | undefined, holder: Element): Mistake | undefined {
  const sign = holder.child("Equals")
  if (!mistake || !sign || holder.source.doc.lineAt(sign.from).to >= mistake.from) return mistake
  return holder.operands.at(-1)?.kind === "NullLiteral" ? mistake : { ...mistake, from: sign.from }
}

export const checkInitializer: Rule = declaration => {
  const value = initializerOf(declaration)
  if (!value || declaration.has("vararg") || declaration.child("BackingField")) return undefined
  const isBody = !!declaration.child("ParameterList")
  const mistake = check(value, resultExpectedOf(declaration), editableType(declaration))
  return isBody || declaration.kind === "Parameter" ? mistake : fromSign(mistake, declaration)
}

/** A `set` may take more than its `get` gives, but not the library's. */
function maySetOtherType(target: Element): boolean {
  if (target.kind !== "IndexExpression") return false
  const accessor = resolve(target).attempt?.definition
  return !accessor || !isFromLibrary(accessor) || mayHaveMore(target, "")
}

/** `i += 0.5` makes a Double of an Int. */
function checkStoredResult(assignment: Element, target: Element): Mistake | undefined {
  const held = resolve(target).type
  const result = resolve(assignment).type
  if (!replacesValue(assignment) || !isNumeric(held) || !isNumeric(result)) return undefined
  if (fit(result, held) !== Fit.No || maySetOtherType(target)) return undefined
  return error("type-mismatch", assignment, [say.Mismatch, spell(held), spell(result)])
}

export const checkAssignedType: Rule = assignment => {
  const [target, value] = assignment.operands.map(unwrap)
  if (!assignment.child("Equals")) return checkStoredResult(assignment, target)
  if (target.kind !== "VariableName" && target.kind !== "MemberExpression") return undefined
  const { attempt, type } = resolve(target)
  const isProjected = attempt?.owner?.args.some(({ variance }) => variance)
  if (!attempt || isProjected || attempt.signature.typeParameters.length) return undefined
  const { element } = attempt.definition
  const written = element.source === target.source ? editableType(element) : undefined
  return fromSign(check(value, settle(type), written), assignment)
}

export const checkReturnedType: Rule = jump => {
  const target = targetOf(jump)
  const [value] = jump.operands
  if (!target || target.kind === "LambdaExpression") return undefined
  const defaultsToUnit = target.child("Block") && !target.child("get")
  const expected = resultExpectedOf(target) ?? (defaultsToUnit ? builtin("Unit") : undefined)
  if (value) return check(value, expected, editableType(target))
  const needsValue = expected?.kind === "class" && fit(builtin("Unit"), expected) === Fit.No
  return needsValue ? error("type-mismatch", jump, [say.Mismatch, spell(expected), "Unit"]) : undefined
}

/** What a lambda has to give, unless its own body has a say in that. */
export function firmResultOf(lambda: Element): Type | undefined {
  const { result } = shapeOf(lambda)
  return result && !mentions(result, part => part.loose || isFree(part)) ? result : undefined
}

export const checkLambdaResults: Rule = lambda => {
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

export const checkConditions: Rule = element => {
  return conditionsIn(element).flatMap(condition => check(condition, builtin("Boolean")) ?? [])
}

export const checkThrown: Rule = jump => check(jump.operands[0], builtin("Throwable"))
