import { expect, test } from "vitest"
import { ifToWhen } from "../../../src/analysis/actions/if-to-when"
import { checkNotOffered } from "./check"
import { bodyAfter, inFunction } from "./programs"

const when = (subject, ...entries) => `when ${subject}{\n${entries.join("\n").replace(/^/gm, "    ")}\n}`

test.each([
  [
    "¦if (a == 1 || a == 2) next() else if (a in 3..5) return else println()",
    when("(a) ", "1, 2 -> next()", "in 3..5 -> return", "else -> println()"),
  ],
  [
    "if (a > 0) {\n    next()\n} else ¦if (b > 0) {\n    next()\n    next()\n}",
    when("", "a > 0 -> next()", "b > 0 -> {\n    next()\n    next()\n}"),
  ],
  [
    "val c = ¦if (n == null) 0 else if (n.isEmpty()) 1 else 2",
    `val c = ${when("", "n == null -> 0", "n.isEmpty() -> 1", "else -> 2")}`,
  ],
  [
    "val c: Any = s\n¦if (c is String) c.length else if (c !is Int) next()",
    `val c: Any = s\n${when("(c) ", "is String -> c.length", "!is Int -> next()")}`,
  ],
  ["¦if (next() == 1) return else if (next() == 2) return", when("", "next() == 1 -> return", "next() == 2 -> return")],
  [
    "¦if (count == next()) return else if (count == 2) return",
    when("", "count == next() -> return", "count == 2 -> return"),
  ],
  [
    "val c = Color.RED\n¦if (c == Color.RED) next() else if (c == Color.BLUE) return",
    `val c = Color.RED\n${when("", "c == Color.RED -> next()", "c == Color.BLUE -> return")}`,
  ],
  [
    "¦if (a > 0) next() // up\n// or\nelse if (a < 0) {\n    // down\n    next()\n}",
    when("", "a > 0 -> next() // up", "// or", "a < 0 -> {\n    // down\n    next()\n}"),
  ],
])("%j", (before, after) => expect(bodyAfter(ifToWhen, before)).toBe(after))

test.each([
  ["a single if", "¦if (a > 0) next() else return"],
  ["in a branch", "if (a > 0) ¦next() else if (b > 0) return"],
  ["a lambda's value without an else", "println(run { ¦if (a > 0) 1 else if (b > 0) 2 })"],
])("not %s", (_, code) => checkNotOffered(ifToWhen, inFunction(code)))
