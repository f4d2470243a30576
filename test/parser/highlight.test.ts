import { getStyleTags, highlightTree, tagHighlighter, tags as t } from "@lezer/highlight"
import { expect, test } from "vitest"
import { kotlinTags, parser } from "../../src"
import { texts } from "../support/trees"

/** The tags of the token between « and ». */
function tagsOf(marked) {
  const from = marked.indexOf("«"),
    node = parser.parse(marked.replace(/[«»]/g, "")).resolve(from, 1)
  expect([node.from, node.to]).toEqual([from, marked.indexOf("»") - 1])
  return getStyleTags(node)?.tags ?? []
}

test.each([
  ["fun «f»() {}", t.function(t.definition(t.variableName))],
  ["fun f(«a»: Int) {}", t.definition(t.variableName)],
  ["fun f() { val «a» = 1 }", t.definition(t.variableName)],
  ["class A { val «b» = 1 }", t.definition(t.propertyName)],
  ["class «A»", t.definition(t.className)],
  ["class A<«T»>", t.definition(t.typeName)],
  ["enum class A { «B» }", t.constant(t.definition(t.variableName))],
  ["«f»(a)", t.function(t.variableName)],
  ["f(«a»)", t.variableName],
  ["a.«b» { }", t.function(t.propertyName)],
  ["a.«b».c()", t.propertyName],
  ["a «to» b", t.function(kotlinTags.infixCall)],
  ["f(«a» = 1)", kotlinTags.namedArgument],
  ["val a: «B»", t.typeName],
  ["@«A» fun f() {}", t.annotation],
  ["@«get»:A val b = 1", t.annotation],
  ["«a@» while (b) {}", t.labelName],
  ["return«@a»", t.labelName],
  ["import «a.b»", t.namespace],
  ["«data» class A", t.modifier],
  ["«data».size", t.variableName],
  ["a «!in» b", t.operatorKeyword],
  ["class A<«in» T>", t.modifier],
  ["f«<»A>()", t.angleBracket],
  ["a «<» b", t.compareOperator],
  ["«3uL»", t.integer],
  ["«.5f»", t.float],
  ["«05»", t.invalid],
  ["«'a'»", t.character],
  ['"«\\n»"', t.escape],
  ['"«\\f»"', t.invalid],
  ['"«$»a"', kotlinTags.templateDelimiter],
  ['$$"«$${»a}"', kotlinTags.templateDelimiter],
  ['"${a«}»"', kotlinTags.templateDelimiter],
  ["/** «@return» a */", kotlinTags.docTag],
  ["/**\n * @param «a» b */", kotlinTags.docName],
  ["/** a «[b.C]» */", kotlinTags.docLink],
  ["/** [a]«[B]» */", kotlinTags.docLink],
  ["/** «`a [b]`» */", kotlinTags.docCode],
  ["/**\n * «```\n * @a [b]\n * ```»\n */", kotlinTags.docCode],
])("%s", (marked, tag) => expect(tagsOf(marked)).toContain(tag))

test("an address or an index in KDoc is plain text", () => {
  expect(parser.parse("/** a@b.c, see @d, [e f], [g](h) */").toString()).toBe("Script(KDoc)")
})

// The compiler's lexer finds the same links.
test.each([
  "«[`odd name`]» «[a.`b c`.d]» «[`a]b`]» [``] [`a`b]",
  "xs[0] xs«[i]» [1a] «[a1]» [a.1] [.a] «[a.]» «[a..b]»",
  "«[_]» «[$a]» «[a$b]» «[é]» «[this]» [a b] [] [a<T>] [a()] [a::b]",
  "[a](b) [a]«[b]» «[a]» (b) [a][b]«[c]» [«[a]»]",
  "\\[a] [a\\] \\\\«[a]» \\`«[a]»\\` `[a]`",
  "a\n *     «[b]»\n *\n *     xs[i]\n *     xs[j]\n * «[c]»\n *\n *   «[d]»\n *\n«[e]»",
  "a\r\n *\r\n *\txs[i]\r\n * «[c]»",
])("the links in KDoc: %j", marked => {
  const code = `/** ${marked.replace(/[«»]/g, "")} */`
  expect(texts(code, "KDocLink")).toEqual(marked.match(/(?<=«).*?(?=»)/g))
})

test("a tag's name is spelled as a link's is", () => {
  const code = "/**\n * @param `odd name` a\n * @param 1a\n * @see b.C$d.\n */"
  expect(texts(code, "KDocName")).toEqual(["`odd name`", "b.C$d"])
})

test.each(["/** [`a*/b`] */", "/** @param `a*/b` */"])("backticks do not hide the end of %s", code => {
  expect(texts(code, "KDoc")).toEqual([code.slice(0, code.indexOf("*/") + 2)])
})

test("a theme that knows only the standard tags colours the finer ones", () => {
  const standard = tagHighlighter(
    ["propertyName", "escape", "comment", "link"].map(name => ({ tag: t[name], class: name })),
  )
  const code = '/** [a] */ f(b = "$c")',
    spans = []
  highlightTree(parser.parse(code), standard, (from, to, classes) => spans.push(`${code.slice(from, to)}: ${classes}`))
  expect(spans).toEqual(["/** : comment", "[a]: comment link", " */: comment", "b: propertyName", "$: escape"])
})
