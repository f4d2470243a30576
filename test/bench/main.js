// `npm run bench [-- file or folder…]`: races the built package against tree-sitter and the legacy mode.

import fs from "node:fs"
import os from "node:os"
import { gzipSync } from "node:zlib"
import { CompletionContext } from "@codemirror/autocomplete"
import { ensureSyntaxTree, StreamLanguage } from "@codemirror/language"
import { kotlin as legacyMode } from "@codemirror/legacy-modes/mode/clike"
import { EditorState } from "@codemirror/state"
import { TreeFragment } from "@lezer/common"
import { kotlin, kotlinLanguage } from "codemirror-lang-kotlin"
import { kotlinStdlib } from "codemirror-lang-kotlin/stdlib"
import { buildSync } from "esbuild"
import { findChromium } from "../support/require"
import { readSources } from "../support/sources"
import { loadTreeSitter, wasmFiles } from "../support/tree-sitter"
import { bigClass } from "./big-class.js"
import { heapAfterCheck } from "./heap.js"
import { raceInBrowser, stallRows } from "./in-browser.js"
import { lambdaTableRows } from "./lambda-table.js"
import { libraryRows } from "./libraries.js"
import { loadRows } from "./load.js"
import { longFunctionRows } from "./long-function.js"
import { projectRows } from "./project.js"
import { median, race, time } from "./race.js"
import { shortAndLong, waysInRows } from "./ways-in.js"

const MaxCorpusLength = 4e6,
  Keys = 101

const treeSitter = await loadTreeSitter()
const ours = kotlinLanguage.parser,
  legacy = StreamLanguage.define(legacyMode).parser

const places = process.argv.length > 2 ? process.argv.slice(2) : ["stdlib"],
  all = readSources(places).map(({ text }) => text)
const lengthOf = list => list.reduce((sum, text) => sum + text.length, 0),
  step = Math.ceil(lengthOf(all) / MaxCorpusLength)
const texts = all.filter((_, i) => i % step === 0)

/** Bytes of tree for each character. tree-sitter's trees lie in WebAssembly memory, which counts as external. */
function memory(parse) {
  const used = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed + process.memoryUsage().external)
  const hold = () => texts.map(text => parse(text))
  // The first round fills whatever room is already reserved.
  const trees = hold(),
    before = used()
  trees.push(...hold())
  const bytes = used() - before
  for (const tree of trees) tree.delete?.()
  return bytes / lengthOf(texts)
}

/** The median time to parse again after a letter typed in the middle. `start` gives the function that does it. */
function keystroke(lines, start) {
  const { text, pos } = bigClass(lines),
    reparse = start(text, pos)
  return median(
    Array.from({ length: Keys }, (_, i) => {
      // Joined and not added, or the first read of the string would pay for flattening it.
      const edited = [text.slice(0, pos), "s".repeat(i + 1), text.slice(pos)].join("")
      return time(() => reparse(edited))
    }),
  )
}

const lezerKeys = parser => (text, pos) => {
  let tree = parser.parse(text)
  const changes = [{ fromA: pos, toA: pos, fromB: pos, toB: pos + 1 }]
  return edited => (tree = parser.parse(edited, TreeFragment.applyChanges(TreeFragment.addTree(tree), changes)))
}

function treeSitterKeys(text, pos) {
  let tree = treeSitter.parse(text)
  const before = text.slice(0, pos).split("\n"),
    point = { row: before.length - 1, column: before.at(-1).length }
  const edit = {
    startIndex: pos,
    oldEndIndex: pos,
    newEndIndex: pos + 1,
    startPosition: point,
    oldEndPosition: point,
    newEndPosition: { ...point, column: point.column + 1 },
  }
  return edited => {
    const old = tree
    old.edit(edit)
    tree = treeSitter.parse(edited, old)
    old.delete()
  }
}

/** The median time for all sources to answer, each time after a typed letter. */
function completion(lines) {
  const { text, pos } = bigClass(lines)
  let state = EditorState.create({ doc: text, extensions: [kotlin(), kotlinStdlib()] })
  return median(
    Array.from({ length: Keys }, () => {
      ensureSyntaxTree(state, state.doc.length, 1e6)
      state = state.update({ changes: { from: pos, insert: "s" } }).state
      return time(() =>
        state.languageDataAt("autocomplete", pos).map(source => source(new CompletionContext(state, pos, false))),
      )
    }),
  )
}

const gzipKb = bytes => gzipSync(bytes, { level: 9 }).length / 1e3

function bundleKb(name, from) {
  const stdin = { contents: `export { ${name} } from "${from}"`, resolveDir: process.cwd() }
  const external = ["autocomplete", "language", "lint", "state", "view"]
    .map(name => `@codemirror/${name}`)
    .concat("@lezer/*")
  return gzipKb(
    buildSync({ stdin, external, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0].contents,
  )
}

const racers = {
  ours: text => ours.parse(text),
  treeSitter: text => treeSitter.parse(text).delete(),
  legacy: text => legacy.parse(text),
}
const keystrokes = lines => ({
  ours: keystroke(lines, lezerKeys(ours)),
  treeSitter: keystroke(lines, treeSitterKeys),
  legacy: keystroke(lines, lezerKeys(legacy)),
})

function wholeCheckRows() {
  const { megabytes, ms } = heapAfterCheck(20_000)
  return { "checking 20,000 lines, ms": { ours: ms }, "heap after that, MB": { ours: megabytes } }
}

function print(rows) {
  const rounded = row => Object.fromEntries(Object.entries(row).map(([name, value]) => [name, +value.toPrecision(3)]))
  console.table(Object.fromEntries(Object.entries(rows).map(([label, row]) => [label, rounded(row)])))
}

const megabytes = (lengthOf(texts) / 1e6).toFixed(1)
const cpus = os.cpus()
console.log(`${texts.length} files, ${megabytes} MB; Node ${process.version}; ${cpus.length} × ${cpus[0].model}`)
print({
  "full parse in Node, MB/s": race(racers, texts),
  ...(findChromium() && { "full parse in Chromium, MB/s": await raceInBrowser(texts) }),
  "tree, bytes per character": {
    ours: memory(racers.ours),
    treeSitter: memory(text => treeSitter.parse(text)),
    legacy: memory(racers.legacy),
  },
  "keystroke at 10,000 lines, ms": keystrokes(10_000),
  "keystroke at 100,000 lines, ms": keystrokes(100_000),
  "completion at 10,000 lines, ms": { ours: completion(10_000) },
  ...wholeCheckRows(),
  ...lambdaTableRows(),
  "gzipped, without the runtime, kB": {
    ours: bundleKb("kotlin", "codemirror-lang-kotlin"),
    treeSitter: gzipKb(fs.readFileSync(wasmFiles.grammar)),
    legacy: bundleKb("kotlin", "@codemirror/legacy-modes/mode/clike"),
  },
  "standalone script, gzipped, kB": { ours: gzipKb(fs.readFileSync("dist/playground.min.js")) },
})
if (findChromium()) {
  for (const rows of [stallRows, longFunctionRows, projectRows, libraryRows, loadRows]) print(await rows())
  print(await waysInRows(shortAndLong(all)))
}
