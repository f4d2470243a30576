// Agreement with the compiler on jars that are not shipped, in the programs of test/libraries/programs.

import { describe, expect, test } from "vitest"
import { compilerLibrary } from "../../scripts/kotlin-compiler"
import * as complete from "../measure/checks/complete"
import * as mistakes from "../measure/checks/mistakes"
import * as names from "../measure/checks/names"
import * as types from "../measure/checks/types"
import { classPathWith } from "../support/class-path"
import { requireGuava } from "../support/jars"
import { readSources } from "../support/sources"

const jarsByFolder = {
  guava: [requireGuava()],
  kotlin: ["kotlin-metadata-jvm.jar", "kotlin-scripting-common.jar"].map(compilerLibrary),
}

describe.each(Object.entries(jarsByFolder))("%s", async (folder, jars) => {
  const sources = readSources([`test/libraries/programs/${folder}`])
  const classPath = await classPathWith(jars)

  test.each([
    ["every name is known", names, { found: 100, libraryKnown: 100, wrong: 0 }],
    ["every type is the compiler's", types, { right: 100 }],
    ["every name after a dot is offered", complete, { offeredAfterDot: 100 }],
    ["every slip is caught, and no error invented", mistakes, { programs: sources.length, caught: 100, invented: 0 }],
  ])("%s", (_, check, wanted) => {
    const faults = []
    const figures = check.measure(sources, fault => faults.push(fault), classPath)
    expect(figures, faults.join("\n")).toMatchObject(wanted)
  })
})
