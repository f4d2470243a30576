import { expect, test } from "vitest"
import { shippedClassPath } from "../support/class-path"
import { compareNames, compareTypes } from "../support/meaning"
import { readSources } from "../support/sources"
import { programsAmong } from "./oracle"

const { extension } = shippedClassPath

// The library's own files do not compile alone.
const places = JSON.parse(process.env.KOTLIN_PLACES ?? '["samples"]').filter(place => place !== "stdlib")

test.for(places)("no name or type in %s differs from the compiler's", (place, { skip }) => {
  const programs = programsAmong(readSources([place]))
  if (!programs.length) skip("no file there compiles by itself")
  const answers = programs.flatMap(program => [
    ...compareNames(program, extension),
    ...compareTypes(program, extension),
  ])
  const unknown = answers.filter(({ fault, isWrong }) => fault && !isWrong)
  console.log(
    `${place}: ${programs.length} programs; ${unknown.length} of ${answers.length} names and types are unknown`,
  )
  expect(answers.length).toBeGreaterThan(unknown.length)
  expect(answers.filter(({ isWrong }) => isWrong).map(({ fault }) => fault)).toEqual([])
})
