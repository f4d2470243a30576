import { EditorView } from "@codemirror/view"

export const listStyles = EditorView.baseTheme({
  // The selectors are as specific as CodeMirror's own, and a little more.
  "@media (pointer: coarse)": {
    ".cm-tooltip.cm-tooltip-autocomplete > ul[role]": { maxHeight: "198px" },
    ".cm-tooltip.cm-tooltip-autocomplete > ul > li[role]": { lineHeight: "44px", padding: "0 6px" },
  },
})
