import { StreamLanguage, type StreamParser } from "@codemirror/language"
import type { Extension } from "@codemirror/state"

export function languagesOf(parsers: Readonly<Record<string, StreamParser<unknown>>>): Record<string, Extension> {
  return Object.fromEntries(Object.entries(parsers).map(([mode, parser]) => [mode, StreamLanguage.define(parser)]))
}
