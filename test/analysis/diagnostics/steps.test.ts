import { expect, test } from "vitest"
import { checkInSteps, findSemanticMistakes } from "../../../src/analysis/diagnostics/check"
import { snapshotOf } from "../../../src/editor/snapshot"
import { stateOf } from "../../support/editor"

const text = 'fun f(s: String?) = s.length\nfun g() {\n  val i: Int = ""\n  i = 2\n}'
const all = [{ from: 0, to: text.length }]

const check = snapshot => findSemanticMistakes(snapshot, all, { isWhole: true }).map(({ code, from }) => [code, from])

test("the check finds ready what its steps have worked out", () => {
  const snapshot = snapshotOf(stateOf(text))
  const [prepared] = [...checkInSteps(snapshot, all, { isWhole: true })].flat()
  expect(prepared.code).toBe("unsafe-call")
  expect(findSemanticMistakes(snapshot, all, { isWhole: true })[0]).toBe(prepared)
})

test("the result is the same however far the steps got", () => {
  const expected = check(snapshotOf(stateOf(text)))
  expect(expected.map(([code]) => code)).toEqual(expect.arrayContaining(["type-mismatch", "val-reassignment"]))
  const { length } = [...checkInSteps(snapshotOf(stateOf(text)), all, { isWhole: true })]
  for (let count = 1; count <= length; count++) {
    const snapshot = snapshotOf(stateOf(text))
    const steps = checkInSteps(snapshot, all, { isWhole: true })
    for (let step = 0; step < count; step++) steps.next()
    expect(check(snapshot)).toEqual(expected)
  }
})
