import { ContextTracker } from "@lezer/lr"
import * as terms from "../../generated/kotlin.terms"

/** An open string that has a prefix, as in `$$"..."`, or lies inside one. Other strings need no context. */
export interface OpenString {
  /** How many dollars start an interpolation. */
  readonly dollars: number
  /** Whether the opening quote is still to come. */
  readonly inPrefix: boolean
  readonly outer: OpenString | null
}

export const stringContext = new ContextTracker<OpenString | null>({
  start: null,
  shift(open, term) {
    if (term === terms.dollar) {
      return open?.inPrefix ? { ...open, dollars: open.dollars + 1 } : { dollars: 1, inPrefix: true, outer: open }
    }
    if (!open) return null
    switch (term) {
      case terms.stringOpen: case terms.rawStringOpen:
        return open.inPrefix ? { ...open, inPrefix: false } : { dollars: 1, inPrefix: false, outer: open }
      case terms.stringClose: case terms.missingQuote: case terms.rawStringClose:
        return open.outer
      default:
        return open
    }
  },
  hash: open => open?.dollars ?? 0,
})
