import type { Extension } from "@codemirror/state"
import { keepEnter } from "./completion/keep-enter"
import { listStyles } from "./completion/styles"
import { foldLines } from "./fold"
import { earlyIndentTriggers, indentAids } from "./indent"
import { kotlinLanguage } from "./language"
import { typingAids } from "./typing"

/** All the support but the completion sources, which a page may load later. */
export const editingAids: Extension = [
  kotlinLanguage.data.of({ indentOnInput: earlyIndentTriggers }),
  keepEnter,
  listStyles,
  foldLines,
  indentAids,
  typingAids,
]
