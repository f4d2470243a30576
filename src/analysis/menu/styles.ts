import { EditorView } from "@codemirror/view"
import { FingerSize } from "../../ui/styles"

export const menuStyles = EditorView.baseTheme({
  ".cm-kotlin-menu": {
    boxSizing: "border-box",
    minWidth: "12em",
    maxWidth: "min(36em, 90vw)",
    maxHeight: "min(20em, 50vh)",
    overflow: "hidden auto",
    overflowWrap: "anywhere",
    userSelect: "none",
  },
  ".cm-kotlin-menu-group:not(:first-child)": { borderTop: "1px solid #8886" },
  ".cm-kotlin-menu-heading": { padding: "4px 10px 2px", fontSize: "85%", fontStyle: "italic" },
  ".cm-kotlin-menu-item": {
    boxSizing: "border-box",
    display: "flex",
    alignItems: "center",
    padding: "3px 10px",
    cursor: "pointer",
    "&:hover": { backgroundColor: "#8882" },
    // Where the system forces its colours, only the outline shows.
    "&[aria-selected]": {
      color: "#fff",
      backgroundColor: "#2563c9",
      outline: "2px solid #0000",
      outlineOffset: "-2px",
    },
  },
  "@media (pointer: coarse)": { ".cm-kotlin-menu-item": { minHeight: FingerSize } },
})
