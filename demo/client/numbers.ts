// The page that sets this package beside the legacy mode.

import { StreamLanguage } from "@codemirror/language"
import { kotlin as legacyKotlin } from "@codemirror/legacy-modes/mode/clike"
import { Annotation, type Extension } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import { kotlin } from "../../src"
import { kotlinLinter, kotlinLiteralHover } from "../../src/lint"
import { byId } from "./page"
import { createEditor, createKeptEditor } from "./setup"

const sample = `// Valid
val unsigned = 3uL
val mask = 0xFF_EC_DE_5Eu
val bits = 0b1101_0010L
val range = 1..10
val text = 1.toString()
val tenth = .1f
val padded = 00.5

// Wrong
val long = 123l
val octal = 017
val binary = 0b12
val java = 1.23d
val order = 128Lu
val huge = 9223372036854775808
val unfinished = 1_

// Valid, but not for the type
val byte: Byte = 128
val double: Double = 1
val pi = 3.14159265358979f
`

const mirrored = Annotation.define<true>()

function mirrorTo(other: () => EditorView): Extension {
  return EditorView.updateListener.of(({ transactions }) => {
    for (const transaction of transactions) {
      if (transaction.docChanged && !transaction.annotation(mirrored))
        other().dispatch({ changes: transaction.changes, annotations: mirrored.of(true) })
    }
  })
}

const ours: EditorView = createKeptEditor(byId("ours"), "Code in this package", sample, [
  kotlin(),
  kotlinLinter(),
  kotlinLiteralHover(),
  mirrorTo(() => legacy),
])
const legacy: EditorView = createEditor(byId("legacy"), "Code in the legacy mode", ours.state.sliceDoc(), [
  StreamLanguage.define(legacyKotlin),
  mirrorTo(() => ours),
])
