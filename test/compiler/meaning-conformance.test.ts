import { describe, expect, test } from "vitest"
import { shippedClassPath } from "../support/class-path"
import { compareLibraryNames, compareNames, compareTypes } from "../support/meaning"
import { readSources } from "../support/sources"
import { programsAmong } from "./oracle"
import { placesOfPrograms } from "./places"

const { extension } = shippedClassPath

/** An unknown answer is never wrong, so without a floor a resolver that knows nothing would pass. */
function knownShareIn(place) {
  // Files from elsewhere may use what the resolver does not follow.
  return place === "samples" ? 1 : 0.95
}

describe.for(placesOfPrograms)("in %s", place => {
  const programs = programsAmong(readSources([place]))

  test.skipIf(place !== "samples" && !programs.length).each([
    ["names of the file", program => compareNames(program, extension).filter(({ isOwn, isWrong }) => isOwn || isWrong)],
    ["names of libraries", program => compareLibraryNames(program, extension)],
    ["types", program => compareTypes(program, extension)],
  ])("the %s are known, and are the compiler's", (what, compare) => {
    const answers = programs.flatMap(compare)
    const unknown = answers.filter(({ fault, isWrong }) => fault && !isWrong).map(({ fault }) => fault)
    console.log(`${place}: ${programs.length} programs; ${unknown.length} of ${answers.length} ${what} are unknown`)
    expect(answers.filter(({ isWrong }) => isWrong).map(({ fault }) => fault)).toEqual([])
    expect(1 - unknown.length / answers.length, unknown.join("\n")).toBeGreaterThanOrEqual(knownShareIn(place))
  })
})
