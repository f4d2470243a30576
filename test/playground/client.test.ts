import { afterEach, beforeEach, expect, test, vi } from "vitest"
import { targetNamed } from "../../src/playground/markup/targets"
import { Client } from "../../src/playground/server/client"

const settings = { args: "", target: targetNamed("java"), timeout: 30_000, wantedVersions: [] }
let answered

/** A server whose `/versions` never answers. */
function hangingOnVersions(url, { signal }) {
  if (signal.aborted) return Promise.reject(signal.reason)
  if (url.endsWith("/versions")) return new Promise((_, reject) => signal.addEventListener("abort", reject))
  answered.push(url)
  return Promise.resolve({ ok: true, json: async () => ({ text: "<outStream>ran</outStream>", errors: {} }) })
}

beforeEach(() => {
  answered = []
  vi.useFakeTimers()
  vi.stubGlobal("fetch", hangingOnVersions)
})

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

test.each([
  [30_000, 3000],
  [1000, 500],
])("with a timeout of %i ms, a run goes on without a version after %i ms", async (timeout, wait) => {
  const result = new Client("/server", "run", { ...settings, timeout }, []).run("", new AbortController().signal)
  await vi.advanceTimersByTimeAsync(wait - 1)
  expect(answered).toEqual([])
  await vi.advanceTimersByTimeAsync(1)
  expect(JSON.stringify(await result)).toContain("ran")
  expect(answered).toEqual(["/server/api/compiler/run"])
})

test("a run that is cancelled while it waits for the versions is not posted", async () => {
  const controller = new AbortController()
  const result = new Client("/server", "run", settings, []).run("", controller.signal)
  controller.abort()
  await expect(result).rejects.toThrow()
  expect(answered).toEqual([])
})
