// Tells what may be typed at a spot in code. The tree of a half-typed word says little, so the token before it decides.

import type { SyntaxNode } from "@lezer/common"
import { modifierWords } from "../../parser/keywords"
import { isClassBody, isModifier, isNumber, isQuoted, isStatementList } from "../../syntax/kinds"
import { closest, tokenBefore } from "../../syntax/navigation"
import { anyOf, is, kindOf, type NodeName } from "../../syntax/nodes"
import { textOf } from "../../syntax/readers"
import type { Region } from "../../syntax/region"

export type PlaceKind =
  // The start of an item in that list
  | "topLevel"
  | "classBody"
  | "statement"
  | "declaration" // After a modifier
  | "parameter" // The start of a parameter of a primary constructor
  | "override" // The name after `override fun` or `override val`
  | "expression"
  | "operator" // After an operand
  | "template" // After the `$` in a string
  | "member" // After `.`, `?.` or `::`
  | "label" // After `return@`, `this@` and the like
  | "type"
  | "annotation"
  | "import" // A part of an import's path

export interface Spot {
  readonly region: Region
  readonly start: number
  readonly node: SyntaxNode
  readonly previous: SyntaxNode | null
  /** The node of what has been typed so far. */
  readonly word: SyntaxNode
}

export const isImport = anyOf("ImportDeclaration")
const isNewName = anyOf("VariableDefinition", "TypeDefinition", "Label", "PackagePath")
const precedesNewName = anyOf("val", "var", "fun", "class", "interface", "object", "typealias", "package")
const takesLabel = anyOf("return", "break", "continue", "this", "super")
const isAccess = anyOf("MemberExpression", "CallableReference", "QualifiedType", "Annotation")
const listsNewNames = anyOf("ParameterList", "Destructuring", "ForClause", "TypeParameters", "LambdaParameters")
const listsTypes = anyOf("TypeArguments", "Supertypes", "ParameterTypes", "ParenthesizedType")
const endsInType = anyOf("FunctionType", "TypeAliasDeclaration")
const isStatementBoundary = anyOf("{", "}", ";")
const isParameterList = anyOf("ParameterList")
const isHeader = anyOf("Condition", "ForClause")
const isAnnotation = anyOf("Annotation", "FileAnnotation")

// prettier-ignore
const isOperandEnd = anyOf(
  "VariableName", "PropertyName", "TypeName", "AnnotationName", "VariableDefinition", "TypeDefinition",
  "BooleanLiteral", "NullLiteral", "this", "NotNullOp", "]", "}", ">", "?",
)

const modifiers = new Set<string>(modifierWords)

/** Gives null in an import, and where a new thing is being named. */
export function kindInCode(spot: Spot): PlaceKind | null {
  const { region, start, node, previous, word } = spot
  if (region.text(start - 1, start) === "@") return kindAfterAt(spot)
  const sameLine = followsOnLine(region, previous, start) ? previous : null

  if (closest(sameLine, isImport)) return null
  if (sameLine && precedesNewName(sameLine)) {
    // The receiver of an extension: fun Str.shout()
    return is(word, "TypeName") && /[.<?]/.test(region.text(word.to, word.to + 1)) ? "type" : null
  }
  // With its name still missing, a link of a chain reads as a range: a..c
  if (is(previous, "RangeOp") && previous?.from === start - 1) return "member"
  if (previous && startsClassParameter(region, previous)) return "parameter"
  if (isNewName(word) || is(node, "PackageDeclaration")) return null

  const byPunctuation = previous ? kindAfter(previous) : undefined
  if (byPunctuation !== undefined) return byPunctuation
  if (is(word, "TypeName") || endsInType(node)) return "type"
  if (sameLine && endsModifiers(region, sameLine)) return is(node, "Parameter") ? null : "declaration"
  if (sameLine && endsOperand(sameLine)) return "operator"
  // Modifiers on the line above have begun a declaration, but a statement may still follow.
  const afterModifier = isModifier(previous) || isModifier(previous?.parent)
  return kindInList(afterModifier ? closest(node, outer => kindInList(outer) !== "expression") : node)
}

/** Whether an arrow may yet make the word a lambda's parameter: `{ key, (first, sec` */
export function mayNameParameter({ region, start, previous }: Spot): boolean {
  const lambda = closest(previous, node => is(node, "LambdaExpression"))
  if (!lambda || lambda.from < region.lineStart(start)) return false
  return /^(?:[\s(]*[\p{L}\p{Nd}_]+[\s)]*,)*[\s(]*$/u.test(region.text(lambda.from + 1, start))
}

function followsOnLine(region: Region, token: SyntaxNode | null, pos: number): boolean {
  return token !== null && token.to > region.lineStart(pos)
}

/** The `@` alone is often an error node, so the token before it is asked. */
function kindAfterAt({ region, start }: Spot): PlaceKind | null {
  const before = tokenBefore(region.top, start - 1)
  if (!before || before.to < start - 1) return "annotation"
  if (takesLabel(before)) return "label"
  return isOperandEnd(before) || is(before, "Label") ? null : "annotation"
}

/** Gives undefined if the token does not decide. */
function kindAfter(token: SyntaxNode): PlaceKind | null | undefined {
  const { parent } = token
  switch (kindOf(token)) {
    case ".":
    case "?.":
    case "::":
      return isAccess(parent) ? "member" : null
    case "(":
    case "[":
    case "<":
    case ",":
    case "{":
      if (listsNewNames(parent) || is(parent, "EnumBody")) return null
      return listsTypes(parent) ? "type" : undefined
    case ":":
      if (isAnnotation(parent)) return "annotation"
      return is(parent, "SecondaryConstructor") ? "expression" : "type"
    case "is":
    case "!is":
    case "as":
    case "as?":
    case "&":
    case "out":
      return "type"
    default:
      return undefined
  }
}

/** Whether the nearest list of parameters around a node belongs to that kind of owner. */
export function isAmongParameters(node: SyntaxNode, owner: NodeName): boolean {
  return is(closest(node, isParameterList)?.parent, owner)
}

/** Whether a parameter of a primary constructor, or more of its modifiers, may follow the token. */
function startsClassParameter({ doc }: Region, token: SyntaxNode): boolean {
  if (!isAmongParameters(token, "PrimaryConstructor")) return false
  if (is(token, "(") || is(token, ",")) return isParameterList(token.parent)
  // The last modifier reads as the parameter's name until more follows.
  const isLastModifier = is(token, "VariableDefinition") && modifiers.has(textOf(doc, token))
  const modifier = isLastModifier ? token : closest(token, isModifier)
  return modifier?.to === token.to && is(modifier.parent, "Parameter")
}

/** A modifier is read as a name until a declaration follows it, so one that starts its statement counts too. */
function endsModifiers(region: Region, token: SyntaxNode): boolean {
  if (closest(token, isModifier)?.to === token.to) return true
  if (!modifiers.has(textOf(region.doc, token))) return false
  const before = tokenBefore(region.top, token.from)
  if (!before || !followsOnLine(region, before, token.from)) return true
  return isStatementBoundary(before) || endsModifiers(region, before)
}

function endsOperand(token: SyntaxNode): boolean {
  if (is(token, ")")) return !isHeader(token.parent)
  return isOperandEnd(token) || isQuoted(token) || isNumber(token)
}

function kindInList(node: SyntaxNode | null): PlaceKind {
  if (node?.type.isTop) return "topLevel"
  if (isClassBody(node)) return "classBody"
  return isStatementList(node) ? "statement" : "expression"
}
