// Whatever is begun before an edit from outside, or at several cursors, gives what it would on the final text, or
// nothing. Renaming needs its panel, and is in test/browser/peers.test.ts.

import { ChangeSet, Transaction } from "@codemirror/state"
import fc from "fast-check"
import { expect, test } from "vitest"
import { analysisDiagnostics, kotlinAnalysis } from "../../src/analysis"
import { kotlinDiagnostics } from "../../src/lint"
import { offered, pick, take } from "../support/completion"
import { applyFix, stateOf } from "../support/editor"
import { keysOf, typeKeys, withCursors } from "../support/keys"
import { changeFor, peerEdits } from "../support/peer"
import { basicTyping, editorWith, typed } from "../support/typing"

const extensions = [basicTyping, kotlinAnalysis({ wholeProgram: true })]

const check = (property, numRuns) => fc.assert(property, { seed: 16, numRuns })

/** Gives the changes that were made. */
function letPeerEdit(editor, edits) {
  let all = ChangeSet.empty(editor.state.doc.length)
  for (const edit of edits) {
    const changes = editor.state.changes(changeFor(editor.state.doc, edit))
    editor.dispatch({ changes, annotations: Transaction.remote.of(true) })
    all = all.compose(changes)
  }
  return all
}

/** An editor with the same text and cursors, and no past. */
const reopened = editor => editorWith(withCursors(editor.state), extensions)

const statements = [
  "if (a) {\nb(c[0])\n}",
  "a.map { b ->\nb\n}",
  'val s = """say "hi" ${a}"""',
  "f(\"a\", 'b') // c",
  "/**\na\n*/",
  "if (a)\nb()\nelse\nc()",
  "f(\na,\n)",
  'g(""«Backspace»«Backspace»1)',
]

test("keys give the same at each cursor, whatever a peer does around them", () => {
  const neighbours = fc.constantFrom("", "// (\n", 'val a = """\n}"""\n', "class A {\n    fun b() {}\n}\n")
  const peerSteps = fc.array(fc.record({ beforeKey: fc.nat(20), header: neighbours }), { maxLength: 4 })
  const property = fc.property(fc.constantFrom(...statements), fc.nat(2), peerSteps, (keys, moreCursors, steps) => {
    const body = "fun f() {\n    ¦\n}\n"
    const editor = editorWith(body.repeat(1 + moreCursors))
    let present = ""
    keysOf(keys).forEach((key, index) => {
      for (const { header } of steps.filter(({ beforeKey }) => beforeKey === index)) {
        editor.dispatch({ changes: { from: 0, to: present.length, insert: header } })
        present = header
      }
      typeKeys(editor, key.length > 1 ? `«${key}»` : key)
    })
    expect(withCursors(editor.state)).toBe(present + typed(body, keys).repeat(1 + moreCursors))
  })
  check(property, 60)
})

const base = "interface I { suspend fun load(): Int }\nenum class E { X, Y }\n"

/** Code with a cursor, the option to pick there, and the code after that. `#` is a number that tells copies apart. */
const completions = [
  ["fun f#(s: String?) = s.leng¦\n", "length", "fun f#(s: String?) = s?.length¦\n"],
  ["fun f#(s: String) = s.leng¦\n", "length", "fun f#(s: String) = s.length¦\n"],
  ["fun f#(count: Int) = f#(cou¦)\n", "count =", "fun f#(count: Int) = f#(count = ¦)\n"],
  ["val a# = sqr¦\n", "sqrt", "val a# = sqrt(¦)\n"],
  [
    "fun f#(e: E) = when (e) {\n    rem¦\n}\n",
    "remaining branches",
    "fun f#(e: E) = when (e) {\n    E.X -> TODO()¦\n    E.Y -> TODO()\n}\n",
  ],
  ...["override fun lo¦", "override lo¦"].map(start => [
    `class A# : I {\n    ${start}\n}\n`,
    "load",
    'class A# : I {\n    override suspend fun load(): Int {\n        TODO("Not yet implemented")¦\n    }\n}\n',
  ]),
]

const copies = (code, count) => Array.from({ length: count }, (_, index) => code.replaceAll("#", index)).join("")

test.each(completions)("picking in %j serves every cursor", (code, label, expected) => {
  const header = label === "sqrt" ? "import kotlin.math.sqrt\n\n" : ""
  expect(pick(editorWith(base + copies(code, 3), extensions).state, label)).toBe(header + base + copies(expected, 3))
})

test("each cursor gets what its own place needs", () => {
  const { state } = editorWith("fun f(a: String, b: String?, c: C) = a.le¦ + b.le¦ + c.le¦ + a.other¦", extensions)
  expect(pick(state, "length")).toBe(
    "fun f(a: String, b: String?, c: C) = a.length¦ + b?.length¦ + c.length¦ + a.other¦",
  )
})

test("an option writes what it would on the final text", () => {
  const property = fc.property(fc.constantFrom(...completions), fc.nat(1), peerEdits, ([code, label], more, edits) => {
    const editor = editorWith(base + copies(code, 1 + more), extensions)
    const { from, option } = offered(editor.state, label)
    const { head } = editor.state.selection.main
    const changes = letPeerEdit(editor, edits)
    // CodeMirror closes the list.
    fc.pre(!changes.touchesRange(from, head))
    const fresh = reopened(editor).state
    fc.pre(!!offered(fresh, label))
    expect(take(editor.state, { from: changes.mapPos(from), option })).toBe(pick(fresh, label))
  })
  check(property, 80)
})

const faulty = [
  "fun f() {\n    println(listOf(1).size\n}\n",
  "fun f(s: String?) {\n    val b = 1.5d\n    println(s.length)\n}\n",
  "fun f() {\n    val a = 1\n    a = 2\n    println(sqrt(2.0))\n}\n",
  `${base}class A : I\nfun f(e: E) = when (e) {\n    E.X -> 1\n}\n`,
]

function fixesIn(state) {
  const diagnostics = [...kotlinDiagnostics(state), ...analysisDiagnostics(state)]
  return diagnostics.flatMap(diagnostic => diagnostic.actions.map(action => ({ diagnostic, action })))
}

test("a fix does what it would on the final text, or nothing", () => {
  const starts = faulty.map(code => stateOf(code, extensions)).map(state => ({ state, fixes: fixesIn(state) }))
  let applied = 0
  const property = fc.property(fc.nat(faulty.length - 1), fc.nat(), peerEdits, (which, choice, edits) => {
    const { state, fixes } = starts[which]
    const { diagnostic, action } = fixes[choice % fixes.length]
    const editor = editorWith(`¦${state.doc}`, extensions)
    const changes = letPeerEdit(editor, edits)
    const from = changes.mapPos(diagnostic.from, 1)
    const result = applyFix(editor.state, { from, to: Math.max(from, changes.mapPos(diagnostic.to)) }, action)
    if (result === editor.state.doc.toString()) return
    applied++
    const fresh = reopened(editor).state
    const same = fixesIn(fresh).find(each => each.diagnostic.from === from && each.action.name === action.name)
    expect(result).toBe(applyFix(fresh, same.diagnostic, same.action))
  })
  check(property, 50)
  expect(applied).toBeGreaterThan(10)
})
