import { expect, test } from "vitest"
import { disagreements } from "../support/compare"
import { readSources } from "../support/sources"
import { judge } from "./oracle"
import { places } from "./places"

test.each(places)("the trees and colours of %s are the compiler's", place => {
  const sources = readSources([place]),
    found = []
  let accepted = 0
  for (const [source, verdict] of judge(sources)) {
    if (verdict.errors.length) continue
    accepted++
    found.push(...disagreements(source, verdict))
  }
  console.log(
    `${place}: the compiler's parser accepts ${accepted} of ${sources.length} files; disagreements: ${found.length}`,
  )
  expect(accepted).toBeGreaterThan(0)
  expect(found).toEqual([])
})
