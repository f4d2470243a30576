// Whether code always leaves by a jump, so that what follows it is not reached.

import { chosenAt } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import { type Found, groupsFor } from "../calls/tower"
import { lacksOnlyJava } from "../inference/certainty"
import { typeOf } from "../inference/expressions"
import { allOf, Fit, isNothing } from "../inference/subtyping"
import type { Element } from "../model/element"
import {
  branchAfter,
  branchesOf,
  conditionOf,
  descendants,
  hasElse,
  lambdasOf,
  safeReceiverOf,
  statementsOf,
  targetOf,
} from "../model/expressions"
import { memo } from "../model/memo"
import { unwrap } from "../model/parts"
import { isClassifier, isFromLibrary } from "../names/definitions"
import { declaredType } from "../types/written"
import { callsInPlace } from "./contracts"
import { missingCases } from "./exhaustiveness"

function anyOf(elements: readonly (Element | undefined)[]): Fit {
  let most = Fit.No
  for (const element of elements) {
    most = Math.max(most, jumps(element))
    if (most === Fit.Yes) break
  }
  return most
}

export function hasBreak(loop: Element, kind: "BreakExpression" | "ContinueExpression" = "BreakExpression"): boolean {
  return descendants(loop, inner => inner.kind === kind && targetOf(inner) === loop).length > 0
}

export function isEndless(loop: Element): boolean {
  const condition = conditionOf(loop)
  return !!condition && unwrap(condition).text === "true"
}

/** Whether one of a `when`'s entries always applies. */
export function isExhaustive(when: Element): Fit {
  if (hasElse(when)) return Fit.Yes
  const missing = missingCases(when)
  if (!missing) return Fit.Maybe
  return missing.length ? Fit.No : Fit.Yes
}

function branchesJump(choice: Element): Fit {
  return allOf(branchesOf(choice).map(jumps))
}

function whenJumps(when: Element): Fit {
  const subject = jumps(when.child("WhenSubject"))
  const branches = branchesJump(when)
  if (branches === Fit.No) return subject
  return Math.max(subject, allOf([branches, isExhaustive(when)]))
}

function loopJumps(loop: Element): Fit {
  if (hasBreak(loop)) return Fit.No
  if (isEndless(loop)) return Fit.Yes
  const runsBody = loop.kind === "DoWhileStatement" && !hasBreak(loop, "ContinueExpression")
  return anyOf([runsBody ? branchAfter(loop, "do") : undefined, conditionOf(loop)])
}

/** Whether a call that is not understood is sure to return: it is of a Java method, or of a namesake that returns. */
function isJavaCall(call: Element): boolean {
  const { site } = selectionOf(call)
  if (!site || lambdasOf(call).length || site.name === "invoke" || !lacksOnlyJava(call.source)) return false
  const mayNotReturn = ({ definition }: Found): boolean => {
    const type = definition.kind === "import" || isClassifier(definition) ? undefined : declaredType(definition)
    return !!type && (type.kind === "class" ? isNothing(type) : !isFromLibrary(definition))
  }
  return ![...groupsFor(site, site.name)].some(group => group !== "gap" && group.some(mayNotReturn))
}

function byType(element: Element): Fit {
  const type = typeOf(element)
  if (type.kind === "unknown" && !type.written) return isJavaCall(element) ? Fit.No : Fit.Maybe
  return isNothing(type) && !type.nullable ? Fit.Yes : Fit.No
}

function callJumps(call: Element): Fit {
  const safe = safeReceiverOf(call)
  if (safe) return jumps(safe)
  const [callee] = call.operands
  const parts = [...(callee?.operands ?? []), ...call.children.slice(1)]
  const lambdas = lambdasOf(call)
  const attempt = lambdas.length ? chosenAt(call) : undefined
  // A `return@label` leaves only the lambda.
  const leaves = attempt && callsInPlace(attempt) && lambdas.some(lambda => anyOf(statementsOf(lambda)) !== Fit.No)
  return Math.max(anyOf(parts), byType(call), leaves ? Fit.Maybe : Fit.No)
}

const compute = memo<Fit>(Fit.Maybe, (element): Fit => {
  switch (element.kind) {
    case "ReturnExpression":
    case "ThrowExpression":
    case "BreakExpression":
    case "ContinueExpression":
      return Fit.Yes
    case "IfExpression":
      return Math.max(jumps(conditionOf(element)), branchesJump(element))
    case "WhenExpression":
      return whenJumps(element)
    case "TryExpression":
      return Math.max(branchesJump(element), jumps(element.child("FinallyClause")))
    case "WhileStatement":
    case "DoWhileStatement":
      return loopJumps(element)
    case "ForStatement":
      return jumps(element.child("ForClause"))
    case "CallExpression":
      return callJumps(element)
    case "VariableName":
    case "MemberExpression":
    case "PostfixExpression":
      return byType(element) === Fit.Yes ? Fit.Yes : anyOf(element.operands)
    case "BinaryExpression":
      if (element.child("ElvisOp") && byType(element) === Fit.Yes) return Fit.Yes
      if (element.child("LogicOp") ?? element.child("ElvisOp")) return jumps(element.operands[0])
      return Math.max(anyOf(element.operands), element.child("InfixName") ? byType(element) : Fit.No)
    case "AssignmentExpression":
      return jumps(element.operands[1])
    case "LambdaExpression":
    case "AnonymousFunction":
    case "ObjectExpression":
    case "CallableReference":
      return Fit.No
    default:
      return element.is("Declaration") && element.kind !== "VariableDeclaration" ? Fit.No : anyOf(element.children)
  }
})

export function jumps(element: Element | undefined): Fit {
  return element ? compute(element) : Fit.No
}
