// Two editors on one document, through Yjs.

import fc from "fast-check"
import { beforeEach, expect, test } from "vitest"
import { peerEdits } from "../support/peer"
import { eventually, visitModule } from "./harness"

let page

beforeEach(async () => {
  page = await visitModule(`
    import { autocompletion } from "@codemirror/autocomplete"
    import { indentUnit } from "@codemirror/language"
    import { basicSetup, EditorView } from "codemirror"
    import { kotlin } from "codemirror-lang-kotlin"
    import { kotlinAnalysis, renameSymbol } from "codemirror-lang-kotlin/analysis"
    import { kotlinLinter } from "codemirror-lang-kotlin/lint"
    import { yCollab } from "y-codemirror.next"
    import * as Y from "yjs"
    import { typeKeys, withCursors } from "./test/support/keys"
    import { changeFor } from "./test/support/peer"

    const replicas = [new Y.Doc(), new Y.Doc()]
    replicas.forEach((replica, index) => replica.on("update", update => Y.applyUpdate(replicas[1 - index], update)))
    const views = replicas.map(replica => new EditorView({
      extensions: [
        basicSetup, autocompletion({ interactionDelay: 0 }), indentUnit.of("    "),
        kotlin(), kotlinAnalysis(), kotlinLinter(), yCollab(replica.getText(), null),
      ],
      parent: document.body,
    }))
    const [mine, peers] = views

    window.share = code => {
      const changes = { from: 0, to: mine.state.doc.length, insert: code.replace("¦", "") }
      mine.dispatch({ changes, selection: { anchor: code.indexOf("¦") } })
      mine.focus()
    }
    window.peerTypes = ([anchor, keys]) => {
      peers.dispatch({ selection: { anchor } })
      typeKeys(peers, keys)
    }
    window.peerDeletes = ([from, to]) => peers.dispatch({ changes: { from, to } })
    window.renameAround = ([code, edits]) => {
      share(code)
      renameSymbol(mine)
      for (const edit of edits) peers.dispatch({ changes: changeFor(peers.state.doc, edit) })
      const before = withCursors(mine.state)
      const field = mine.dom.querySelector(".cm-kotlin-panel input")
      if (field) {
        field.value = "total"
        for (const key of ["Enter", "Escape"]) field.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }))
      }
      return { before, after: peers.state.doc.toString() }
    }
    window.texts = () => views.map(view => view.state.doc.toString())`)
})

const share = code => page.evaluate(text => window.share(text), code)
const peerTypes = (pos, keys) => page.evaluate(args => window.peerTypes(args), [pos, keys])
const peerDeletes = (from, to) => page.evaluate(args => window.peerDeletes(args), [from, to])
const expectBoth = code => eventually(() => page.evaluate("texts()")).toEqual([code, code])
const selected = label => page.locator("[aria-selected] .cm-completionLabel", { hasText: label }).waitFor()

test("code that two people type in turns comes out whole", async () => {
  const header = "fun first() {\n    \n}\n"
  await share(`${header}fun second(items: List<String>) {\n    ¦\n}`)
  const mine = [...'items.forEach { item ->\nprintln("${item.length}")\n}']
  const theirs = [..."check(listOf(1)[0] > 0)"]
  for (const [index, key] of mine.entries()) {
    await page.keyboard.type(key)
    if (theirs[index]) await peerTypes(header.indexOf("\n}") + index, theirs[index])
  }
  await expectBoth(
    "fun first() {\n    check(listOf(1)[0] > 0)\n}\nfun second(items: List<String>) {\n" +
      '    items.forEach { item ->\n        println("${item.length}")\n    }\n}',
  )
})

test("a safe call lands on its dot after the peer has added and removed lines", async () => {
  await share("// gone\n\nfun f(s: String?) = s¦")
  await page.keyboard.type(".leng")
  await selected("length")
  await peerDeletes(0, "// gone\n".length)
  await peerTypes(0, "val a = 1")
  await page.keyboard.press("Enter")
  await expectBoth("val a = 1\nfun f(s: String?) = s?.length")
})

test("an import that the peer has just added is not added again", async () => {
  await share("\n\nval a = ¦")
  await page.keyboard.type("sqr")
  await selected("sqrt")
  await peerTypes(0, "import kotlin.math.sqrt")
  await page.keyboard.press("Enter")
  await expectBoth("import kotlin.math.sqrt\n\nval a = sqrt()")
})

test("a fix follows its mistake", async () => {
  await share("\nval a = 1.5d¦")
  await page.locator(".cm-lintRange-error").first().waitFor()
  await page.keyboard.press("Control+Shift+M")
  await peerTypes(0, "val b = 2")
  await page.locator(".cm-diagnosticAction").first().click()
  await expectBoth("val b = 2\nval a = 1.5")
})

test("a rename takes in the use that the peer has just written", async () => {
  await share("\nfun f¦() = 1")
  await page.keyboard.press("F2")
  await page.getByLabel("New name").fill("count")
  await peerTypes(0, "val a = f()")
  await page.keyboard.press("Enter")
  await expectBoth("val a = count()\nfun count() = 1")
})

test("a rename does what it would on the final text, or nothing", async () => {
  const code = 'val co¦unt = 1\nfun f(n: Int) = count + n\nfun g(count: Int) = f(count)\nval b = "$count"\n'
  const rename = (text, edits) => page.evaluate(args => window.renameAround(args), [text, edits])
  let renamed = 0
  const property = fc.asyncProperty(peerEdits, async edits => {
    const { before, after } = await rename(code, edits)
    if (after === before.replace("¦", "")) return
    renamed++
    expect(after).toBe((await rename(before, [])).after)
  })
  await fc.assert(property, { seed: 16, numRuns: 60 })
  expect(renamed).toBeGreaterThan(20)
})
