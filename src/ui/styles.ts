import { EditorView } from "@codemirror/view"

export const FingerSize = "44px"

const narrowInfo = ".cm-completionInfo[class*=narrow]:has(> .cm-kotlin-info)"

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
  ".cm-kotlin-deprecated": { textDecoration: "line-through" },
  ".cm-kotlin-doc": {
    fontSize: "90%",
    whiteSpace: "normal",
    "&:not(:first-child)": { marginTop: "4px", paddingTop: "4px", borderTop: "1px solid #8886" },
    "& :is(p, pre, ul, ol, dl, blockquote)": { margin: "0 0 0.4em", "&:last-child": { marginBottom: 0 } },
    "& :is(ul, ol, dd, blockquote)": { marginLeft: 0, paddingLeft: "1.5em" },
    "& :is(code, pre)": { fontFamily: "monospace", backgroundColor: "#8882", borderRadius: "2px" },
    "& pre": { padding: "2px 4px", whiteSpace: "pre-wrap" },
    "& dt": { fontWeight: "bold", fontSize: "90%" },
    "& dd > p:first-of-type": { display: "inline" },
    "& a": { color: "inherit" },
  },
  ".cm-completionInfo .cm-kotlin-info": { padding: 0, maxWidth: "none" },
  // Where there is no room beside the list, CodeMirror would cover its other rows.
  [`.cm-tooltip-below > ${narrowInfo}`]: { top: "100% !important", bottom: "auto !important" },
  [`.cm-tooltip-above > ${narrowInfo}`]: { top: "auto !important", bottom: "100% !important" },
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
    position: "relative",
    minHeight: "1.6em",
    maxHeight: "min(9.6em, 25vh)",
    marginTop: "4px",
    overflow: "hidden auto",
    font: "1em/1.6 monospace",
  },
  ".cm-kotlin-reference": {
    display: "flex",
    alignItems: "center",
    padding: "0 4px",
    whiteSpace: "pre",
    cursor: "pointer",
    userSelect: "none",
    "&:hover": { backgroundColor: "#8882" },
    "&[aria-selected]": { backgroundColor: "#8884" },
    "& > *": { overflow: "hidden", textOverflow: "ellipsis" },
  },
  // Text that runs from the right overflows at the left. The left-to-right mark keeps a last space in its place.
  ".cm-kotlin-place, .cm-kotlin-before": {
    direction: "rtl",
    "& bdi": { direction: "ltr" },
    "& bdi::after": { content: '"\\200E"' },
  },
  ".cm-kotlin-place, .cm-kotlin-match": { flex: "none", maxWidth: "45%" },
  ".cm-kotlin-after": { flex: "1 1 0", minWidth: "4ch" },
  ".cm-kotlin-tap": { maxWidth: "min(48em, 90vw)", overflow: "auto" },
  ".cm-kotlin-tap .cm-kotlin-info": { maxHeight: "8em" },
  ".cm-kotlin-tap .cm-kotlin-controls": { padding: "4px 8px" },
  "@media (pointer: coarse)": {
    ".cm-diagnosticText": { display: "block" },
    "button.cm-diagnosticAction": {
      margin: "4px 8px 0 0",
      padding: "0 12px",
      minWidth: FingerSize,
      minHeight: FingerSize,
    },
    ":is(.cm-kotlin-panel, .cm-kotlin-tap) :is(.cm-button, .cm-textfield)": {
      boxSizing: "border-box",
      minWidth: FingerSize,
      minHeight: FingerSize,
    },
    ".cm-kotlin-references": { minHeight: FingerSize, maxHeight: "25vh" },
    ".cm-kotlin-reference": { minHeight: FingerSize },
    ".cm-kotlin-tap .cm-button": { padding: "0 8px", fontSize: "14px" },
    // An iPhone zooms in on a field with smaller letters.
    ".cm-kotlin-panel input.cm-textfield": { fontSize: "16px" },
  },
})
