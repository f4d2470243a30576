// Declarations, loops and assignments where a value is needed, and other expressions that mean nothing.

import type { SyntaxNode } from "@lezer/common"
import { isLoop, isModifier, isStatementList } from "../../syntax/kinds"
import { anyOf, child, inGroup, is } from "../../syntax/nodes"
import type { Region } from "../../syntax/region"
import type { LintFinding } from "../codes"
import { findHabit } from "../habits"
import * as say from "../phrases"
import { error, missing, replaceWith } from "../../report/finding"

/** A statement with a label or an annotation is still a statement: outer@ for (a in b) {} */
const isDecoration = anyOf("StatementExpression", "LabeledExpression", "AnnotatedExpression")

const isOperation = anyOf("BinaryExpression", "AssignmentExpression", "PrefixExpression")

const holdsItems = anyOf("Script", "ClassBody", "EnumBody", "ExpressionStatement", "⚠")

/** An expression after a dot has to be called: a.(b.block)() */
export function checkMember(_region: Region, node: SyntaxNode): LintFinding | undefined {
  if (!inGroup(node.lastChild, "Expression") || is(node.parent, "CallExpression")) return undefined
  const dot = child(node, ".") ?? child(node, "?.")
  return dot ? missing("missing-syntax", dot.to, say.NameAfterDot) : undefined
}

export function checkAssignment(region: Region, node: SyntaxNode): LintFinding | undefined {
  const equals = child(node, "Equals")
  const target = node.firstChild
  if (equals && is(node.parent, "Condition")) {
    return error("invalid-assignment", equals, say.AssignmentAsCondition, replaceWith(equals, "=="))
  }
  // `final int a = 1` reads as an assignment to an infix call. `a ?: b += c` may be a call of `plusAssign`.
  if (equals && target && is(target, "BinaryExpression") && !child(target, "⚠")) {
    return findHabit(region, node.from) ?? error("invalid-assignment", target, say.NotAssignable)
  }
  const operator = equals ?? child(node, "AssignOp")
  if (!operator || isStatement(node)) return undefined
  return error("expression-expected", operator, say.AssignmentAsExpression)
}

export function checkLoop(_region: Region, loop: SyntaxNode): LintFinding | undefined {
  if (isStatement(loop)) return undefined
  // The compiler lets this one stand in parentheses: (for (a in b) {})
  if (is(loop, "ForStatement") && isStatement(withWrappers(loop, isDecorationOrParentheses))) return undefined
  return error("expression-expected", keywordOf(loop), say.LoopAsExpression)
}

export function checkStatementExpression(_region: Region, node: SyntaxNode): LintFinding | undefined {
  const declaration = child(node, "Declaration")
  if (!declaration) return undefined
  if (isStatement(node)) {
    // After a label or an annotation, the compiler takes any declaration but a function: if (a) @A val b = 1
    const isDecorated = isDecoration(node.parent) || is(declaration.firstChild, "Annotation")
    const isTaken = isDecorated && !is(declaration, "FunctionDeclaration")
    if (isTaken || !isBody(withWrappers(node))) return undefined
    return error("expression-expected", keywordOf(declaration), say.DeclarationAsBody)
  }
  // It also takes this kind as an operand: a ?: val (b, c) = d
  if (child(declaration, "Destructuring") && (isOperation(node.parent) || isDecoration(node.parent))) return undefined
  return error("expression-expected", keywordOf(declaration), say.DeclarationAsExpression)
}

function isDecorationOrParentheses(node: SyntaxNode): boolean {
  return isDecoration(node) || is(node, "ParenthesizedExpression")
}

/** Whether a node stands where no value is needed. */
function isStatement(node: SyntaxNode): boolean {
  const whole = withWrappers(node)
  return isStatementList(whole.parent) || holdsItems(whole.parent) || isBody(whole)
}

function withWrappers(node: SyntaxNode, isWrapper: (node: SyntaxNode) => boolean = isDecoration): SyntaxNode {
  while (node.parent && isWrapper(node.parent)) node = node.parent
  return node
}

/** Whether an expression is all of a branch, or of a loop's body. */
function isBody({ parent, from }: SyntaxNode): boolean {
  if (!is(parent, "WhenEntry")) return is(parent, "IfExpression") || isLoop(parent)
  const arrow = child(parent, "->")
  return !arrow || arrow.to <= from
}

function keywordOf(statement: SyntaxNode): SyntaxNode {
  let part = statement.firstChild
  while (part && isModifier(part)) part = part.nextSibling
  return part ?? statement
}
