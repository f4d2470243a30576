import fs from "node:fs"
import { EditorState } from "@codemirror/state"
import { expect, test } from "vitest"
import { kotlinAnalysisPhrases } from "../../../src/analysis"
import { analysisDiagnostics } from "../../../src/analysis/diagnostics"
import { stateOf } from "../../support/editor"
import { caseFiles } from "./cases"

const translated = (code, phrases) =>
  analysisDiagnostics(stateOf(code, EditorState.phrases.of(phrases)), { wholeProgram: true })

test("the phrases that hosts have translated are still there", () => {
  const released = fs
    .readFileSync(new URL("released-phrases.txt", import.meta.url), "utf8")
    .trim()
    .split("\n")
  expect(released.filter(phrase => !kotlinAnalysisPhrases.includes(phrase))).toEqual([])
})

test("every message and every fix's name in the cases is a listed phrase", () => {
  const escaped = kotlinAnalysisPhrases.map(phrase =>
    phrase.replace(/[.*+?^()[\]{}|\\]/g, "\\$&").replace(/\$\d/g, ".*"),
  )
  const anyPhrase = new RegExp(`^(${escaped.join("|")})$`)
  const drawn = caseFiles.map(({ file }) => fs.readFileSync(file, "utf8")).join("")
  const texts = [...drawn.matchAll(/^(?: *\^+…? \w+ [\w*-]+:|==>) (.*)/gm)].map(([, text]) => text)
  expect(texts.length).toBeGreaterThan(300)
  expect(texts.filter(text => !anyPhrase.test(text))).toEqual([])
})

test("a host that translates only the general message gets that, and not an exact one in English", () => {
  const general = { "Expected $1, but this is $2": "$2 statt $1" }
  const exact = {
    "Expected $1, but this is $2: Kotlin never converts a number by itself, so use '$3'": "$2 wird nicht zu $1",
  }
  const messageWith = phrases => translated("fun f(a: Int): Long = a", phrases)[0].message
  expect(messageWith(general)).toBe("Int statt Long")
  expect(messageWith({ ...general, ...exact })).toBe("Int wird nicht zu Long")
})
