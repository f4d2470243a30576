// Indentation by the Kotlin coding conventions. A line is indented by the innermost node that it
// continues, relative to the line on which that node starts.

import type { IndentContext } from "@codemirror/language"
import type { SyntaxNode } from "@lezer/common"
import { isBlockComment, isBody, isComment, isModifier, isQuoted } from "../../syntax/kinds"
import { literalAt } from "../../syntax/literals"
import {
  closerOf,
  closest,
  codeChildAfter,
  codeChildBefore,
  nodeAround,
  openNodeAt,
  tokenBefore,
} from "../../syntax/navigation"
import { anyOf, child, inGroup, is, kindOf } from "../../syntax/nodes"
import type { Region } from "../../syntax/region"

const isOperation = anyOf("BinaryExpression", "CastExpression", "IsExpression")
const endsInSquareBrackets = anyOf("IndexExpression", "Contract")
const isRawString = anyOf("RawStringLiteral")
const isBracketed = (node: SyntaxNode): boolean => closerOf(node) !== undefined
const isPrefix = (node: SyntaxNode | null): boolean => isModifier(node) || is(node, "Label")

/** Stands for omitted code in tutorials. */
const ellipsis = /^\s*\.\.\.\s*$/

/** What the rules ask about the text. An editor answers with its `IndentContext`, and the formatter by itself. */
export type IndentSource = Pick<
  IndentContext,
  "unit" | "simulatedBreak" | "textAfterPos" | "countColumn" | "column" | "lineIndent"
>

/** The column for the line that starts at `lineStart`, or null if its indentation is the author's. */
export function indentationOf(context: IndentSource, region: Region, lineStart: number): number | null {
  const pos = Math.max(lineStart, region.lineStart(lineStart))
  const text = context.textAfterPos(pos)
  const literal = closest(nodeAround(region.top, pos), isRawString) ?? literalAt(region, pos)
  if (isRawString(literal)) return null
  if (literal && isBlockComment(literal)) {
    // The lines of a comment line up by their stars. Other text is the author's.
    const isSecondLine = !text.trim() && literal.from >= region.lineStart(pos)
    return isSecondLine || /^\s*\*/.test(text) ? context.column(literal.from) + 1 : null
  }
  return new Indenter(context, region).line(literal && isComment(literal) ? literal.from : pos, text)
}

export class Indenter {
  constructor(
    private readonly context: IndentSource,
    private readonly region: Region,
  ) {}

  /** The indentation of a line that starts at `pos` and holds `text`. */
  line(pos: number, text: string): number {
    const { context, region } = this
    const { top } = region
    const open = openNodeAt(top, pos)
    const previous = tokenBefore(top, pos)
    const startsWithCloser = /^\s*[)\]}]/.test(text)

    // The parser reads the dots as operators, which would join the lines around them.
    if (previous && ellipsis.test(region.text(region.lineStart(previous.from), previous.to))) {
      return Math.max(0, this.lineIndent(previous) - (startsWithCloser ? context.unit : 0))
    }
    if (ellipsis.test(text)) {
      const isJoined = isOperation(open) || is(open, "MemberExpression")
      return this.inside(isJoined ? (closest(open, isBracketed) ?? top) : open, pos, false)
    }

    // A closer moves along with the cursor, but more code may have to come before it: f(a, ⏎ )
    const awaitsMore = startsWithCloser && context.simulatedBreak === pos && (is(previous, ",") || open.to <= pos)
    const startsWithCode = /^\s*(?!\/[/*])\S/.test(text)
    if (awaitsMore || !startsWithCode) return this.inside(open, pos, false)
    return this.code(pos + text.search(/\S/))
  }

  /** The indentation of a line of sound code, whose first token starts at `pos`. */
  code(pos: number): number {
    return this.inside(nodeAround(this.region.top, pos), pos, true)
  }

  /** The indentation of a line that starts at `pos` and continues `node`. */
  private inside(node: SyntaxNode, pos: number, hasCode: boolean): number {
    const { parent } = node
    if (node.type.isTop || !parent) return this.context.countColumn(this.region.prefix)
    const { unit } = this.context
    const before = codeChildBefore(node, pos)
    const after = codeChildAfter(node, pos)

    const closer = closerOf(node)
    if (closer) return this.inBrackets(node, hasCode && after?.name === closer)
    if (endsInSquareBrackets(node)) {
      return this.lineIndent(child(node, "[") ?? node) + (hasCode && is(after, "]") ? 0 : unit)
    }
    if (isPrefix(node) || isPrefix(before) || isBody(after)) return this.lineIndent(node)

    switch (kindOf(node)) {
      case "IfExpression":
        if (is(after, "else")) return this.lineIndent(node)
        return this.lineIndent(before && is(before, "else") ? before : node) + unit
      case "DoWhileStatement":
        return this.lineIndent(node) + (is(before, "do") ? unit : 0)
      case "TryExpression":
      case "CallExpression":
        return this.lineIndent(node)
      case "MemberExpression":
        return this.lineIndent(node) + (this.startsCondition(node) ? 2 : 1) * unit
      case "WhenEntry":
        return this.lineIndent(node) + (is(before, ",") ? 0 : unit)
      case "LambdaParameters":
        return this.inBrackets(parent, false)
      case "Supertypes":
        return this.lineIndent(parent) + unit
      case "TypeConstraints": {
        const first = child(node, "TypeConstraint")
        return first && is(before, ",") ? this.context.column(first.from) : this.lineIndent(node) + unit
      }
      default:
        return isOperation(node) ? this.inOperation(node) : this.lineIndent(node) + unit
    }
  }

  private inBrackets(node: SyntaxNode, atCloser: boolean): number {
    // A body belongs to its declaration, however far the header has wrapped.
    const owner = node.parent ?? node
    const ownsBody = isBody(node) && (inGroup(owner, "Declaration") || is(owner, "ObjectExpression"))
    return this.lineIndent(ownsBody ? owner : node) + (atCloser ? 0 : this.context.unit)
  }

  /** A chain that starts on the line of `if (` goes deeper than the condition's operands. */
  private startsCondition(chain: SyntaxNode): boolean {
    const brackets = closest(chain, isBracketed)
    return brackets !== null && is(brackets, "Condition") && brackets.from >= this.region.lineStart(chain.from)
  }

  /** The operands of a wrapped operation line up, whatever the operators' precedence. */
  private inOperation(node: SyntaxNode): number {
    const { parent } = node
    if (parent && isOperation(parent)) return this.inOperation(parent)
    if (parent && is(parent, "Condition")) return this.inBrackets(parent, false)
    return this.lineIndent(node) + this.context.unit
  }

  /**
   * The indentation of the line on which `node` starts. A line that starts inside an earlier pair of
   * brackets, string or comment counts as part of the line on which that began.
   */
  private lineIndent(node: SyntaxNode): number {
    const { context, region } = this
    let pos = node.from
    for (let earlier; (earlier = this.earlierStart(pos)) !== null;) pos = earlier
    return region.inBlockQuote ? context.column(this.codeStart(pos)) : context.lineIndent(pos)
  }

  /** Where the code starts on the line of `pos`. */
  private codeStart(pos: number): number {
    return this.region.doc.lineAt(pos).from + this.region.indentationAt(pos).length
  }

  /** The start of the outermost brackets, string or comment that reach into the line of `pos` and end before it. */
  private earlierStart(pos: number): number | null {
    const { region } = this
    const codeStart = this.codeStart(pos)
    let start: number | null = null
    for (
      let node = nodeAround(region.top, codeStart);
      node.to <= pos && node.parent && !node.type.isTop;
      node = node.parent
    ) {
      const hasMoreThanCloser = closerOf(node) && node.lastChild?.from !== codeStart
      if (isQuoted(node) || isComment(node) || hasMoreThanCloser) start = node.from
    }
    return start
  }
}
