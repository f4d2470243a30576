// An expression that only gives a value, where nothing takes it: x == 3

import {
  type Element,
  entryBodyOf,
  expressionsIn,
  isArithmetic,
  isComparison,
  isContainment,
  isLambda,
  isLogical,
  isRange,
  signOf,
  unwrap,
} from "../../../ast"
import { editPhrases, mayHaveEffect, removeItem } from "../../../edits"
import { type Fix, warning } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import { builtinName, chosenAt, isFromLibrary, isValue, packageOf, typeOf } from "../../../semantics"
import { defineKind, forNodes, type Rule } from "../kind"
import { isDiscarded } from "./statements"

const code = "unused-value"

const say = {
  Unused: "This value is not used",
  Comparison: "The result of this comparison is not used. To assign, write '='",
  Lambda: "This lambda is never called. To run it, write 'run' before it",
}

/** An operator of the program's own may be called for its effect: +"text" */
function isBuiltInOperation(operation: Element): boolean {
  const definition = chosenAt(operation)?.definition
  if (!definition || !isFromLibrary(definition)) return false
  return /^kotlin(\.(collections|text|ranges))?$/.test(packageOf(definition.element.source))
}

function onlyGivesValue(value: Element): boolean {
  switch (value.kind) {
    case "VariableName":
    case "MemberExpression": {
      const definition = chosenAt(value)?.definition
      // A lambda may be there to record what it reads: verify { mock.size }
      if (definition?.kind === "property" && value.closest(isLambda)) return false
      return !!definition && isValue(definition) && builtinName(typeOf(value)) !== "Unit" && !mayHaveEffect(value)
    }
    case "BinaryExpression":
      if (isComparison(value) || isContainment(value)) return true
      // `ok || return` is written for its right side.
      if (isLogical(value)) return !mayHaveEffect(value)
      return (isArithmetic(value) || isRange(value)) && isBuiltInOperation(value)
    case "PrefixExpression":
      return /^[-+!]$/.test(signOf(value)) && isBuiltInOperation(value)
    case "IsExpression":
    case "ThisExpression":
    case "CallableReference":
    case "LambdaExpression":
    case "AnonymousFunction":
      return true
    default:
      return value.kind.endsWith("Literal")
  }
}

function removal(value: Element, statement: Element): Fix | undefined {
  if (mayHaveEffect(value)) return undefined
  return { name: [editPhrases.Remove, excerpt(value.text)], changes: [removeItem(statement)] }
}

function checkStatement(statement: Element): ReturnType<Rule> {
  const value = unwrap(statement)
  if (!value.is("Expression") || !onlyGivesValue(value) || !isDiscarded(value)) return undefined
  const message = isLambda(value)
    ? say.Lambda
    : value.kind === "BinaryExpression" && signOf(value) === "=="
      ? say.Comparison
      : say.Unused
  return { ...warning(code, value, message, () => [removal(value, statement)]), mayBeUnfinished: !isComparison(value) }
}

/** A branch or a loop's body without braces is no `ExpressionStatement`. */
const checkBodies: Rule = owner => {
  const bodies = owner.kind === "WhenEntry" ? [entryBodyOf(owner)] : expressionsIn(owner)
  return bodies.flatMap(body => (body && checkStatement(body)) ?? [])
}

export const unusedValue = defineKind({
  code,
  phrases: say,
  structureRules: {
    ExpressionStatement: checkStatement,
    ...forNodes(["IfExpression", "WhenEntry", "ForStatement", "WhileStatement", "DoWhileStatement"], checkBodies),
  },
})
