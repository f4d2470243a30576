// The menu of fixes and actions, and the list of implementations, under real keys, a mouse and a finger.

import { expect, test } from "vitest"
import { android } from "../support/ime"
import { eventually, expectAccessible, origin, visit, visitModule } from "./harness"
import { clickOn } from "./mouse"

await visitModule(
  `
  import { linter } from "@codemirror/lint"
  import { EditorState, Transaction } from "@codemirror/state"
  import { EditorView, minimalSetup } from "codemirror"
  import { kotlin } from "codemirror-lang-kotlin"
  import { kotlinAnalysis } from "codemirror-lang-kotlin/analysis"
  import { kotlinLight } from "codemirror-lang-kotlin/theme"
  const shout = {
    name: "<b>Shout</b>",
    apply: (view, from, to) => view.dispatch({ changes: { from, to, insert: "LOUD" } }),
  }
  const extras = {
    none: [],
    readOnly: EditorState.readOnly.of(true),
    guardsEnd: EditorState.changeFilter.of(({ startState: { doc } }) => [doc.length - 1, doc.length + 1]),
    ownLinter: linter(({ state }) => [...state.sliceDoc().matchAll(/quiet/g)].map(({ index }) => (
      { from: index, to: index + 5, severity: "info", message: "<i>Too quiet</i>", actions: [shout] }
    ))),
  }
  window.openEditor = ([code, extra]) => {
    const label = EditorView.contentAttributes.of({ "aria-label": "Code", tabindex: "0" })
    const extensions = [minimalSetup, kotlin(), kotlinAnalysis(), kotlinLight, label, extras[extra]]
    const selection = { anchor: code.indexOf("¦") }
    window.view = new EditorView({ doc: code.replace("¦", ""), selection, extensions, parent: document.body })
    view.focus()
  }
  window.peer = changes => view.dispatch({ changes, annotations: Transaction.remote.of(true) })`,
  '<meta name="viewport" content="width=device-width">',
)

let page

async function open(code, extra = "none", options = {}) {
  page = await visit(origin, options)
  await page.evaluate(args => window.openEditor(args), [code, extra])
}

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

const text = () => page.evaluate("view.state.sliceDoc()")
const option = name => page.getByRole("option", { name, exact: true })
const selected = () => eventually(() => page.locator("[role=option][aria-selected]").allTextContents())
const note = () => eventually(() => page.locator(".cm-kotlin-info").allTextContents())
const isOpen = async () => (await page.locator(".cm-kotlin-menu").count()) > 0

const lacksImports = "val a = sq¦rt(PI)"
const withImports = "import kotlin.math.PI\nimport kotlin.math.sqrt\n\nval a = sqrt(PI)"
const importAll = "Import all that is missing"

test("the keys open the menu, move through it, close it and pick", async () => {
  await open(lacksImports)
  await press("Alt+Enter")
  await selected().toEqual(["Import 'kotlin.math.sqrt'"])
  await expectAccessible(page)
  await press("Escape")
  expect(await isOpen()).toBe(false)
  await press("Control+.", "ArrowUp", "ArrowDown", "ArrowDown")
  await selected().toEqual([importAll])
  const active = await page.locator(".cm-content").getAttribute("aria-activedescendant")
  expect(await option(importAll).getAttribute("id")).toBe(active)
  await press("Enter")
  expect([await text(), await isOpen()]).toEqual([withImports, false])
})

test("a click picks, and the editor keeps the focus", async () => {
  await open(lacksImports)
  await press("Alt+Enter")
  await option(importAll).click()
  expect([await text(), await page.evaluate("view.hasFocus")]).toEqual([withImports, true])
})

test("a click in the code, or a letter, closes it", async () => {
  await open(lacksImports)
  await press("Alt+Enter")
  await clickOn(page, "val")
  await eventually(isOpen).toBe(false)
  await press("Alt+Enter")
  await eventually(isOpen).toBe(true)
  await press("x")
  expect(await isOpen()).toBe(false)
})

test("a host's fix shows at once and as text, and is one step of the history", async () => {
  await open("// ¦", "ownLinter")
  await page.keyboard.type("quiet")
  await press("Alt+Enter")
  await selected().toEqual(["<b>Shout</b>"])
  expect(await page.locator(".cm-kotlin-menu").textContent()).toBe("<i>Too quiet</i><b>Shout</b>")
  await press("Enter", "!", "Control+z")
  expect(await text()).toBe("// LOUD")
  await press("Control+z")
  expect(await text()).toBe("// quiet")
})

test("after a peer's edit an action does what suits the new text", async () => {
  await open(lacksImports)
  await press("Alt+Enter")
  await option(importAll).waitFor()
  await page.evaluate('peer({ from: 0, insert: "val e = E\\n" })')
  await option(importAll).click()
  expect(await text()).toBe(`import kotlin.math.E\n${withImports.replace("val a", "val e = E\nval a")}`)
})

test("it says when there is nothing to do, and does not open in a read-only editor", async () => {
  await open("// nothing¦")
  await press("Alt+Enter")
  await note().toEqual(["There is no fix and no action here"])
  await open(lacksImports, "readOnly")
  await press("Alt+Enter")
  expect([await isOpen(), await text()]).toEqual([false, lacksImports.replace("¦", "")])
})

test("a function is created where the host's filter allows, with its body selected", async () => {
  await open("fun main() {\n  gr¦eet()\n}", "guardsEnd")
  await press("Alt+Enter")
  await option("Create function 'greet'").click()
  await page.keyboard.type("main")
  expect(await text()).toBe("fun main() {\n  fun greet() {\n    main\n  }\n  greet()\n}")
})

test("a new name is typed in all its places, though the editor has single selections", async () => {
  await open("fun f(n: Int) {\n  println(n ¦* 2)\n}")
  await press("Alt+Enter")
  await page
    .getByRole("option", { name: /into a variable/ })
    .first()
    .click()
  await page.keyboard.type("twice")
  await press("Enter", "!")
  expect(await text()).toBe("fun f(n: Int) {\n  val twice = n * 2\n  println(twice!)\n}")
  expect(await page.evaluate("view.state.facet(view.state.constructor.allowMultipleSelections)")).toBe(false)
})

test("a tap leads to the menu, and so does a finger's selection", async () => {
  await open("\n\n\n\n\n\nval a = ¦PI + E", "none", android)
  const { left, top } = await page.evaluate("view.coordsAtPos(15)")
  await page.touchscreen.tap(left, top + 5)
  const actions = page.getByRole("button", { name: "Actions" })
  await actions.tap()
  expect((await option(importAll).boundingBox()).height).toBeGreaterThanOrEqual(44)
  await option(importAll).tap()
  await eventually(text).toMatch(/import kotlin.math.E\nimport kotlin.math.PI\n/)
  // An editor that redraws at that moment takes its own selection back.
  await eventually(async () => {
    await page.evaluate('getSelection().selectAllChildren(document.querySelector(".cm-line:last-child"))')
    return actions.count()
  }).toBe(1)
})

test("implementations are listed, and a single one is gone to", async () => {
  await open("interface ¦I { fun f() {} }\nclass A : I\nclass B : I { override fun f() {} }")
  await press("Control+F12")
  await eventually(() => page.getByRole("option").allTextContents()).toEqual([
    "2: class A : I",
    "3: class B : I { override fun f() {} }",
  ])
  const line = () => page.evaluate("view.state.doc.lineAt(view.state.selection.main.head).number")
  await press("Enter")
  expect(await line()).toBe(2)
  await press("Control+F12")
  await note().toEqual(["No implementation of 'A' is at hand"])
  await press("Escape")
  await clickOn(page, "interface", "f()")
  await press("Control+F12")
  expect(await line()).toBe(3)
})
