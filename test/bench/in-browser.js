// The same race in Chromium.

import fs from "node:fs"
import { buildSync } from "esbuild"
import { launchChromium } from "../support/chromium"

const entry = `
  import { StreamLanguage } from "@codemirror/language"
  import { kotlin as legacyMode } from "@codemirror/legacy-modes/mode/clike"
  import { kotlinLanguage } from "codemirror-lang-kotlin"
  import { Language, Parser } from "web-tree-sitter"
  import { race } from "./test/bench/race.js"

  const bytes = base64 => Uint8Array.from(atob(base64), character => character.charCodeAt(0))
  window.run = async ({ texts, runtime, grammar }) => {
    await Parser.init({ wasmBinary: bytes(runtime), locateFile: name => name })
    const treeSitter = new Parser().setLanguage(await Language.load(bytes(grammar))), legacy = StreamLanguage.define(legacyMode).parser
    return race({ ours: text => kotlinLanguage.parser.parse(text), treeSitter: text => treeSitter.parse(text).delete(), legacy: text => legacy.parse(text) }, texts)
  }`

export async function raceInBrowser(texts, wasmFiles) {
  const {
    outputFiles: [bundle],
  } = buildSync({
    stdin: { contents: entry, resolveDir: process.cwd() },
    bundle: true,
    format: "esm",
    write: false,
    external: ["fs/promises", "module", "node:*"],
  })
  const browser = await launchChromium()
  try {
    const page = await browser.newPage(),
      [runtime, grammar] = wasmFiles.map(file => fs.readFileSync(file, "base64"))
    await page.addScriptTag({ content: bundle.text, type: "module" })
    await page.waitForFunction("window.run")
    return await page.evaluate(input => window.run(input), { texts, runtime, grammar })
  } finally {
    await browser.close()
  }
}
