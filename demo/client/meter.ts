// Shows a measurement: as figures, as a map of the document, and on the editor's lines.

import { StateEffect, StateField } from "@codemirror/state"
import { Decoration, EditorView } from "@codemirror/view"
import type { Measurement, Range } from "./measure"
import { byId } from "./page"

const setParsed = StateEffect.define<readonly Range[]>()

const parsedLine = Decoration.line({ class: "reparsed" })

export const parsedRanges = StateField.define<readonly Range[]>({
  create: () => [],
  update: (ranges, { effects, changes }) =>
    effects.find(effect => effect.is(setParsed))?.value ??
    (changes.empty
      ? ranges
      : ranges.map(({ from, to }) => ({ from: changes.mapPos(from), to: changes.mapPos(to, 1) }))),
  provide: field =>
    EditorView.decorations.of(({ state, viewport }) => {
      const starts = new Set<number>()
      for (const range of state.field(field)) {
        for (let pos = Math.max(range.from, viewport.from), to = Math.min(range.to, viewport.to); pos < to;) {
          const line = state.doc.lineAt(pos)
          if (state.sliceDoc(pos, Math.min(to, line.to)).trim() || (pos === line.from && line.to < to && !line.length))
            starts.add(line.from)
          pos = line.to + 1
        }
      }
      return Decoration.set([...starts].map(pos => parsedLine.range(pos)))
    }),
})

const count = (number: number): string => number.toLocaleString("en")

const duration = (ms: number): string =>
  ms < 0.1 ? "< 0.1 ms" : `${ms < 100 ? ms.toFixed(1) : count(Math.round(ms))} ms`

function setFigure(id: string, figure: string, note = ""): void {
  byId(id).replaceChildren(figure, " ", Object.assign(document.createElement("small"), { textContent: note }))
}

export function showMeasurement(view: EditorView, { tree, parsed, editMs, fullMs }: Measurement): void {
  const isEdit = editMs !== undefined,
    total = Math.max(1, tree.length),
    map = byId("map")
  const parsedLength = parsed.reduce((sum, { from, to }) => sum + to - from, 0)
  const reused = `${(Math.floor((10_000 * (tree.length - parsedLength)) / total) / 100).toFixed(2)}%`

  byId("size").textContent = `${count(view.state.doc.lines)} lines`
  setFigure("reused", isEdit ? reused : "–")
  setFigure("parsed", isEdit ? count(parsedLength) : "–", isEdit ? "characters" : "")
  setFigure("edit-time", isEdit ? duration(editMs) : "–")
  setFigure("full-time", duration(fullMs), editMs ? `${count(+(fullMs / editMs).toPrecision(2))}× as long` : "")

  map.classList.toggle("measured", isEdit)
  map.setAttribute("aria-label", isEdit ? `${reused} of the document was reused` : "No edit yet")
  map.replaceChildren(
    ...(isEdit ? parsed : []).map(({ from, to }) => {
      const span = document.createElement("span")
      span.style.left = `min(${(100 * from) / total}%, 100% - 3px)`
      span.style.width = `${(100 * (to - from)) / total}%`
      return span
    }),
  )
  view.dispatch({ effects: setParsed.of(isEdit ? parsed : []) })
}
