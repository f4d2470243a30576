// Strings, characters and comments that have no end.

import type { SyntaxNode } from "@lezer/common"
import { children, kindOf } from "../../syntax/nodes"
import type { Region } from "../../syntax/region"
import type { LintFinding } from "../codes"
import { lineAround } from "../lines"
import * as say from "../phrases"
import { error, type Fix, insertAt } from "../../report/finding"
import { firstCharacter } from "./characters"

/** How much of a literal is searched for the code that it has swallowed. */
const MaxTail = 80

export function describeUnclosed(region: Region, node: SyntaxNode): LintFinding {
  switch (kindOf(node)) {
    case "CharacterLiteral":
      return unclosedCharacter(region, node)
    case "StringLiteral":
      return unclosedString(region, node)
    case "RawStringLiteral":
      return unclosedRawString(region, node)
    default:
      return unclosedComment(region, node)
  }
}

export function unclosedTemplate(interpolation: SyntaxNode): LintFinding {
  return error("unclosed-literal", interpolation.firstChild ?? interpolation, say.UnclosedTemplate)
}

function unclosedCharacter({ doc }: Region, node: SyntaxNode): LintFinding {
  const content = doc.sliceString(node.from + 1, Math.min(node.to, node.from + MaxTail))
  const first = firstCharacter(content)
  // The place of the quote is clear if only closers follow: f('a)
  const isClear = first && /^[)\]};, ]*$/.test(content.slice(first.length))
  const fix = isClear ? insertAt(node.from + 1 + first.length, "'") : undefined
  return error("unclosed-literal", node, say.UnclosedCharacter, fix)
}

function unclosedString(region: Region, node: SyntaxNode): LintFinding {
  const template = children(node, "Interpolation").find(({ lastChild }) => lastChild?.type.isError)
  if (template) return unclosedTemplate(template)
  return error("unclosed-literal", node, say.UnclosedString, insertAt(closingQuotePosition(region, node), '"'))
}

/** Before the brackets at the end of the line that the code needs: `println("text)`. */
function closingQuotePosition(region: Region, string: SyntaxNode): number {
  const line = lineAround(region, string.from)
  const before = line.text.slice(0, string.from - line.from)
  const open = before.split("(").length - before.split(")").length
  const closers = open > 0 ? `\\){0,${open}}[ {},]*` : ""
  const tailStart = Math.max(string.from + 1, string.to - MaxTail)
  return tailStart + region.doc.sliceString(tailStart, string.to).search(`${closers};? *$`)
}

function unclosedRawString(region: Region, { from, to }: SyntaxNode): LintFinding {
  const text = region.text(from, to)
  const opening = { from, to: from + text.indexOf('"""') + 3 }
  return error("unclosed-literal", opening, say.UnclosedRawString, closeOnSameLine(from, text, '"""'))
}

function unclosedComment(region: Region, { from, to }: SyntaxNode): LintFinding {
  const text = region.text(from, to)
  const opening = { from, to: from + (text.startsWith("/**") ? 3 : 2) }
  if (text.includes("/*", 2)) return error("unclosed-comment", opening, say.UnclosedNestedComment)
  return error("unclosed-comment", opening, say.UnclosedComment, closeOnSameLine(from, text, " */"))
}

/** The literal runs to the end of the code, but that is where its end belongs only if little follows. */
function closeOnSameLine(from: number, text: string, closing: string): Fix | undefined {
  const content = text.trimEnd()
  return content.includes("\n") ? undefined : insertAt(from + content.length, closing)
}
