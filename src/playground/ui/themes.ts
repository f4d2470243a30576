// The editor's two themes, with a CSS variable for each colour.

import { HighlightStyle, syntaxHighlighting } from "@codemirror/language"
import type { Extension } from "@codemirror/state"
import { tags } from "@lezer/highlight"
import { buildTheme } from "../../theme/build"
import { darkPalette, lightPalette, type Palette } from "../../theme/palettes"

/** Each colour can be overridden by a CSS variable: `activeLine` by `--kotlin-active-line`. */
export function overridable(palette: Palette): Palette {
  const entries = Object.entries(palette).map(([name, colour]) => {
    const variable = name.replace(/[A-Z]/g, "-$&").toLowerCase()
    return [name, `var(--kotlin-${variable}, ${colour})`]
  })
  return Object.fromEntries(entries) as Palette
}

const light = buildTheme(overridable(lightPalette), false)
const dark = buildTheme(overridable(darkPalette), true)

export function themeFor(isDark: boolean): Extension {
  return isDark ? dark : light
}

/** For kinds of token that Kotlin does not have. The variables are set in `styles.ts`. */
export const otherLanguageColours: Extension = syntaxHighlighting(
  HighlightStyle.define([
    { tag: [tags.tagName, tags.standard(tags.variableName)], color: "var(--_keyword)" },
    { tag: tags.meta, color: "var(--_annotation)" },
  ]),
)
