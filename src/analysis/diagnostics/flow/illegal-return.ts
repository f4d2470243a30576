// A `return` that has no function to leave, or cannot get to it: thread { return }

import { error, type Fix } from "../../../report/finding"
import type { Message } from "../../../report/message"
import type { Element } from "../../../semantics/model/element"
import { labelNames, targetOf } from "../../../semantics/model/expressions"
import { annotatedType, initializerOf, isScript } from "../../../semantics/model/parts"
import { typeOf } from "../../../semantics/recursion"
import { changeType } from "../fixes/declared-types"
import { defineKind, type Mistake, type Rule } from "../kind"
import { barrierOf, lambdaAround, leaveLambda } from "./barriers"

const code = "illegal-return"

const say = {
  NoFunction: "'return' has to stand in the body of a function",
  Barred: "'return' cannot leave the function from here, since this code may run after that has ended",
  UseLabel: "'return' cannot leave more than this lambda: write 'return@$1'",
  InStoredLambda: "'return' cannot be used in this lambda: its last expression is its result",
  NeedsType: "A function that is written with '=' can use 'return' only if it declares its type",
}

function causeOf(jump: Element, fallback: string): Message {
  const lambda = lambdaAround(jump)
  if (!lambda) return fallback
  const [label] = labelNames(lambda)
  return label ? [say.UseLabel, label] : say.InStoredLambda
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
  const [keyword] = jump.children
  const refuse = (fallback: string): Mistake => error(code, keyword, causeOf(jump, fallback), leaveLambda(jump))
  // A snippet that is shown as a script is often the body of a function.
  if (!target) return jump.child("LabelReference") || isScript(jump.source) ? undefined : refuse(say.NoFunction)
  if (target.child("ParameterList")?.contains(jump)) return refuse(say.NoFunction)
  if (barrierOf(jump, target)) return refuse(say.Barred)
  // For a `return` inside a lambda, the missing type is only a warning.
  if (!lacksType(target) || lambdaAround(jump)) return undefined
  return error(code, keyword, say.NeedsType, () => [declareType(target)])
}

export const illegalReturn = defineKind({ code, phrases: say, structureRules: { ReturnExpression: check } })
