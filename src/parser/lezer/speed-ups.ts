// Speed-ups that reach into @lezer/lr. None changes a tree.

import type { NodeSet, PartialParse } from "@lezer/common"
import { LRParser, type ParserConfig, type Stack } from "@lezer/lr"

interface Tables {
  hasAction(this: Tables, state: number, term: number): number
  getGoto(this: Tables, state: number, term: number, loose?: boolean): number
}

interface TokenCache {
  addActions(stack: Stack & { state: number }, token: number, end: number, index: number): number
  putAction(action: number, token: number, end: number, index: number): number
}

const lezer = LRParser.prototype as unknown as Tables
const isKnownLezer =
  (lezer as Partial<Tables>).hasAction?.length === 2 && (lezer as Partial<Tables>).getGoto?.length === 2

/** More than the grammar has of each. */
export const States = 1024,
  Terms = 512

/** By state and term: the answer plus one, or 0 if it has not been looked up yet. */
let actions: Int32Array | undefined, gotos: Uint16Array | undefined

function hasAction(this: Tables, state: number, term: number): number {
  return (
    ((actions ??= new Int32Array(States * Terms))[state * Terms + term] ||=
      lezer.hasAction.call(this, state, term) + 1) - 1
  )
}

/** Only the loose kind, which every reduction asks for, is worth remembering. */
function getGoto(this: Tables, state: number, term: number, loose = false): number {
  if (!loose) return lezer.getGoto.call(this, state, term)
  return (
    ((gotos ??= new Uint16Array(States * Terms))[state * Terms + term] ||=
      lezer.getGoto.call(this, state, term, true) + 1) - 1
  )
}

function addActions(
  this: TokenCache,
  stack: Stack & { state: number },
  token: number,
  end: number,
  index: number,
): number {
  const action = hasAction.call(stack.parser as unknown as Tables, stack.state, token)
  return action ? this.putAction(action, token, end, index) : index
}

/**
 * For each token, Lezer scans all of a state's actions, in case several apply. That is a quarter of
 * the parse. This grammar never forks, so the one action can be remembered. Says whether it took
 * effect: a Lezer that is built otherwise is left alone.
 */
export function rememberActions(parse: PartialParse): boolean {
  const { tokens } = parse as { tokens?: Partial<TokenCache> }
  if (!isKnownLezer || tokens?.addActions?.length !== 4 || tokens.putAction?.length !== 4) return false
  tokens.addActions = addActions
  return true
}

/**
 * A copy of a parser that V8 keeps as a plain object, and whose `configure` gives another.
 *
 * Lezer's own `configure` copies with `Object.assign`, which leaves an object of this size as a hash
 * table. The parse loop reads its fields at every step, and runs a third slower for it.
 */
export function fastCopy(parser: LRParser, nodeSet: NodeSet = parser.nodeSet): LRParser {
  return Object.setPrototypeOf(
    { ...parser, ...(isKnownLezer && { hasAction, getGoto }), nodeSet, configure },
    LRParser.prototype,
  ) as LRParser
}

function configure(this: LRParser, config: ParserConfig): LRParser {
  return fastCopy(LRParser.prototype.configure.call(this, config))
}
