// Real keys, in an editor with `basicSetup` and all of the package's extensions.

import { beforeEach, expect, test } from "vitest"
import { compose } from "../support/ime"
import { isCharacter, keysOf } from "../support/keys"
import { read } from "../support/trees"
import { codeIn, openEditor, settled, visitEditor } from "./full-editor"
import { eventually } from "./harness"

let page

beforeEach(async () => {
  page = await visitEditor()
})

/** A named key may also be one of the page's actions, such as `«PeerAdds»`. */
async function send(key) {
  if (isCharacter(key)) return page.keyboard.type(key)
  const isAction = await page.evaluate(name => name in window.actions, key)
  return isAction ? page.evaluate(`actions.${key}()`) : page.keyboard.press(key)
}

/** The typist is slower than the completion list. */
async function typed(code, keys, setup = undefined) {
  await openEditor(page, code, setup)
  for (const key of keysOf(keys)) {
    await send(key)
    await settled(page)
  }
  return codeIn(page)
}

const listed = () => page.locator(".cm-completionLabel").allTextContents()

const cases = ["typing", "writing"]
  .flatMap(name => read(`cases/${name}.jsonl`).trim().split("\n"))
  .map(line => JSON.parse(line))
  .filter(({ keys }) => keys)

test.each(cases.filter(({ composed }) => composed))("$name", async ({ input, keys, expected }) => {
  await openEditor(page, input)
  await compose(page, keys, () => settled(page))
  await eventually(() => codeIn(page)).toBe(expected)
})

test.each(cases.filter(({ composed }) => !composed))("$name", async ({ input, keys, expected, markdown, noPopup }) => {
  expect([expected].flat()).toContain(await typed(input, keys, markdown ? "markdown" : "kotlin"))
  if (noPopup) expect(await listed()).toEqual([])
})

test("a picked call shows its signature", async () => {
  await typed("¦", "printl«Tab»")
  await eventually(() => page.locator(".cm-kotlin-signature").textContent()).toContain("println(")
})

const inFunction = code => `fun f(userName: String, textView: View, nullable: Int) {\n    ${code}\n}`

test.each([
  ["val a = text\n", "val a = text\n    ¦"],
  ["val a = null\n", "val a = null\n    ¦"],
  ["val a = User\n", "val a = User\n    ¦"],
  ["val a = userName.\n", "val a = userName.\n        ¦"],
  ["uN\n", "userName¦"],
  ["text«ArrowDown»\n", "textView¦"],
  ["listO«Control+Space»f(\n", "listOf(\n        ¦\n    )"],
  ["textV\n", "textView¦"],
  ["text«Control+Space»\n", "textView¦"],
  ["a.«Control+Space»upperc\n", "a.uppercase()¦"],
  ["val `a b` = 1\n`a«Control+Space»\n`", "val `a b` = 1\n    `a b`¦"],
])("with completion on, %j gives %j", async (keys, expected) => {
  expect(await typed(inFunction("¦"), keys)).toBe(inFunction(expected))
})

test("an option that needs an import adds it, as one step", async () => {
  // `View` is not at hand, so `sqr` may be from elsewhere too, and nothing is selected at first.
  expect(await typed(inFunction("¦"), "sqr«ArrowDown»\n")).toBe(`import kotlin.math.sqrt\n\n${inFunction("sqrt(¦)")}`)
  await page.keyboard.press("Control+z")
  expect(await page.evaluate("code()")).toBe(inFunction("sqr¦"))
})

test("an override is written out, and its body can be typed over", async () => {
  expect(await typed("class A {\n    ¦\n}", "override fun hash\nreturn 1")).toBe(
    "class A {\n    override fun hashCode(): Int {\n        return 1¦\n    }\n}",
  )
})

test("an override fills all cursors", async () => {
  const classes = member => `class A {\n    ${member}\n}\nclass B {\n    ${member}\n}`
  expect(await typed(classes("¦"), "override hash\n1")).toBe(
    classes("override fun hashCode(): Int {\n        1¦\n    }"),
  )
})

test("a signature goes with its extension, and with its state", async () => {
  const signatures = () => page.locator(".cm-kotlin-signature").count()
  for (const leave of ["dropAnalysis()", "view.setState(view.state)"]) {
    await typed(inFunction("¦"), "println(")
    await eventually(signatures).toBe(1)
    await page.evaluate(leave)
    expect(await signatures()).toBe(0)
  }
})

test("a list grows again when letters are deleted", async () => {
  await typed(inFunction("userName.trimS¦"), "t«Backspace»«Backspace»")
  expect(await listed()).toEqual(expect.arrayContaining(["trimStart", "trimEnd"]))
})

test("a finished word keeps its list, with nothing selected", async () => {
  await typed(inFunction("¦"), "val a = null")
  expect(await listed()).toEqual(expect.arrayContaining(["null", "nullable"]))
  expect(await page.locator("[aria-selected], .cm-completionInfo:visible").count()).toBe(0)
})

test.each(["a.le", "a.map { first, use", "usxm", "usxm«Control+Space»"])("no list is open after %j", async keys => {
  await typed(inFunction("¦"), keys)
  expect(await listed()).toEqual([])
})

test("the sources alone leave Enter to a finished word", async () => {
  expect(await typed(inFunction("¦"), "text\nuN\n", "sourcesOnly")).toBe(inFunction("text\n    userName¦"))
})

test("names complete in a Markdown fence", async () => {
  const fence = code => `> \`\`\`kotlin\n> val greeting = 1\n> ${code}\n> \`\`\``
  expect(await typed(fence("¦"), "gre\n\nnull\n", "markdown")).toBe(fence("greeting\n> null\n> ¦"))
})

test("a whole program comes out as typed", async () => {
  const code = `class Shelf(private val items: List<String>) {
    fun describe(item: String?): String? {
        val quote = '"' // it's (only) one
        items.forEach { name ->
            println("""say "\${name.length}" now""")
        }
        return when (item) {
            null -> null
            else -> item
        }
    }
}
`
  expect(await typed("¦", code.replace(/^ +/gm, ""))).toBe(`${code}¦`)
})
