// A key among many other files, against the same key in the file alone.

import assert from "node:assert/strict"
import { withPage } from "./page.js"
import { median } from "./race.js"

/** Every file has a name that starts like this. */
const Keys = [..."sizeO"]

/** Longer than the linter waits after a key. */
const WatchMs = 1_200

/** For the first lint, and whatever else follows the opening of a file. */
const SettleMs = 2_000

/** Nobody sees a stall shorter than a frame. */
const FrameMs = 16

async function measure(page, fileCount) {
  const indexing = await page.evaluate(fileCount => window.bench.open(fileCount), fileCount)
  const longestGap = duration => page.evaluate(duration => window.bench.longestGap(duration), duration)
  await longestGap(SettleMs)
  const gaps = []
  for (const key of Keys) {
    const [gap] = await Promise.all([longestGap(WatchMs), page.keyboard.press(key)])
    gaps.push(gap)
  }
  assert.equal(await page.evaluate(() => window.bench.typed()), Keys.join(""), "Keys were lost")
  return { ...indexing, stall: median(gaps), worst: Math.max(...gaps) }
}

export function projectRows() {
  return withPage("pages/project.js", async page => {
    // The first editor also pays for reading the standard library, whatever its files.
    await measure(page, 0)
    const alone = await measure(page, 0)
    const rows = {
      "stall in a file alone, ms": { ours: alone.stall },
      "worst key in a file alone, ms": { ours: alone.worst },
    }
    for (const fileCount of [1_000, 10_000]) {
      const { stall, worst, freeze, total } = await measure(page, fileCount)
      const files = `${fileCount.toLocaleString("en")} files`
      rows[`stall among ${files}, ms`] = { ours: stall }
      rows[`stall among ${files}, against alone`] = { ours: Math.max(stall, FrameMs) / Math.max(alone.stall, FrameMs) }
      rows[`worst key among ${files}, ms`] = { ours: worst }
      rows[`indexing ${files}, ms`] = { ours: total }
      rows[`indexing ${files}, longest freeze, ms`] = { ours: freeze }
    }
    return rows
  })
}
