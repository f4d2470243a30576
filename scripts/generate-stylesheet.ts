// Writes the stylesheet for `highlightKotlin` from the same palettes as the editor themes.

import fs from "node:fs"
import { darkPalette, lightPalette, type Palette } from "../src/theme/palettes"
import { propertiesOf, tokenStyles } from "../src/theme/token-styles"

function rule(selector: string, properties: Record<string, string>): string {
  const declarations = Object.entries(properties).map(
    ([name, value]) => `${name.replace(/[A-Z]/g, "-$&").toLowerCase()}: ${value}`,
  )
  return declarations.length ? `${selector} { ${declarations.join("; ")} }\n` : ""
}

function theme(root: string, palette: Palette): string {
  return (
    rule(root, { color: palette.foreground, background: palette.background }) +
    tokenStyles.map(style => rule(`${root} .kt-${style.name}`, propertiesOf(style, palette))).join("")
  )
}

fs.writeFileSync(
  "dist/highlight.css",
  `/* Give the <pre> the class kt-light, kt-dark, or kt-auto to follow the system. */
${theme(":is(.kt-light, .kt-auto)", lightPalette)}
${theme(".kt-dark", darkPalette)}
@media (prefers-color-scheme: dark) {
${theme(".kt-auto", darkPalette)}}
`,
)
