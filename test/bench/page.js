import { fileURLToPath } from "node:url"
import { buildSync } from "esbuild"
import { launchChromium } from "../support/chromium"

/** Runs a script of this folder in Chromium, and gives the page to `use` once the script has set `window.bench`. */
export async function withPage(script, use) {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(script, import.meta.url))],
    bundle: true,
    format: "esm",
    write: false,
    external: ["fs/promises", "module", "node:*"],
  })
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    await page.addScriptTag({ content: outputFiles[0].text, type: "module" })
    await page.waitForFunction("window.bench")
    return await use(page)
  } finally {
    await browser.close()
  }
}
