// Typing aids for comments and string templates.

import type { CloseBracketConfig } from "@codemirror/autocomplete"
import { EditorSelection, EditorState, type Extension, Prec, type StateCommand } from "@codemirror/state"
import { EditorView, keymap } from "@codemirror/view"
import type { SyntaxNode } from "@lezer/common"
import { isQuoted } from "../syntax/kinds"
import { closest, nodeAround } from "../syntax/navigation"
import { regionAt } from "../syntax/region"

export const closeBrackets: CloseBracketConfig = { brackets: ["(", "[", "{", "'", '"', '"""', "`"], before: ")]}:;>," }

/** The block comment or KDoc whose text `pos` is in. */
function commentAt(state: EditorState, pos: number): SyntaxNode | null {
  const comment = closest(
    regionAt(state, pos)?.top?.resolve(pos, -1) ?? null,
    ({ name }) => name === "KDoc" || name === "BlockComment",
  )
  return comment && pos >= comment.from + 2 && (isUnclosedComment(comment) || pos <= comment.to - 2) ? comment : null
}

function isUnclosedComment(comment: SyntaxNode): boolean {
  return !!comment.lastChild?.type.isError
}

/** Starts the next line of a comment with a star, and closes a comment that was just opened. */
const continueComment: StateCommand = ({ state, dispatch }) => {
  if (state.readOnly) return false
  let handled = true
  const changes = state.changeByRange(range => {
    const comment = commentAt(state, range.from),
      line = state.doc.lineAt(range.from)
    const before = state.sliceDoc(line.from, range.from),
      onFirstLine = !!comment && comment.from >= line.from
    const star = onFirstLine
      ? before.slice(0, comment.from - line.from).replace(/[^\t]/g, " ") + " *"
      : /^\s*\*/.exec(before)?.[0]
    if (!comment || !star || range.to > line.to) {
      handled = false
      return { range }
    }
    const after = state.sliceDoc(range.to, line.to),
      opening = state.lineBreak + star + " "
    const closing = !onFirstLine
      ? ""
      : isUnclosedComment(comment) && !after.trim()
        ? star + "/"
        : /^\s*\*\//.test(after)
          ? star.slice(0, -1)
          : ""
    const from = range.from - /[ \t]*$/.exec(before)![0].length
    return {
      changes: { from, to: range.to + after.search(/\S|$/), insert: opening + (closing && state.lineBreak + closing) },
      range: EditorSelection.cursor(from + state.toText(opening).length),
    }
  })
  if (handled) dispatch(state.update(changes, { scrollIntoView: true, userEvent: "input" }))
  return handled
}

/** A slash typed after the star and space that Enter inserted closes the comment. */
const closeCommentOnSlash = EditorView.inputHandler.of((view, from, to, text) => {
  const { state } = view
  if (text !== "/" || from !== to || state.selection.ranges.length > 1) return false
  const line = state.doc.lineAt(from),
    comment = from === line.to && /^\s*\* $/.test(line.text) && commentAt(state, from)
  if (!comment || !isUnclosedComment(comment)) return false
  view.dispatch({ changes: { from: from - 1, to, insert: text }, userEvent: "input.type" })
  return true
})

/** The brace of `${` gets its partner even right before the closing quote. */
const closeTemplateBrace = EditorState.languageData.of((state, pos) => {
  const top = state.sliceDoc(pos - 1, pos) === "$" && regionAt(state, pos)?.top
  return top && isQuoted(nodeAround(top, pos))
    ? [{ closeBrackets: { ...closeBrackets, before: `${closeBrackets.before}"` } }]
    : []
})

export const typingAids: Extension = Prec.high([
  keymap.of([{ key: "Enter", run: continueComment }]),
  closeCommentOnSlash,
  closeTemplateBrace,
])
