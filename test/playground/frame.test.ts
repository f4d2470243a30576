import * as commands from "@codemirror/commands"
import { EditorState } from "@codemirror/state"
import fc from "fast-check"
import { expect, test } from "vitest"
import { frame, setFolded } from "../../src/playground/editor/frame"
import { editorOf, stateOf } from "../support/editor"

const prefix = "fun main() {\n",
  suffix = "\n}"

function sampleEditor(folded = true) {
  const extensions = [frame({ prefix, suffix }), commands.history(), EditorState.allowMultipleSelections.of(true)]
  const editor = editorOf(stateOf(`${prefix}¦a()\nb()${suffix}`, extensions))
  editor.dispatch({ effects: setFolded.of(folded) })
  return editor
}

const paste = text => editor => editor.dispatch({ ...editor.state.replaceSelection(text), userEvent: "input.paste" })

test.each([true, false])("select-all and paste replaces the sample alone (folded: %s)", folded => {
  const editor = sampleEditor(folded)
  commands.selectAll(editor)
  paste("x\ny")(editor)
  expect(editor.toString()).toBe(`${prefix}x\ny¦${suffix}`)
  commands.undo(editor)
  expect(editor.state.doc.toString()).toBe(`${prefix}a()\nb()${suffix}`)
})

test("moving a line does not bring the frame into the sample", () => {
  const editor = sampleEditor()
  commands.moveLineUp(editor)
  expect(editor.toString()).toBe(`${prefix}¦a()\nb()${suffix}`)
})

test("no series of commands changes the frame", () => {
  const names = `selectAll undo redo moveLineUp moveLineDown copyLineUp copyLineDown indentMore
    toggleComment insertNewlineAndIndent insertBlankLine cursorDocStart cursorDocEnd
    deleteCharBackward deleteCharForward deleteGroupBackward selectLine`
  const actions = [...names.split(/\s+/).map(name => commands[name]), paste("x\ny"), paste("")]
  fc.assert(
    fc.property(fc.boolean(), fc.array(fc.nat(actions.length - 1), { maxLength: 12 }), (folded, indexes) => {
      const editor = sampleEditor(folded)
      for (const index of indexes) actions[index](editor)
      const code = editor.state.doc.toString()
      expect(code.startsWith(prefix) && code.slice(prefix.length).endsWith(suffix), code).toBe(true)
      if (folded) expect(code.split("main")).toHaveLength(2)
    }),
    { seed: 7, numRuns: 1000 },
  )
})
