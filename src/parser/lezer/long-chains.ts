// Lezer breaks off a chain such as `a.b().c()` or `a + b + c` after 300 reductions, to keep trees
// shallow. That is some 100 calls, which a real builder can reach. It has no option for this, so its
// counter is set back.

import type { PartialParse } from "@lezer/common"
import { MaxChain } from "../limits"
import { WrappedParse } from "./wrapped-parse"

/** A call in a chain takes four: one for the member, one for the call, and one to make each an expression. */
const ReductionsPerLink = 4

// A step is one token. Taking several at once spares the caller's loop, which may read the clock each time.
const StepsPerAdvance = 16

/** More reductions than the one step that starts a chain has. */
const MaxFirstCount = 100

interface ChainCounter {
  bigReductionCount?: number
  lastBigReductionStart?: number
}

/** Must be given Lezer's own parse, and not a wrapper of it. */
export function allowLongChains(parse: PartialParse): PartialParse {
  const counter = parse as ChainCounter
  let chainStart = counter.lastBigReductionStart

  function setBack(): void {
    chainStart = counter.lastBigReductionStart
    const count = counter.bigReductionCount ?? 0
    // Unless it has just begun to count up from zero, this Lezer means something else by it.
    if (count > 0 && count < MaxFirstCount) counter.bigReductionCount = count - MaxChain * ReductionsPerLink
  }

  return new WrappedParse(parse, () => {
    for (let step = 0; step < StepsPerAdvance; step++) {
      const tree = parse.advance()
      if (tree) return tree
      if (counter.lastBigReductionStart !== chainStart) setBack()
    }
    return null
  })
}
