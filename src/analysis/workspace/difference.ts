import { ChangeSet, type Text } from "@codemirror/state"
import { difference } from "../../util/ranges"

/** One change that leads from a text to another, and leaves the start and the end that they share. */
export function changeBetween(before: Text, after: Text): ChangeSet {
  const { from, to, insert } = difference(before.toString(), after.toString())
  return ChangeSet.of({ from, to, insert: after.slice(from, from + insert.length) }, before.length)
}
