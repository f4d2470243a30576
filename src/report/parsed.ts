import { ensureSyntaxTree, syntaxTree, syntaxTreeAvailable } from "@codemirror/language"
import type { EditorState } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import type { Region } from "../syntax/region"

/** In milliseconds. */
const ParseTimeout = 1000

/** The same state, with a tree that reaches `pos` unless that takes too long. */
export function parsedUpTo(state: EditorState, pos: number): EditorState {
  ensureSyntaxTree(state, pos, ParseTimeout)
  return state.update({ filter: false }).state
}

/** Whether a region's tree holds all of its code. If not, what is open or missing at its end may still come. */
export function isParsedToEnd(state: EditorState, { doc, top, ranges }: Region): boolean {
  if (top.to < ranges[ranges.length - 1].to) return false
  if (!top.parent) return true
  // Parsing may have paused in the host's prefix, and left the host's own tree whole. The next line shows an end.
  const beyond = doc.lineAt(Math.min(top.to + 1, doc.length)).to
  return syntaxTree(state).length >= beyond && syntaxTreeAvailable(state, beyond) && !hasMoreCode(top.parent, top.to)
}

/** A mixed parse that is interrupted at its last step passes for finished, with only the first lines of a fence. */
function hasMoreCode(host: SyntaxNode, end: number): boolean {
  const last = host.childBefore(end)
  return last?.to === end && host.getChildren(last.name).some(({ to }) => to > end)
}
