import type { Extension } from "@codemirror/state"
import { buildTheme } from "./build"
import { darkPalette, lightPalette } from "./palettes"

/** An editor theme and highlight style after IntelliJ Light. */
export const kotlinLight: Extension = /* @__PURE__ */ buildTheme(lightPalette, false)

/** An editor theme and highlight style after Darcula. */
export const kotlinDark: Extension = /* @__PURE__ */ buildTheme(darkPalette, true)
