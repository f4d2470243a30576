// A `return` that has no function to leave, or cannot get to it: thread { return }

import {
  annotatedType,
  closuresBetween,
  type Element,
  initializerOf,
  isLambda,
  labelReferenceOf,
  leadingKeywordOf,
  parameterListOf,
  targetOf,
} from "../../../ast"
import { error, type Fix } from "../../../report/finding"
import { Fit, invocationOf, isScript, typeOf } from "../../../semantics"
import { changeType } from "../fixes/declared-types"
import { defineKind, type Mistake, type Rule } from "../kind"
import { barrierOf, labelFor, lambdaAround, returnTo } from "./barriers"

const code = "illegal-return"

const say = {
  NoFunction: "'return' has to stand in the body of a function",
  Barred: "'return' cannot leave the function from here, since this code may run after that has ended",
  UseLabel: "'return' cannot leave more than this lambda: write 'return@$1'",
  InStoredLambda: "'return' cannot be used in this lambda: its last expression is its result",
  NeedsType: "A function that is written with '=' can use 'return' only if it declares its type",
}

/** Suggests leaving as much as can be left: in `thread { xs.forEach { return } }`, the thread and not one item. */
function cannotLeave(jump: Element, withoutLambda: string): Mistake {
  const closures = closuresBetween(jump, jump.source.root)
  const lambda = closures.find(
    (each, index) => invocationOf(each).isInlined === Fit.No || !isLambda(closures[index + 1]),
  )
  if (!isLambda(lambda)) return error(code, leadingKeywordOf(jump), withoutLambda)
  const label = labelFor(lambda, jump)
  return error(code, leadingKeywordOf(jump), label ? [say.UseLabel, label] : say.InStoredLambda, returnTo(label, jump))
}

/** Whether the function's type would have to be inferred from the very code that holds the `return`. */
function lacksType(target: Element): boolean {
  const hasType = annotatedType(target) ?? (target.kind === "Accessor" && target.parent && annotatedType(target.parent))
  return target.kind !== "AnonymousFunction" && !!initializerOf(target) && !hasType
}

function declareType(target: Element): Fix | undefined {
  const body = initializerOf(target)
  return body && changeType(target, typeOf(body))
}

const check: Rule = jump => {
  const target = targetOf(jump)
  // A snippet that is shown as a script is often the body of a function.
  if (!target) return labelReferenceOf(jump) || isScript(jump.source) ? undefined : cannotLeave(jump, say.NoFunction)
  if (parameterListOf(target)?.contains(jump)) return cannotLeave(jump, say.NoFunction)
  if (barrierOf(jump, target)) return cannotLeave(jump, say.Barred)
  // For a `return` inside a lambda, the missing type is only a warning.
  if (!lacksType(target) || lambdaAround(jump)) return undefined
  return error(code, leadingKeywordOf(jump), say.NeedsType, () => [declareType(target)])
}

export const illegalReturn = defineKind({ code, phrases: say, structureRules: { ReturnExpression: check } })
