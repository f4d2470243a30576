// The one way to write Kotlin, for fixes, completions and refactorings. An edit is data, and knows no editor.

// Finding and writing code
export * from "./branches"
export * from "./comments"
export * from "./declarations"
export * from "./expressions"
export * from "./importables"
export * from "./imports"
export * from "./lines"
export * from "./members"
export * from "./names"
export * from "./removal"
export * from "./rewrite"
export * from "./substitution"
export * from "./uses"
export * from "./writer"
export * as editPhrases from "./phrases"

// Before an edit: what does the code do when it runs?
export * from "./effects/assignments"
export * from "./effects/code"
export { Effect } from "./effects/effect"
export { isPlainValue } from "./effects/library"
export * from "./effects/order"

// After an edit: does the result mean the same?
export * from "./trial/edit-map"
export * from "./trial/equivalence"
export * from "./trial/trial"
