// Turns the text of an element into a program with an editable part.

import { parser } from "../../parser"
import type { Settings } from "./settings"

/** The program is `prefix + sample + suffix`. A prefix ends with a line break, and a suffix starts with one. */
export interface Source {
  readonly prefix: string
  readonly sample: string
  readonly suffix: string
  /** The `[mark]` placeholders, as ranges of the sample. */
  readonly marks: readonly { from: number; to: number }[]
}

const Start = "//sampleStart",
  End = "//sampleEnd"

/** The code of an element, and that of its `hidden-dependency` descendants. Leaves the element as it is. */
export function readElement(element: Element): { code: string; dependencies: string[] } {
  const copy = element.cloneNode(true) as Element
  const dependencies = Array.from(copy.querySelectorAll(".hidden-dependency"), dependency => {
    dependency.remove()
    return dedent(dependency.textContent)
  })
  return { code: dedent(copy.textContent), dependencies }
}

/** Strips blank lines from both ends, and the indentation that all lines share. A raw string keeps all it holds. */
export function dedent(html: string): string {
  const text = html
    .replace(/\r\n?/g, "\n")
    .replace(/^\s*\n/, "")
    .trimEnd()
  const tree = text.includes('"""') ? parser.parse(text) : null
  let pos = 0
  const lines = text.split("\n").map(line => {
    const inRawString = tree?.resolve(pos).name === "RawStringLiteral"
    pos += line.length + 1
    return { line, inRawString, indent: line.search(/[^ \t]|$/) }
  })
  const common = lines
    .filter(({ line, inRawString }) => !inRawString && !["", Start, End].includes(line.trim()))
    .reduce((least, { indent }) => Math.min(least, indent), Infinity)
  return lines
    .map(({ line, inRawString, indent }) => (inRawString ? line : line.slice(Math.min(indent, common))))
    .join("\n")
}

export function splitSource(
  code: string,
  { readsMarkers, sampleLines }: Pick<Settings, "readsMarkers" | "sampleLines">,
): Source {
  const [prefix, marked, suffix] = (sampleLines && splitAtLines(code, ...sampleLines)) ??
    (readsMarkers ? splitAtMarkers(code) : undefined) ?? ["", code, ""]
  const marks: { from: number; to: number }[] = []
  let removed = 0
  const sample = marked.replace(/\[mark\](.*?)\[\/mark\]/g, (whole, content: string, index: number) => {
    if (content) marks.push({ from: index - removed, to: index - removed + content.length })
    removed += whole.length - content.length
    return content
  })
  return { prefix, sample, suffix, marks }
}

type Parts = readonly [prefix: string, sample: string, suffix: string]

function splitAtLines(code: string, from: number, to: number): Parts | undefined {
  const lines = code.split("\n")
  if (from > lines.length) return undefined
  return [
    lines
      .slice(0, from - 1)
      .map(line => line + "\n")
      .join(""),
    lines.slice(from - 1, to).join("\n"),
    lines
      .slice(to)
      .map(line => "\n" + line)
      .join(""),
  ]
}

/** A marker on a line of its own takes that line with it. */
function splitAtMarkers(code: string): Parts | undefined {
  const start = code.indexOf(Start),
    end = code.indexOf(End, start)
  if (start < 0 || end < 0) return undefined
  const dropLineEnd = (text: string): string => text.replace(/\n?[ \t]*$/, ""),
    dropLineStart = (text: string): string => text.replace(/^[ \t]*\n?/, "")
  const before = dropLineEnd(code.slice(0, start)),
    after = dropLineStart(code.slice(end + End.length))
  return [
    before && before + "\n",
    dropLineEnd(dropLineStart(code.slice(start + Start.length, end))),
    after && "\n" + after,
  ]
}
