import { type EditorState, Facet } from "@codemirror/state"
import type { Range } from "../util/ranges"

/** Names the type of the integer literal at a range, if it knows. The analysis provides one for the linter's hover. */
export const literalTypeSource =
  /* @__PURE__ */ Facet.define<(state: EditorState, range: Range) => string | undefined>()
