import { EditorState } from "@codemirror/state"
import fc from "fast-check"
import { expect, test } from "vitest"
import { inBrief, inFull } from "../../src/ui/kdoc/layout"

/** Elements are written as `tag{…}`, so that they cannot be taken for text that looks like HTML. */
function spell(markup) {
  if (typeof markup === "string") return markup
  if (Array.isArray(markup)) return markup.map(spell).join("")
  return `${markup.tag}${markup.href ? `=${markup.href}` : ""}{${spell(markup.children)}}`
}

const shown = (comment, extensions = []) => spell(inFull(EditorState.create({ extensions }), comment))

test.each([
  ["", ""],
  ["a\nb\n\nc", "p{a\nb}p{c}"],
  ["*a* **b** `c*d` \\*e", "p{em{a} strong{b} code{c*d} *e}"],
  ["# Title\ntext", "p{strong{ Title}}p{text}"],
  ["- a\n- b\n  1. c", "ul{li{p{a}}li{p{b}ol{li{p{c}}}}}"],
  ["```kotlin\n@Test\nfun f() {\n    g()\n}\n```", "pre{@Test\nfun f() {\n    g()\n}}"],
  ["a\n\n    b\n    c", "p{a}pre{b\nc}"],
  ["[List.size], [its size][List.size], [0, 1], a[1][2]", "p{code{List.size}, its size, [0, 1], a[1][2]}"],
  ["[the *site*](https://example.org/a)", "p{a=https://example.org/a{the em{site}}}"],
  ["<http://example.org>", "p{a=http://example.org{http://example.org}}"],
  ["see https://example.org.", "p{see a=https://example.org{https://example.org}.}"],
])("%j is shown as %j", (comment, expected) => expect(shown(comment)).toBe(expected))

test.each([
  [
    "a\n@param b one,\n  two\n@return `c`\n@param [d] e",
    "p{a}dl{dt{Parameters}dd{code{b} p{one,\n  two}}dd{code{d} p{e}}dt{Returns}dd{p{code{c}}}}",
  ],
  ["@throws a.B if c\n@exception D", "dl{dt{Throws}dd{code{a.B} p{if c}}dd{code{D} }}"],
  ["a\n@sample b.c\n@suppress", "p{a}"],
  ["@note a", "dl{dt{@note}dd{p{a}}}"],
  ["write to a@example.org", "p{write to a@example.org}"],
])("the tags of %j are shown as %j", (comment, expected) => expect(shown(comment)).toBe(expected))

test.each([
  ["a <b>c</b> <img src=x onerror=f()>", "p{a <b>c</b> <img src=x onerror=f()>}"],
  ["<script>f()</script>", "p{<script>f()</script>}"],
  ["[a](javascript:f()) [b](data:text/html,c) [d](/e)", "p{a b d}"],
  ["<javascript:f()>", "p{javascript:f()}"],
  ["![a](https://example.org/a.png)", "p{a=https://example.org/a.png{a}}"],
])("%j stays text", (comment, expected) => expect(shown(comment)).toBe(expected))

test("any comment gives only harmless elements, and links only to the web", () => {
  const pieces = "[ ] ( ) < > ! ` ``` * - > # @param javascript: https://a.b a \n \n\n \\ & script".split(" ")
  const elementsIn = list => list.flatMap(each => (each.tag ? [each, ...elementsIn(each.children)] : []))
  const isHarmless = ({ tag, href }) =>
    tag === "a" ? href.startsWith("https://") : /^(p|pre|code|em|strong|[uod]l|li|d[td]|blockquote)$/.test(tag)
  const comments = fc.array(fc.constantFrom(...pieces, " "), { maxLength: 30, size: "max" })
  const property = fc.property(comments, parts =>
    elementsIn(inFull(EditorState.create(), parts.join(""))).every(isHarmless),
  )
  fc.assert(property, { seed: 19, numRuns: 500 })
})

test("deep nesting keeps its text", () => expect(shown(`${">".repeat(500)} deep`)).toContain("deep"))

test("the headings are translated", () => {
  expect(shown("@return a", EditorState.phrases.of({ Returns: "Ergebnis" }))).toBe("dl{dt{Ergebnis}dd{p{a}}}")
})

test("a signature has the first paragraph and one parameter", () => {
  const comment = "a\n\nb\n@param c one\n@param d two"
  expect(spell(inBrief(comment, "d"))).toBe("p{a}dl{dd{code{d} p{two}}}")
  expect(spell(inBrief(comment, undefined))).toBe("p{a}")
})
