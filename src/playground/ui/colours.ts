// The colours of a sample, each with a CSS variable by which a page can override it.

import { darkPalette, lightPalette, type Palette } from "../../theme/palettes"

/** `activeLine` is `active-line`. */
export function cssName(name: string): string {
  return name.replace(/[A-Z]/g, "-$&").toLowerCase()
}

function overridable(palette: Palette): Palette {
  const entries = Object.entries(palette).map(([name, colour]) => [name, `var(--kotlin-${cssName(name)}, ${colour})`])
  return Object.fromEntries(entries) as Palette
}

export const lightColours = /* @__PURE__ */ overridable(lightPalette)
export const darkColours = /* @__PURE__ */ overridable(darkPalette)
