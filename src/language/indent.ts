// Indentation by the Kotlin coding conventions. A line is indented by the innermost node that it
// continues, relative to the line on which that node starts.

import { indentNodeProp, type TreeIndentContext } from "@codemirror/language"
import type { SyntaxNode } from "@lezer/common"
import { isComment, isQuoted } from "../syntax/kinds"
import { closerOf, closest, codeChildAfter, codeChildBefore, nodeAround, openNodeAt } from "../syntax/navigation"

// One function serves every node, since the node that CodeMirror picks can be the wrong one in unfinished code.
export const kotlinIndentation = indentNodeProp.add(() => indentLine)

/** What makes a line indent again as it is typed. A word counts with one more character, in case it grows into a name. */
export const indentTriggers =
  /^\s*(?:[)\]{}.:]|\?[.:]|&&|\|\||(?:else|catch|finally|where|as|by|while|field|(?:(?:@\S+|[a-z]+) )*(?:[gs]et|constructor)).?|else ->)$/

function indentLine(context: TreeIndentContext): number | null {
  const top = closest(context.node, node => node.type.isTop)!
  const { pos, textAfter } = context
  const literal =
    closest(nodeAround(top, pos), node => node.name === "RawStringLiteral" || isComment(node)) ??
    unclosedLiteral(top, pos)
  if (literal && literal.name !== "LineComment") {
    // The lines of a comment line up by their stars. Other text in a comment or raw string is the author's.
    return isComment(literal) && /^\s*(\*|$)/.test(textAfter) ? context.column(literal.from) + 1 : null
  }

  const codeOffset = textAfter.search(/\S/),
    hasCode = codeOffset >= 0 && !/^\s*\/[/*]/.test(textAfter)
  const start = hasCode ? pos + codeOffset : pos
  const node = hasCode ? nodeAround(top, start) : openNodeAt(top, start)
  return new Indenter(context, top).inside(node, start, hasCode)
}

/** A comment or raw string that runs to the end of the document, where `pos` is. */
function unclosedLiteral(top: SyntaxNode, pos: number): SyntaxNode | null {
  if (pos < top.to) return null
  return closest(
    top.resolve(pos, -1),
    node => (node.name === "RawStringLiteral" || isComment(node)) && !!node.lastChild?.type.isError,
  )
}

const isBody = (node: SyntaxNode | null): boolean => !!node && /^(Block|ClassBody|EnumBody|WhenBody)$/.test(node.name)
const isModifier = (node: SyntaxNode | null): boolean =>
  !!node && /^(Modifier|Annotation|ContextParameters|Label|enum)$/.test(node.name)
const isOperation = (node: SyntaxNode | null): boolean => !!node && /^(Binary|Cast|Is)Expression$/.test(node.name)

class Indenter {
  constructor(
    private readonly context: TreeIndentContext,
    private readonly top: SyntaxNode,
  ) {}

  /** The indentation of a line that starts at `pos` and continues `node`. */
  inside(node: SyntaxNode, pos: number, hasCode: boolean): number {
    if (node.type.isTop) return 0
    const { unit } = this.context
    const before = codeChildBefore(node, pos),
      after = codeChildAfter(node, pos)

    const closer = closerOf(node)
    if (closer) return this.inBrackets(node, hasCode && after?.name === closer)
    if (node.name === "IndexExpression" || node.name === "Contract") {
      return this.lineIndent(node.getChild("[") ?? node) + (hasCode && after?.name === "]" ? 0 : unit)
    }
    if (isModifier(node) || isModifier(before) || isBody(after)) return this.lineIndent(node)

    switch (node.name) {
      case "IfExpression":
        if (after?.name === "else") return this.lineIndent(node)
        return this.lineIndent(before?.name === "else" ? before : node) + unit
      case "DoWhileStatement":
        return this.lineIndent(node) + (before?.name === "do" ? unit : 0)
      case "TryExpression":
      case "CallExpression":
        return this.lineIndent(node)
      case "WhenEntry":
        return this.lineIndent(node) + (before?.name === "," ? 0 : unit)
      case "LambdaParameters":
        return this.inBrackets(node.parent!, false)
      case "Supertypes":
        return this.lineIndent(node.parent!) + unit
      case "TypeConstraints": {
        const first = node.getChild("TypeConstraint")
        return first && before?.name === "," ? this.context.column(first.from) : this.lineIndent(node) + unit
      }
      default:
        return isOperation(node) ? this.inOperation(node) : this.lineIndent(node) + unit
    }
  }

  private inBrackets(node: SyntaxNode, atCloser: boolean): number {
    // A body belongs to its declaration, however far the header has wrapped.
    const owner = node.parent!
    const ownsBody = isBody(node) && (owner.type.is("Declaration") || owner.name === "ObjectExpression")
    return this.lineIndent(ownsBody ? owner : node) + (atCloser ? 0 : this.context.unit)
  }

  /** The operands of a wrapped operation line up, whatever the operators' precedence. */
  private inOperation(node: SyntaxNode): number {
    while (isOperation(node.parent)) node = node.parent!
    const parent = node.parent!
    return parent.name === "Condition" ? this.inBrackets(parent, false) : this.lineIndent(node) + this.context.unit
  }

  /**
   * The indentation of the line on which `node` starts. A line that starts inside an earlier pair of
   * brackets, string or comment counts as part of the line on which that began.
   */
  private lineIndent(node: SyntaxNode): number {
    for (let pos = node.from; ;) {
      const line = this.context.lineAt(pos),
        start = line.from + Math.max(0, line.text.search(/\S/))
      let earlier: SyntaxNode | null = null
      for (let outer = nodeAround(this.top, start); outer.to <= pos && !outer.type.isTop; outer = outer.parent!) {
        if (isQuoted(outer) || isComment(outer) || (closerOf(outer) && outer.lastChild!.from !== start)) earlier = outer
      }
      if (!earlier) return this.context.lineIndent(pos)
      pos = earlier.from
    }
  }
}
