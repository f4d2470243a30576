// Whether code means the same after a rewrite, be it moved or left in its place. Each expression must still be one,
// which rules out a change of precedence, and must have the same type, callee, receiver and target.

import { callWithCallee, descendants, type Element, isJump, isName, ofKind, targetOf, unwrap } from "../../ast"
import { chosenAt, finalTypeOf, occurrenceAt, receiverMeantBy, renderType, type Type } from "../../semantics"
import { type Range, touchesAny } from "../../util/ranges"
import { isValueUsed } from "../effects/order"
import type { Rewrite } from "../rewrite"
import { hasPlatformType } from "../writer"
import type { Trial } from "./trial"

/** A text by which types of two snapshots can be compared. */
function fingerprintOf(type: Type): string {
  return renderType(type) + (hasPlatformType(type) ? "!" : "")
}

const isReceiverWord = ofKind("ThisExpression", "SuperExpression")

/** The declarations, lambdas and loops that an element refers to. */
function referentsOf(element: Element): (Element | undefined)[] {
  if (isReceiverWord(element)) return [receiverMeantBy(element)?.owner]
  if (isJump(element)) return element.kind === "ThrowExpression" ? [] : [targetOf(element)]
  const named = isName(element) ? occurrenceAt(element.source, element.from)?.definition : undefined
  const chosen = callWithCallee(element) && element.kind !== "CallExpression" ? undefined : chosenAt(element)
  return [named?.element, chosen?.definition.element, chosen?.signature.element, chosen?.implicit?.owner]
}

const isUse = (element: Element): boolean =>
  element.is("Expression") || (isName(element) && !/Definition$|^Label$/.test(element.kind))

class Comparison {
  constructor(
    private readonly rewrite: Rewrite,
    private readonly trial: Trial,
    private readonly rebound: readonly Element[],
  ) {}

  isKept(old: Element): boolean {
    const { rewrite } = this
    const places = rewrite.placesOf(old)
    if (!rewrite.copiesOf(old).every(copy => this.isAlike(old, copy))) return false
    if (!places.length) return true
    if (!rewrite.replaces(old)) return places.some(place => this.isAlike(old, place))
    // What takes the place of a statement need not give its value.
    return !isValueUsed(old) || this.hasSameType(old, this.elementAt(places[0], isUse))
  }

  private elementAt({ from, to }: Range, test: (element: Element) => boolean): Element | undefined {
    return this.trial.result.root.innermostAt(from).closest(each => each.from === from && each.to === to && test(each))
  }

  private hasSameType(old: Element, now: Element | undefined): boolean {
    if (!now) return false
    const hasType = old.is("Expression") && !callWithCallee(old)
    return !hasType || fingerprintOf(finalTypeOf(unwrap(old))) === fingerprintOf(finalTypeOf(unwrap(now)))
  }

  private isAlike(old: Element, place: Range): boolean {
    const now = this.elementAt(place, ({ kind }) => kind === old.kind)
    if (!now || !this.hasSameType(old, now)) return false
    const referents = referentsOf(now)
    return referentsOf(old).every((referent, index) => this.isSameReferent(referent, referents[index]))
  }

  private isSameReferent(was: Element | undefined, is: Element | undefined): boolean {
    if (!was || !is || was === is) return was === is
    if (this.rebound.includes(was)) return true
    if (was.kind !== is.kind) return false
    if (was.source !== this.rewrite.source) return was.source.libraryPackage === undefined && was.text === is.text
    // An edit may add to the end of a declaration, so its first token stands for it.
    const first = was.innermostAt(was.from)
    const places = [...this.rewrite.placesOf(first), ...this.rewrite.copiesOf(first)]
    return !was.parent || places.some(place => place.from === is.from)
  }
}

/** The uses of `rebound` may come to mean something else, as when a variable becomes a new function's parameter. */
export function keepsMeaning(rewrite: Rewrite, trial: Trial, rebound: readonly Element[] = []): boolean {
  const ranges = [...trial.reach(), ...rewrite.copied]
  const items = rewrite.source.root.children.filter(item => touchesAny(item, ranges))
  const uses = items.flatMap(item => descendants(item, each => isUse(each) && touchesAny(each, ranges)))
  const comparison = new Comparison(rewrite, trial, rebound)
  return !rewrite.losesComment && uses.every(use => comparison.isKept(use))
}
