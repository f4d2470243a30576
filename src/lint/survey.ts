// One pass over the tree, which gathers all that the checks look at.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { isComment, isNumber } from "../syntax/kinds"
import { textOf } from "../syntax/readers"
import type { Bracket } from "./brackets"
import type { Finding } from "./finding"
import { misuses } from "./misuses"
import { checkCharacter, checkEscape, isUnclosedCharacter } from "./quoted"

export interface Survey {
  readonly errors: SyntaxNode[]
  readonly brackets: Bracket[]
  readonly numbers: SyntaxNode[]
  /** Strings, characters and comments that have no end. */
  readonly unclosed: SyntaxNode[]
  /** On escapes and closed character literals. */
  readonly literalFindings: Finding[]
  readonly misuseFindings: Finding[]
  /** The names that the file declares or imports as types. */
  readonly ownTypes: Set<string>
}

export function survey(doc: Text, top: SyntaxNode): Survey {
  const found: Survey = {
    errors: [],
    brackets: [],
    numbers: [],
    unclosed: [],
    literalFindings: [],
    misuseFindings: [],
    ownTypes: new Set(),
  }
  const addBracket = (text: string, pos: number): void => {
    if (/^[()[\]{}]$/.test(text) && pos > (found.brackets.at(-1)?.pos ?? -1)) found.brackets.push({ text, pos })
  }
  for (const cursor = top.cursor(); cursor.next() && cursor.from <= top.to;) {
    const { name } = cursor
    if (cursor.type.isError) {
      found.errors.push(cursor.node)
      // A bracket that recovery skipped may have no node.
      for (const { 0: text, index } of textOf(doc, cursor).matchAll(/"(?:\\.|[^"\\\n])*"|[()[\]{}]/g))
        addBracket(text, cursor.from + index)
    } else if (name.length === 1) {
      addBracket(name, cursor.from)
    } else if (isNumber(cursor)) {
      found.numbers.push(cursor.node)
    } else if (name.endsWith("StringLiteral") || isComment(cursor)) {
      if (cursor.node.lastChild?.type.isError) found.unclosed.push(cursor.node)
    } else if (name === "CharacterLiteral" && isUnclosedCharacter(doc, cursor.node)) {
      found.unclosed.push(cursor.node)
    } else if (name === "CharacterLiteral" || name === "InvalidEscape") {
      const finding = (name === "InvalidEscape" ? checkEscape : checkCharacter)(doc, cursor.node)
      if (finding) found.literalFindings.push(finding)
    } else if (name === "TypeDefinition") {
      found.ownTypes.add(textOf(doc, cursor).replaceAll("`", ""))
    } else {
      const imported = name === "ImportDeclaration" && /(?<!import\s+kotlin)[.\s]`?(\w+)`?$/.exec(textOf(doc, cursor))
      if (imported) found.ownTypes.add(imported[1])
      const finding = misuses[name]?.(doc, cursor.node)
      if (finding) found.misuseFindings.push(finding)
    }
  }
  return found
}
