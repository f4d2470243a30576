import { ensureSyntaxTree } from "@codemirror/language"
import { EditorState } from "@codemirror/state"
import { Tree, TreeFragment } from "@lezer/common"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { kotlinLanguage, parser } from "../../src"
import { errors, read, shape } from "../support/trees"

// Lezer reuses only subtrees larger than its buffers. With tiny ones, nearly every node is a candidate.
const eagerParser = parser.configure({ bufferLength: 4 })

/** A text and its incrementally parsed tree. */
function parserSession(ownParser, text) {
  let tree = ownParser.parse(text)
  return (from, to, insert) => {
    const change = { fromA: from, toA: to, fromB: from, toB: from + insert.length }
    text = text.slice(0, from) + insert + text.slice(to)
    tree = ownParser.parse(text, TreeFragment.applyChanges(TreeFragment.addTree(tree), [change], 1))
    return { text, tree }
  }
}

function editorSession(doc) {
  let state = EditorState.create({ doc, extensions: kotlinLanguage })
  ensureSyntaxTree(state, doc.length, 1e5)
  state = state.update({}).state
  return (from, to, insert) => {
    state = state.update({ changes: { from, to, insert } }).state
    return { text: state.doc.toString(), tree: ensureSyntaxTree(state, state.doc.length, 1e5) }
  }
}

/** Says whether the text was valid, and so whether there was anything to compare. */
function expectFresh({ text, tree }) {
  const fresh = parser.parse(text)
  if (errors(fresh).length) return false
  expect(shape(tree)).toBe(shape(fresh))
  return true
}

const body = read("../samples/conventions.kt").replace(/^(package|import) .*/gm, "")
const program = read("../samples/tour.kt") + body
const padding = "fun pad() {\n    println(1)\n}\n".repeat(80)

describe.each([
  ["the parser", text => parserSession(parser, text)],
  ["a parser with tiny buffers", text => parserSession(eagerParser, text)],
  ["an editor state", editorSession],
])("in %s", (_, session) => {
  const snippets = [
    "",
    "\n",
    " ",
    "x",
    "1",
    ".",
    ",",
    ";",
    "=",
    "(",
    ")",
    "{",
    "}",
    "<",
    ">",
    "@",
    "@A ",
    "'",
    '"',
    '"""',
    "$",
    "$$",
    "${",
    "/*",
    "*/",
    "/**",
    "//",
    "else ",
    "get()",
    "\n.a",
    "\n?: b",
    "private ",
    "fun ",
    "val ",
    "if (a) ",
    "a * ",
    "->",
    "a@",
  ]
  const edit = fc.record({
    at: fc.nat(),
    length: fc.oneof(fc.constant(0), fc.nat(12)),
    insert: fc.constantFrom(...snippets),
  })

  test("any edits and their undoing leave the tree of a fresh parse", () => {
    fc.assert(
      fc.property(fc.array(fc.noBias(edit), { minLength: 1, maxLength: 4 }), fc.boolean(), (edits, oldestFirst) => {
        const change = session(program)
        // Edits go front to back and do not overlap, so they can be undone in either order.
        let text = program,
          floor = 0
        const undos = []
        for (const { at, length, insert } of edits.toSorted(
          (a, b) => (a.at % program.length) - (b.at % program.length),
        )) {
          const from = Math.min(text.length, Math.max(floor, at % program.length)),
            old = text.slice(from, from + length)
          const result = change(from, from + old.length, insert)
          expectFresh(result)
          text = result.text
          floor = from + insert.length
          undos.push({ from, length: insert.length, old })
        }
        let shift = 0,
          last
        for (const { from, length, old } of oldestFirst ? undos : undos.toReversed()) {
          expectFresh((last = change(from + shift, from + shift + length, old)))
          if (oldestFirst) shift += old.length - length
        }
        expect(last.text).toBe(program)
      }),
      { seed: 1, numRuns: Number(process.env.RUNS ?? 150) },
    )
  }, 600_000)

  /** Types `keys` one by one at the `|` in `code`, then deletes them again. */
  function typeAndDelete(code, keys) {
    const marked = padding + code + "\n" + padding,
      at = marked.indexOf("|")
    const change = session(marked.replace("|", ""))
    let result
    for (let i = 0; i < keys.length; i++) expectFresh((result = change(at + i, at + i, keys[i])))
    const endedValid = expectFresh(result)
    for (let i = keys.length; i--;) expectFresh((result = change(at + i, at + i + 1, "")))
    expect(endedValid || expectFresh(result)).toBe(true)
  }

  test.each([
    ["val a = |", '"text ${b + "c"} $d"'],
    ["val a = |", '"""raw\n${b}"""'],
    ["val a = 1 |", "/* a /* nested */ comment */"],
    ["|val a = 1", "/** @param [a] `b` */"],
    ["val a = |", "1.5e3f"],
    ["val a = |", "1..2"],
    [`val a = |"""${"$b ".repeat(900)}"""`, "$$"],
  ])("typing %#", (code, keys) => typeAndDelete(code, keys))

  const bigLambda = `run {\n${"    step()\n".repeat(150)}}`
  const filler = fc.array(fc.constantFrom("\n", "    \n", "// note\n", "/* note */\n", "/** doc */\n"), {
    maxLength: 60,
    size: "max",
  })

  test.each([
    [`val a = ${bigLambda}`, ".a"],
    [`if (a) ${bigLambda}`, "else b"],
    [`val a = ${bigLambda}`, "get() = 1"],
    [`val a = ${bigLambda}`, "@A private set"],
    [`try { ${bigLambda} } catch (e: E) {}`, "finally {}"],
    [`a(${bigLambda})`, "label@{}"],
  ])("a continuation after blank and comment lines %#", (statement, keys) => {
    fc.assert(
      fc.property(filler, lines => typeAndDelete(`${statement}\n${lines.join("")}|`, keys)),
      { seed: 2, numRuns: 3 },
    )
  })

  test("the far end of a long list of type arguments", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 300 }), count => {
        typeAndDelete(`f(${bigLambda}.a<${"Element, ".repeat(count)}Last|(1))`, ">")
      }),
      { seed: 3, numRuns: 10 },
    )
  })

  test("an operand that an earlier edit binds differently", () => {
    typeAndDelete(`|\n// A comment that is longer than Lezer's margin.\na + ${bigLambda}`, "x *")
    typeAndDelete(`i|(a.very.long.condition.that.goes.on.and.on) { ${bigLambda} }`, "f")
  })

  test("subtrees away from an edit are the same objects", () => {
    const classes = Array.from({ length: 12 }, (_, i) => `class C${i} {\n${padding}}\n`).join("")
    const at = classes.indexOf("println", classes.indexOf("class C5")),
      change = session(classes)
    const declarations = tree => tree.topNode.getChildren("ClassDeclaration").map(node => node.tree)
    const before = declarations(change(at, at, "x").tree),
      after = declarations(change(at, at, "y").tree)
    expect(after.every(tree => tree instanceof Tree)).toBe(true)
    expect(after.flatMap((tree, i) => (tree === before[i] ? [] : [i])).filter(i => i !== 11)).toEqual([5])
  })
})
