// A suspending call in a block that restricts them, such as `sequence { }`, or under a thread's lock.

import { calledName, type Element, hasAnnotation, isFunctionLike, isLambda } from "../../../ast"
import { error } from "../../../report/finding"
import { chosenAt, destinationOf, isFromLibrary, shapeOf, type Type } from "../../../semantics"
import { maySuspend } from "../calls/illegal-suspend-call"
import { defineKind, type Rule } from "../kind"

const code = "illegal-suspend-call"

const say = {
  Restricted: "'$1' suspends, and in this block only its own functions, such as 'yield', may: use 'flow { }' instead",
  UnderLock: "'$1' suspends, and a thread's lock cannot be held meanwhile: use a Mutex, or move the call out",
}

function isRestricted(receiver: Type | null): boolean {
  return receiver?.kind === "class" && hasAnnotation(receiver.definition.element, "RestrictsSuspension")
}

function holdsLock(lambda: Element): boolean {
  const definition = destinationOf(lambda)?.attempt.definition
  if (!definition || !isFromLibrary(definition)) return false
  const { name, element } = definition
  return name === "synchronized" || (name === "withLock" && element.source.libraryPackage === "kotlin.concurrent")
}

/** The function or lambda that decides whether a call inside it may suspend. Any other lambda is looked through. */
function isBoundary(element: Element): boolean {
  return isLambda(element) ? maySuspend(element) || holdsLock(element) : isFunctionLike(element)
}

const check: Rule = call => {
  const name = calledName(call)
  const attempt = name && chosenAt(call)
  const lambda = attempt?.signature.isSuspend ? call.closest(isBoundary) : undefined
  if (!name || !attempt || lambda?.kind !== "LambdaExpression") return undefined
  if (holdsLock(lambda)) return error(code, name, [say.UnderLock, name.name])
  // A call with a receiver, or of a function value, may be one on the restricted scope itself.
  const isForbidden = isRestricted(shapeOf(lambda).receiver) && !attempt.receiver && !attempt.invoked
  return isForbidden ? error(code, name, [say.Restricted, name.name]) : undefined
}

export const restrictedSuspension = defineKind({ code, phrases: say, structureRules: { CallExpression: check } })
