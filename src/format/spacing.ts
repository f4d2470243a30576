// What stands between two tokens, by the Kotlin coding conventions.

import type { NodeName } from "../syntax/nodes"
import { isCommentToken, type Token } from "./tokens"

/** `either` keeps the author's choice between no space and one. */
export type Spacing = "none" | "one" | "either"

/** Makes a test for the tokens of some kinds that are parts of some nodes, or of any. */
function token(kinds: readonly NodeName[], parents?: readonly NodeName[]): (token: Token) => boolean {
  return ({ kind, parent }) => kinds.includes(kind) && (parents?.includes(parent) ?? true)
}

const isJoiner = token([".", "?.", "RangeOp"])
const isOpener = token(["(", "[", "<"])
const isCloser = token([")", "]", ">"])
const isUnaryOperator = token(
  ["ArithOp", "UpdateOp", "LogicOp", "NotNullOp"],
  ["PrefixExpression", "PostfixExpression"],
)
const isSpread = token(["Star"], ["SpreadArgument"])
const isPartOfAnnotation = token(["@", ":"], ["Annotation", "FileAnnotation"])
const isSuffix = token([",", ";", "?", "LabelReference"])

/** class A : B, constructor() : this(), <T : Any> */
const isSupertypeColon = token([":"], ["Supertypes", "SecondaryConstructor", "TypeParameter", "TypeConstraint"])

/** f(a), fun f(a: A), a[0], List<A>, class A<T> */
const opensSuffix = token(
  ["(", "[", "<"],
  ["ArgumentList", "ParameterList", "ContextParameters", "IndexExpression", "TypeArguments", "TypeParameters"],
)

/** catch (e: E), fun <T> f() */
const isKeywordBeforeList = token(["catch", "fun", "val", "var"])

function clingsToNext(left: Token): boolean {
  if (isUnaryOperator(left)) return left.isFirst
  return isJoiner(left) || isOpener(left) || isSpread(left) || isPartOfAnnotation(left) || left.kind === "::"
}

function clingsToPrevious(right: Token, left: Token): boolean {
  if (isUnaryOperator(right) || right.kind === "::") return !right.isFirst
  if (right.kind === ":") return !isSupertypeColon(right)
  if (right.kind === "{") return left.kind === "Label"
  if (opensSuffix(right)) return !isKeywordBeforeList(left)
  return isJoiner(right) || isCloser(right) || isSuffix(right)
}

function isAuthorsChoice(left: Token, right: Token): boolean {
  // {} or { }, fun() or fun ()
  if (left.kind === "{" && right.kind === "}") return true
  if (left.kind === "fun" && right.kind === "(") return true
  // Without its space, the bracket would give the annotation arguments: class A @Inject (val b: B)
  return left.kind === "AnnotationName" && right.kind === "(" && right.parent === "ParameterList"
}

/** The space between two tokens on one line. */
export function spacingBetween(left: Token, right: Token): Spacing {
  if (right.kind === "LineComment") return "one"
  if (isCommentToken(left) || isCommentToken(right) || isAuthorsChoice(left, right)) return "either"
  return clingsToNext(left) || clingsToPrevious(right, left) ? "none" : "one"
}

const fusedPair = /(\+\+|--|!!|\.\.|\?:|::|^\??\.\d)$/

/** Whether a token would run into the next character if nothing stood between them: - -a, a.. .5 */
export function wouldFuse(left: string, next: string): boolean {
  return fusedPair.test(left + next)
}

const opensBody = token(["{"], ["Block", "ClassBody", "EnumBody", "WhenBody"])
const closesBlock = token(["}"], ["Block"])
const continuesStatement = token(
  ["else", "catch", "finally", "while"],
  ["IfExpression", "CatchClause", "FinallyClause", "DoWhileStatement"],
)

/** Whether a token goes on the line of the one before it, wherever the author put it: `) {` and `} else` */
export function joinsLine(left: Token, right: Token): boolean {
  if (isCommentToken(left)) return false
  return opensBody(right) || (closesBlock(left) && continuesStatement(right))
}

/** How many blank lines may stand before a token that starts a line. */
export function mostBlankLinesBefore(token: Token): number {
  return token.kind === "}" || token.kind === ")" ? 0 : 1
}
