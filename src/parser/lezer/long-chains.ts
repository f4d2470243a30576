// Lezer breaks off a chain such as `a.b().c()` or `a + b + c` after 300 reductions, to keep trees
// shallow. That is some 100 calls, which a real builder can reach. It has no option for this, so its
// counter is set back. A Lezer that has no such counter is left alone.

import type { PartialParse } from "@lezer/common"
import { MaxChain } from "../limits"

/** A call in a chain takes four: one for the member, one for the call, and one to make each an expression. */
const ReductionsPerLink = 4

interface ChainCounter {
  bigReductionCount?: number
  lastBigReductionStart?: number
}

/** Gives a function to call after each step of `parse`. */
export function allowLongChains(parse: PartialParse): () => void {
  const counter = parse as ChainCounter
  let chainStart = counter.lastBigReductionStart
  return () => {
    if (counter.lastBigReductionStart === chainStart || counter.bigReductionCount === undefined) return
    chainStart = counter.lastBigReductionStart
    counter.bigReductionCount -= MaxChain * ReductionsPerLink
  }
}
