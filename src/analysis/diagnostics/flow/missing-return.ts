// A function that can get to its end without giving its result: fun f(): Int { 1 }

import {
  blockOf,
  descendants,
  type Element,
  initializerOf,
  isGetter,
  isJump,
  isSetter,
  lastExpression,
  ofKind,
  wrapped,
} from "../../../ast"
import { appendLines } from "../../../edits"
import { error, insertAt } from "../../../report/finding"
import {
  builtinName,
  completesNormally,
  declaredType,
  definitionOf,
  fit,
  Fit,
  isNothing,
  lacksOnlyJava,
  renderType,
  resultExpectedOf,
  type Type,
  typeOf,
} from "../../../semantics"
import { defineKind, forNodes, type Rule } from "../kind"

const code = "missing-return"

const say = {
  MissingReturn: "This function has to end by returning $1",
  LastValue: "A function in braces does not give its last value by itself: put 'return' before that",
  OnSomeWays: "This function can get here without having returned $1: add a 'return' for that case",
  MustNotEnd: "A function that gives Nothing must never end: throw an exception",
  EndWith: "End with '$1'",
}

/** A getter gives the type of its property, which may come from an initializer: var a = 0; get() { field } */
function resultOf(owner: Element): Type | undefined {
  const property = isGetter(owner) && owner.parent
  return (
    resultExpectedOf(owner) ?? (property && initializerOf(property) ? declaredType(definitionOf(property)) : undefined)
  )
}

function causeOf(body: Element, expected: Type, endsWithResult: boolean): string {
  if (isNothing(expected) && !expected.nullable) return say.MustNotEnd
  if (endsWithResult) return say.LastValue
  return descendants(body, ofKind("ReturnExpression")).length ? say.OnSomeWays : say.MissingReturn
}

const check: Rule = owner => {
  const body = blockOf(owner)
  const last = lastExpression(body)
  const expected = body && !isSetter(owner) && !isJump(last) && resultOf(owner)
  if (!body || !expected) return undefined
  // A type that is not at hand may be an alias of `Unit`, unless it is one of Java's.
  const mayBeUnit = expected.kind === "unknown" && !lacksOnlyJava(owner.source)
  const isUnit = builtinName(expected) === "Unit" && !expected.nullable
  if (mayBeUnit || isUnit || completesNormally(body) !== Fit.Yes) return undefined
  const isResult = last && builtinName(typeOf(last)) !== "Unit" && fit(typeOf(last), expected) === Fit.Yes
  const ending = expected.nullable ? "return null" : "TODO()"
  const fix = isResult
    ? insertAt(wrapped(last).from, "return ")
    : appendLines(owner, body, [ending], [say.EndWith, ending])
  return error(
    code,
    { from: body.to - 1, to: body.to },
    [causeOf(body, expected, !!isResult), renderType(expected)],
    fix,
  )
}

export const missingReturn = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["FunctionDeclaration", "AnonymousFunction", "Accessor"], check),
})
