import { type Extension, Prec } from "@codemirror/state"
import { keymap } from "@codemirror/view"
import { waitForCommit } from "../composition"
import { typeCloser } from "./closers"
import { breakLine } from "./enter"
import { partnersInText } from "./partners"
import { deleteRawString, restoreQuotes } from "./raw-strings"
import { suppliedPairs } from "./supplied"

/** Aids for brackets, quotes and comments. They go before CodeMirror's own, and act only in Kotlin. */
export const typingAids: Extension = Prec.high([
  waitForCommit,
  keymap.of([
    { key: "Enter", run: breakLine },
    { key: "Backspace", run: deleteRawString },
  ]),
  partnersInText,
  suppliedPairs,
  typeCloser,
  restoreQuotes,
])
