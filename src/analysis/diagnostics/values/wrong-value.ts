// A value that is stored, thrown or given by a lambda is of the wrong type.

import {
  alternativesOf,
  backingFieldOf,
  type Element,
  initializerOf,
  isPlainAssignment,
  parameterListOf,
  tokenOf,
  typeIn,
  unwrap,
} from "../../../ast"
import { error, explained } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { resolve } from "../../../semantics/calls/resolution"
import { replacesValue } from "../../../semantics/flow/assignments"
import { resultExpectedOf } from "../../../semantics/inference/expected"
import { typeOf } from "../../../semantics/inference/expressions"
import { resultsOf } from "../../../semantics/inference/lambdas"
import { fit } from "../../../semantics/inference/subtyping"
import { settle } from "../../../semantics/inference/variables"
import { builtin, builtinName } from "../../../semantics/library/library"
import { isFromLibrary } from "../../../semantics/names/definitions"
import { spell } from "../../../semantics/types/render"
import { writtenType } from "../../../semantics/types/written"
import { Fit } from "../../../semantics/unsure"
import { extended, unless } from "../degree"
import { conversion } from "../fixes/conversions"
import { declarationBehind, widenVariable } from "../fixes/declared-types"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { checkValue } from "./fitting"
import { firmResultOf } from "./lambda-results"

const code = "type-mismatch"

const say = {
  WiderResult: "This makes $2, which does not fit back into $1: convert the right side, or change the variable's type",
  NotThrowable: "Only an exception can be thrown, and this is $1: put it in one, as in 'Exception(…)'",
}

/** The compiler marks the equals sign, so the mark starts there if the value is on a later line. */
function fromSign(mistake: Mistake | undefined, holder: Element): Mistake | undefined {
  const sign = tokenOf(holder, "Equals")
  const value = holder.operands.at(-1)
  if (!sign || !mistake || mistake.from !== value?.from || holder.source.doc.lineAt(sign.from).to >= value.from)
    return mistake
  return value.kind === "NullLiteral" ? mistake : { ...mistake, from: sign.from }
}

const checkInitializer: Rule = declaration => {
  const value = initializerOf(declaration)
  if (!value || declaration.has("vararg") || backingFieldOf(declaration)) return undefined
  const isBody = !!parameterListOf(declaration)
  const mistake = checkValue(value, resultExpectedOf(declaration), declaration)
  return isBody || declaration.kind === "Parameter" ? mistake : fromSign(mistake, declaration)
}

/** A `set` may take more than its `get` gives, but not the library's. */
function maySetOtherType(target: Element): boolean {
  if (target.kind !== "IndexExpression") return false
  const accessor = resolve(target).attempt?.definition
  return !accessor || !isFromLibrary(accessor)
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
  const message: Message = [say.WiderResult, spell(held), spell(result)]
  const mistake = error(code, assignment, message, widenVariable(declaration, result), narrowed)
  return target.kind === "IndexExpression" ? unless(extended(target, "set"), () => mistake) : mistake
}

const checkAssignedType: Rule = assignment => {
  const [target, value] = assignment.operands.map(unwrap)
  if (!isPlainAssignment(assignment)) return checkStoredResult(assignment, target)
  if (target.kind !== "VariableName" && target.kind !== "MemberExpression") return undefined
  const { attempt, type } = resolve(target)
  const isProjected = attempt?.owner?.args.some(({ variance }) => variance)
  // Of several types at once, one may let the property take more than another lets it give.
  const isMerged = !!attempt?.receiver && attempt.receiver.kind !== "class"
  if (!attempt || isProjected || isMerged || attempt.signature.typeParameters.length) return undefined
  return fromSign(checkValue(value, settle(type), declarationBehind(target)), assignment)
}

const checkLambdaResults: Rule = lambda => {
  const result = firmResultOf(lambda)
  if (!result || builtinName(result) === "Unit") return undefined
  const isWhole = (value: Element | undefined): boolean => !!value && !alternativesOf(unwrap(value)).length
  const values = resultsOf(lambda).filter(isWhole)
  return values.flatMap(value => checkValue(value, result) ?? [])
}

const checkThrown: Rule = ({ operands: [value] }) => {
  const mistake = checkValue(value, builtin("Throwable"))
  return mistake && !typeOf(value).nullable ? explained(mistake, [say.NotThrowable, spell(typeOf(value))]) : mistake
}

/** class A(b: B) : C by b */
const checkDelegation: Rule = delegation => {
  const written = typeIn(delegation)
  return written && checkValue(delegation.operands[0], writtenType(written))
}

export const wrongValue = defineKind({
  code,
  phrases: say,
  rules: {
    ...forNodes(["VariableDeclaration", "PropertyDeclaration", "Parameter"], checkInitializer),
    ...forNodes(["FunctionDeclaration", "AnonymousFunction", "Accessor"], checkInitializer),
    AssignmentExpression: checkAssignedType,
    ThrowExpression: checkThrown,
    LambdaExpression: checkLambdaResults,
    Delegation: checkDelegation,
  },
})
