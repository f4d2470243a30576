// A host's library and the JDK, fetched on demand into a real editor.

import path from "node:path"
import { build } from "esbuild"
import { expect, test } from "vitest"
import { splitLibrary } from "../../src/library-file/split"
import shop from "../libraries/version-1.json"
import { eventually, serve, visitHtml, visitModule } from "./harness"

const { index, parts } = splitLibrary(shop)

const module = `
  import { basicSetup, EditorView } from "codemirror"
  import { kotlin } from "codemirror-lang-kotlin"
  import { fetchLibrary, kotlinAnalysis } from "codemirror-lang-kotlin/analysis"

  const libraries = [await fetchLibrary("/library.json")]
  const doc = "import shop.*\\nval a = emptyBasket().totl\\n"
  const extensions = [basicSetup, kotlin(), kotlinAnalysis({ libraries, wholeProgram: true })]
  new EditorView({ doc, selection: { anchor: doc.length }, extensions, parent: document.body }).focus()`

/** Gives the page, and the names of the parts that it has fetched. */
async function openEditor() {
  const fetched = []
  serve("/library.json", JSON.stringify(index))
  for (const [name, part] of Object.entries(parts)) {
    serve(`/library/${name}.json`, (_, response) => {
      fetched.push(name)
      response.end(JSON.stringify(part))
    })
  }
  const page = await visitModule(module)
  await eventually(() => page.locator(".cm-lintRange-error").allTextContents()).toEqual(["totl"])
  return { page, fetched }
}

test("an editor that nobody touches fetches the package that it needs, and updates", async () => {
  const { fetched } = await openEditor()
  expect(fetched).toEqual(["shop"])
})

test("its KDoc is fetched once, for completion, signature help and hover", async () => {
  const { page, fetched } = await openEditor()
  const textOf = selector => eventually(() => page.locator(selector).textContent())
  await page.keyboard.type("val b = pricesO")
  await textOf(".cm-completionInfo").toContain("Looks the prices up.")
  await page.keyboard.type("f(")
  await textOf(".cm-kotlin-signature").toContain("Looks the prices up.")
  await page.keyboard.type(")")
  for (let left = 0; left < 4; left++) await page.keyboard.press("ArrowLeft")
  await page.keyboard.press("F1")
  await textOf(".cm-kotlin-info").toContain("Looks the prices up.")
  expect(fetched).toEqual(["shop", "shop-docs"])
})

test("a bundled app loads only the packages of the JDK that its code needs", async () => {
  const contents = `
    import { basicSetup, EditorView } from "codemirror"
    import { kotlin } from "codemirror-lang-kotlin"
    import { kotlinAnalysis } from "codemirror-lang-kotlin/analysis"
    import { jdk } from "codemirror-lang-kotlin/libraries/jdk"

    const extensions = [basicSetup, kotlin(), kotlinAnalysis({ libraries: [jdk], wholeProgram: true })]
    new EditorView({ doc: "import java.util.zip.*\\n", extensions, parent: document.body })`
  const options = { bundle: true, splitting: true, format: "esm", outdir: "app", write: false }
  const { outputFiles } = await build({ stdin: { contents, resolveDir: process.cwd() }, ...options })
  for (const file of outputFiles) serve(`/${path.basename(file.path)}`, file.text)
  const page = await visitHtml('<script type="module" src="/stdin.js"></script>')
  await page.locator(".cm-line").last().click()
  await page.keyboard.insertText("val a = CRC32().valeu")
  await eventually(() => page.locator(".cm-lintRange-error").allTextContents()).toEqual(["valeu"])
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name))
  expect(loaded.flatMap(address => /jdk-([\w.]+)-/.exec(address)?.[1] ?? [])).toEqual(["java.util.zip"])
})
