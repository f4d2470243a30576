// Works out what kind of thing may be typed at the cursor.

import type { CompletionContext } from "@codemirror/autocomplete"
import type { EditorState } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { isComment, isNumber, isQuoted } from "../../syntax/kinds"
import { closest, codeChildBefore, nodeAround, openNodeAt, tokenBefore } from "../../syntax/navigation"
import { regionAt } from "../../syntax/region"

export type PlaceKind =
  | "topLevel"
  | "classBody"
  | "statement" // The start of an item in that list
  | "declaration" // After a modifier
  | "expression"
  | "operator" // After an operand
  | "template" // After the `$` in a string
  | "member" // After `.`, `?.` or `::`
  | "type"
  | "annotation"

export interface Place {
  readonly kind: PlaceKind
  /** Where the word being typed starts. */
  readonly from: number
  /** The node that the word would belong to. */
  readonly node: SyntaxNode
  /** The token before the word. */
  readonly previous: SyntaxNode | null
}

export const identifierPattern = /^[\p{L}\p{Nd}_]*$/u

const endsWithModifier =
  /(?:^|[{};])\s*(?:(?:@\S+|abstract|actual|annotation|companion|const|data|enum|expect|external|final|infix|inline|inner|internal|lateinit|open|operator|override|private|protected|public|sealed|suspend|tailrec|value)\s+)+$/

/** Gives null where nothing is to be offered: in comments and literals, while naming a new thing, or before a word is begun. */
export function placeAt({ state, pos, explicit }: CompletionContext): Place | null {
  const top = regionAt(state, pos)?.top
  if (!top) return null
  const lineStart = Math.max(state.doc.lineAt(pos).from, pos - 250),
    before = state.sliceDoc(lineStart, pos)
  const from = lineStart + before.search(/[\p{L}\p{Nd}_]*$/u)
  const previous = tokenBefore(top, from),
    node = openNodeAt(top, from)

  const kind =
    kindInLiteral(state, top.resolve(pos, -1), from, pos) ??
    kindInCode(node, previous, top.resolve(pos, -1), before.slice(0, from - lineStart))
  const opensByItself = (kind === "member" || kind === "annotation") && previous?.to === pos
  return kind !== "nothing" && (from < pos || explicit || opensByItself) ? { kind, from, node, previous } : null
}

function kindInLiteral(
  state: EditorState,
  inner: SyntaxNode,
  from: number,
  pos: number,
): PlaceKind | "nothing" | undefined {
  const literal = closest(
    inner,
    node => isComment(node) || isQuoted(node) || isNumber(node) || /^(Interpolation|Shebang)$/.test(node.name),
  )
  if (!literal) return undefined
  if (literal.name === "Interpolation") {
    if (literal.firstChild!.name === "InterpolationPrefix") return "template"
    return literal.lastChild!.name === "InterpolationEnd" && literal.to === pos ? "nothing" : undefined
  }
  return literal.name.endsWith("StringLiteral") && from === pos && /^[^\\]\$$/.test(state.sliceDoc(pos - 2, pos))
    ? "template"
    : "nothing"
}

function kindInCode(
  node: SyntaxNode,
  previous: SyntaxNode | null,
  word: SyntaxNode,
  lineBefore: string,
): PlaceKind | "nothing" {
  const parent = previous?.parent?.name ?? "",
    startsLine = !lineBefore.trim()
  if (
    /Definition$|^Label|^PackagePath$/.test(word.name) ||
    /^(Import|Package)/.test(node.name) ||
    /`[^`]*$/.test(lineBefore.replace(/`[^`]*`/g, ""))
  ) {
    return "nothing"
  }
  switch (previous?.name) {
    case "val":
    case "var":
    case "fun":
    case "class":
    case "interface":
    case "object":
    case "typealias":
    case "import":
    case "package":
      if (!startsLine) return "nothing"
      break
    case ".":
    case "?.":
    case "::":
      return parent === "MemberExpression" || parent === "CallableReference" ? "member" : "nothing"
    case "@":
      return "annotation"
    case "(":
    case "[":
    case "<":
    case ",":
    case "{":
      if (/^(ParameterList|Destructuring|ForClause|TypeParameters|LambdaParameters|EnumBody)$/.test(parent))
        return "nothing"
      if (/^(TypeArguments|Supertypes|ParameterTypes|ParenthesizedType)$/.test(parent)) return "type"
      break
    case ":":
      return parent === "Annotation" ? "annotation" : parent === "SecondaryConstructor" ? "expression" : "type"
    case "is":
    case "!is":
    case "as":
    case "as?":
    case "&":
    case "out":
      return "type"
  }
  if (lineBefore.endsWith("@")) return /(^|[\s(<])@$/.test(lineBefore) ? "annotation" : "nothing"
  if (word.name === "TypeName" || node.name === "FunctionType" || node.name === "TypeAliasDeclaration") return "type"
  if (endsWithModifier.test(lineBefore)) return node.name === "Parameter" ? "nothing" : "declaration"
  if (previous && !startsLine && endsOperand(previous)) return "operator"
  return listKind(
    previous?.name === "Modifier" || previous?.parent?.name === "Annotation" ? closest(node, isList)! : node,
  )
}

function endsOperand(token: SyntaxNode): boolean {
  if (token.name === ")") return !/^(Condition|ForClause)$/.test(token.parent!.name)
  return /Name$|Definition$|Literal$|^(this|NotNullOp|[\]}>?])$/.test(token.name) && token.name !== "InfixName"
}

function isList(node: SyntaxNode): boolean {
  return listKind(node) !== "expression"
}

function listKind({ name }: SyntaxNode): PlaceKind {
  if (name === "Script") return "topLevel"
  if (name === "ClassBody" || name === "EnumBody") return "classBody"
  return name === "Block" || name === "LambdaExpression" ? "statement" : "expression"
}

/** Whether a name may be typed at the place, and not only a keyword. */
export function takesNames({ kind }: Place): boolean {
  return kind !== "classBody" && kind !== "declaration" && kind !== "operator"
}

/** The statement or member before the one that starts at the place. */
export function previousItem({ node, from }: Place): SyntaxNode | null {
  const item = codeChildBefore(nodeAround(node, from), from)
  return item?.name === "ExpressionStatement" ? item.firstChild : item
}
