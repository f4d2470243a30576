// A page with an editor that has `basicSetup` and all of the package's extensions.

import { origin, visit, visitModule } from "./harness"

const module = `
  import { acceptCompletion, autocompletion, completionStatus, currentCompletions } from "@codemirror/autocomplete"
  import { markdown } from "@codemirror/lang-markdown"
  import { indentUnit, LanguageDescription } from "@codemirror/language"
  import { Compartment, EditorSelection, Transaction } from "@codemirror/state"
  import { basicSetup, EditorView, minimalSetup } from "codemirror"
  import { keywordCompletionSource, kotlin, kotlinLanguage, localCompletionSource } from "codemirror-lang-kotlin"
  import { kotlinLinter } from "codemirror-lang-kotlin/lint"
  import { kotlinAnalysis } from "codemirror-lang-kotlin/analysis"
  import { withCursors } from "./test/support/keys"

  const support = kotlin()
  const analysis = new Compartment()
  const host = markdown({ codeLanguages: [LanguageDescription.of({ name: "kotlin", support })] })
  const basic = [basicSetup, autocompletion({ activateOnTypingDelay: 0, interactionDelay: 0 })]
  const setups = {
    kotlin: [basic, support, analysis.of(kotlinAnalysis()), kotlinLinter({ delay: 50 })],
    linterOnly: [basic, support, kotlinLinter({ delay: 50 })],
    markdown: [basic, host, support.support],
    languageOnly: [basic, kotlinLanguage],
    minimal: [minimalSetup, support],
    sourcesOnly: [
      basic, kotlinLanguage, autocompletion({ override: [localCompletionSource, keywordCompletionSource] }),
    ],
  }

  const remotely = changes => view.dispatch({ changes, annotations: Transaction.remote.of(true) })

  Object.assign(window, {
    openEditor([code, setup]) {
      const cursors = [...code.matchAll(/¦/g)].map(({ index }, before) => EditorSelection.cursor(index - before))
      const selection = EditorSelection.create(cursors, cursors.length - 1)
      const extensions = [indentUnit.of("    "), setups[setup]]
      window.view?.destroy()
      window.view = new EditorView({ doc: code.replaceAll("¦", ""), selection, extensions, parent: document.body })
      view.focus()
    },
    isSettled: () => completionStatus(view.state) !== "pending",
    code: () => withCursors(view.state),
    labels: () => currentCompletions(view.state).map(({ label }) => label),
    dropAnalysis: () => view.dispatch({ effects: analysis.reconfigure([]) }),
    actions: {
      Pause() {},
      Accept: () => acceptCompletion(view),
      PeerAdds: () => remotely({ from: 0, insert: "// peer\\n" }),
      PeerRemoves: () => remotely({ from: 0, to: view.state.doc.line(2).from }),
    },
  })`

await visitModule(module, '<meta name="viewport" content="width=device-width">')

/** `options` are those of a browser context. */
export const visitEditor = options => visit(origin, options)

/** Each `¦` is a cursor. */
export const openEditor = (page, code, setup = "kotlin") =>
  page.evaluate(args => window.openEditor(args), [code, setup])

/** Waits for the list of completions. */
export const settled = page => page.waitForFunction("isSettled()")

/** The text with its cursors. */
export const codeIn = async page => (await page.evaluate("code()")).replace(/ +$/gm, "")
