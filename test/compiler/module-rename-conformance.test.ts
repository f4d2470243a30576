// Renames across the files of a module, and asks the compiler whether it still compiles.

import path from "node:path"
import { describe, expect, test } from "vitest"
import { kotlinAnalysis, KotlinWorkspace } from "../../src/analysis"
import { jdk } from "../../src/libraries/jdk"
import { renameInWorkspace, doubtsAtCursor, subjectAtCursor } from "../support/analysis"
import { stateOf } from "../support/editor"
import { readSources } from "../support/sources"
import { compile } from "./oracle"
import { places } from "./places"

const ownModules = ["demo/kotlin", "demo/server/kotlin"]

// The samples are programs of their own, and the standard library does not compile as it is shipped.
const given = places.filter(place => path.isAbsolute(place))

const MaxRenames = 150

/** Renames declarations from all over the module. It leaves those that are refused or warned about. */
function renameAll(files, newName) {
  const workspace = new KotlinWorkspace({ files })
  const symbols = () =>
    workspace.findSymbols("", Infinity).sort((a, b) => a.file.localeCompare(b.file) || a.from - b.from)
  const spellings = symbols().map(({ name }) => name)
  const counts = { renamed: 0, acrossFiles: 0, refused: 0, doubted: 0 }
  for (let index = 0; index < spellings.length; index += Math.ceil(spellings.length / MaxRenames)) {
    const { file, from } = symbols()[index]
    const { text } = workspace.getFile(file)
    const extensions = [kotlinAnalysis({ wholeProgram: true, libraries: [jdk] }), workspace.plugin(file)]
    const state = stateOf(`${text.slice(0, from)}¦${text.slice(from)}`, extensions)
    const subject = subjectAtCursor(state)
    if (!subject.refusal && doubtsAtCursor(state).length) {
      counts.doubted++
    } else if (renameInWorkspace(workspace, state, newName(index, spellings))) {
      counts.refused++
    } else {
      counts.renamed++
      counts.acrossFiles += Number(subject.uses.some(({ source }) => source.file))
    }
  }
  return { counts, renamed: files.map(({ name }) => workspace.getFile(name)) }
}

/** A rename may add an import, and keeps the other lines as they are. So those are counted from the end. */
function placeOf({ name, text }, { interval }) {
  if (!interval) return name
  const { line } = interval.start
  const lines = text.split("\n")
  return `${name}:${lines[line].startsWith("import ") ? lines[line] : line - lines.length}`
}

function faultyLines(files) {
  const { errors } = compile(files.map(({ text }) => text))
  return files.flatMap((file, index) => errors[index].map(error => ({ place: placeOf(file, error), error })))
}

describe.each(given.length ? given : ownModules)("the module %s", place => {
  const files = readSources([place]).filter(({ name }) => name.endsWith(".kt"))
  // A module may need libraries that are not at hand.
  const faulty = new Set(faultyLines(files).map(({ place }) => place))

  test.each([
    ["new names", index => `fresh${index}`],
    ["names that it already has", (index, spellings) => spellings[(index * 7 + 3) % spellings.length]],
  ])("has no new error after renames to %s", (title, newName) => {
    const { counts, renamed } = renameAll(files, newName)
    console.log(`${place}, ${title}: in ${files.length} files, with ${faulty.size} faulty lines,`, counts)
    expect(counts.renamed).toBeGreaterThan(0)
    expect(faultyLines(renamed).filter(({ place }) => !faulty.has(place))).toEqual([])
  })
})
