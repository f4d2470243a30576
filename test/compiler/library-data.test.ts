// The signatures in data/ are what the generator makes today. If this fails, run `npm run generate:data`.

import fs from "node:fs"
import { expect, test } from "vitest"
import { beyondSources } from "../../scripts/library/klibs"
import { jdkRelease, jdkReleaseFile, readData, shipped } from "../../scripts/library/shipped"
import { generateLibrary } from "../../src/cli/library"

const madeWith = fs.readFileSync(jdkReleaseFile, "utf8").trim()
const installed = jdkRelease()

const textsOf = ({ packages }) =>
  Object.entries(packages).flatMap(([name, declarations]) => declarations.map(([, text]) => `${name}: ${text}`))

/** Whether a JDK has the names of parameters depends on how it was built. */
const withoutParameterNames = text => text.replace(/(?<=[(,]|vararg )[\w$`]+:/g, "")

test.each(["coroutines", "kotlin-test"])("%s is current", async name => {
  expect(await generateLibrary(shipped[name])).toEqual(readData(name))
})

test.each(["js", "wasm"])("%s is current", platform => expect(beyondSources(platform)).toEqual(readData(platform)))

test.runIf(installed === madeWith)("jdk is current", async () => {
  expect(await generateLibrary(shipped.jdk)).toEqual(readData("jdk"))
})

test.runIf(installed !== madeWith)("jdk agrees with another JDK where JDKs agree", async () => {
  const own = new Set(textsOf(await generateLibrary(shipped.jdk)).map(withoutParameterNames))
  const stored = textsOf(readData("jdk")).map(withoutParameterNames)
  const changed = stored.filter(text => !own.has(text))
  console.log(
    `data/jdk.json is of JDK ${madeWith}, and this is ${installed}, so it cannot be compared exactly. ` +
      `Apart from the names of parameters, ${changed.length} of its ${stored.length} classes differ.`,
  )
  // These have been the same since Java 8.
  expect(changed.filter(text => /^java\.(util\.function|lang\.annotation):/.test(text))).toEqual([])
  const isSameFeatureRelease = parseInt(installed) === parseInt(madeWith)
  expect(changed.length / stored.length).toBeLessThan(isSameFeatureRelease ? 0.02 : 0.3)
})
