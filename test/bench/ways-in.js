// Each feature through each way in, on a short and a long file of the corpus.

import assert from "node:assert/strict"
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { formatKotlin } from "codemirror-lang-kotlin/format"
import { analyzeKotlin } from "codemirror-lang-kotlin/headless"
import { jdk } from "codemirror-lang-kotlin/libraries/jdk-whole"
import { WatchMs } from "./in-browser.js"
import { withPage } from "./page.js"
import { median, time } from "./race.js"

const Rounds = 3

const lineCount = text => text.split("\n").length

/** The use of a local `val` before a dot that is nearest to the middle. The cursor stands at the end of its name. */
function withCursor(text) {
  const uses = [...text.matchAll(/ {2}val (\w+) = .*\n(?:.*\n){0,5}?.*?[ (]\1(?=\.\w)/g)]
  const use = uses[uses.length >> 1]
  return use && { text, pos: use.index + use[0].length }
}

/** The file that is nearest to 100 lines, and the longest. */
export function shortAndLong(texts) {
  const files = texts.flatMap(text => withCursor(text) ?? []).sort((a, b) => lineCount(a.text) - lineCount(b.text))
  return [files.find(({ text }) => lineCount(text) >= 100) ?? files[0], files.at(-1)]
}

const editorKeys = {
  "a letter": "s",
  "the list after a dot": ".",
  "signature help": "(",
  hover: "F1",
  "the declaration": "F12",
  references: "Shift+F12",
  rename: "F2",
  "the menu of actions": "Alt+Enter",
  format: "Shift+Alt+F",
}

/** The longest that the page stands still after each key, in an editor that has checked the file. */
async function editorTimes(page, file) {
  const longestGap = () => page.evaluate(duration => window.bench.longestGap(duration), WatchMs)
  const times = {}
  for (const [feature, key] of Object.entries(editorKeys)) {
    await page.evaluate(file => window.bench.open(file), file)
    const opening = await longestGap()
    times["editor: the first check"] ??= opening
    const [gap] = await Promise.all([longestGap(), page.keyboard.press(key)])
    times[`editor: ${feature}`] = gap
  }
  return times
}

/** Each answer comes from a new analysis, so it includes the parse. */
function headlessTimes({ text, pos }) {
  const analyze = () => analyzeKotlin(text, { libraries: [jdk] })
  const medianTime = work => median(Array.from({ length: Rounds }, () => time(work)))
  return {
    "headless: diagnostics with their fixes": medianTime(() => structuredClone(analyze().diagnostics())),
    "headless: symbolAt": medianTime(() => analyze().symbolAt(pos - 1)),
    "headless: outline": medianTime(() => analyze().outline()),
    "headless: actionsAt": medianTime(() => analyze().actionsAt(pos)),
    "headless: formatKotlin": medianTime(() => formatKotlin(text)),
  }
}

function commandTimes({ text }) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-bench-"))
  fs.writeFileSync(path.join(folder, "Main.kt"), text)
  const run = (...args) => assert.match(spawnSync("node", ["dist/cli/main.js", ...args, folder]).stderr + "", /^1 file/)
  const medianTime = (...args) => median(Array.from({ length: Rounds }, () => time(() => run(...args))))
  const times = { "command: check": medianTime("check"), "command: format": medianTime("format", "--check") }
  fs.rmSync(folder, { recursive: true })
  return times
}

/** In milliseconds, with a column for each file. */
export function waysInRows(files) {
  return withPage("pages/editor.js", async page => {
    const rows = {}
    for (const file of files) {
      const times = { ...(await editorTimes(page, file)), ...headlessTimes(file), ...commandTimes(file) }
      for (const [label, ms] of Object.entries(times)) (rows[label] ??= {})[`${lineCount(file.text)} lines, ms`] = ms
    }
    return rows
  })
}
