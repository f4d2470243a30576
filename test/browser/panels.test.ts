// Every panel and tooltip of the analysis under a real mouse or finger, and a project's history under real keys.

import { describe, expect, test } from "vitest"
import { android } from "../support/ime"
import { eventually, expectAccessible, origin, visit, visitModule } from "./harness"
import { clickOn, pointAt } from "./mouse"

const files = {
  "Main.kt": [
    "fun main() {",
    "    println(twice(1))",
    ...Array(30).fill("    println()"),
    '    println("a line that is far longer than a phone is wide: " + twice(2) + " and so on, and on")',
    "    Thread.sleep(3)",
    "    println(-128)",
    "}",
  ].join("\n"),
  "src/main/kotlin/shop/arithmetic/Math.kt": "/** Doubles. */\nfun twice(a: Int) = a * 2",
  "Other.kt": "val other = twice(3)",
}
const [Main, Maths, Other] = Object.keys(files)

// The host has an editor for each file, or one for all with a state for each.
await visitModule(
  `
  import { redo, undo } from "@codemirror/commands"
  import { syntaxTree } from "@codemirror/language"
  import { EditorState } from "@codemirror/state"
  import { basicSetup, EditorView } from "codemirror"
  import { kotlin } from "codemirror-lang-kotlin"
  import { kotlinAnalysis, KotlinWorkspace } from "codemirror-lang-kotlin/analysis"
  import { kotlinLinter, kotlinLiteralHover } from "codemirror-lang-kotlin/lint"
  import { kotlinLight } from "codemirror-lang-kotlin/theme"
  const files = Object.entries(${JSON.stringify(files)}).map(([name, text]) => ({ name, text }))
  const workspace = new KotlinWorkspace({ files, displayFile: show })
  const common = [
    basicSetup, kotlin(), kotlinLinter({ delay: 50 }), kotlinLiteralHover(), kotlinAnalysis({ wholeProgram: true }),
    kotlinLight, EditorView.contentAttributes.of({ "aria-label": "Code", tabindex: "0" }),
  ]
  const states = new Map()
  function show(name) {
    const extensions = [common, workspace.plugin(name)]
    const create = () => EditorState.create({ doc: workspace.getFile(name).text, extensions })
    if (location.hash === "#shared" && window.view) {
      states.set(current, view.state)
      view.setState(states.get(name) ?? create())
    } else {
      window.view = workspace.getView(name) ?? new EditorView({ state: create() })
      document.querySelector("#pane").replaceChildren(view.dom)
    }
    window.current = name
    view.focus()
    return view
  }
  Object.assign(window, { workspace, show, undo, redo, syntaxTree })
  show("Main.kt")`,
  `<meta name="viewport" content="width=device-width">
  <style>body { padding-top: 80px } .cm-editor { height: 260px }</style><div id="pane"></div>`,
)

async function openProject(host = "tabs", options = {}) {
  const page = await visit(`${origin}/#${host}`, options)
  await page.waitForSelector(".cm-focused")
  return page
}

const show = (page, name) => page.evaluate(name => void window.show(name), name)
const shown = (page, name) => eventually(() => page.locator(`.cm-kotlin-${name}`).allTextContents())
const button = (page, name) => page.getByRole("button", { name, exact: true })
const row = (page, index) => page.getByRole("option").nth(index)

/** The file, the line and the word after the cursor. */
const place = page =>
  eventually(() =>
    page.evaluate(`{
      const { doc, selection: { main: { head } } } = view.state
      current + ":" + doc.lineAt(head).number + " " + doc.sliceString(head, head + 5)
    }`),
  )

async function listReferences(page) {
  await clickOn(page, "twice(1)")
  await page.keyboard.press("Shift+F12")
  await shown(page, "title").toEqual(["References to 'twice': 4"])
}

async function renameTwice(page, name) {
  await clickOn(page, "twice")
  await page.keyboard.press("F2")
  await page.keyboard.type(name)
  await button(page, "rename").click()
}

describe("the list of references", () => {
  test.each(["tabs", "shared"])("goes to a row at each click: %s", async host => {
    const page = await openProject(host)
    await listReferences(page)
    await expectAccessible(page)
    for (let round = 0; round < 2; round++) {
      await row(page, 1).click()
      await place(page).toBe(`${Main}:33 twice`)
      await page.keyboard.press("Control+Home")
      await row(page, 3).click()
      await place(page).toBe(`${Other}:1 twice`)
      await show(page, Main)
    }
    await row(page, 0).dblclick()
    await place(page).toBe(`${Main}:2 twice`)
    await shown(page, "panel").toEqual([])
    await listReferences(page)
    await button(page, "close").click()
    await shown(page, "panel").toEqual([])
    expect(await page.evaluate("view.hasFocus")).toBe(true)
  })

  test("leaves a phone half of its editor, and shows the name in every row", async () => {
    const page = await openProject("tabs", android)
    await listReferences(page)
    const code = await page.locator(".cm-scroller").boundingBox()
    expect(code.height).toBeGreaterThanOrEqual(125)
    for (const name of await page.locator(".cm-kotlin-match").all()) {
      const { x, width } = await name.boundingBox()
      expect(await name.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0)
      expect(x + width).toBeLessThan(code.x + code.width)
    }
    await row(page, 1).tap()
    await place(page).toBe(`${Main}:33 twice`)
    await row(page, 2).tap()
    await place(page).toBe(`${Maths}:2 twice`)
  })
})

test("the rename panel takes clicks in its field and on its buttons", async () => {
  const page = await openProject()
  await renameTwice(page, "1st")
  await shown(page, "refusal").toEqual(["'1st' is not a legal name"])
  await page.getByLabel("New name").click({ clickCount: 3 })
  await page.keyboard.type("double")
  await button(page, "rename").click()
  await place(page).toBe(`${Main}:2 doubl`)
  await page.keyboard.press("F2")
  await button(page, "close").click()
  await shown(page, "panel").toEqual([])
})

test("a hover stays under the pointer, and a fix in one is clicked", async () => {
  const page = await openProject()
  await pointAt(page, "twice(1)")
  await page.locator(".cm-kotlin-doc").click({ clickCount: 3 })
  expect(await page.evaluate("String(getSelection())")).toContain("Doubles")
  await pointAt(page, "sleep(3)", "3")
  await shown(page, "literal dd").toEqual(["Long", "3", "0x3", "0b11"])
  await pointAt(page, "-128", "8")
  await shown(page, "literal dd").toContain("-128")
  await clickOn(page, "println(-128)", "tln")
  await page.keyboard.press("Delete")
  await page.locator(".cm-lintRange-error").hover()
  await page.locator(".cm-diagnosticAction", { hasText: "'println'" }).click()
  expect(await page.evaluate("view.state.doc.line(35).text")).toBe("    println(-128)")
})

test("a click goes through a signature, and ends a note", async () => {
  const page = await openProject()
  await clickOn(page, "twice(2)", "2")
  // The hover of the number would push the signature aside.
  await page.mouse.move(0, 0)
  await page.keyboard.press("Control+Shift+Space")
  // A tooltip waits outside the window until it is measured.
  const box = () => page.locator(".cm-kotlin-signature").boundingBox()
  await eventually(async () => (await box()).y).toBeGreaterThan(0)
  const { x, y, height } = await box()
  const point = { x: x + 5, y: y + height / 2 }
  const beneath = await page.evaluate(point => window.view.posAtCoords(point), point)
  await page.mouse.click(point.x, point.y)
  await eventually(() => page.evaluate("view.state.selection.main.head")).toBe(beneath)
  await shown(page, "signature").toEqual([])
  await clickOn(page, "println(twice")
  await page.keyboard.press("F2")
  await shown(page, "info").toContain("'println' is declared elsewhere")
  await page.locator(".cm-line").nth(6).click()
  await shown(page, "info").toEqual([])
})

describe.each(["tabs", "shared"])("a rename in %s", host => {
  const texts = page => page.evaluate("workspace.fileNames.map(name => workspace.getFile(name).text)")
  const withName = name => Object.values(files).map(text => text.replaceAll("twice", name))

  async function expectName(page, name) {
    expect(await texts(page)).toEqual(withName(name))
    expect(await page.evaluate("view.state.sliceDoc() === workspace.getFile(current).text")).toBe(true)
  }

  /** What Undo and Redo in the browser's own menus send. */
  const fromMenu = (page, inputType) =>
    page
      .locator(".cm-content")
      .evaluate(
        (content, inputType) => content.dispatchEvent(new InputEvent("beforeinput", { inputType, bubbles: true })),
        inputType,
      )

  test("is undone and redone whole, by key, command and menu, in any of its files", async () => {
    const page = await openProject(host)
    await show(page, Maths)
    await show(page, Main)
    await renameTwice(page, "double")
    for (const name of [Main, Maths, Other, Main]) {
      await show(page, name)
      for (const [back, forth] of [
        [() => page.keyboard.press("Control+z"), () => page.keyboard.press("Control+y")],
        [() => page.evaluate("undo(view)"), () => page.evaluate("redo(view)")],
        [() => fromMenu(page, "historyUndo"), () => fromMenu(page, "historyRedo")],
      ]) {
        await back()
        await expectName(page, "twice")
        await forth()
        await expectName(page, "double")
      }
    }
  })

  test("stays, with a note, while a later edit depends on it", async () => {
    const page = await openProject(host)
    await renameTwice(page, "double")
    await show(page, Other)
    await page.keyboard.press("End")
    await page.keyboard.insertText(" + double(4)")
    const edited = await texts(page)
    await show(page, Main)
    await page.keyboard.press("Control+z")
    await shown(page, "info").toContain("The rename cannot be undone, because of later edits in Other.kt")
    expect(await texts(page)).toEqual(edited)
    expect(await page.evaluate("view.state.sliceDoc()")).toBe(edited[0])
    for (const name of [Other, Main]) {
      await show(page, name)
      await page.keyboard.press("Control+z")
    }
    await expectName(page, "twice")
  })
})

describe("old states and trees are collected", () => {
  /** Edits the end of the file, and keeps weak hold of the state and the tree that this outdates. */
  const edit = page =>
    page.evaluate(`
      (window.old ??= []).push([new WeakRef(view.state), new WeakRef(syntaxTree(view.state))])
      view.dispatch({ changes: { from: view.state.doc.length, insert: "\\n" } })`)

  /** CodeMirror keeps the last few states itself, so the first rounds are counted. */
  async function survivors(page) {
    await page.requestGC()
    return page.evaluate("old.slice(0, -3).flat().filter(each => each.deref()).length")
  }

  const open = (key, part) => async page => {
    await page.keyboard.press(key)
    await page.locator(`.cm-kotlin-${part}`).first().waitFor()
  }

  test.each([
    ["references", open("Shift+F12", "reference")],
    ["rename", open("F2", "panel")],
    [
      "signature help",
      async page => (await clickOn(page, "twice(1)", "1"), open("Control+Shift+Space", "signature")(page)),
    ],
  ])("while %s stays open", async (_, start) => {
    const page = await openProject()
    await clickOn(page, "twice(1)")
    await start(page)
    for (let round = 0; round < 6; round++) await edit(page)
    await eventually(() => survivors(page)).toBe(0)
    expect(await page.locator(".cm-kotlin-panel, .cm-kotlin-signature").count()).toBe(1)
  })

  test("after hovers, notes and taps", async () => {
    const page = await openProject("tabs", { hasTouch: true })
    for (let round = 0; round < 5; round++) {
      await pointAt(page, "twice(1)", round % 2 ? "1" : "twice")
      await page.locator(".cm-tooltip-hover").waitFor()
      await page.locator(".cm-line").nth(1).getByText("twice").tap()
      await button(page, "Rename").waitFor()
      await page.keyboard.press("F1")
      await edit(page)
    }
    await eventually(() => survivors(page)).toBe(0)
  })

  test.each(["tabs", "shared"])("after renames, and edits of two files in turn: %s", async host => {
    const page = await openProject(host)
    for (let round = 0; round < 8; round++) {
      await show(page, round % 2 ? Other : Maths)
      await edit(page)
      await renameTwice(page, `twice${round}`)
      await page.keyboard.press("F1")
    }
    await eventually(() => survivors(page)).toBe(0)
  })
})
