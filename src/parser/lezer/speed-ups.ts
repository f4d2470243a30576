// Speed-ups that reach into @lezer/lr. None may change a tree.
//
// Any release of Lezer may give its internals another meaning under the same names. So there is one rehearsal,
// in which each answer given here is compared with Lezer's own before the parse can act on it.

import type { PartialParse } from "@lezer/common"
import { LRParser, type Stack } from "@lezer/lr"
import { MaxStates, MaxTerms } from "../limits"

interface Tables {
  hasAction: (this: Tables, state: number, term: number) => number
  getGoto: (this: Tables, state: number, term: number, loose?: boolean) => number
}

interface TokenCache {
  actions: number[]
  addActions: typeof addActions
  putAction(action: number, token: number, end: number, index: number): number
}

const lezer = LRParser.prototype as unknown as Tables

/** By state and term: the answer plus one, or 0 if it has not been looked up yet. */
const actions = new Int32Array(MaxStates * MaxTerms)
const gotos = new Uint16Array(MaxStates * MaxTerms)

// A flag, since wrapping the functions even once keeps V8 from inlining them afterwards.
let rehearsing = false

function confirm(ours: unknown, lezers: unknown): void {
  if (ours !== lezers) throw new Error("Unknown Lezer")
}

function hasAction(this: Tables, state: number, term: number): number {
  const slot = state * MaxTerms + term
  const action = (actions[slot] ||= lezer.hasAction.call(this, state, term) + 1) - 1
  if (rehearsing) confirm(action, lezer.hasAction.call(this, state, term))
  return action
}

/** Only the loose kind, which every reduction asks for, is worth remembering. */
function getGoto(this: Tables, state: number, term: number, loose = false): number {
  if (!loose) return lezer.getGoto.call(this, state, term)
  const slot = state * MaxTerms + term
  const target = (gotos[slot] ||= lezer.getGoto.call(this, state, term, loose) + 1) - 1
  if (rehearsing) confirm(target, lezer.getGoto.call(this, state, term, loose))
  return target
}

/**
 * For each token, Lezer scans all of a state's actions, in case several apply. That is a quarter of
 * the parse. This grammar never forks, so the one action can be remembered.
 */
function addActions(this: TokenCache, stack: Stack, token: number, end: number, index: number): number {
  const { state } = stack as Stack & { state: number }
  const action = hasAction.call(stack.parser as unknown as Tables, state, token)
  const count = action ? this.putAction(action, token, end, index) : index
  if (rehearsing) {
    const original = (Object.getPrototypeOf(this) as TokenCache).addActions
    const ourActions = this.actions.join()
    confirm(addActions.length, original.length)
    confirm(count, original.call(this, stack, token, end, index))
    confirm(ourActions, this.actions.join())
  }
  return count
}

function rememberActions(parse: PartialParse): PartialParse {
  const { tokens } = parse as PartialParse & { tokens: TokenCache }
  tokens.addActions = addActions
  return parse
}

export function withSpeedUps(parser: LRParser): LRParser {
  return Object.assign(parser.configure({ wrap: rememberActions }), { hasAction, getGoto })
}

/**
 * A copy that V8 keeps as a plain object. Lezer's `configure` copies with `Object.assign`, which leaves an
 * object of this size as a hash table. The parse loop reads its fields at every step, and takes a quarter longer.
 */
export function compactCopy(parser: LRParser): LRParser {
  return Object.setPrototypeOf({ ...parser }, LRParser.prototype) as LRParser
}

/** Whether a parser with the speed-ups works on the installed Lezer. */
export function passesRehearsal(parser: LRParser): boolean {
  rehearsing = true
  try {
    confirm(hasAction.length, lezer.hasAction.length)
    confirm(getGoto.length, lezer.getGoto.length)
    // This has shifts, reductions, skipped tokens and a recovery.
    parser.parse("val a = f(1) ]")
    return true
  } catch {
    return false
  } finally {
    rehearsing = false
  }
}
