import { fileTests } from "@lezer/generator/test"
import { expect, test } from "vitest"
import { kotlinDiagnostics } from "../../src/lint"
import { disagreements } from "../support/compare"
import { stateOf } from "../support/editor"
import { filesIn, read } from "../support/trees"
import { judge } from "./oracle"

test("the stored verdicts are the compiler's", async () => {
  const verdicts = [...judge(filesIn("cases/syntax").map(name => ({ name, text: read(name) })))]
  expect(verdicts.flatMap(([, { errors }]) => errors)).toEqual([])
  const rows = verdicts.map(([{ name }, verdict]) => `${JSON.stringify(name)}: ${JSON.stringify(verdict)}`)
  await expect(`{\n${rows.join(",\n")}\n}\n`).toMatchFileSnapshot("../cases/verdicts.json")
})

/** The grammar takes a statement wherever an expression belongs, and the linter objects: f(val a = 1) */
const isLeftToLinter = text => kotlinDiagnostics(stateOf(text)).some(({ code }) => code === "expression-expected")

test("the compiler reads the corpus as we do", () => {
  const sources = filesIn("corpus").flatMap(file =>
    fileTests(read(file), file)
      .filter(({ expected }) => !expected.includes("InvalidNumber"))
      .map(({ name, text, expected }) => ({
        name: `${file}/${name}.kts`,
        text,
        broken: expected.includes("⚠") || isLeftToLinter(text),
      })),
  )
  for (const [source, verdict] of judge(sources)) {
    expect(verdict.errors.length > 0, source.name).toBe(source.broken)
    if (!source.broken) expect(disagreements(source, verdict)).toEqual([])
  }
})
