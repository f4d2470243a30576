import { ensureSyntaxTree, syntaxTree, syntaxTreeAvailable } from "@codemirror/language"
import type { EditorState } from "@codemirror/state"
import { type Region, regionAt } from "../syntax/region"

/** How many characters past a position can bear on what is typed there. */
const Lookahead = 10_000

/** How many characters a key may wait for. A limit in time would make the result depend on the machine. */
const MaxCatchUp = 100_000

/** Whether the state's tree stops short. CodeMirror parses for 20 ms after an edit, and leaves the rest for later. */
export function isParserBehind(state: EditorState, pos: number): boolean {
  return syntaxTree(state).length < Math.min(pos + Lookahead, state.doc.length)
}

/** The Kotlin at `pos`, parsed well past it. Gives null if the parser is too far away to wait for. */
export function parsedRegionAt(state: EditorState, pos: number): Region | null {
  const isNear = pos < MaxCatchUp || syntaxTreeAvailable(state, pos - MaxCatchUp)
  const tree = (isNear && ensureSyntaxTree(state, pos + Lookahead, Infinity)) || syntaxTree(state)
  return tree.length >= pos ? regionAt({ doc: state.doc, tree }, pos) : null
}
