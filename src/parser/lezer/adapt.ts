// Puts this folder's parts together.

import { NodeSet, NodeType } from "@lezer/common"
import { LRParser } from "@lezer/lr"
import { inBlocks } from "./blocks"
import { finishTree } from "./finish"
import { allowLongChains } from "./long-chains"
import { compactCopy, passesRehearsal, withSpeedUps } from "./speed-ups"

const { prototype: lezer } = LRParser

/** Makes the parser for use out of the generated one. It is plain Lezer if the speed-ups do not suit this version. */
export function adapt(generated: LRParser): LRParser {
  const plain = Object.assign(generated.configure({}), { nodeSet: markErrors(generated.nodeSet) })
  const fast = finishing(withSpeedUps(plain), compactCopy)
  const parser = passesRehearsal(fast) ? fast : finishing(plain, parser => parser)
  return parser.configure({ wrap: allowLongChains })
}

/** The grammar can name a token ⚠, but has no way to make it an error. */
function markErrors({ types }: NodeSet): NodeSet {
  const asError = ({ id, name }: NodeType): NodeType => NodeType.define({ id, name, error: true })
  return new NodeSet(types.map(type => (type.name === "⚠" ? asError(type) : type)))
}

/**
 * Makes a parser, and any that a host configures from it, finish its trees. A `wrap` would not do: it runs before
 * a host's, and the nodes that `parseMixed` adds have to be sealed too.
 */
function finishing(parser: LRParser, copy: typeof compactCopy, strict = false): LRParser {
  const overrides: Partial<LRParser> = {
    configure: config => finishing(lezer.configure.call(parser, config), copy, config.strict ?? strict),
    createParse(input, fragments, ranges) {
      return finishTree(lezer.createParse.call(this, inBlocks(input), fragments, ranges), ranges, parser, strict)
    },
  }
  return copy(Object.assign(parser, overrides))
}
