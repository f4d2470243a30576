// An editor with basicSetup and all of the package's extensions.

import { forceParsing } from "@codemirror/language"
import { basicSetup, EditorView } from "codemirror"
import { kotlin } from "codemirror-lang-kotlin"
import { kotlinAnalysis } from "codemirror-lang-kotlin/analysis"
import { kotlinLinter, kotlinLiteralHover } from "codemirror-lang-kotlin/lint"
import { kotlinLight } from "codemirror-lang-kotlin/theme"

const extensions = [basicSetup, kotlin(), kotlinAnalysis(), kotlinLinter(), kotlinLiteralHover(), kotlinLight]

let view

window.bench = {
  open({ text, pos }) {
    view?.destroy()
    view = new EditorView({ parent: document.body, doc: text, selection: { anchor: pos }, extensions })
    view.focus()
    view.dispatch({ scrollIntoView: true })
    forceParsing(view, text.length, Infinity)
  },

  /** The longest that a timer has to wait during the next `duration` milliseconds. */
  async longestGap(duration) {
    const end = performance.now() + duration
    let longest = 0
    while (performance.now() < end) {
      const start = performance.now()
      await new Promise(resolve => setTimeout(resolve))
      longest = Math.max(longest, performance.now() - start)
    }
    return longest
  },

  length: () => view.state.doc.length,
}
