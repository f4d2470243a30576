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

const ListedRows = 12

/** By the type of an option. A snippet's is `text`. */
const icons = {
  function: "f",
  method: "m",
  property: "p",
  variable: "v",
  constant: "c",
  class: "C",
  interface: "I",
  enum: "E",
  type: "T",
  namespace: "n",
  keyword: "k",
  text: "s",
}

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
      ".cm-tooltip.cm-tooltip-autocomplete > ul": { maxHeight: `calc(${ListedRows} * (1.2em + 4px))` },
      ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "2px 6px" },
      ".cm-completionIcon": { opacity: 1, color: lineNumber, fontWeight: "bold" },
      ".cm-completionIcon-function, .cm-completionIcon-method": { color: palette.function },
      ".cm-completionIcon-property, .cm-completionIcon-constant": { color: palette.property },
      ".cm-completionIcon-class, .cm-completionIcon-interface, .cm-completionIcon-enum": { color: palette.class },
      ".cm-completionIcon-type": { color: palette.typeParameter },
      ".cm-completionIcon-variable": { color: palette.argument },
      ".cm-completionIcon-keyword": { color: palette.keyword },
      // CodeMirror's icons are symbols that many fonts lack, or draw as hairlines.
      ...Object.fromEntries(
        Object.entries(icons).map(([type, letter]) => [
          `.cm-completionIcon-${type}::after`,
          { content: `"${letter}"`, fontSize: "inherit", verticalAlign: "baseline" },
        ]),
      ),
      ".cm-completionMatchedText": { textDecoration: "none", fontWeight: "bold" },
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
