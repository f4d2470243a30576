// What is shown of a KDoc, and in which order.

import type { EditorState } from "@codemirror/state"
import * as phrases from "../phrases"
import { type Markup, readMarkdown, tagged } from "./markup"
import { type Section, sectionsOf, textOn } from "./sections"

/** `@sample` names code that is not at hand, and `@suppress` is for tools. */
const hiddenTags = ["sample", "suppress"]

const headings = new Map([
  ["constructor", phrases.Constructor],
  ["receiver", phrases.Receiver],
  ["param", phrases.Parameters],
  ["property", phrases.Properties],
  ["return", phrases.Returns],
  ["throws", phrases.Throws],
  ["exception", phrases.Throws],
  ["see", phrases.SeeAlso],
  ["since", phrases.Since],
  ["author", phrases.Author],
])

function entryFor({ subject, text }: Omit<Section, "tag">): Markup {
  const name = subject ? [tagged("code", subject), " "] : []
  return { tag: "dd", children: [...name, ...readMarkdown(text)] }
}

/** The description, and then the tags under their headings. */
export function inFull(state: EditorState, comment: string): Markup[] {
  const [description, ...sections] = sectionsOf(comment)
  const entries = new Map<string, Markup[]>()
  for (const section of sections.filter(({ tag }) => !hiddenTags.includes(tag))) {
    const heading = state.phrase(headings.get(section.tag) ?? `@${section.tag}`)
    entries.set(heading, [...(entries.get(heading) ?? []), entryFor(section)])
  }
  const children = [...entries].flatMap(([heading, list]) => [tagged("dt", heading), ...list])
  return [...readMarkdown(description.text), ...(children.length ? [{ tag: "dl", children } as const] : [])]
}

/** The first paragraph, and what is said of one parameter. */
export function inBrief(comment: string, parameter: string | undefined): Markup[] {
  const summary = readMarkdown(sectionsOf(comment)[0].text).slice(0, 1)
  const text = parameter && textOn(parameter, comment)
  return text ? [...summary, tagged("dl", entryFor({ subject: parameter, text }))] : summary
}
