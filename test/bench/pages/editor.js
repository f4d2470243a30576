// An editor with basicSetup and all of the package's extensions.

import { forceParsing } from "@codemirror/language"
import { basicSetup, EditorView } from "codemirror"
import { kotlin } from "codemirror-lang-kotlin"
import { kotlinAnalysis } from "codemirror-lang-kotlin/analysis"
import { kotlinLinter, kotlinLiteralHover } from "codemirror-lang-kotlin/lint"
import { kotlinLight } from "codemirror-lang-kotlin/theme"
import { longestGap } from "./gaps.js"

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

  longestGap,

  length: () => view.state.doc.length,
}
