// The part that has CodeMirror and the language, and runs the code.

export { Editor, type EditorOwner } from "./editor"
export { asLoaded, parseAs } from "./state"
