// What the tokenizers need to know about the brackets and strings that are open.

import { ContextTracker, type Stack } from "@lezer/lr"
import * as terms from "../../../generated/kotlin.terms"
import { MaxTerms } from "../limits"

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
  /** The nesting just outside the innermost open brace. */
  readonly outside: Nesting | null
}

const enum Role {
  None,
  Opener,
  Closer,
  Brace,
  /** A node that a brace opens. */
  Braced,
  StatementEnd,
}

const roles = new Uint8Array(MaxTerms)

function assign(role: Role, ...members: number[]): void {
  for (const term of members) roles[term] = role
}

assign(Role.Opener, terms.parenOpen, terms.typeParen, terms.functionTypeParen, terms.bracketOpen)
assign(Role.Opener, terms.angleOpen, terms.lateAngleOpen)
assign(Role.Closer, terms.parenClose, terms.bracketClose, terms.angleClose)
assign(Role.Brace, terms.braceOpen, terms.lambdaBrace, terms.parameterBrace, terms.InterpolationStart)
assign(Role.Braced, terms.Block, terms.ClassBody, terms.EnumBody, terms.WhenBody)
assign(Role.Braced, terms.LambdaExpression, terms.Interpolation)
assign(Role.StatementEnd, terms.terminator, terms.semicolon, terms.gap, terms.memberGap)

// Recovery drops brackets without closing them: fun f() { g(h( }
// So the count is set right at the end of each statement, and of each node in braces.
export const nestingTracker = new ContextTracker<Nesting>({
  start: { depth: 0, string: null, outside: null },
  shift(nesting, term) {
    const { depth, string, outside } = nesting
    switch (roles[term] as Role) {
      case Role.Opener:
        return { depth: depth + 1, string, outside }
      case Role.Closer:
        return { depth: depth - 1, string, outside }
      case Role.Brace:
        return { depth: depth + 1, string, outside: nesting }
      case Role.StatementEnd:
        return { depth: outside ? outside.depth + 1 : 0, string, outside }
      default:
        return string || term === terms.dollar ? { depth, string: stringAfter(string, term), outside } : nesting
    }
  },
  reduce: (nesting, term) => ((roles[term] as Role) === Role.Braced ? (nesting.outside ?? nesting) : nesting),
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
