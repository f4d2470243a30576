// What a host may do with `parser.configure`.

import { javascriptLanguage } from "@codemirror/lang-javascript"
import { NodeProp, parseMixed, TreeFragment } from "@lezer/common"
import { describe, expect, test } from "vitest"
import { kotlinLanguage, parser } from "../../src"
import { errors, read, shape } from "../support/trees"

const wrap = parseMixed(({ name, from, to }) =>
  name === "RawStringLiteral" ? { parser: javascriptLanguage.parser, overlay: [{ from: from + 3, to: to - 3 }] } : null,
)

describe("strict", () => {
  const strict = parser.configure({ strict: true })

  test.each([
    ['val a = "abc', 12],
    ["val a = 1 “", 10],
    ["class A { overr }", 10],
    ["enum class A { B C }", 17],
    ["enum class A { B fun c() {} }", 17],
    ["val a = )", 8],
  ])("throws on %s", (code, pos) => expect(() => strict.parse(code)).toThrow(new SyntaxError(`No parse at ${pos}`)))

  test("takes valid code", () => {
    const code = read("../samples/tour.kt")
    expect(shape(strict.parse(code))).toBe(shape(parser.parse(code)))
  })

  test("lasts through further configuring, until it is turned off", () => {
    expect(() => strict.configure({ bufferLength: 8 }).parse('"a')).toThrow(SyntaxError)
    expect(() => kotlinLanguage.configure({ strict: true }).parser.parse('"a')).toThrow(SyntaxError)
    expect(errors(strict.configure({ strict: false }).parse('"a'))).toEqual([2])
    expect(errors(parser.parse('"a'))).toEqual([2])
  })

  test("gives the position in the whole text", () => {
    expect(() => strict.parse('<<< "a', [], [{ from: 4, to: 6 }])).toThrow("No parse at 6")
  })

  test("does not throw where a parse was told to stop", () => {
    const parse = strict.startParse(`fun f() { g(${"a, ".repeat(100)}) }`)
    parse.stopAt(50)
    let tree
    while (!tree) tree = parse.advance()
    expect(tree.length).toBeLessThan(60)
  })

  test("leaves a nested language's errors to its own parser", () => {
    expect(errors(strict.configure({ wrap }).parse('val a = """)("""'))).toEqual([])
  })
})

describe("with parseMixed", () => {
  const mixed = parser.configure({ wrap })
  const padding = "fun pad() {\n    println(1)\n}\n".repeat(45)
  const comment = "// A comment that is longer than Lezer's margin.\n"

  function afterTyping(before, insert, after) {
    const at = padding.length + before.length
    const old = mixed.parse(padding + before + after + padding)
    const change = { fromA: at, toA: at, fromB: at, toB: at + insert.length }
    const text = padding + before + insert + after + padding
    return { text, tree: mixed.parse(text, TreeFragment.applyChanges(TreeFragment.addTree(old), [change])) }
  }

  test.each([
    ["", "x *", `\n${comment}a + g("""1""")\n`],
    [`val a = g("""1""")\n${comment}${comment}`, ".b", "\n"],
    [`g("""1""")\n${comment}${comment}`, "?: b", "\n"],
    ["val a = ", "$$", `"\${run {\n${comment}g("""1""", "$b")\n}}"\n`],
  ])("no stale node is reused: %j, then %j", (before, insert, after) => {
    const { text, tree } = afterTyping(before, insert, after)
    expect(shape(tree)).toBe(shape(mixed.parse(text)))
    expect(tree.resolveInner(text.indexOf('1"""'), 1).name).toBe("Number")
  })
})

test("a tree too deep to build has the configured node types", () => {
  const marker = new NodeProp()
  const overflows = () => ({ advance: overflowStack, parsedPos: 0, stoppedAt: null })
  const overflowStack = () => overflowStack() + 1
  const configured = kotlinLanguage.parser.configure({ props: [marker.add(() => true)], wrap: overflows })
  const { topNode } = configured.parse("val a = 1")
  expect(topNode.type).toBe(configured.topNode)
  expect([topNode.firstChild.type.isError, topNode.firstChild.type.prop(marker), topNode.to]).toEqual([true, true, 9])
})
