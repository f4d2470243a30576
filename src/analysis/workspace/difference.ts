import { ChangeSet, type Text } from "@codemirror/state"

/** One change that leads from a text to another, and leaves the start and the end that they share. */
export function difference(before: Text, after: Text): ChangeSet {
  const [a, b] = [before.toString(), after.toString()]
  const shortest = Math.min(a.length, b.length)
  let from = 0
  while (from < shortest && a[from] === b[from]) from++
  let tail = 0
  while (from + tail < shortest && a[a.length - tail - 1] === b[b.length - tail - 1]) tail++
  return ChangeSet.of({ from, to: a.length - tail, insert: after.slice(from, b.length - tail) }, a.length)
}
