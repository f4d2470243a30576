// A `return` that has no function to leave, or cannot get to it: thread { return }

import { error } from "../../../report/finding"
import type { Message } from "../../../report/message"
import type { Element } from "../../../semantics/model/element"
import { labelNames, targetOf } from "../../../semantics/model/expressions"
import { annotatedType, initializerOf, isScript } from "../../../semantics/model/parts"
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

function causeOf(jump: Element, general: string): Message {
  const lambda = lambdaAround(jump)
  if (!lambda) return general
  const [label] = labelNames(lambda)
  return label ? [say.UseLabel, label] : say.InStoredLambda
}

/** Whether the function's type would have to be inferred from the very code that holds the `return`. */
function lacksType(target: Element): boolean {
  return target.kind === "FunctionDeclaration" && !!initializerOf(target) && !annotatedType(target)
}

const check: Rule = jump => {
  const target = targetOf(jump)
  const [keyword] = jump.children
  const refuse = (general: string): Mistake => error(code, keyword, causeOf(jump, general), leaveLambda(jump))
  // A snippet that is shown as a script is often the body of a function.
  if (!target) return jump.child("LabelReference") || isScript(jump.source) ? undefined : refuse(say.NoFunction)
  if (target.child("ParameterList")?.contains(jump)) return refuse(say.NoFunction)
  if (barrierOf(jump, target)) return refuse(say.Barred)
  return lacksType(target) ? error(code, keyword, say.NeedsType) : undefined
}

export const illegalReturn = defineKind({ code, phrases: say, structureRules: { ReturnExpression: check } })
