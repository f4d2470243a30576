import { createState } from "../../src/playground/editor/state"
import { readSettings } from "../../src/playground/markup/settings"
import { splitSource } from "../../src/playground/markup/source"
import { parsed } from "../support/editor"

export function settingsFor(attributes = {}) {
  const element = { getAttribute: name => attributes[name] ?? null, hasAttribute: name => name in attributes }
  return readSettings(element, {})
}

/** The state of a sample's editor, for an element with these attributes. */
export function sampleState(code, attributes = {}) {
  const settings = settingsFor(attributes)
  return parsed(createState(splitSource(code, settings), settings))
}

export const inMain = (sample, before = "") => `${before}fun main() {\n//sampleStart\n${sample}\n//sampleEnd\n}`
