// The style sheet of a sample, but for what CodeMirror brings.

import type { Palette } from "../../theme/palettes"
import { tokenStyles } from "../../theme/token-styles"
import { cssName, darkColours, lightColours } from "./colours"
import { TabSize } from "../markup/margin"

/** Sets a variable for each colour: `--_border` for the palette's `border`. */
function colours(palette: Palette, accent: string, onAccent: string): string {
  const variables = Object.entries(palette).map(([name, colour]) => `--_${name}: ${colour};`)
  return `${variables.join("")}
    --_accent: var(--kotlin-accent, ${accent}); --_on-accent: var(--kotlin-on-accent, ${onAccent});`
}

const tokenRules = tokenStyles.map(({ name, colour, font = {} }) => {
  const properties = Object.entries(font).map(([property, value]) => `${cssName(property)}: ${value};`)
  return `&-listing .kt-${name} { ${colour ? `color: var(--_${colour});` : ""} ${properties.join(" ")} }`
})

// `&` stands for the class prefix. A listing has the measures of an editor, so that nothing moves when one takes over.
const css = `
& {
  ${colours(lightColours, "#6b2fe0", "#ffffff")}
  --_font: var(--kotlin-font-size, 14px)/1.5
    var(--kotlin-font-family, "JetBrains Mono", ui-monospace, Menlo, Consolas, monospace);
  color-scheme: light; box-sizing: border-box; max-width: 100%; min-width: 0; margin: 1em 0;
  text-align: left; white-space: normal; color: var(--_foreground); background: var(--_background);
  border: 1px solid var(--_border); border-radius: 8px; print-color-adjust: exact;
}
&[data-dark] { ${colours(darkColours, "#b79cff", "#1b1230")} color-scheme: dark }
& [hidden] { display: none !important }
& .cm-editor, &-listing, &-output { direction: ltr; unicode-bidi: isolate }
& .cm-editor, & .cm-scroller, &-listing { border-radius: 7px 7px 0 0 }
& .cm-editor.cm-focused, &-listing:focus-within { outline: 2px solid var(--_accent); outline-offset: -1px }
& .cm-editor .cm-scroller, &-listing, & &-draft { font: var(--_font); font-variant-ligatures: none; overflow: auto }
&-listing { display: flex; align-items: flex-start; white-space: pre; tab-size: ${TabSize} }
${tokenRules.join("\n")}
&-numbers {
  position: sticky; left: 0; z-index: 1; flex: none; box-sizing: border-box; min-width: 21px;
  padding: 10px 3px 10px 5px; text-align: right; color: var(--_lineNumber); background: var(--_background);
  border-right: 1px solid var(--_border); -webkit-user-select: none; user-select: none;
}
&-code { flex: 1 0 auto; cursor: text }
&-listing ::selection { background: var(--_selection) }
&-sample { position: relative }
& &-draft {
  position: absolute; inset: 0; box-sizing: border-box; width: 100%; height: 100%; min-height: 0; margin: 0;
  color: transparent; caret-color: var(--_foreground); background: none; border: 0; outline: 0; box-shadow: none;
  letter-spacing: inherit; white-space: pre; overflow: hidden; resize: none; pointer-events: none;
}
&-listing &-draft::selection { color: var(--_foreground) }
& .cm-editor .cm-content, &-code { padding: 10px 0 }
& .cm-editor .cm-line, &-code > &-frame, &-text, & &-draft { padding: 0 14px }
& .cm-tooltip { font: 13px/1.4 system-ui, sans-serif }
& .cm-editor &-frame, &-listing &-frame {
  box-shadow: inset 3px 0 var(--_border); background: color-mix(in srgb, var(--_border) 22%, transparent);
}
/* CodeMirror draws these with an image, which a Content-Security-Policy may block. */
& .cm-editor .cm-lintRange {
  background-image: none; text-decoration-line: underline; text-decoration-style: wavy; text-decoration-thickness: 1px;
  text-decoration-color: var(--_lineNumber); text-decoration-skip-ink: none; text-underline-offset: 2px;
}
& .cm-editor .cm-lintRange-warning { text-decoration-color: orange }
& .cm-editor .cm-lintRange-error { text-decoration-color: var(--_invalid) }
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
@media (hover: hover) {
  & &-toolbar > button:hover, & &-close:hover { color: var(--_foreground); background: var(--_selection) }
}
& &-toolbar > button[aria-disabled="true"] {
  opacity: 0.45; color: var(--_lineNumber); background: none; cursor: default;
}
& &-toolbar > button&-run { min-width: 72px; font-weight: 600; color: var(--_on-accent); background: var(--_accent) }
& &-crosslink { padding: 6px 10px; color: var(--_accent) }
& :is(a, button, &-output):focus-visible { outline: 2px solid var(--_accent); outline-offset: 1px }
&-note, &-notice { color: var(--_lineNumber) }
&-note { padding: 0 6px }
&-lack { flex-basis: 100%; padding: 0 6px; color: var(--_invalid) }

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

@media (pointer: coarse) {
  & &-toolbar > button, & &-close { min-width: 44px; min-height: 44px }
  & &-crosslink { padding-block: 13px }
  & &-location { display: inline-block; margin-block: -12px; padding-block: 12px }
}

@media print {
  &-toolbar, & &-close, &-numbers, &-draft, & .cm-gutters, & .cm-layer, & .cm-tooltip, & .cm-panels {
    display: none !important;
  }
  & .cm-editor .cm-scroller, &-listing, &-output {
    display: block !important; max-height: none !important; overflow: visible;
  }
  & .cm-editor, & .cm-editor.cm-focused, &-listing:focus-within {
    display: block !important; border-radius: 7px; outline: 0;
  }
  & .cm-editor .cm-line, &-listing { white-space: pre-wrap; overflow-wrap: anywhere }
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
