import fc from "fast-check"
import { expect, test } from "vitest"
import { highlightKotlin } from "../../src/html"
import { tokenStyles } from "../../src/theme/token-styles"
import { read } from "../support/trees"

test("tokens get their classes", () => {
  expect(highlightKotlin('val a = f(3uL, "<b>$c")\n')).toBe(
    '<span class="kt-keyword">val</span> <span class="kt-property">a</span> = ' +
      '<span class="kt-call">f</span>(<span class="kt-number">3uL</span>, ' +
      '<span class="kt-string">&quot;&lt;b&gt;</span><span class="kt-template-delimiter">$</span>c' +
      '<span class="kt-string">&quot;</span>)\n',
  )
})

test("the text stays text, and all of it stays", () => {
  const characters = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" }
  const text = fc
    .array(fc.constantFrom("<script>", "</span>", "&lt;", '"', "'", "`", "/*", "\r\n", "\uFEFF", "val ", "${", "😀"))
    .map(parts => parts.join(""))
  fc.assert(
    fc.property(text, code => {
      const bare = highlightKotlin(code).replace(/<span class="[\w -]+">|<\/span>/g, "")
      expect(bare).not.toMatch(/[<>"']/)
      expect(bare.replace(/&([\w#]+);/g, (_, name) => characters[name])).toBe(code)
    }),
    { seed: 6, numRuns: 500 },
  )
})

test("every class is in use and in the docs", () => {
  const classes = tokenStyles.map(({ name }) => `kt-${name}`).sort(),
    distinct = text => [...new Set(text.match(/kt-[a-z-]+/g))].sort()
  expect(distinct(highlightKotlin(`${read("../samples/tour.kt")} 05`))).toEqual(classes)
  expect(distinct(read("../docs/api.md"))).toEqual(expect.arrayContaining(classes))
})

test("anything but a string is refused", () =>
  expect(() => highlightKotlin(undefined)).toThrow("takes a string, not undefined"))
