// The style sheet of all that is around the editor.

import { darkPalette, lightPalette, type Palette } from "../../theme/palettes"
import { overridable } from "./themes"

/** Sets a variable for each colour: `--_border` for the palette's `border`. */
function colours(palette: Palette, accent: string, onAccent: string): string {
  const variables = Object.entries(overridable(palette)).map(([name, colour]) => `--_${name}: ${colour};`)
  return `${variables.join("")}
    --_accent: var(--kotlin-accent, ${accent}); --_on-accent: var(--kotlin-on-accent, ${onAccent});`
}

// `&` stands for the class prefix.
const css = `
& {
  ${colours(lightPalette, "#6b2fe0", "#ffffff")}
  --_font: var(--kotlin-font-size, 14px)/1.5
    var(--kotlin-font-family, "JetBrains Mono", ui-monospace, Menlo, Consolas, monospace);
  color-scheme: light; box-sizing: border-box; max-width: 100%; min-width: 0; margin: 1em 0;
  text-align: left; white-space: normal; color: var(--_foreground); background: var(--_background);
  border: 1px solid var(--_border); border-radius: 8px; print-color-adjust: exact;
}
&[data-dark] { ${colours(darkPalette, "#b79cff", "#1b1230")} color-scheme: dark }
& [hidden] { display: none !important }
& .cm-editor, &-output { direction: ltr; unicode-bidi: isolate }
& .cm-editor, & .cm-scroller { border-radius: 7px 7px 0 0 }
& .cm-editor.cm-focused { outline: 2px solid var(--_accent); outline-offset: -1px }
& .cm-editor .cm-scroller { font: var(--_font); font-variant-ligatures: none; overflow: auto }
& .cm-editor .cm-content { padding: 10px 0 }
& .cm-editor .cm-line { padding: 0 14px }
& .cm-tooltip { font: 13px/1.4 system-ui, sans-serif }
& .cm-editor &-frame {
  box-shadow: inset 3px 0 var(--_border); background: color-mix(in srgb, var(--_border) 22%, transparent);
}
&-mark { outline: 1px dashed var(--_accent); border-radius: 2px }

&-toolbar {
  display: flex; flex-wrap: wrap; align-items: center; justify-content: flex-end; gap: 4px; padding: 6px 8px;
  font: 13px/1.4 system-ui, sans-serif;
}
&-spacer { flex: 1 }
& &-toolbar > button, & &-close {
  min-height: 30px; margin: 0; padding: 4px 10px; font: 13px/1.4 system-ui, sans-serif;
  color: var(--_lineNumber); background: none; border: 0; border-radius: 6px; cursor: pointer;
}
& &-toolbar > button:hover, & &-close:hover { color: var(--_foreground); background: var(--_selection) }
& &-toolbar > button&-run { min-width: 72px; font-weight: 600; color: var(--_on-accent); background: var(--_accent) }
& &-crosslink { padding: 6px 10px; color: var(--_accent) }
& :is(a, button, &-output):focus-visible { outline: 2px solid var(--_accent); outline-offset: 1px }
&-note, &-notice { color: var(--_lineNumber) }
&-note { padding: 0 6px }

&-sandbox {
  display: block; box-sizing: content-box; width: 100%; height: 300px; background: #fff; color-scheme: light;
  border: 0; border-top: 1px solid var(--_border);
}
&-console { display: flex; align-items: flex-start; border-radius: 0 0 7px 7px; background: var(--_panel) }
&-console[data-open] { padding: 6px; padding-inline: 14px 8px; border-top: 1px solid var(--_border) }
&-output {
  flex: 1; min-width: 0; max-height: 20em; overflow: auto;
  font: var(--_font); white-space: pre-wrap; overflow-wrap: anywhere;
}
&-console[data-open] &-output { padding: 4px 0 }
&-output div { unicode-bidi: plaintext }
&-error, &-stderr, &-failed { color: var(--_invalid) }
&-passed { color: var(--_string) }
&-summary { font-weight: 600 }
&-details { padding-left: 2ch }
&-comparison { display: grid; grid-template-columns: auto 1fr; gap: 2px 1ch; justify-items: start }
&-expected, &-actual { background: var(--_selection) }
& &-location { margin: 0; padding: 0; font: inherit; color: inherit; background: none; border: 0 }
& &-location:enabled { text-decoration: underline; cursor: pointer }

@media print {
  &-toolbar, & &-close, & .cm-gutters, & .cm-layer, & .cm-tooltip, & .cm-panels { display: none !important }
  & .cm-editor .cm-scroller, &-output { display: block !important; max-height: none !important; overflow: visible }
  & .cm-editor, & .cm-editor.cm-focused { display: block !important; border-radius: 7px; outline: 0 }
  & .cm-editor .cm-line { white-space: pre-wrap; overflow-wrap: anywhere }
}
`.replaceAll("&", ".kotlin-playground")

const sheets = new WeakMap<Node, HTMLStyleElement>()

/** Adds the styles to a document or a shadow root unless it has them, and says whether it did. */
export function addStyles(root: Document | ShadowRoot, nonce: string): boolean {
  const parent = "head" in root ? root.head : root
  if (!parent || sheets.get(root)?.parentNode === parent) return false
  const style = sheets.get(root) ?? document.createElement("style")
  if (nonce) style.nonce = nonce
  style.textContent = css
  sheets.set(root, style)
  // First, so that the page's own rules win.
  parent.prepend(style)
  return true
}
