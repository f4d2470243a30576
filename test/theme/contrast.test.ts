import { expect, test } from "vitest"
import { darkPalette, lightPalette } from "../../src/theme/palettes"
import { editorStyles } from "../../src/theme/token-styles"

/** The channels of a colour, from 0 to 1, as it looks on `below`. */
function channels(hex, below) {
  const [red, green, blue, alpha = 1] = hex.match(/\w\w/g).map(pair => parseInt(pair, 16) / 255)
  return [red, green, blue].map((value, i) => (alpha === 1 ? value : value * alpha + channels(below)[i] * (1 - alpha)))
}

function luminance(rgb) {
  const [red, green, blue] = rgb.map(value => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

test.each([
  ["light", lightPalette],
  ["dark", darkPalette],
])("all text in the %s theme has the contrast of WCAG AA", (_, palette) => {
  const inks = new Set(["foreground", "lineNumber", ...editorStyles.flatMap(({ colour }) => colour ?? [])])
  const low = [...inks].flatMap(ink =>
    ["background", "activeLine", "selection", "panel", "use"].flatMap(ground => {
      const [darker, lighter] = [ink, ground]
        .map(name => luminance(channels(palette[name], palette.background)))
        .sort((a, b) => a - b)
      const ratio = (lighter + 0.05) / (darker + 0.05)
      return ratio < 4.5 ? `${ink} on ${ground}: ${ratio.toFixed(2)}` : []
    }),
  )
  expect(low).toEqual([])
})
