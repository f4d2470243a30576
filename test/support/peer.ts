// Edits as someone else might make them, for property tests.

import fc from "fast-check"

const lines = ["// note", "import kotlin.math.sqrt", "val other = count", "fun count() = 0", "/*", ""]
const fragments = [")", "}", "?", " ", "x", '"', "\n"]

/** `at` is a share of the text's length, so that an edit fits any text. */
const at = fc.integer({ min: 0, max: 1000 }).map(permille => permille / 1000)

export const peerEdits = fc.array(
  fc.oneof(
    fc.record({ at, addedLine: fc.constantFrom(...lines) }),
    fc.record({ at: fc.constant(0), addedLine: fc.constantFrom(...lines) }),
    fc.record({ at, removesLine: fc.constant(true) }),
    fc.record({ at, insert: fc.constantFrom("", ...fragments), removed: fc.nat(2) }),
  ),
  { minLength: 1, maxLength: 3 },
)

export function changeFor(doc, { at, addedLine, removesLine, insert, removed }) {
  const pos = Math.round(at * doc.length)
  const line = doc.lineAt(pos)
  if (removesLine) return { from: line.from, to: Math.min(doc.length, line.to + 1) }
  if (addedLine !== undefined) return { from: line.from, insert: `${addedLine}\n` }
  return { from: pos, to: Math.min(doc.length, pos + removed), insert }
}
