// Real keys, in an editor with `basicSetup` and all of the package's extensions.

import { beforeEach, expect, test } from "vitest"
import { isCharacter, keysOf } from "../support/keys"
import { read } from "../support/trees"
import { visitModule } from "./harness"

let page

beforeEach(async () => {
  page = await visitModule(`
    import { autocompletion, completionStatus } from "@codemirror/autocomplete"
    import { markdown } from "@codemirror/lang-markdown"
    import { indentUnit, LanguageDescription } from "@codemirror/language"
    import { basicSetup, EditorView } from "codemirror"
    import { keywordCompletionSource, kotlin, kotlinLanguage, localCompletionSource } from "codemirror-lang-kotlin"
    import { kotlinLinter } from "codemirror-lang-kotlin/lint"
    import { kotlinAnalysis } from "codemirror-lang-kotlin/analysis"
    import { withCursors } from "./test/support/keys"

    const support = kotlin()
    const setups = {
      kotlin: [support, kotlinAnalysis(), kotlinLinter()],
      markdown: [markdown({ codeLanguages: [LanguageDescription.of({ name: "kotlin", support })] }), support.support],
      sourcesOnly: [kotlinLanguage, autocompletion({ override: [localCompletionSource, keywordCompletionSource] })],
    }
    const withoutDelays = autocompletion({ activateOnTypingDelay: 0, interactionDelay: 0 })
    let view
    window.openEditor = ([code, setup]) => {
      const extensions = [basicSetup, withoutDelays, indentUnit.of("    "), setups[setup]]
      const selection = { anchor: code.indexOf("¦") }
      view = new EditorView({ doc: code.replace("¦", ""), selection, extensions, parent: document.body })
      view.focus()
    }
    window.isSettled = () => completionStatus(view.state) !== "pending"
    window.code = () => withCursors(view.state)`)
})

/** The typist is slower than the completion list. */
async function typed(code, keys, setup = "kotlin") {
  await page.evaluate(args => window.openEditor(args), [code, setup])
  for (const key of keysOf(keys)) {
    await (isCharacter(key) ? page.keyboard.type(key) : page.keyboard.press(key))
    await page.waitForFunction("isSettled()")
  }
  return (await page.evaluate("code()")).replace(/ +$/gm, "")
}

const listed = () => page.locator(".cm-completionLabel").allTextContents()

const cases = read("cases/typing.jsonl")
  .trim()
  .split("\n")
  .map(line => JSON.parse(line))

test.each(cases)("$name", async ({ input, keys, expected, markdown, noPopup }) => {
  expect([expected].flat()).toContain(await typed(input, keys, markdown ? "markdown" : "kotlin"))
  if (noPopup) expect(await listed()).toEqual([])
})

const inFunction = code => `fun f(userName: String, textView: View, nullable: Int) {\n    ${code}\n}`

test.each([
  ["val a = text\n", "val a = text\n    ¦"],
  ["val a = null\n", "val a = null\n    ¦"],
  ["val a = User\n", "val a = User\n    ¦"],
  ["val a = userName.\n", "val a = userName.\n        ¦"],
  ["uN\n", "userName¦"],
  ["text«ArrowDown»\n", "textView¦"],
  ["textV\n", "textView¦"],
  ["text«Control+Space»\n", "textView¦"],
  ["a.«Control+Space»upperc\n", "a.uppercase¦"],
  ["val `a b` = 1\n`a«Control+Space»\n`", "val `a b` = 1\n    `a b`¦"],
])("with completion on, %j gives %j", async (keys, expected) => {
  expect(await typed(inFunction("¦"), keys)).toBe(inFunction(expected))
})

test("an option that needs an import adds it, as one step", async () => {
  expect(await typed(inFunction("¦"), "sqr\n")).toBe(`import kotlin.math.sqrt\n\n${inFunction("sqrt¦")}`)
  await page.keyboard.press("Control+z")
  expect(await page.evaluate("code()")).toBe(inFunction("sqr¦"))
})

test("an override is written out, and its body can be typed over", async () => {
  expect(await typed("class A {\n    ¦\n}", "override fun hash\nreturn 1")).toBe(
    "class A {\n    override fun hashCode(): Int {\n        return 1¦\n    }\n}",
  )
})

test("a list grows again when letters are deleted", async () => {
  await typed(inFunction("userName.trimS¦"), "t«Backspace»«Backspace»")
  expect(await listed()).toEqual(expect.arrayContaining(["trimStart", "trimEnd"]))
})

test("a finished word keeps its list, with nothing selected", async () => {
  await typed(inFunction("¦"), "print")
  expect(await listed()).toEqual(["print", "println"])
  expect(await page.locator("[aria-selected], .cm-completionInfo:visible").count()).toBe(0)
})

test.each(["a.le", "a.map { use", "usnm", "usnm«Control+Space»"])("no list is open after %j", async keys => {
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
