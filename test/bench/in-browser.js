// The figures that need Chromium.

import assert from "node:assert/strict"
import fs from "node:fs"
import { wasmFiles } from "../support/tree-sitter"
import { bigClass } from "./big-class.js"
import { withPage } from "./page.js"
import { median } from "./race.js"

const StallKeys = 5

/** Longer than the linter waits after a key. */
export const WatchMs = 1_200

/** For the first lint, and whatever else follows the opening of a file. */
const SettleMs = 2_000

/** Nobody sees a stall shorter than a frame. */
const FrameMs = 16

export function raceInBrowser(texts) {
  const runtime = fs.readFileSync(wasmFiles.runtime, "base64")
  const grammar = fs.readFileSync(wasmFiles.grammar, "base64")
  return withPage("pages/race.js", page =>
    page.evaluate(input => window.bench.race(input), { texts, runtime, grammar }),
  )
}

/** The longest that the page stands still after a key, as the median of some keys. */
export async function stallIn(page, file) {
  const longestGap = duration => page.evaluate(duration => window.bench.longestGap(duration), duration)
  await page.evaluate(file => window.bench.open(file), file)
  await longestGap(SettleMs)
  const gaps = []
  for (let key = 0; key < StallKeys; key++) {
    const [gap] = await Promise.all([longestGap(WatchMs), page.keyboard.press("s")])
    gaps.push(gap)
  }
  assert.equal(await page.evaluate(() => window.bench.length()), file.text.length + StallKeys, "Keys were lost")
  return median(gaps)
}

export function stallRows() {
  return withPage("pages/editor.js", async page => {
    const small = await stallIn(page, bigClass(1_000))
    const medium = await stallIn(page, bigClass(10_000))
    const large = await stallIn(page, bigClass(100_000))
    return {
      "stall at 1,000 lines, ms": { ours: small },
      "stall at 10,000 lines, ms": { ours: medium },
      "stall at 100,000 lines, ms": { ours: large },
      "stall, growth from first to last": { ours: large / Math.max(small, FrameMs) },
    }
  })
}
