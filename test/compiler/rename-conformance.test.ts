// Renames the declarations of programs, and asks the compiler whether they still mean the same.

import { ChangeSet } from "@codemirror/state"
import { describe, expect, test } from "vitest"
import { kotlinAnalysis } from "../../src/analysis"
import { namesIn } from "../../src/analysis/names/occurrences"
import { snapshotOf } from "../../src/editor/snapshot"
import { renameAtCursor, doubtsAtCursor } from "../support/analysis"
import { parsed, stateOf } from "../support/editor"
import { readSources } from "../support/sources"
import { programsAmong, resolveAll } from "./oracle"
import { placesOfPrograms } from "./places"

/** Renames one declaration after another. It leaves those that are refused, or about which there is a warning. */
function renameAll(program, newName) {
  let state = stateOf(program.text, kotlinAnalysis({ wholeProgram: true }))
  let changes = ChangeSet.empty(state.doc.length)
  const names = namesIn(snapshotOf(state), [{ from: 0, to: state.doc.length }])
  const spellings = [...new Set(names.map(({ from, to }) => state.sliceDoc(from, to)))]
  const declared = names.filter(({ element, definition }) => element && definition?.nameElement === element)
  const counts = { renamed: 0, refused: 0, doubted: 0 }
  for (const [index, { from }] of declared.entries()) {
    state = state.update({ selection: { anchor: changes.mapPos(from, -1) } }).state
    const rename = renameAtCursor(state, newName(index, spellings))
    if (rename.refusal) {
      counts.refused++
    } else if (doubtsAtCursor(state).length) {
      counts.doubted++
    } else {
      counts.renamed++
      changes = changes.compose(rename.changes)
      state = parsed(rename.state)
    }
  }
  return { name: program.name, text: state.doc.toString(), original: program, changes, counts }
}

/** The first way in which a renamed program differs from its original. */
function difference({ name, text, original, changes, refs, errors, crash }) {
  const place = pos => `${name}:${text.slice(0, pos).split("\n").length}`
  if (crash) return `${name}: ${crash}`
  if (errors.length) return `${place(errors[0][0])} ${errors[0][4]}`
  if (refs.length !== original.refs.length) return `${name}: another number of references`
  const changed = refs.find(([, , kind, target], index) => {
    const [, , oldKind, oldTarget] = original.refs[index]
    return kind !== oldKind || target !== (oldTarget < 0 ? oldTarget : changes.mapPos(oldTarget, -1))
  })
  return changed && `${place(changed[0])} ${text.slice(changed[0], changed[1])} means something else`
}

describe.each(placesOfPrograms)("the programs of %s", place => {
  const programs = programsAmong(readSources([place]))

  test.skipIf(!programs.length).each([
    ["new names", index => (index % 3 ? `fresh${index}` : `\`fresh ${index}\``)],
    ["names that they already have", (index, spellings) => spellings[(index * 7 + 3) % spellings.length]],
  ])("compile with the same references after renames to %s", (title, newName) => {
    const results = programs.map(program => renameAll(program, newName))
    const total = key => results.reduce((sum, { counts }) => sum + counts[key], 0)
    const found = resolveAll(results).flatMap(result => difference(result) ?? [])
    console.log(
      `${place}, ${title}: in ${programs.length} programs ${total("renamed")} renamed, ${total("refused")} refused, ` +
        `${total("doubted")} warned about; programs that differ: ${found.length}`,
    )
    expect(total("renamed")).toBeGreaterThan(0)
    expect(found).toEqual([])
  })
})
