import { TreeFragment } from "@lezer/common"
import { parser } from "../../../src"
import { errors, shape } from "../../support/trees"
import { percent, placeOf, randomPicker } from "../tools"

export const about = "Random edits, and their undoing, after which the reused tree equals a fresh one."

const EditsPerFile = 3
const MaxDeleted = 9

// prettier-ignore
const insertions = [
  "", "\n", " ", "x", "1", ".", "(", ")", "{", "}", "<", ">", '"', '"""', "$", "${", "/*", "*/", "//", "@", ";",
  "else ", "get()", "\n.a", "\n?: b",
]

/** Nothing is reused in a short text, and a long one only takes time. */
const isWorthEditing = ({ text }) => text.length > 4_000 && text.length < 60_000

function applyEdit({ text, tree }, { from, to, insert }) {
  const change = { fromA: from, toA: to, fromB: from, toB: from + insert.length }
  const fragments = TreeFragment.applyChanges(TreeFragment.addTree(tree), [change])
  const edited = text.slice(0, from) + insert + text.slice(to)
  return { text: edited, tree: parser.parse(edited, fragments) }
}

/** Each edit is followed by the one that undoes it. */
function* randomEdits(text, pick) {
  for (let count = 0; count < EditsPerFile; count++) {
    const from = pick(text.length - MaxDeleted)
    const to = from + pick(2) * pick(MaxDeleted)
    const insert = insertions[pick(insertions.length)]
    yield { from, to, insert }
    yield { from, to: from + insert.length, insert: text.slice(from, to) }
  }
}

export function measure(sources, fail) {
  const pick = randomPicker(2)
  let edits = 0
  let same = 0
  for (const source of sources.filter(isWorthEditing)) {
    let current = { text: source.text, tree: parser.parse(source.text) }
    for (const edit of randomEdits(source.text, pick)) {
      current = applyEdit(current, edit)
      const fresh = parser.parse(current.text)
      // Lezer does not promise that the two recover from an error alike.
      if (errors(fresh).length) continue
      edits++
      if (shape(current.tree) === shape(fresh)) same++
      else fail(`stale tree after ${JSON.stringify(edit)} at ${placeOf(source, edit.from)}`)
    }
  }
  return { edits, same: percent(same, edits) }
}
