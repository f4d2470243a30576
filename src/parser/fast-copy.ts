import { LRParser, type ParserConfig } from "@lezer/lr"

/**
 * A copy of a parser that V8 keeps as a plain object, and whose `configure` gives another.
 *
 * Lezer's own `configure` copies with `Object.assign`, which leaves an object of this size as a hash
 * table. The parse loop reads its fields at every step, and runs a third slower for it.
 */
export function fastCopy(parser: LRParser, nodeSet = parser.nodeSet): LRParser {
  return Object.setPrototypeOf({ ...parser, nodeSet, configure }, LRParser.prototype) as LRParser
}

function configure(this: LRParser, config: ParserConfig): LRParser {
  return fastCopy(LRParser.prototype.configure.call(this, config))
}
