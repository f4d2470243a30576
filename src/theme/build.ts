import { HighlightStyle, syntaxHighlighting } from "@codemirror/language"
import type { Extension } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import type { Palette } from "./palettes"
import { editorStyles, propertiesOf } from "./token-styles"

// The first is as specific as CodeMirror's own rule for a focused editor, which would otherwise win.
const selectedText = [
  "&.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground",
  ".cm-selectionBackground",
  ".cm-content ::selection",
].join(", ")

export function buildTheme(palette: Palette, dark: boolean): Extension {
  const { background, foreground, panel, border, selection, activeLine, lineNumber } = palette
  const editor = EditorView.theme(
    {
      "&": { color: foreground, backgroundColor: background },
      ".cm-content": { caretColor: foreground },
      ".cm-cursor, .cm-dropCursor": { borderLeftColor: foreground },
      [selectedText]: { backgroundColor: selection },
      ".cm-activeLine": { backgroundColor: activeLine },
      "&.cm-focused .cm-matchingBracket": { backgroundColor: palette.matchingBracket },
      ".cm-gutters": { color: lineNumber, backgroundColor: background, borderColor: border },
      ".cm-activeLineGutter": { color: foreground, backgroundColor: activeLine },
      ".cm-foldPlaceholder, .cm-panels": { color: foreground, backgroundColor: panel, borderColor: border },
      ".cm-tooltip": { color: foreground, backgroundColor: panel, border: `1px solid ${border}`, borderRadius: "4px" },
      ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": { color: foreground, backgroundColor: selection },
      ".cm-completionDetail": { color: lineNumber, fontStyle: "normal" },
      // CodeMirror draws its underlines with an image, which a Content-Security-Policy may block.
      ".cm-lintRange": {
        backgroundImage: "none",
        textDecorationLine: "underline",
        textDecorationStyle: "wavy",
        textDecorationThickness: "1px",
        textDecorationColor: lineNumber,
        textDecorationSkipInk: "none",
        textUnderlineOffset: "2px",
      },
      ".cm-lintRange-warning": { textDecorationColor: palette.warning },
      ".cm-lintRange-error": { textDecorationColor: palette.invalid },
      ".cm-kotlin-use": { backgroundColor: palette.use },
      ".cm-kotlin-inlay": { color: lineNumber, backgroundColor: panel },
      ".cm-kotlin-detail": { color: lineNumber },
      ".cm-kotlin-refusal": { color: palette.invalid },
    },
    { dark },
  )
  const tokenRules = editorStyles.map(style => ({ tag: style.tag, ...propertiesOf(style, palette) }))
  return [editor, syntaxHighlighting(HighlightStyle.define(tokenRules))]
}
