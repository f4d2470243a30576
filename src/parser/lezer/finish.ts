import { IterMode, type PartialParse, Tree } from "@lezer/common"
import type { LRParser } from "@lezer/lr"
import { seal } from "./reuse"
import { WrappedParse } from "./wrapped-parse"

type Ranges = readonly { from: number; to: number }[]

/** Seals the finished tree for reuse, survives one that is too deep to build, and if `strict` throws on an error. */
export function finishTree(inner: PartialParse, ranges: Ranges, parser: LRParser, strict: boolean): PartialParse {
  const start = ranges[0].from

  function advance(): Tree | null {
    try {
      const tree = inner.advance()
      return tree && seal(tree)
    } catch (error) {
      // Thousands of nested operators can do this: - - - - a
      if (!/call stack|too much recursion/.test(String(error))) throw error
      const length = ranges[ranges.length - 1].to - start
      const errorNode = new Tree(parser.nodeSet.types[0], [], [], length)
      return seal(new Tree(parser.topNode, [errorNode], [0], length))
    }
  }

  return new WrappedParse(inner, () => {
    const tree = advance()
    if (tree && strict) rejectErrors(tree, start, inner.stoppedAt ?? Infinity)
    return tree
  })
}

/**
 * Lezer throws only where it would have to recover, and this grammar takes some mistakes as tokens: `"abc`
 * What is left open where a parse was told to stop is no mistake.
 */
function rejectErrors(tree: Tree, start: number, stoppedAt: number): void {
  for (const cursor = tree.cursor(IterMode.IgnoreMounts); cursor.next();) {
    const pos = start + cursor.from
    if (cursor.type.isError && pos <= stoppedAt) throw new SyntaxError(`No parse at ${pos}`)
  }
}
