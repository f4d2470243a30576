// The way from a place in the text to the resolver.

import type { CompletionContext } from "@codemirror/autocomplete"
import { type Element, expressionsIn, ofKind } from "../../ast"
import { type Program, soleSource } from "../../semantics"
import { tokenBefore } from "../../syntax/navigation"
import { matcherFor } from "./match"
import type { Place } from "./place"

export interface Request extends Place {
  readonly context: CompletionContext
  /** What the word's names are looked up from. */
  readonly element: Element
  /** Whether a name may be wanted. What is costly to read is read only if it is. */
  readonly wants: (name: string) => boolean
  /** Whether what has been found also holds all that matches another word. */
  readonly covers: (word: string) => boolean
}

/** How many names a very long list of declarations adds. More would be of no use, and slow the editor down. */
const MaxListed = 200

export function requestAt(place: Place, context: CompletionContext, engine: Program, matcher = matcherFor): Request {
  const { state, pos, explicit, view } = context
  const wantsAll = explicit && !view
  const word = wantsAll ? "" : state.sliceDoc(place.from, pos)
  const wants = matcher(word)
  let isCut = false

  const shortlist = (names: Iterable<string>, room = MaxListed): Set<string> => {
    const limit = Math.min(room, MaxListed)
    const listed = new Set([word])
    for (const name of names) {
      if (!wants(name)) continue
      const isFull = listed.size > limit
      isCut ||= isFull
      if (isFull) break
      listed.add(name)
    }
    return listed
  }

  const settings = { ...engine, shortlist: wantsAll ? undefined : shortlist }
  const { root } = soleSource(settings, state.doc, place.region.top)
  const typed = root.innermostAt(place.from)
  const element = typed.kind === "VariableName" ? typed : root.elementOf(place.node)
  return { ...place, context, element, wants, covers: other => !isCut && other.startsWith(word) }
}

/** These bind less tightly than a dot. */
const isOperation = ofKind("BinaryExpression", "PrefixExpression", "AssignmentExpression")

/** The expression or type before the dot or the `::` at the place. */
export function operandOf({ previous, region, element }: Place & Pick<Request, "element">): Element | undefined {
  if (!previous?.parent || previous.parent.from === previous.from) return undefined
  const { root } = element.source
  const holder = root.elementOf(previous.parent)
  const token = tokenBefore(region.top, previous.from)
  let operand = holder.kind === "CallableReference" || !token ? holder.children[0] : holder.childAt(token.from)
  // A dot that is read as half of a range: a + b..c
  while (isOperation(operand)) operand = expressionsIn(operand).at(-1)
  return operand
}
