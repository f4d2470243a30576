import { ensureSyntaxTree, indentUnit } from "@codemirror/language"
import { EditorState } from "@codemirror/state"
import { kotlin } from "../../src"

export function parsed(state) {
  ensureSyntaxTree(state, state.doc.length, 1e6)
  return state.update({}).state
}

/** A fully parsed state. A `¦` in the code is the cursor. */
export function stateOf(code, extensions = [], language = kotlin()) {
  const anchor = Math.max(0, code.indexOf("¦"))
  return parsed(
    EditorState.create({
      doc: code.replace("¦", ""),
      selection: { anchor },
      extensions: [extensions, language, indentUnit.of("    ")],
    }),
  )
}

/** As much of a view as commands and fixes need. */
export function editorOf(state) {
  const editor = {
    state,
    dispatch(spec) {
      editor.state = parsed((spec.startState ? spec : editor.state.update(spec)).state)
    },
    /** The text, with the cursor in it. */
    toString() {
      const { head } = editor.state.selection.main
      return `${editor.state.sliceDoc(0, head)}¦${editor.state.sliceDoc(head)}`
    },
  }
  return editor
}

export function applyFix(state, diagnostic, action) {
  const editor = editorOf(state)
  action.apply(editor, diagnostic.from, diagnostic.to)
  return editor.state.doc.toString()
}

/** A text after a fix or an action of the headless entry. */
export const edited = (text, { changes }) =>
  changes.reduceRight((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text)
