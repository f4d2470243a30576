import fs from "node:fs"
import { EditorState } from "@codemirror/state"
import { expect, test } from "vitest"
import { phrases, translatorOf } from "../../src/playground/phrases"

test("the manual lists every phrase for translators", () => {
  const manual = fs.readFileSync("docs/embedding.md", "utf8")
  expect(Object.values(phrases).filter(phrase => !manual.includes(`\`${phrase}\``))).toEqual([])
})

test.each(["Run", "constructor", "line $1", "$2 and $1", "$", "$$1", "$3"])("%j is said as an editor says it", text => {
  const translations = { Run: "Los", "line $1": "Zeile $1" }
  const state = EditorState.create({ extensions: EditorState.phrases.of(translations) })
  expect(translatorOf(translations).phrase(text, 1, "$1")).toBe(state.phrase(text, 1, "$1"))
})
