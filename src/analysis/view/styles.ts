import { EditorView } from "@codemirror/view"

export const styles = EditorView.baseTheme({
  ".cm-kotlin-info": {
    boxSizing: "border-box",
    padding: "4px 8px",
    maxWidth: "min(48em, 90vw)",
    maxHeight: "20em",
    overflow: "auto",
    overflowWrap: "anywhere",
    whiteSpace: "pre-wrap",
  },
  ".cm-kotlin-code": { fontFamily: "monospace" },
  ".cm-kotlin-detail, .cm-kotlin-inlay": { fontSize: "90%" },
  ".cm-kotlin-doc": { marginTop: "4px", paddingTop: "4px", borderTop: "1px solid #8886" },
  // It covers the line above, which stays in reach of the pointer.
  ".cm-kotlin-signature": { pointerEvents: "none" },
  ".cm-kotlin-parameter": { textDecoration: "underline" },
  ".cm-kotlin-use, .cm-kotlin-inlay": { backgroundColor: "#8883", borderRadius: "2px" },
  ".cm-kotlin-panel": { padding: "4px 8px", fontSize: "85%" },
  ".cm-kotlin-controls": { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "6px" },
  ".cm-kotlin-controls > *": { margin: 0 },
  ".cm-kotlin-panel .cm-textfield, .cm-kotlin-panel .cm-button": { fontSize: "inherit" },
  ".cm-kotlin-refusal": { fontWeight: "bold" },
  ".cm-kotlin-references": {
    width: "100%",
    marginTop: "4px",
    font: "1em monospace",
    color: "inherit",
    background: "none",
  },
})
