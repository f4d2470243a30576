export { annotate, changeWord, removeInitializer, removeTail, withoutModifier } from "../../../edits" // SWEEP
export const editPhrases = { Delete: "Remove '$1'" } // SWEEP
