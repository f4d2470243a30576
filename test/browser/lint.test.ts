import fs from "node:fs"
import { expect, test } from "vitest"
import { eventually, visibleCode, visitModule } from "./harness"

/** `setup` defines `extensions`. */
async function openEditor(doc, setup) {
  const page = await visitModule(
    `
    import * as language from "@codemirror/language"
    import * as lint from "@codemirror/lint"
    import * as cm from "codemirror"
    ${setup}
    window.view = new cm.EditorView({ doc: ${JSON.stringify(doc)},
      extensions: [cm.basicSetup, extensions], parent: document.body })
    language.forceParsing(view, view.state.doc.length, 1e5)
    view.focus()
    window.listed = () => {
      const found = []
      lint.forEachDiagnostic(view.state, ({ code, message }, from) =>
        found.push(view.state.doc.lineAt(from).number + " " + (code ?? message)))
      return found
    }`,
    "<style>body { padding-top: 120px } .cm-editor { max-height: 400px }</style>",
  )
  await page.waitForSelector(".cm-focused")
  return page
}

const imports = `
  import { Compartment, EditorState } from "@codemirror/state"
  import { kotlin } from "codemirror-lang-kotlin"
  import { kotlinLinter, kotlinLiteralHover } from "codemirror-lang-kotlin/lint"`

const listed = page => eventually(() => page.evaluate("listed()"))

test("a long file is checked where it is shown, and a short one whole", async () => {
  const file = lines => `val a = 05\n${"val b = f(1)\n".repeat(lines - 2)}val c = ''`
  const setup = `${imports}; const extensions = [kotlin(), kotlinLinter()]`
  const long = await openEditor(file(20_000), setup)
  await listed(long).toEqual(["1 invalid-number"])
  await long.keyboard.press("Control+End")
  await listed(long).toEqual(["20000 invalid-character-literal"])
  await listed(await openEditor(file(3000), setup)).toEqual(["1 invalid-number", "3000 invalid-character-literal"])
})

test("`ignore` leaves a kind out, and the other options reach @codemirror/lint", async () => {
  const page = await openEditor(
    "val a = 1e999\nval b = 05",
    `${imports}; const extensions = [kotlin(), kotlinLinter({ ignore: ["number-precision"], autoPanel: true })]`,
  )
  await listed(page).toEqual(["2 invalid-number"])
  await page.waitForSelector(".cm-panel-lint")
})

test("messages, fixes and the hover follow a change of language", async () => {
  const page = await openEditor(
    "1l + 255",
    `${imports}
    const phrases = new Compartment()
    const extensions = [kotlin(), kotlinLinter(), kotlinLiteralHover(), phrases.of([])]
    window.speak = table => view.dispatch({ effects: phrases.reconfigure(EditorState.phrases.of(table)) })`,
  )
  await listed(page).toEqual(["1 invalid-number"])
  const german = { "The Long suffix is a capital 'L'": "Großes 'L'", "Change to '$1'": "Zu '$1' ändern", Type: "Typ" }
  await page.evaluate(table => window.speak(table), german)
  await page.keyboard.press("Control+Shift+M")
  await eventually(() => page.locator(".cm-diagnosticText").textContent()).toBe("Großes 'L'")
  await page.getByText("Zu '1L' ändern").click()
  expect(await visibleCode(page)).toBe("1L + 255")
  await listed(page).toEqual([])
  await page.getByText("255").hover()
  expect(await page.locator(".cm-kotlin-literal dt").first().textContent()).toBe("Typ")
})

test("with the recipe in the docs, a language server's diagnostics and ours both stay", async () => {
  const section = fs.readFileSync("docs/api.md", "utf8").split("### Beside a language server")[1]
  const [, recipe] = /```js\n(.*?)```/s.exec(section)
  const server = `
    const uri = "file:///Main.kt"
    let receive
    const send = message => receive(JSON.stringify({ jsonrpc: "2.0", ...message }))
    const transport = {
      subscribe: handler => (receive = handler),
      unsubscribe() {},
      send(text) {
        const { id, method } = JSON.parse(text)
        const result = method === "initialize" ? { capabilities: { textDocumentSync: 1 } } : null
        if (id !== undefined) setTimeout(() => send({ id, result }))
      },
    }
    window.publish = diagnostics => send({ method: "textDocument/publishDiagnostics", params: { uri, diagnostics } })`
  const page = await openEditor("val a = 05\nval b = c", server + "\n" + recipe)
  await listed(page).toEqual(["1 invalid-number"])

  const range = { start: { line: 1, character: 8 }, end: { line: 1, character: 9 } }
  await page.evaluate(found => window.publish(found), [{ range, severity: 1, message: "Unresolved" }])
  await listed(page).toEqual(["1 invalid-number", "2 Unresolved"])
  await page.keyboard.type("1l\n")
  await listed(page).toEqual(["1 invalid-number", "2 invalid-number", "3 Unresolved"])
  await page.evaluate("publish([])")
  await listed(page).toEqual(["1 invalid-number", "2 invalid-number"])
})
