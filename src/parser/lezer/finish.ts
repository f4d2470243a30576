import { type NodeSet, type ParseWrapper, Tree } from "@lezer/common"
import { allowLongChains } from "./long-chains"
import { seal } from "./reuse"

// A step is one token. Taking several at once spares the caller's loop, which may read the clock each time.
const StepsPerAdvance = 16

/** Seals each finished tree for reuse, and survives one that is too deep to build. */
export function finishTrees({ types }: NodeSet): ParseWrapper {
  return (inner, _input, _fragments, ranges) => {
    const afterStep = allowLongChains(inner)
    return {
      advance() {
        try {
          for (let step = 0; step < StepsPerAdvance; step++) {
            const tree = inner.advance()
            if (tree) return seal(tree)
            afterStep()
          }
          return null
        } catch (error) {
          // Thousands of nested operators can do this: - - - - a
          if (!(error instanceof Error) || !/call stack|too much recursion/.test(error.message)) throw error
          const length = ranges[ranges.length - 1].to - ranges[0].from
          return seal(
            new Tree(
              types.find(type => type.isTop)!,
              [new Tree(types[0], [], [], length)],
              [0],
              length,
            ),
          )
        }
      },
      stopAt: pos => inner.stopAt(pos),
      get parsedPos() {
        return inner.parsedPos
      },
      get stoppedAt() {
        return inner.stoppedAt
      },
    }
  }
}
