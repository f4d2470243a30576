// A value that is stored, thrown or given by a lambda is of the wrong type.

import {
  alternativesOf,
  backingFieldOf,
  type Element,
  expressionIn,
  expressionsIn,
  initializerOf,
  isPlainAssignment,
  parameterListOf,
  resultsOf,
  rightOf,
  signOf,
  tokenOf,
  typeIn,
  unwrap,
} from "../../../ast"
import { error } from "../../../report/finding"
import {
  builtin,
  builtinName,
  fit,
  Fit,
  isFromLibrary,
  mayCallAssign,
  replacesValue,
  requiredResultOf,
  resolve,
  resultExpectedOf,
  settle,
  typeOf,
  writtenType,
} from "../../../semantics"
import { extended, unless } from "../degree"
import { conversion } from "../fixes/conversions"
import { declarationBehind, widenVariable } from "../fixes/declared-types"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { worded } from "../wording"
import { checkValue } from "./fitting"

const code = "type-mismatch"

const say = {
  WiderResult: "This makes $2, which does not fit back into $1: convert the right side, or change the variable's type",
  NotThrowable: "Only an exception can be thrown, and this is $1: put it in one, as in 'Exception(…)'",
}

/** The compiler marks the equals sign, so the mark starts there if the value is on a later line. */
function fromSign(mistake: Mistake | undefined, holder: Element): Mistake | undefined {
  const sign = tokenOf(holder, "Equals")
  const value = initializerOf(holder)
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

/** Outside the library, the `set` operator may accept a wider type than `get` gives. */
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
  const value = rightOf(assignment)
  // Converting a factor to a whole number would change the result too much: price *= rate
  const isAddend = value && /^[-+]/.test(signOf(assignment)) && !value.kind.endsWith("Literal")
  const narrowed = isAddend ? conversion(value, held) : undefined
  const message = worded(say.WiderResult, held, result)
  const mistake = error(code, assignment, message, widenVariable(declaration, result), narrowed)
  return target.kind === "IndexExpression" ? unless(extended(target, "set"), () => mistake) : mistake
}

const checkAssignedType: Rule = assignment => {
  const [target, value] = expressionsIn(assignment).map(unwrap)
  if (!isPlainAssignment(assignment)) return checkStoredResult(assignment, target)
  if (target.kind !== "VariableName" && target.kind !== "MemberExpression") return undefined
  if (mayCallAssign(target)) return undefined
  const { attempt, type } = resolve(target)
  const isProjected = attempt?.owner?.args.some(({ variance }) => variance)
  // On an intersection type, the setter of one part may accept more than the getter of another gives.
  const isMerged = !!attempt?.receiver && attempt.receiver.kind !== "class"
  if (!attempt || isProjected || isMerged || attempt.signature.typeParameters.length) return undefined
  return fromSign(checkValue(value, settle(type), declarationBehind(target)), assignment)
}

const checkLambdaResults: Rule = lambda => {
  const result = requiredResultOf(lambda)
  if (!result || builtinName(result) === "Unit") return undefined
  const isUnbranched = (value: Element | undefined): boolean => !!value && !alternativesOf(unwrap(value)).length
  const values = resultsOf(lambda).filter(isUnbranched)
  return values.flatMap(value => checkValue(value, result) ?? [])
}

const checkThrown: Rule = jump => {
  const value = expressionIn(jump)
  const mistake = checkValue(value, builtin("Throwable"))
  if (!mistake || !value || typeOf(value).nullable) return mistake
  return { ...mistake, message: worded(say.NotThrowable, typeOf(value)) }
}

/** The value after `by` has to implement the interface: class A(b: B) : C by b */
const checkDelegation: Rule = delegation => {
  const written = typeIn(delegation)
  return written && checkValue(expressionIn(delegation), writtenType(written))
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
