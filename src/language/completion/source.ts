// What holds for every Kotlin completion source: when its list opens, and which options match.

import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete"
import { keepsEnter, looksFinished, offeredUnasked } from "./keep-enter"
import { matcherFor } from "./match"
import { identifierPattern, type Place, placeAt } from "./place"
import { typedCompletion } from "./typed"

/** What a source has for a place. It need not match the word. Labels have no backticks. */
export interface Offer {
  readonly options?: readonly Completion[]
  /** Options that may not exist here, such as members for a receiver of unknown type. Shown only on request. */
  readonly guesses?: readonly Completion[]
  /** For a source that leaves out what does not match the word: whether it has all that matches another. */
  readonly covers?: (word: string) => boolean
  /** For a source whose options match in more ways than by prefix and by capitals. */
  readonly matcher?: typeof matcherFor
}

export type Supplier = (place: Place, context: CompletionContext) => Offer | null

/** Answers a request for completion with what `supply` offers. An editor also needs `keepEnter`. */
export function complete(context: CompletionContext, supply: Supplier): CompletionResult | null {
  const { explicit, view, state } = context
  if (explicit) offeredUnasked.delete(state.doc)
  const place = placeAt(context)
  if (!place || !(explicit || opensByItself(place, context))) return null

  const offer = supply(place, context) ?? {}
  const { options = [], guesses = [] } = offer
  const offered = explicit ? [...options, ...guesses] : options
  if (!offered.length) return null
  const all = place.inBackticks ? offered.map(option => insideBackticks(option, context)) : offered
  // A program that asks gets everything, and filters it as CodeMirror's contract has it.
  if (explicit && !view) return { from: place.from, options: all, validFor: identifierPattern }
  return narrow(all, place, context, view !== undefined, offer)
}

export function opensByItself(place: Place, context: CompletionContext): boolean {
  const { kind, from, mayBeNew, inBackticks } = place
  const { state, pos } = context
  const next = state.sliceDoc(pos, pos + 1)
  const isInsideWord = next !== "" && identifierPattern.test(next)
  if (inBackticks) return false
  if (mayBeNew || isInsideWord) return !!state.facet(typedCompletion)?.opensAnyway(place, context)
  const followsSign = kind === "member" || kind === "import" || kind === "annotation" || kind === "label"
  return from < pos || (followsSign && /[.:@]/.test(state.sliceDoc(pos - 1, pos)))
}

/** Keeps the options that match, now and after each key. CodeMirror alone would match scattered letters. */
function narrow(
  all: readonly Completion[],
  place: Place,
  { state, pos, explicit }: CompletionContext,
  inEditor: boolean,
  offer: Offer,
): CompletionResult | null {
  const word = state.sliceDoc(place.from, pos)
  const isStillWord = place.inBackticks ? !word.includes("`") : identifierPattern.test(word)
  if (!isStillWord) return null
  const { covers, matcher = matcherFor } = offer
  const matches = matcher(word)
  const options = all.filter(({ label }) => matches(label))
  if (!explicit) offeredUnasked.set(state.doc, place)

  // An editor that has the sources without `kotlin()` can only be spared the whole list.
  const wouldTakeEnter = inEditor && !explicit && options.length > 0 && !keepsEnter(state)
  if (wouldTakeEnter && word && looksFinished(state, place, options)) return null
  return {
    from: place.from,
    options,
    update(_, from, to, context) {
      const mustAskAgain = covers && !covers(context.state.sliceDoc(from, to))
      return mustAskAgain ? null : narrow(all, { ...place, from }, context, inEditor, offer)
    },
  }
}

function insideBackticks(option: Completion, { state, pos }: CompletionContext): Completion {
  const isClosed = state.sliceDoc(pos, pos + 1) === "`"
  return { ...option, apply: isClosed ? option.label : option.label + "`" }
}
