// The linter beside a host's own.
// This runs on the oldest @codemirror/lint too, which throws on two values for one option.

import { linter } from "@codemirror/lint"
import { EditorState } from "@codemirror/state"
import { expect, test } from "vitest"
import { kotlinLinter } from "../../src/lint"

// The facet is not exported, but each linter's extension starts with a value for it.
const [{ facet }] = linter(null)

const optionsOf = extensions => EditorState.create({ extensions }).facet(facet)

test.each([50, 5000])("the host's delay of %i ms holds", delay => {
  const host = linter(() => [], { delay })
  expect(optionsOf([kotlinLinter(), host]).delay).toBe(delay)
  expect(optionsOf([host, kotlinLinter({ ignore: ["number-precision"] })]).delay).toBe(delay)
})

test("the host's filters and its reasons to run again hold", () => {
  const options = { markerFilter: found => found, tooltipFilter: found => found, hideOn: () => true, autoPanel: true }
  const combined = optionsOf([kotlinLinter(), linter(() => [], { ...options, needsRefresh: update => update.stale })])
  expect(combined).toMatchObject(options)
  const state = EditorState.create()
  expect([true, false].map(stale => combined.needsRefresh({ state, startState: state, stale }))).toEqual([true, false])
})

test("a delay is set only when it is asked for", () => {
  expect(optionsOf(kotlinLinter()).delay).toBe(optionsOf(linter(null)).delay)
  expect(optionsOf(kotlinLinter({ delay: 100 })).delay).toBe(100)
})
