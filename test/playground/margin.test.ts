import * as commands from "@codemirror/commands"
import fc from "fast-check"
import { expect, test } from "vitest"
import { partsOf, sampleRange, setFolded, shownRange } from "../../src/playground/editor/frame"
import { shownText } from "../../src/playground/editor/margin"
import { editorOf } from "../support/editor"
import { inMain, sampleState } from "./samples"

const shown = state => shownText(state, shownRange(state))

const input = (text, userEvent) => editor => editor.dispatch({ ...editor.state.replaceSelection(text), userEvent })

test.each([
  ["    if (a)\n        b\n\n    c", "if (a)\n    b\n\nc"],
  ["\ta\n\t\tb", "a\n\tb"],
  ["    a\nb", "    a\nb"],
  ["    ", ""],
  ["    a\n//  b", "a\n//  b"],
  ['    a("""\n  b\n      c\n    """)\n    d', 'a("""\n  b\n      c\n    """)\nd'],
])("%j shows as %j, and is kept as it is", (sample, text) => {
  const state = sampleState(inMain(sample))
  expect([shown(state), partsOf(state).sample]).toEqual([text, sample])
  expect(shown(state.update({ effects: setFolded.of(false) }).state)).toBe(`fun main() {\n${sample}\n}`)
})

test("a sample that is indented on load is flush left too", () => {
  const state = sampleState(inMain("a\nb"), { "auto-indent": "true" })
  expect([shown(state), partsOf(state).sample]).toEqual(["a\nb", "    a\n    b"])
})

test.each([
  ["input.paste", "if (a) {\n    b\n}", "    if (a) {\n        b\n    }"],
  ["input.type", "if (a) {\n    b\n}", "    if (a) {\n        b\n    }"],
  ["input.paste", "a\n    .b", "    a\n        .b"],
  ["input.paste", 'a("""\nb\n""")\nc', '    a("""\nb\n""")\n    c'],
])("%s of %j shows as it was given", (userEvent, text, sample) => {
  const editor = editorOf(sampleState(inMain("    x")))
  commands.selectAll(editor)
  input(text, userEvent)(editor)
  expect([shown(editor.state), partsOf(editor.state).sample]).toEqual([text, sample])
  commands.undo(editor)
  expect(partsOf(editor.state).sample).toBe("    x")
})

test("no series of commands puts the cursor or code into the margin", () => {
  const names = `selectAll moveLineUp moveLineDown copyLineUp copyLineDown indentMore indentLess insertNewlineAndIndent
    insertBlankLine insertNewline cursorDocStart cursorDocEnd deleteCharBackward deleteCharForward selectLine`
  const inputs = [input("x\n y", "input.paste"), input("z", "input.type"), input("}", "input.type")]
  const actions = [...names.split(/\s+/).map(name => commands[name]), ...inputs]
  const start = sampleState(inMain("    a()\n\n    b()"))
  fc.assert(
    fc.property(fc.array(fc.nat(actions.length - 1), { maxLength: 10 }), indexes => {
      const editor = editorOf(start)
      for (const index of indexes) actions[index](editor)
      const { doc, selection } = editor.state
      const line = doc.lineAt(selection.main.from)
      expect(partsOf(editor.state).sample).not.toMatch(/^ {0,3}\S/m)
      expect(selection.main.from - line.from).toBeGreaterThanOrEqual(Math.min(4, line.length))
      expect(selection.main.to).toBeLessThanOrEqual(sampleRange(editor.state).to)
    }),
    { seed: 7, numRuns: 500 },
  )
})
