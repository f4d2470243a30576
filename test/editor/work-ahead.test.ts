import { afterEach, beforeEach, expect, test, vi } from "vitest"
import { workAhead } from "../../src/editor/work-ahead"

let clock

beforeEach(() => {
  clock = 0
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })
  vi.spyOn(performance, "now").mockImplementation(() => clock)
})

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

/** Starts a task of five steps, each of which takes 5 ms on the made-up clock. */
function startTask() {
  const taken = []
  function* task() {
    for (let step = 1; step <= 5; step++) {
      clock += 5
      taken.push(step)
      yield
    }
  }
  const plugin = workAhead(task, update => update.docChanged).create({})
  return { taken, plugin }
}

test("the steps wait for a pause, and leave the page time between slices", () => {
  const { taken } = startTask()
  vi.advanceTimersByTime(199)
  expect(taken).toEqual([])
  vi.advanceTimersToNextTimer()
  expect(taken).toEqual([1, 2])
  vi.runAllTimers()
  expect(taken).toEqual([1, 2, 3, 4, 5])
})

test.each([
  [true, [1, 2, 1, 2, 3, 4, 5]],
  [false, [1, 2, 3, 4, 5]],
])("an update with docChanged %s gives the steps %j", (docChanged, steps) => {
  const { taken, plugin } = startTask()
  vi.advanceTimersToNextTimer()
  plugin.update({ docChanged })
  vi.runAllTimers()
  expect(taken).toEqual(steps)
})

test("a destroyed editor takes no more steps", () => {
  const { taken, plugin } = startTask()
  vi.advanceTimersToNextTimer()
  plugin.destroy()
  vi.runAllTimers()
  expect(taken).toEqual([1, 2])
})
