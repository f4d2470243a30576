// What the grammar needs next, in words.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { anyOf, byKind, child, inGroup, is, kindOf } from "../../syntax/nodes"
import { textOf } from "../../syntax/readers"
import * as say from "../phrases"
import type { Message } from "../../report/message"

const nameDeclaredBy = byKind({
  val: say.VariableName,
  var: say.VariableName,
  fun: say.FunctionName,
  class: say.ClassName,
  interface: say.InterfaceName,
  object: say.ObjectName,
  typealias: say.TypeAliasName,
})

const definesType = anyOf("FunctionType", "TypeAliasDeclaration")

const isDot = anyOf(".", "?.")

const precedesName = anyOf("::", "package", "import")

/** The message for a name that is missing after `token`, if a name is what must follow it. */
export function nameRequiredAfter(token: SyntaxNode): Message | undefined {
  const { parent } = token
  const declared = nameDeclaredBy(token)
  // These declare nothing: object : A {}, A::class
  if (declared) return inGroup(parent, "Expression") && !is(parent, "AnonymousFunction") ? undefined : declared
  if (isDot(token)) return say.NameAfterDot
  const startsAlias = is(token, "as") && is(parent, "ImportAlias")
  return precedesName(token) || startsAlias ? [say.NameAfter, token.name] : undefined
}

/** What else must follow a token, whatever node it is in. */
export function requiredAfter(doc: Text, token: SyntaxNode): Message | undefined {
  const { parent } = token
  const text = textOf(doc, token)
  switch (kindOf(token)) {
    case "if":
    case "while":
    case "for":
    case "catch":
      return [say.ExpectedAfter, "(", text]
    case "try":
    case "finally":
    case "init":
      return [say.ExpectedAfter, "{", text]
    case ":":
    case "is":
    case "!is":
    case "as":
    case "as?":
    case "&":
      return [say.TypeAfter, text]
    case "->":
    case "Equals":
      return [definesType(parent) ? say.TypeAfter : say.ExpressionAfter, text]
    case "else":
    case "do":
      return is(parent, "WhenEntry") ? [say.ExpectedAfter, "->", text] : [say.BodyAfter, text]
    case "in":
    case "!in":
    case "by":
    case "throw":
    case "InterpolationStart":
    case "ArithOp":
    case "LogicOp":
    case "CompareOp":
    case "RangeOp":
    case "ElvisOp":
    case "AssignOp":
      return [say.ExpressionAfter, text]
    default:
      return is(parent, "ArithOp") ? [say.ExpressionAfter, text] : undefined
  }
}

/** What a node still needs that stops short after the token `last`. */
export function requiredIn(node: SyntaxNode, last: SyntaxNode): Message | undefined {
  if (is(last, "Modifier") || is(last.parent, "Annotation")) return say.ExpectedDeclaration
  switch (kindOf(node)) {
    case "Condition":
      return is(last, "(") ? say.ExpectedCondition : undefined
    case "ParenthesizedExpression":
    case "IndexExpression":
    case "WhenSubject":
      return is(last, "(") || is(last, "[") ? say.ExpectedExpression : undefined
    case "ForClause":
      if (is(last, "(")) return say.LoopVariable
      return child(node, "in") ? undefined : say.AfterLoopVariable
    case "IfExpression":
    case "ForStatement":
    case "WhileStatement":
      return say.ExpectedBody
    case "DoWhileStatement":
      return say.AfterDoBody
    case "TryExpression":
      return say.AfterTry
    case "WhenExpression":
    case "CatchClause":
    case "ObjectExpression":
      return [say.Expected, "{"]
    case "WhenEntry":
      return say.AfterCondition
    case "LambdaExpression":
    case "LambdaParameters":
      return lacksArrow(node) ? say.AfterLambdaParameters : undefined
    case "FunctionDeclaration":
    case "SecondaryConstructor":
      return child(node, "ParameterList") ? undefined : say.AfterFunctionName
    case "Parameter":
      return is(last, "VariableDefinition") ? say.AfterParameterName : undefined
    case "TypeAliasDeclaration":
      return say.AliasedType
    case "Supertypes":
    case "TypeArguments":
      return is(last, ",") || is(last, "<") ? say.ExpectedType : undefined
    case "FunctionType":
      return say.ResultType
    default:
      return undefined
  }
}

function lacksArrow(lambda: SyntaxNode): boolean {
  const parameters = child(lambda, "LambdaParameters") ?? child(lambda, "Parameter")
  return !!parameters && !child(lambda, "->")
}
