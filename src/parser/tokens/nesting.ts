// What the tokenizers need to know about the brackets and strings that are open.

import { ContextTracker, type Stack } from "@lezer/lr"
import * as terms from "../../../generated/kotlin.terms"

/** An open string that has a prefix, as in `$$"..."`, or lies inside one. Other strings need no record. */
export interface OpenString {
  /** How many dollars start an interpolation. */
  readonly dollars: number
  /** Whether the opening quote is still to come. */
  readonly inPrefix: boolean
  readonly outer: OpenString | null
}

export interface Nesting {
  /** How many brackets are open. */
  readonly depth: number
  readonly string: OpenString | null
}

const depthChange = new Int8Array(1024)
for (const term of [
  terms.parenOpen,
  terms.typeParen,
  terms.functionTypeParen,
  terms.bracketOpen,
  terms.angleOpen,
  terms.lateAngleOpen,
  terms.braceOpen,
  terms.lambdaBrace,
  terms.parameterBrace,
  terms.InterpolationStart,
])
  depthChange[term] = 1
for (const term of [terms.parenClose, terms.bracketClose, terms.angleClose, terms.braceClose, terms.InterpolationEnd])
  depthChange[term] = -1

export const nestingTracker = new ContextTracker<Nesting>({
  start: { depth: 0, string: null },
  shift(nesting, term) {
    const string = nesting.string || term === terms.dollar ? stringAfter(nesting.string, term) : null
    return depthChange[term] || string !== nesting.string
      ? { depth: nesting.depth + depthChange[term], string }
      : nesting
  },
  // Depth is left out, or wrapping code in a block would keep all of it from being reused.
  hash: ({ string }) => string?.dollars ?? 0,
})

export function nestingOf(stack: Stack): Nesting {
  return stack.context as Nesting
}

function stringAfter(open: OpenString | null, term: number): OpenString | null {
  switch (term) {
    case terms.dollar:
      return open?.inPrefix ? { ...open, dollars: open.dollars + 1 } : { dollars: 1, inPrefix: true, outer: open }
    case terms.stringOpen:
    case terms.rawStringOpen:
      return open?.inPrefix ? { ...open, inPrefix: false } : { dollars: 1, inPrefix: false, outer: open }
    case terms.stringClose:
    case terms.missingQuote:
    case terms.rawStringClose:
      return open?.outer ?? null
    default:
      return open
  }
}
