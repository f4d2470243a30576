import type { Tree } from "@lezer/common"
import { highlightTree, tagHighlighter } from "@lezer/highlight"
import { tokenStyles } from "../theme/token-styles"

const highlighter = tagHighlighter(tokenStyles.map(({ name, tag }) => ({ tag, class: `kt-${name}` })))

/** A stretch of code with one look. Plain text has no classes. */
export interface Token {
  readonly text: string
  readonly classes: string
}

/** The tokens that make up the code between `from` and `to`. */
export function tokensOf(code: string, tree: Tree, from = 0, to = code.length): Token[] {
  const tokens: Token[] = []
  let pos = from
  function addUpTo(end: number, classes: string): void {
    if (end <= pos) return
    tokens.push({ text: code.slice(pos, end), classes })
    pos = end
  }
  function addColoured(start: number, end: number, classes: string): void {
    addUpTo(Math.min(start, to), "")
    addUpTo(Math.min(end, to), classes)
  }
  highlightTree(tree, highlighter, addColoured, from, to)
  addUpTo(to, "")
  return tokens
}
