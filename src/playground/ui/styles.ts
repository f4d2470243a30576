import { darkPalette, lightPalette, type Palette } from "../../theme/palettes"
import { overridable } from "../page/colour-scheme"

function colours(palette: Palette, accent: string, onAccent: string): string {
  const { background, foreground, panel, border, lineNumber, invalid, annotation, selection } = overridable(palette)
  return `--_background: ${background}; --_foreground: ${foreground}; --_panel: ${panel}; --_border: ${border}; --_muted: ${lineNumber};
    --_error: ${invalid}; --_warning: ${annotation}; --_selection: ${selection};
    --_accent: var(--kotlin-accent, ${accent}); --_on-accent: var(--kotlin-on-accent, ${onAccent});`
}

// `&` stands for the class prefix.
const css = `
& {
  ${colours(lightPalette, "#6b2fe0", "#ffffff")}
  --_font: var(--kotlin-font-size, 14px)/1.5 var(--kotlin-font-family, "JetBrains Mono", ui-monospace, Menlo, Consolas, monospace);
  color-scheme: light; box-sizing: border-box; max-width: 100%; min-width: 0; margin: 1em 0; text-align: left; white-space: normal;
  color: var(--_foreground); background: var(--_background); border: 1px solid var(--_border); border-radius: 8px;
}
&[data-dark] { ${colours(darkPalette, "#b79cff", "#1b1230")} color-scheme: dark }
& [hidden] { display: none !important }
& .cm-editor, & .cm-scroller { border-radius: 7px 7px 0 0 }
& .cm-editor.cm-focused { outline: 2px solid var(--_accent); outline-offset: -1px }
& .cm-editor .cm-scroller { font: var(--_font); font-variant-ligatures: none; overflow: auto }
& .cm-editor .cm-content { padding: 10px 0 }
& .cm-editor .cm-line { padding: 0 14px }
& .cm-tooltip { font: 13px/1.4 system-ui, sans-serif }
& .cm-editor &-frame { box-shadow: inset 3px 0 var(--_border); background: color-mix(in srgb, var(--_border) 22%, transparent) }
&-mark { outline: 1px dashed var(--_accent); border-radius: 2px }
&-toolbar { display: flex; flex-wrap: wrap; align-items: center; justify-content: flex-end; gap: 4px; padding: 6px 8px; font: 13px/1.4 system-ui, sans-serif }
&-spacer { flex: 1 }
& &-toolbar > button, & &-close {
  min-height: 30px; margin: 0; padding: 4px 10px; font: 13px/1.4 system-ui, sans-serif;
  color: var(--_muted); background: none; border: 0; border-radius: 6px; cursor: pointer;
}
& &-toolbar > button:hover, & &-close:hover { color: var(--_foreground); background: var(--_selection) }
& &-toolbar > button&-run { min-width: 72px; font-weight: 600; color: var(--_on-accent); background: var(--_accent) }
& button:focus-visible, &-output:focus-visible { outline: 2px solid var(--_accent); outline-offset: 1px }
&-note, &-notice { color: var(--_muted) }
&-note { padding: 0 6px }
&-console { display: flex; align-items: flex-start; border-radius: 0 0 7px 7px; background: var(--_panel) }
&-console[data-open] { padding: 6px 8px 6px 14px; border-top: 1px solid var(--_border) }
&-output { flex: 1; min-width: 0; max-height: 20em; overflow: auto; font: var(--_font); white-space: pre-wrap; overflow-wrap: anywhere }
&-console[data-open] &-output { padding: 4px 0 }
&-error, &-stderr { color: var(--_error) }
&-warning { color: var(--_warning) }
& &-location { margin: 0; padding: 0; font: inherit; color: inherit; background: none; border: 0; text-decoration: underline; cursor: pointer }
`.replaceAll("&", ".kotlin-playground")

const styledRoots = new WeakSet<Node>()

/** Adds the styles, once, to the document or shadow root that holds `element`. */
export function addStyles(element: Element): void {
  const root = element.getRootNode()
  if (styledRoots.has(root)) return
  styledRoots.add(root)
  const style = document.createElement("style")
  style.textContent = css
  // First, so that the page's own rules win.
  ;(root instanceof ShadowRoot ? root : document.head).prepend(style)
}
