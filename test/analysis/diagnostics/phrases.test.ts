import fs from "node:fs"
import { expect, test } from "vitest"
import { kotlinAnalysisPhrases } from "../../../src/analysis"
import { caseFiles } from "./cases"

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
