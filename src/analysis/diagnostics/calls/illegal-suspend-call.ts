// A call that suspends, where nothing can: fun main() { delay(1) }

import {
  annotatedType,
  calledName,
  callWithLambda,
  descendants,
  type Element,
  isVariable,
  labelReferenceOf,
  ofKind,
} from "../../../ast"
import { addModifier, surround } from "../../../edits"
import { error, type Fix } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { chosenAt, definitionOf, Fit, invocationOf, isScript, shapeOf } from "../../../semantics"
import { lookup } from "../../../syntax/lookup"
import { defineKind, forNodes, type Rule } from "../kind"

const code = "illegal-suspend-call"

const say = {
  SuspendCall: "'$1' suspends, so only a suspend function or a coroutine can call it",
  InPlainFunction: "'$1' suspends, and '$2' cannot: mark that 'suspend', or wait for this in 'runBlocking { }'",
  InPlainLambda: "'$1' suspends, and this lambda cannot, since it may run later: move the call out of it",
  InDefault: "'$1' suspends, and a default value cannot: call it in the function's body",
  RunBlocking: "Wait for it in 'runBlocking'",
}

const phraseByContext = lookup({ ParameterList: say.InDefault, LambdaExpression: say.InPlainLambda })

const isOwnContext = ofKind("FunctionDeclaration", "Accessor", "InitBlock", "SecondaryConstructor")

/** Whether a function or a lambda is, or may be, a suspending one. */
export function maySuspend(element: Element): boolean {
  if (element.kind !== "LambdaExpression") return element.has("suspend")
  const { isSuspend, parameters } = shapeOf(element)
  return !!isSuspend || !parameters
}

/** An inlined lambda runs in the context around it. */
function runsApart(lambda: Element): boolean {
  const { parent } = lambda
  const isStored = !!parent && isVariable(parent) && !annotatedType(parent)
  return isStored || (!!callWithLambda(lambda) && invocationOf(lambda).isInlined === Fit.No)
}

/** Whether the code inside has its own answer to whether it may suspend. */
function isContext(element: Element): boolean {
  if (element.kind === "LambdaExpression") return maySuspend(element) || runsApart(element)
  if (element.kind === "ParameterList") return element.parent?.kind === "FunctionDeclaration"
  // A snippet that is shown as a script is often the body of a function.
  if (element.kind === "Script") return !isScript(element.source)
  return isOwnContext(element) || element.has("suspend")
}

function makeSuspend(context: Element): Fix | undefined {
  const fix = context.has("override") ? undefined : addModifier(definitionOf(context), "suspend", context)
  return fix && { ...fix, mayMoveError: true }
}

/** Blocking would hold up a coroutine around the call, and inside the lambda `this` would mean its scope. */
function runBlocking(call: Element): Fix | undefined {
  const usesThis = descendants(call, part => part.is("ThisExpression") && !labelReferenceOf(part)).length > 0
  return usesThis || call.closest(maySuspend) ? undefined : surround(call, "runBlocking { ", " }", say.RunBlocking)
}

const check: Rule = call => {
  const name = calledName(call)
  if (!name || !chosenAt(call)?.signature.isSuspend) return undefined
  const context = call.closest(isContext)
  if (!context || maySuspend(context)) return undefined
  const isFunction = context.kind === "FunctionDeclaration"
  const message: Message = isFunction
    ? [say.InPlainFunction, name.name, definitionOf(context).name]
    : [phraseByContext[context.kind] ?? say.SuspendCall, name.name]
  return error(code, name, message, isFunction ? makeSuspend(context) : undefined, runBlocking(call))
}

export const illegalSuspendCall = defineKind({
  code,
  phrases: say,
  rules: forNodes(["CallExpression", "BinaryExpression"], check),
})
