import { type Diagnostic, forEachDiagnostic } from "@codemirror/lint"
import { type Extension, Prec, type SelectionRange } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import { classed, part } from "./dom"
import { onTap, tapButton } from "./tap"

/** Marks of up to so many characters are too small for a finger, so a tap anywhere on their line will do. */
const MaxSmallMark = 2

/** A row has the classes of @codemirror/lint, so that it looks like that package's hover. */
function rowFor(view: EditorView, diagnostic: Diagnostic, from: number, to: number): HTMLElement {
  const { severity, message, renderMessage, actions = [] } = diagnostic
  const text = classed("span", "cm-diagnosticText", renderMessage?.(view) ?? message)
  const fixes = actions.map(fix => tapButton(view, fix.name, () => fix.apply(view, from, to), "cm-diagnosticAction"))
  return classed("div", `cm-diagnostic cm-diagnostic-${severity}`, text, ...fixes)
}

function mistakesAt(view: EditorView, { head: pos, empty }: SelectionRange): HTMLElement | null {
  if (!empty) return null
  const line = view.state.doc.lineAt(pos)
  const rows: HTMLElement[] = []
  forEachDiagnostic(view.state, (diagnostic, from, to) => {
    const reach = to - from > MaxSmallMark ? { from: pos, to: pos } : line
    if (from <= reach.to && reach.from <= to) rows.push(rowFor(view, diagnostic, from, to))
  })
  return rows.length ? part("div", "mistakes", ...rows) : null
}

/** Shows the diagnostics at a tap, with their fixes. */
export const tappedMistakes: Extension = Prec.high(onTap(mistakesAt))
