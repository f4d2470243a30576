// One pass over the tree, which gathers all that the checks look at.
//
// Outside the ranges that are asked for, it goes only to the errors. The rest has its brackets in pairs, so it cannot
// change what is said about the ranges.

import { IterMode, type SyntaxNode, type TreeCursor } from "@lezer/common"
import { holdsError } from "../parser/lezer/reuse"
import { isComment, isNumber, isString } from "../syntax/kinds"
import { tokenBefore } from "../syntax/navigation"
import { anyOf, is } from "../syntax/nodes"
import { textOf } from "../syntax/readers"
import type { Region } from "../syntax/region"
import { type Range, touchesAny } from "../util/ranges"
import type { LintFinding } from "./codes"
import { checkCharacter, isUnclosedCharacter } from "./literals/characters"
import { checkEscape } from "./literals/escapes"
import { misuseCheckFor } from "./misuses"
import type { Bracket } from "./syntax-errors/imbalances"

export interface Survey {
  readonly errors: SyntaxNode[]
  readonly brackets: Bracket[]
  readonly numbers: SyntaxNode[]
  /** Strings, characters and comments that have no end. */
  readonly unclosed: SyntaxNode[]
  /** On escapes and closed character literals. */
  readonly literalFindings: LintFinding[]
  readonly misuseFindings: LintFinding[]
}

const MaxDistantErrors = 20

const isBracket = anyOf("(", ")", "[", "]", "{", "}")

export function survey(region: Region, ranges: readonly Range[]): Survey {
  const found: Survey = { errors: [], brackets: [], numbers: [], unclosed: [], literalFindings: [], misuseFindings: [] }
  const { top } = region
  // A block that lacks its brace takes its parent's, and so shows no error. It ends where the code does.
  const lastToken = tokenBefore(top, top.to) ?? top
  const ending = { from: lastToken.from - 1, to: top.to }
  let distantErrors = 0

  walk(top, cursor => {
    const isNear = touchesAny(cursor, ranges)
    const isWanted = isNear || touchesAny(cursor, [ending])
    if (!isWanted && cursor.type.isError && ++distantErrors > MaxDistantErrors) return false
    noteSyntax(region, cursor, found)
    if (isNear) noteContent(region, cursor, found)
    // A node with no tree of its own is part of a small buffer.
    if (isWanted || !cursor.tree) return true
    return distantErrors < MaxDistantErrors && holdsError(cursor.tree)
  })
  return found
}

/** Lezer's `iterate` enters every anonymous node. Here `enter` can pass over one, and so over a long run of items. */
function walk(top: SyntaxNode, enter: (cursor: TreeCursor) => boolean): void {
  // A nested language's errors are not Kotlin's.
  const cursor = top.cursor(IterMode.IncludeAnonymous | IterMode.IgnoreMounts | IterMode.IgnoreOverlays)
  let depth = 0
  do {
    if (enter(cursor) && cursor.firstChild()) depth++
    else for (; depth > 0 && !cursor.nextSibling(); depth--) cursor.parent()
  } while (depth > 0)
}

/** Notes what may damage code far away. */
function noteSyntax({ doc }: Region, cursor: TreeCursor, { errors, brackets, unclosed }: Survey): void {
  if (cursor.type.isError) {
    errors.push(cursor.node)
    // A bracket that recovery skipped may have no node.
    for (const match of textOf(doc, cursor).matchAll(/"(?:\\.|[^"\\\n])*"|([()[\]{}])/g)) {
      if (match[1]) addBracket(brackets, match[1], cursor.from + match.index)
    }
  } else if (isBracket(cursor)) {
    addBracket(brackets, cursor.name, cursor.from)
  } else if (isString(cursor) || isComment(cursor)) {
    if (cursor.node.lastChild?.type.isError) unclosed.push(cursor.node)
  } else if (is(cursor, "CharacterLiteral") && isUnclosedCharacter(doc, cursor.node)) {
    unclosed.push(cursor.node)
  }
}

function addBracket(brackets: Bracket[], text: string, pos: number): void {
  const last = brackets.at(-1)
  if (!last || pos > last.pos) brackets.push({ text, pos })
}

function noteContent(region: Region, cursor: TreeCursor, found: Survey): void {
  if (isNumber(cursor)) {
    found.numbers.push(cursor.node)
  } else if (is(cursor, "InvalidEscape")) {
    found.literalFindings.push(checkEscape(region.doc, cursor.node))
  } else if (is(cursor, "CharacterLiteral")) {
    const finding = checkCharacter(region.doc, cursor.node)
    if (finding) found.literalFindings.push(finding)
  } else {
    const finding = misuseCheckFor(cursor)?.(region, cursor.node)
    if (finding) found.misuseFindings.push(finding)
  }
}
