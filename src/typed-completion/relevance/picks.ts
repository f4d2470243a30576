// The options that the reader has picked in an editor.

import { pickedCompletion } from "@codemirror/autocomplete"
import { StateField } from "@codemirror/state"

const MaxPicks = 50

/** Their labels, the latest first. */
export const picks = /* @__PURE__ */ StateField.define<readonly string[]>({
  create: () => [],
  update(labels, transaction) {
    const picked = transaction.annotation(pickedCompletion)?.label
    return picked === undefined ? labels : [picked, ...labels.filter(label => label !== picked)].slice(0, MaxPicks)
  },
})
