// In the code of these tests, `¦` is the cursor and `«…»` a selection.

import { expect } from "vitest"
import { actionsIn } from "../../../src/analysis/actions"
import { wholeSnapshotOf } from "../../../src/editor/snapshot"
import { changeSetOf } from "../../../src/report/fixes"
import { inEnglish } from "../../../src/report/message"
import { stateOf } from "../../support/editor"

/** A template literal without its first line break, its last line if that is blank, and its common indentation. */
function dedent(text) {
  if (!text.startsWith("\n")) return text
  const indentation = Math.min(...text.match(/^ *(?=\S)/gm).map(spaces => spaces.length))
  return text.replace(new RegExp(`^ {0,${indentation}}`, "gm"), "").replace(/^\n|\n *$/g, "")
}

const drawSelection = (text, ranges) =>
  ranges
    .toSorted((a, b) => a.from - b.from)
    .reduceRight((drawn, { from, to }) => `${drawn.slice(0, from)}«${drawn.slice(from, to)}»${drawn.slice(to)}`, text)

/** The title of each offer of an action, and the text after it, with what it selects. */
export function outcomes(action, marked, { extensions = [], language = undefined, isWhole = false } = {}) {
  const code = dedent(marked)
  const from = code.search(/[¦«]/)
  if (from < 0) throw new Error("The code has no cursor and no selection")
  const range = { from, to: code.includes("»") ? code.indexOf("»") - 1 : from }
  const snapshot = wholeSnapshotOf(stateOf(code.replace(/[¦«»]/g, ""), extensions, language))
  return actionsIn(snapshot, range, { isWhole }, [action]).map(offer => ({
    title: inEnglish(offer.name),
    text: drawSelection(changeSetOf(snapshot, offer).apply(snapshot.doc).toString(), offer.selection),
  }))
}

/** Expects that the action's first offer turns `before` into `after`. */
export function check(action, before, after, options = {}) {
  expect(outcomes(action, before, options)[0]?.text).toBe(dedent(after))
}

export function checkNotOffered(action, code, options = {}) {
  expect(outcomes(action, code, options)).toEqual([])
}
