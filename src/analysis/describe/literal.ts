// The type that an integer literal takes from its place: the `3` in `plusDays(3)` is a `Long`.

import { chooserOf, wrapped } from "../../ast"
import { builtinName, expectedType, finalTypeOf, fullEngine, type Snapshot, typeOf } from "../../semantics"
import type { Range } from "../../util/ranges"

/** The name of the type of the literal, with its signs, at a range. It is undefined where that is not known. */
export function literalTypeAt(snapshot: Snapshot, { from, to }: Range): string | undefined {
  const root = snapshot.sourceAt(from, fullEngine)?.root
  const literal = root?.innermostAt(from).closest(outer => outer.to >= to)
  if (!literal) return undefined
  const value = wrapped(literal)
  const chooser = chooserOf(value)
  const expected = expectedType(value) ?? (chooser && typeOf(chooser))
  if (expected?.kind === "unknown" && !expected.free) return undefined
  return builtinName(finalTypeOf(literal)) || undefined
}
