// The editor's two themes.

import { HighlightStyle, syntaxHighlighting } from "@codemirror/language"
import type { Extension } from "@codemirror/state"
import { tags } from "@lezer/highlight"
import { buildTheme } from "../../theme/build"
import { darkColours, lightColours } from "../ui/colours"

const light = buildTheme(lightColours, false)
const dark = buildTheme(darkColours, true)

export function themeFor(isDark: boolean): Extension {
  return isDark ? dark : light
}

/** For kinds of token that Kotlin does not have. The variables are set in `ui/styles.ts`. */
export const otherLanguageColours: Extension = syntaxHighlighting(
  HighlightStyle.define([
    { tag: [tags.tagName, tags.standard(tags.variableName)], color: "var(--_keyword)" },
    { tag: tags.meta, color: "var(--_annotation)" },
  ]),
)
