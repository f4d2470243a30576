import { notebookParser } from "../parser"
import { type GivenChange, GivenText } from "../syntax/given-text"
import { parseText } from "../syntax/parsed-text"
import { checkOptions, indentUnit as anIndentUnit } from "../util/options"
import { formatChanges } from "./layout"

export interface FormatKotlinOptions {
  /** One level of indentation: spaces or tabs. Four spaces by default. */
  indentUnit?: string
}

const TabSize = 4

/** The changes that format a text, in order and in its own positions. */
function formattingOf(text: string, indentUnit = "    "): GivenChange[] {
  const given = new GivenText(text)
  const whole = { from: 0, to: given.doc.length }
  const changes = formatChanges(parseText(given.doc, notebookParser), [whole], { indentUnit, tabSize: TabSize })
  return given.changesToGiven(changes)
}

function withChanges(text: string, changes: readonly GivenChange[]): string {
  let changed = ""
  let end = 0
  for (const { from, to, insert } of changes) {
    changed += text.slice(end, from) + insert
    end = to
  }
  return changed + text.slice(end)
}

/** The text, laid out by the Kotlin coding conventions. It keeps its byte order mark and its kind of line break. */
export function formatKotlin(text: string, options: FormatKotlinOptions = {}): string {
  if (typeof text !== "string") throw new TypeError("formatKotlin: the text has to be a string")
  checkOptions("formatKotlin", options, { indentUnit: anIndentUnit })
  return withChanges(text, formattingOf(text, options.indentUnit))
}
