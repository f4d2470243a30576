// Types a few edits, key by key, into whatever document is open, and takes them out again.

import { syntaxTree } from "@codemirror/language"
import type { EditorView } from "@codemirror/view"

const steps = [
  { caption: "A number changes its kind as it grows.", keys: "val depth = 1.5e3f" },
  { caption: "A dot on the next line joins the two lines.", keys: "\n    .toInt()" },
  { caption: "An open string harms only its own line.", keys: '\nprintln("Depth: ${depth} m")' },
  { caption: "An open comment reaches to the end, until it is closed.", keys: " /* done */" },
]

const KeyDelay = 70,
  StepDelay = 700

/** The end of the first line of the first block on screen, or else of the document. */
function startingPoint({ state, visibleRanges: [visible] }: EditorView): number {
  const tree = syntaxTree(state)
  for (const cursor = tree.cursorAt(Math.max(visible.from, state.selection.main.head), 1); cursor.next();) {
    const line = state.doc.lineAt(cursor.from)
    if (cursor.name === "Block" && line.to === cursor.from + 1) return line.to
  }
  return state.doc.length
}

/** Stops where it is when `signal` aborts, or when someone else changes the document. */
export async function playEdits(view: EditorView, say: (caption: string) => void, signal: AbortSignal): Promise<void> {
  const start = startingPoint(view),
    newLine = `\n${/^\s*/.exec(view.state.doc.lineAt(start).text)![0]}    `
  let end = start
  const edit = async (from: number, insert: string, delay: number): Promise<boolean> => {
    view.dispatch({
      changes: { from, to: end, insert },
      selection: { anchor: (end = from + insert.length) },
      scrollIntoView: true,
    })
    const { doc } = view.state
    await new Promise(resolve => setTimeout(resolve, delay))
    return !signal.aborted && view.state.doc === doc
  }

  if (!(await edit(end, newLine, KeyDelay))) return
  for (const { caption, keys } of steps) {
    say(caption)
    for (const [i, key] of [...keys].entries()) {
      if (!(await edit(end, key === "\n" ? newLine : key, i === keys.length - 1 ? StepDelay : KeyDelay))) return
    }
  }
  await edit(start, "", 0)
}
