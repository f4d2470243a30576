// Follows the page between light and dark.

import type { Extension } from "@codemirror/state"
import { buildTheme } from "../../theme/build"
import { darkPalette, lightPalette, type Palette } from "../../theme/palettes"

/** Each colour can be overridden by a CSS variable: `activeLine` by `--kotlin-active-line`. */
export function overridable(palette: Palette): Palette {
  const entries = Object.entries(palette).map(([name, colour]) => [
    name,
    `var(--kotlin-${name.replace(/[A-Z]/g, "-$&").toLowerCase()}, ${colour})`,
  ])
  return Object.fromEntries(entries) as Palette
}

const light = buildTheme(overridable(lightPalette), false),
  dark = buildTheme(overridable(darkPalette), true)

export function themeFor(isDark: boolean): Extension {
  return isDark ? dark : light
}

const DarkQuery = "(prefers-color-scheme: dark)"

/** By the page's `color-scheme` where that names one scheme, and otherwise by the system's. */
export function pageIsDark(element: Element): boolean {
  const schemes = getComputedStyle(element).colorScheme.match(/\b(light|dark)\b/g) ?? []
  return schemes.length === 1 ? schemes[0] === "dark" : matchMedia(DarkQuery).matches
}

/** Calls `listener` whenever the answer of `pageIsDark` may have changed, until `signal` aborts. */
export function watchColourScheme(listener: () => void, signal: AbortSignal): void {
  const query = matchMedia(DarkQuery),
    observer = new MutationObserver(listener)
  query.addEventListener("change", listener)
  // A page's own switch sets a class or an attribute on one of these.
  for (const root of [document.documentElement, document.body]) observer.observe(root, { attributes: true })
  signal.addEventListener("abort", () => {
    query.removeEventListener("change", listener)
    observer.disconnect()
  })
}
