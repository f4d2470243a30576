import { autocompletion, startCompletion } from "@codemirror/autocomplete"
import { afterEach, beforeEach, expect, test, vi } from "vitest"
import { parser } from "../../src"
import { kotlinAnalysis, lazyLibrary } from "../../src/analysis"
import { jdk } from "../../src/libraries/jdk"
import { splitLibrary } from "../../src/library-file/split"
import { warmUp } from "../../src/typed-completion/warm-up"
import { resultsIn } from "../support/completion"
import { editorOf, stateOf } from "../support/editor"

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }))

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

/** An editor whose JDK is a copy, of which nothing has been parsed. */
function freshEditor(body) {
  const extensions = [autocompletion(), kotlinAnalysis({ libraries: [{ ...jdk }] })]
  return editorOf(stateOf(`import java.time.*\nfun main() { ${body} }`, extensions))
}

/** Tells the plugin of what `act` does to the editor, and lets it take all its steps. */
function warmUpAfter(editor, act) {
  const plugin = warmUp.create(editor)
  const startState = editor.state
  act(editor)
  plugin.update({ startState, state: editor.state, docChanged: editor.state.doc !== startState.doc })
  vi.runAllTimers()
}

const typing = text => editor => editor.dispatch({ ...editor.state.replaceSelection(text), userEvent: "input.type" })

/** The texts of the library that are parsed during `work`. */
function parsedDuring(work) {
  const parse = vi.spyOn(parser, "parse").mockClear()
  work()
  return parse.mock.calls.map(([text]) => text)
}

const labelsIn = ({ state }) => resultsIn(state, true).flatMap(({ options }) => options.map(({ label }) => label))

test.each([
  ["a dot", "LocalDate.now()¦", typing(".")],
  ["Ctrl-Space after a dot", "LocalDate.now().¦", startCompletion],
])("after %s, the list finds all that it needs parsed, and is the same", (_, body, act) => {
  const [cold, warm] = [freshEditor(body), freshEditor(body)]
  act(cold)
  expect(parsedDuring(() => labelsIn(cold))).not.toEqual([])
  warmUpAfter(warm, act)
  expect(parsedDuring(() => labelsIn(warm))).toEqual([])
  expect(labelsIn(warm)).toContain("plusDays")
  expect(labelsIn(warm)).toEqual(labelsIn(cold))
})

test("Ctrl-Space has the imported classes parsed", () => {
  const parsed = parsedDuring(() => warmUpAfter(freshEditor("val a = ¦"), startCompletion))
  expect(parsed).toContainEqual(expect.stringContaining("class MonthDay"))
})

test.each([" ", "L"])("typing %j, which opens no long list, has nothing parsed", text => {
  const editor = freshEditor("val a = ¦")
  expect(parsedDuring(() => warmUpAfter(editor, typing(text)))).toEqual([])
})

test("the focus has the extensions of common types parsed", () => {
  const editor = Object.assign(freshEditor("¦"), { hasFocus: true })
  const parsed = parsedDuring(() => warmUpAfter(editor, () => {}))
  expect(parsed).toContainEqual(expect.stringContaining("mapValues"))
})

test("the focus has no package fetched", () => {
  const load = vi.fn(() => new Promise(() => {}))
  const libraries = [lazyLibrary(splitLibrary(jdk).index, load)]
  const editor = Object.assign(editorOf(stateOf("", kotlinAnalysis({ libraries }))), { hasFocus: true })
  expect(parsedDuring(() => warmUpAfter(editor, () => {}))).not.toEqual([])
  expect(load.mock.calls).toEqual([])
})
