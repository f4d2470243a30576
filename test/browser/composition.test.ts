// Words that are composed, as by an input method or a phone's keyboard.

import { describe, expect, test } from "vitest"
import { android, beginWord, compose } from "../support/ime"
import { codeIn, openEditor, settled, visitEditor } from "./full-editor"
import { eventually } from "./harness"

const inFunction = code => `fun f(a: Boolean, s: String?) {\n    ${code}\n}`

describe.each([
  ["on a desktop", {}, false],
  ["on Android", android, true],
])("%s", (_, device, hasEditContext) => {
  async function editorWith(code, setup = undefined) {
    const page = await visitEditor(device)
    await openEditor(page, code, setup)
    expect(await page.evaluate("!!view.contentDOM.editContext")).toBe(hasEditContext)
    return page
  }

  test("composed code comes out as typed code does", async () => {
    const page = await editorWith("¦")
    for (const [code, keys, expected, setup] of [
      ["val a = 1¦", "\nsetup", "val a = 1\nsetup¦"],
      ["val a: Int¦", "\nget() = 1", "val a: Int\n    get() = 1¦"],
      ["if (a)\n    b()\n    ¦", "else", "if (a)\n    b()\nelse¦"],
      ["if (a)\n    b()\n    ¦", "else\nc()", "if (a)\n    b()\nelse\n    c()¦"],
      ["if (a)\n    b()\n    ¦", "elsewhere", "if (a)\n    b()\n    elsewhere¦"],
      ["val a = ¦", '"""say "hi', 'val a = """say "hi¦"""'],
      ["> ```kotlin\n> val a: Int\n> ¦\n> ```", "get", "> ```kotlin\n> val a: Int\n>     get¦\n> ```", "markdown"],
      ["val a = 1¦", "\nsetup", "val a = 1\nsetup¦", "languageOnly"],
      ["val a: Int¦", "\nget(", "val a: Int\n    get(¦)", "languageOnly"],
      ["val a: Int\n¦", "get\n", "val a: Int\nget\n¦", "minimal"],
    ]) {
      await openEditor(page, code, setup)
      await compose(page, keys, () => settled(page))
      await eventually(() => codeIn(page), 10_000).toBe(expected)
    }
  })

  test("nothing else changes while a word is composed", async () => {
    const page = await editorWith("¦")
    for (const [code, word] of [
      ["val a: Int\n¦", "get"],
      ["if (a)\n    b()\n    ¦", "else"],
      ['val a = """say "¦""', "hi"],
    ]) {
      await openEditor(page, code)
      await beginWord(page, word, typed => eventually(() => codeIn(page), 10_000).toBe(code.replace("¦", `${typed}¦`)))
      await page.keyboard.insertText(word)
      await eventually(() => codeIn(page)).not.toBe(code.replace("¦", `${word}¦`))
    }
  })

  test("a word survives an edit from outside", async () => {
    const page = await editorWith("val a: Int\n¦\n\nfun f() {}")
    await beginWord(page, "get", typed => typed === "ge" && page.evaluate("actions.PeerAdds()"))
    await page.keyboard.insertText("get")
    await eventually(() => codeIn(page), 10_000).toBe("// peer\nval a: Int\n    get¦\n\nfun f() {}")
  })

  test.each([
    ["s.¦", "leng", "length", " + x", inFunction("s?.length + x¦")],
    ["¦", "sqr", "sqrt", "(x)", `import kotlin.math.sqrt\n\n${inFunction("sqrt(x)¦")}`],
  ])("an option can be picked in %j while %j is composed", async (code, word, label, keys, expected) => {
    const page = await editorWith(inFunction(code))
    await beginWord(page, word, () => settled(page))
    await page.locator(".cm-completionLabel", { hasText: label }).first().click()
    await compose(page, keys)
    await eventually(() => codeIn(page), 10_000).toBe(expected)
  })
})
