import { type NodeSet, type ParseWrapper, Tree } from "@lezer/common"
import { seal } from "./reuse"

/** Seals each finished tree for reuse, and survives one that is too deep to build. */
export function finishTrees({ types }: NodeSet): ParseWrapper {
  return (inner, _input, _fragments, ranges) => ({
    advance() {
      try {
        const tree = inner.advance()
        return tree && seal(tree)
      } catch (error) {
        // Thousands of nested operators can do this: - - - - a
        if (!(error instanceof Error) || !/call stack|too much recursion/.test(error.message)) throw error
        const length = ranges[ranges.length - 1].to - ranges[0].from
        return seal(new Tree(types.find(type => type.isTop)!, [new Tree(types[0], [], [], length)], [0], length))
      }
    },
    stopAt: pos => inner.stopAt(pos),
    get parsedPos() { return inner.parsedPos },
    get stoppedAt() { return inner.stoppedAt },
  })
}
