import { expect, test } from "vitest"
import { nameCases, readMarks } from "../semantics/name-cases"
import { positionOfX, typeCases } from "../semantics/type-cases"
import { resolveAll } from "./oracle"

const asSource = text => ({ name: "a.kt", text })

test("the names in the resolver's cases mean to the compiler what the cases say", () => {
  const programs = resolveAll(nameCases.map(readMarks).map(marks => ({ ...marks, name: "a.kt" })))
  const answers = programs.map(({ text, errors, refs, use }) => [
    text,
    errors,
    refs.find(([from]) => from === use)?.[3],
  ])
  expect(answers).toEqual(programs.map(({ text, declared }) => [text, [], declared]))
})

test("the types in the resolver's cases are the compiler's", () => {
  const programs = resolveAll(typeCases.map(([code]) => asSource(code)))
  const answers = programs.map(({ text, errors, vars }) => [
    text,
    errors,
    vars.find(([from]) => from === positionOfX(text))?.[2],
  ])
  expect(answers).toEqual(typeCases.map(([code, type]) => [code, [], type]))
})
