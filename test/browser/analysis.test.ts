import { describe, expect, test } from "vitest"
import { eventually, expectAccessible, visitModule } from "./harness"

/** An editor whose cursor is at the `¦`. */
async function openEditor(code, extensions = "kotlin(), kotlinAnalysis(), kotlinLight") {
  const page = await visitModule(
    `
    import { markdown } from "@codemirror/lang-markdown"
    import { forceParsing, HighlightStyle, LanguageDescription, syntaxHighlighting } from "@codemirror/language"
    import { EditorState } from "@codemirror/state"
    import { keymap } from "@codemirror/view"
    import { tags } from "@lezer/highlight"
    import { basicSetup, EditorView } from "codemirror"
    import { kotlin } from "codemirror-lang-kotlin"
    import { analysisKeymap, kotlinAnalysis } from "codemirror-lang-kotlin/analysis"
    import { kotlinDark, kotlinLight } from "codemirror-lang-kotlin/theme"
    window.view = new EditorView({
      doc: ${JSON.stringify(code.replace("¦", ""))},
      selection: { anchor: ${Math.max(0, code.indexOf("¦"))} },
      extensions: [basicSetup, EditorView.contentAttributes.of({ "aria-label": "Code", tabindex: "0" }), ${extensions}],
      parent: document.body,
    })
    forceParsing(view, view.state.doc.length, 1e5)
    view.focus()`,
    "<style>body { padding-top: 120px } .cm-editor { max-height: 400px }</style>",
  )
  await page.waitForSelector(".cm-focused")
  return page
}

/** The document, with the cursor in it. */
const text = page =>
  page.evaluate(`{
    const { head } = view.state.selection.main
    view.state.sliceDoc(0, head) + "¦" + view.state.sliceDoc(head)
  }`)

const shown = (page, name) => eventually(() => page.locator(`.cm-kotlin-${name}`).allTextContents())

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

/** Moves the pointer onto the last character of the last `code` in the document. */
async function pointAt(page, code) {
  const { x, y } = await page.evaluate(code => {
    const { left, top, height } = window.view.coordsForChar(
      window.view.state.sliceDoc().lastIndexOf(code) + code.length - 1,
    )
    return { x: left + 2, y: top + height / 2 }
  }, code)
  await page.mouse.move(x, y)
}

async function modClick(page, code) {
  await pointAt(page, code)
  await page.keyboard.down("Control")
  await page.mouse.down()
  await page.mouse.up()
  await page.keyboard.up("Control")
}

/** Installs `lookAt(code)`, which gives the colour and the line of the first character of the last `code`. */
const installLookAt = page =>
  page.evaluate(`window.lookAt = code => {
    const { node } = view.domAtPos(view.state.sliceDoc().lastIndexOf(code) + 1)
    const { color, textDecorationLine } = getComputedStyle(node.parentElement)
    return color + " " + textDecorationLine
  }`)

describe("hover", () => {
  const code = "/** Has <img src=x onerror=alert(1)>. */\nfun twice(a: Int = 1) = a * 2.0\nval b = tw¦ice()"

  test("the pointer gets the declaration, and the KDoc as text", async () => {
    const page = await openEditor(code)
    await pointAt(page, "twice")
    await shown(page, "code").toEqual(["fun twice(a: Int = …): Double"])
    await shown(page, "doc").toEqual(["Has <img src=x onerror=alert(1)>."])
    expect(await page.locator(".cm-tooltip img").count()).toBe(0)
  })

  test("F1 takes the place of the pointer's tooltip", async () => {
    const page = await openEditor(code)
    await pointAt(page, "twice")
    await shown(page, "code").toHaveLength(1)
    await press(page, "F1")
    expect(await page.locator(".cm-kotlin-info").count()).toBe(1)
  })

  test("F1 shows and announces it, until Escape or a move", async () => {
    const page = await openEditor(code)
    await page.evaluate(`
      window.announced = []
      new MutationObserver(records => {
        const texts = records.flatMap(({ addedNodes }) => [...addedNodes].map(node => node.textContent.trim()))
        announced.push(...texts.filter(Boolean))
      }).observe(document.querySelector(".cm-announced"), { childList: true })`)
    for (const key of ["Escape", "ArrowLeft"]) {
      await press(page, "F1")
      await shown(page, "code").toEqual(["fun twice(a: Int = …): Double"])
      expect(await page.evaluate("announced.splice(0)")).toEqual([expect.stringContaining("fun twice")])
      await press(page, key)
      await shown(page, "info").toEqual([])
    }
  })
})

describe("signature help", () => {
  const declarations = "fun f(a: Int, b: Int) {}\nfun f(c: String) {}\nval d = "

  test("it follows what is typed, and ends with the call", async () => {
    const page = await openEditor(`${declarations}¦`)
    await page.keyboard.type("f(")
    await shown(page, "parameter").toEqual(["a: Int"])
    await page.keyboard.type("1, ")
    await shown(page, "parameter").toEqual(["b: Int"])
    await page.keyboard.type("2)")
    await shown(page, "signature").toEqual([])
    expect(await text(page)).toBe(`${declarations}f(1, 2)¦`)
  })

  test("it goes when a panel takes the focus", async () => {
    const page = await openEditor(`${declarations}f(¦e)\nval e = ""`)
    await press(page, "Control+Shift+Space")
    await shown(page, "parameter").toEqual(["c: String"])
    await press(page, "F2")
    await shown(page, "signature").toEqual([])
  })

  test("keys open it, step through overloads and close it, and the arrows stay the editor's", async () => {
    const page = await openEditor(`${declarations}f(¦)`)
    await press(page, "Control+Shift+Space", "Control+Shift+ArrowDown")
    await shown(page, "parameter").toEqual(["c: String"])
    await press(page, "Control+Shift+ArrowUp")
    await shown(page, "parameter").toEqual(["a: Int"])
    await press(page, "Escape")
    await shown(page, "signature").toEqual([])
    await press(page, "Control+Shift+Space", "ArrowUp")
    expect(await text(page)).toMatch(/¦.*\nval d/)
    await shown(page, "signature").toEqual([])
  })
})

describe("navigation", () => {
  test.each([
    ["val a = 1\nval b = ¦a", "val ¦a = 1\nval b = a"],
    ["val b = listOf(1).map { it¦ }", "val b = listOf(1).map ¦{ it }"],
    ["data class A(val a: Int)\nval b = A(1).¦copy()", "data class ¦A(val a: Int)\nval b = A(1).copy()"],
    ["import a.B\nval b = ¦B()", "¦import a.B\nval b = B()"],
    ["import kotlin.math.PI as P\nval b = ¦P", "import kotlin.math.PI as ¦P\nval b = P"],
  ])("F12 in %j", async (code, expected) => {
    const page = await openEditor(code)
    await press(page, "F12")
    expect(await text(page)).toBe(expected)
  })

  test("F12 shows a declaration of the library", async () => {
    const page = await openEditor('val a = "".¦length')
    await press(page, "F12")
    await shown(page, "code").toEqual(["override val length: Int"])
  })

  test("Mod-click jumps from a name, and elsewhere adds a cursor", async () => {
    const page = await openEditor("val ab = 1\nval b = ab+2")
    await modClick(page, "= ab")
    expect(await text(page)).toBe("val ¦ab = 1\nval b = ab+2")
    await modClick(page, "+")
    expect(await page.evaluate("view.state.selection.ranges.length")).toBe(2)
  })

  test("the uses are marked, and F7 goes round them", async () => {
    const code = 'val «a = 1\nfun f(a: Int) = a\nval b = "$»a"'
    const at = mark => code.replace(mark, "¦").replace(/[«»]/g, "")
    const page = await openEditor(at("«"))
    await shown(page, "use").toEqual(["a", "a"])
    for (const [key, mark] of [
      ["F7", "»"],
      ["F7", "«"],
      ["Shift+F7", "»"],
    ]) {
      await press(page, key)
      expect(await text(page)).toBe(at(mark))
    }
    await press(page, "Control+Home")
    await shown(page, "use").toEqual([])
  })

  test("the list of references has overrides, works by keys, and follows edits", async () => {
    const page = await openEditor("interface I { fun ¦f() }\nclass A : I { override fun f() {} }\nval a = A().f()")
    await press(page, "Shift+F12")
    expect(await page.getByRole("option").allTextContents()).toEqual([
      "1: interface I { fun f() }",
      "2: class A : I { override fun f() {} }",
      "3: val a = A().f()",
    ])
    await expectAccessible(page)
    await page.evaluate('view.dispatch({ changes: { from: 0, insert: "// new\\n" } })')
    expect((await page.getByRole("option").allTextContents())[2]).toBe("4: val a = A().f()")
    await press(page, "ArrowDown")
    expect(await text(page)).toContain("override fun ¦f")
    await press(page, "ArrowDown", "Enter", "g")
    expect(await text(page)).toContain("A().g¦f()")
    await shown(page, "panel").toEqual([])
  })
})

test("a use that is deleted leaves the list of references, and one that is added joins it", async () => {
  const page = await openEditor("val ¦a = 1\nval b = a\nval c = a")
  await press(page, "Shift+F12")
  await page.evaluate("view.dispatch({ changes: { from: 10, to: 20 } })")
  expect(await page.getByRole("option").allTextContents()).toEqual(["1: val a = 1", "2: val c = a"])
  await shown(page, "title").toEqual(["References to 'a': 2"])
  await shown(page, "detail").toEqual(["Other files may have more"])
  await page.evaluate('view.dispatch({ changes: { from: view.state.doc.length, insert: " + a" } })')
  await shown(page, "title").toEqual(["References to 'a': 3"])
})

describe("rename", () => {
  const code = "val ¦a = 1\nfun f(b: Int) = a"

  test("it warns, refuses with a reason, and then is one step", async () => {
    const page = await openEditor(code)
    await press(page, "F2")
    await shown(page, "detail").toEqual(["Uses in other files will not be renamed"])
    await page.keyboard.type("b\n")
    await shown(page, "refusal").toEqual(["This would change what 'a' means on line 2"])
    await expectAccessible(page)
    await page.keyboard.type("c\n")
    expect(await text(page)).toBe("val ¦bc = 1\nfun f(b: Int) = bc")
    await press(page, "Control+z")
    expect(await text(page)).toBe(code)
  })

  test("Escape gives the focus back", async () => {
    const page = await openEditor(code)
    await press(page, "F2", "x", "Escape", "y")
    expect(await text(page)).toBe(code.replace("¦", "y¦"))
  })

  test("it outlasts edits from outside, and takes in the uses that they add", async () => {
    const page = await openEditor(code)
    await press(page, "F2", "x")
    await page.evaluate('view.dispatch({ changes: { from: 0, insert: "fun g() = a\\n" } })')
    await press(page, "y", "Enter")
    expect(await text(page)).toBe("fun g() = xy\nval ¦xy = 1\nfun f(b: Int) = xy")
  })

  test.each([
    ['{ from: 4, to: 5, insert: "c" }', "val z¦c = 1"],
    ['{ from: 5, insert: "c" }', "val z¦ac = 1"],
  ])("the edit %s of the name ends it, and the focus goes back", async (change, line) => {
    const page = await openEditor(code)
    await press(page, "F2")
    await page.evaluate(`view.dispatch({ changes: ${change} })`)
    await shown(page, "panel").toEqual([])
    await press(page, "z")
    expect(await text(page)).toContain(line)
  })

  test("a name of the library gets a translated reason", async () => {
    const phrases = `EditorState.phrases.of({ "'$1' is declared elsewhere": "$1 steht woanders" })`
    const page = await openEditor("val a = ¦listOf(1)", `kotlin(), kotlinAnalysis(), ${phrases}`)
    await press(page, "F2")
    await shown(page, "info").toEqual(["listOf steht woanders"])
  })
})

describe("colours", () => {
  const code =
    "enum class Kind { ONE }\nclass A(val pp: Int) {\n  fun g() { ¦ }\n" +
    "  var qq = 1\n  fun f() { var vv = Kind.ONE; vv; pp + qq }\n}"

  test("our themes tell properties, variables, entries and classes apart", async () => {
    const page = await openEditor(code)
    await installLookAt(page)
    await eventually(() => page.evaluate('["pp", "qq", "vv", "ONE", "Kind"].map(lookAt)')).toEqual([
      "rgb(135, 16, 148) none",
      "rgb(135, 16, 148) underline",
      "rgb(8, 8, 8) underline",
      "rgb(135, 16, 148) none",
      "rgb(138, 70, 0) none",
    ])
  })

  test("any theme gets them through standard tags", async () => {
    const style = `syntaxHighlighting(HighlightStyle.define([
      { tag: tags.variableName, color: "rgb(0, 0, 1)" },
      { tag: tags.propertyName, color: "rgb(0, 0, 2)" },
      { tag: tags.constant(tags.variableName), color: "rgb(0, 0, 3)" },
      { tag: tags.typeName, color: "rgb(0, 0, 4)" },
    ]))`
    const page = await openEditor(code, `kotlin(), kotlinAnalysis(), ${style}`)
    await installLookAt(page)
    await eventually(() => page.evaluate('["vv", "pp", "qq", "ONE", "Kind"].map(lookAt)')).toEqual(
      [1, 2, 2, 3, 4].map(blue => `rgb(0, 0, ${blue}) none`),
    )
  })

  test("they hold at every moment of typing, and go with their declaration", async () => {
    const page = await openEditor(code)
    await installLookAt(page)
    await eventually(() => page.evaluate('lookAt("qq")')).toBe("rgb(135, 16, 148) underline")
    await page.evaluate(`
      window.seen = new Set()
      window.observer = new MutationObserver(() => seen.add(lookAt("pp") + ", " + lookAt("qq")))
      observer.observe(view.contentDOM, { subtree: true, childList: true, attributes: true, characterData: true })`)
    await page.keyboard.type("if (1 > 2) {", { delay: 120 })
    await press(page, "Delete")
    await page.keyboard.type(" val s = 1 + }", { delay: 120 })
    expect(await page.evaluate("observer.disconnect(), [...seen]")).toEqual([
      "rgb(135, 16, 148) none, rgb(135, 16, 148) underline",
    ])

    await page.evaluate(`{
      const edit = (code, insert) => {
        const from = view.state.sliceDoc().indexOf(code)
        view.dispatch({ changes: { from, to: from + code.length, insert } })
      }
      edit("1 +", "1")
      edit("var qq", "var other")
    }`)
    await eventually(() => page.evaluate('lookAt("qq")')).toBe("rgb(8, 8, 8) none")
  })

  test("they follow the viewport of a long file", async () => {
    const page = await openEditor(`val pp = 1\n${"val b = 1\n".repeat(5000)}val c = pp`)
    await installLookAt(page)
    await press(page, "Control+End")
    await eventually(() => page.evaluate('lookAt("pp")')).toBe("rgb(135, 16, 148) none")
  })
})

test("inferred types are off by default, and change nothing that is typed", async () => {
  const code = "val a: Int = 1\nfun f() = listOf(a).map { b -> b > 0 }\nval c¦ = 1"
  const plain = await openEditor(code)
  await shown(plain, "use").toEqual(["c"])
  await shown(plain, "inlay").toEqual([])

  const page = await openEditor(code, "kotlin(), kotlinAnalysis({ inlayTypes: true })")
  await shown(page, "inlay").toEqual([": List<Boolean>", ": Int", ": Int"])
  await page.keyboard.type("d: Long", { delay: 120 })
  expect(await text(page)).toBe(code.replace("¦", "d: Long¦"))
  await shown(page, "inlay").toEqual([": List<Boolean>", ": Int"])
})

test("a read-only editor navigates, and does not rename", async () => {
  const page = await openEditor("val a = 1\nval b = ¦a", "kotlin(), kotlinAnalysis(), EditorState.readOnly.of(true)")
  await press(page, "F2", "F12")
  expect(await text(page)).toBe("val ¦a = 1\nval b = a")
  await shown(page, "use").toEqual(["a", "a"])
  await shown(page, "panel").toEqual([])
})

test("all of it works in a quoted Markdown fence", async () => {
  const language = `markdown({ codeLanguages: [LanguageDescription.of({ name: "kotlin", support: kotlin() })] })`
  const fence = (name, call) => `f\n\n> \`\`\`kotlin\n> fun ${name}(a: Int) = a\n> val b = ${call}\n> \`\`\``
  const page = await openEditor(fence("f", "¦"), `${language}, kotlinAnalysis({ inlayTypes: true })`)
  await page.keyboard.type("f(")
  await shown(page, "parameter").toEqual(["a: Int"])
  await press(page, "ArrowLeft", "F12")
  await shown(page, "use").toEqual(["f", "f"])
  await shown(page, "inlay").toEqual([": Int", ": Int"])
  await press(page, "F2", "g", "Enter")
  expect(await text(page)).toBe(fence("¦g", "g()"))
})

test("parts that are off leave their keys alone, and their commands still work", async () => {
  const code = "val a = 1\nval b = ¦a"
  const off = await openEditor(code, "kotlin(), kotlinAnalysis({ jumpToDefinition: false, rename: false })")
  await press(off, "F12", "F2")
  expect(await text(off)).toBe(code)
  await shown(off, "panel").toEqual([])

  const bare = await openEditor(code, "kotlin(), keymap.of(analysisKeymap)")
  await press(bare, "F2", "c", "Enter", "F12")
  expect(await text(bare)).toBe("val ¦c = 1\nval b = c")
})
