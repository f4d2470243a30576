// An editor with basicSetup and the analysis, with or without the JDK.

import { currentCompletions, startCompletion } from "@codemirror/autocomplete"
import { ensureSyntaxTree } from "@codemirror/language"
import { diagnosticCount, setDiagnostics } from "@codemirror/lint"
import { EditorState } from "@codemirror/state"
import { basicSetup, EditorView } from "codemirror"
import { kotlin } from "codemirror-lang-kotlin"
import { analysisDiagnostics, kotlinAnalysis } from "codemirror-lang-kotlin/analysis"
import { coroutines } from "codemirror-lang-kotlin/libraries/coroutines"
import { jdk } from "codemirror-lang-kotlin/libraries/jdk"
import { median, time } from "../race.js"
import { longestGapUntil } from "./gaps.js"

const Rounds = 15

const PatienceMs = 60_000

const analysisWith = libraries => [kotlin(), kotlinAnalysis({ libraries, wholeProgram: true })]

const view = new EditorView({ parent: document.body, extensions: [basicSetup, analysisWith([jdk, coroutines])] })

const hasAnswered = () => diagnosticCount(view.state) > 0 && currentCompletions(view.state).length > 0

function timeToCheck(doc, extensions) {
  const fresh = EditorState.create({ doc, extensions })
  ensureSyntaxTree(fresh, doc.length, PatienceMs)
  const { state } = fresh.update({})
  return time(() => analysisDiagnostics(state))
}

window.bench = {
  /** The median times to check a text without and with the JDK. They take turns, so that a busy machine slows both. */
  check(doc) {
    const setups = [[], [jdk]].map(analysisWith)
    const lap = () => setups.map(extensions => timeToCheck(doc, extensions))
    const laps = Array.from({ length: Rounds }, lap)
    return setups.map((_, index) => median(laps.map(times => times[index])))
  },

  /** Replaces the text, and asks for completions at its `¦`. Gives the longest freeze until all has been answered. */
  async show(text) {
    const end = performance.now() + PatienceMs
    const changes = { from: 0, to: view.state.doc.length, insert: text.replace("¦", "") }
    view.dispatch(setDiagnostics(view.state, []))
    view.focus()
    const editing = time(() => view.dispatch({ changes, selection: { anchor: text.indexOf("¦") } }))
    startCompletion(view)
    const waiting = await longestGapUntil(() => hasAnswered() || performance.now() > end)
    return { gap: Math.max(editing, waiting), hasAnswered: hasAnswered() }
  },
}
