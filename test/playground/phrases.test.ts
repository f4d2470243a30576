import fs from "node:fs"
import { expect, test } from "vitest"
import { phrases } from "../../src/playground/phrases"

test("the manual lists every phrase for translators", () => {
  const manual = fs.readFileSync("docs/embedding.md", "utf8")
  expect(Object.values(phrases).filter(phrase => !manual.includes(`\`${phrase}\``))).toEqual([])
})
