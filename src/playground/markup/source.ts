// Splits a program into its editable part and the code around that.

import { difference, type Range, touches } from "../../util/ranges"
import type { Settings } from "./settings"

/** The program is `prefix + sample + suffix`. A prefix ends with a line break, and a suffix starts with one. */
export interface Source {
  readonly prefix: string
  readonly sample: string
  readonly suffix: string
  /** The `[mark]` placeholders, as ranges of the sample. */
  readonly marks: readonly Range[]
}

type Frame = Pick<Source, "prefix" | "suffix">

type Parts = readonly [prefix: string, sample: string, suffix: string]

type Splitting = Pick<Settings, "readsMarkers"> & Partial<Pick<Settings, "sampleLines">>

export const StartMarker = "//sampleStart"
export const EndMarker = "//sampleEnd"

export function programOf({ prefix, sample, suffix }: Source): string {
  return prefix + sample + suffix
}

export function isFramed({ prefix, suffix }: Frame): boolean {
  return !!(prefix || suffix)
}

export function hasSameFrame(a: Frame, b: Frame): boolean {
  return a.prefix === b.prefix && a.suffix === b.suffix
}

/** A placeholder ends with its first edit. White space that comes or goes beside it is no edit of it. */
export function endsPlaceholder(mark: Range, change: Range, removedAndInserted: string): boolean {
  const overlaps = change.from < mark.to && mark.from < change.to
  return overlaps || (touches(mark, change) && !!removedAndInserted.trim())
}

/** The source after an edit that has left `sample`. */
export function withSample(source: Source, sample: string): Source {
  const change = difference(source.sample, sample)
  const removedAndInserted = source.sample.slice(change.from, change.to) + change.insert
  const growth = sample.length - source.sample.length
  const marks = source.marks
    .filter(mark => !endsPlaceholder(mark, change, removedAndInserted))
    .map(mark => (mark.from < change.to ? mark : { from: mark.from + growth, to: mark.to + growth }))
  return { ...source, sample, marks }
}

export function splitSource(code: string, { readsMarkers, sampleLines }: Splitting): Source {
  const atLines = sampleLines && splitAtLines(code, ...sampleLines)
  const atMarkers = readsMarkers && splitAtMarkers(code)
  const [prefix, marked, suffix] = atLines || atMarkers || ["", code, ""]
  const marks: Range[] = []
  let removed = 0
  const sample = marked.replace(/\[mark\](.*?)\[\/mark\]/g, (whole, content: string, index: number) => {
    const from = index - removed
    if (content) marks.push({ from, to: from + content.length })
    removed += whole.length - content.length
    return content
  })
  return { prefix, sample, suffix, marks }
}

/** A program without markers, split to fit a frame that it still has around it. */
export function inFrame(source: Source, { prefix, suffix }: Frame): Source | undefined {
  const { sample: code } = source
  const end = code.length - suffix.length
  const fits = end >= prefix.length && code.startsWith(prefix) && code.endsWith(suffix)
  if (isFramed(source) || !fits) return undefined
  const marks = source.marks.map(({ from, to }) => ({ from: from - prefix.length, to: to - prefix.length }))
  return { prefix, sample: code.slice(prefix.length, end), suffix, marks }
}

function splitAtLines(code: string, from: number, to: number): Parts | undefined {
  const lines = code.split("\n")
  if (from > lines.length) return undefined
  const before = lines.slice(0, from - 1).map(line => line + "\n")
  const after = lines.slice(to).map(line => "\n" + line)
  return [before.join(""), lines.slice(from - 1, to).join("\n"), after.join("")]
}

/** A marker on a line of its own takes that line with it. */
function splitAtMarkers(code: string): Parts | undefined {
  const start = code.indexOf(StartMarker)
  const end = code.indexOf(EndMarker, start)
  if (start < 0 || end < 0) return undefined
  const before = dropBlankEnd(code.slice(0, start))
  const between = code.slice(start + StartMarker.length, end)
  // In `//sampleStart f() //sampleEnd` there is no other line that could be the sample.
  const sample = between.includes("\n") ? dropRestOfLine(between) : between.trimStart()
  const rest = code.slice(end + EndMarker.length)
  // Kotlin Playground keeps all that follows a marker, and `//sampleEnd }` relies on that.
  const after = /^[ \t]*[)}]/.test(rest) ? rest.trimStart() : dropRestOfLine(rest)
  return [before && before + "\n", dropBlankEnd(sample), after && "\n" + after]
}

function dropBlankEnd(text: string): string {
  return text.replace(/\n?[ \t]*$/, "")
}

/** A marker starts a comment: `//sampleStart (a loop)`. */
function dropRestOfLine(text: string): string {
  return text.replace(/^[^\n]*\n?/, "")
}
