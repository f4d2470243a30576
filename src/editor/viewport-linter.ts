// A linter whose work does not grow with the document.

import { syntaxTree } from "@codemirror/language"
import { type Diagnostic, linter } from "@codemirror/lint"
import { EditorState, type Extension } from "@codemirror/state"
import type { EditorView, ViewUpdate } from "@codemirror/view"
import { covers, type Range } from "../util/ranges"
import { workAhead } from "./work-ahead"

/** The options of @codemirror/lint's `linter`. */
export type LintOptions = NonNullable<Parameters<typeof linter>[1]>

/** Gives at least the diagnostics that touch `ranges`. These are in no order, and may overlap. */
export type RangeSource = (state: EditorState, ranges: readonly Range[]) => readonly Diagnostic[]

/** For a source that takes long. */
export interface Pacing {
  /** How many characters around the visible code are checked. */
  windowSize?: number
  /** Works out in small steps what the source will ask for, so that it finds its answers ready. */
  prepare?: (state: EditorState, ranges: readonly Range[]) => Iterator<unknown>
}

/** A document up to this length is checked whole, so that the lint panel lists all of its mistakes. */
const DefaultWindow = 40_000

/** Runs `source` on the visible code and on a window around it, and again when other code shows. */
export function viewportLinter(source: RangeSource, options: LintOptions = {}, pacing: Pacing = {}): Extension {
  const { windowSize = DefaultWindow, prepare } = pacing
  // The state is kept until the next check, since its filters decide which fixes are offered.
  const lastChecked = new WeakMap<EditorView, { state: EditorState; ranges: readonly Range[] }>()

  function check(view: EditorView): readonly Diagnostic[] {
    const ranges = rangesToCheck(view, windowSize)
    lastChecked.set(view, { state: view.state, ranges })
    return source(view.state, ranges)
  }

  function showsUncheckedCode(view: EditorView): boolean {
    const checked = lastChecked.get(view)?.ranges
    return !!checked && !view.visibleRanges.every(visible => checked.some(range => covers(range, visible)))
  }

  function needsRefresh(update: ViewUpdate): boolean {
    const { state, startState } = update
    return (
      syntaxTree(state) !== syntaxTree(startState) ||
      state.facet(EditorState.phrases) !== startState.facet(EditorState.phrases) ||
      (update.viewportChanged && showsUncheckedCode(update.view)) ||
      !!options.needsRefresh?.(update)
    )
  }

  // Every option holds for the whole editor. This one adds to the host's own, where any other would override or clash.
  const checking = linter(check, { ...options, needsRefresh })
  if (!prepare) return checking
  return [checking, workAhead(view => prepare(view.state, rangesToCheck(view, windowSize)), needsRefresh)]
}

function rangesToCheck({ state, viewport, visibleRanges }: EditorView, windowSize: number): Range[] {
  const lastStart = state.doc.length - windowSize
  const from = Math.max(0, Math.min(viewport.from - windowSize / 2, lastStart))
  const around = { from, to: Math.min(from + windowSize, state.doc.length) }
  // Past a long fold, what is visible lies outside the window.
  return [around, ...visibleRanges.filter(visible => !covers(around, visible))]
}
