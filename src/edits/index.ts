// The one way to write Kotlin, for fixes, completions and refactorings. An edit is data, and knows no editor.

export * from "./branches"
export * from "./declarations"
export * from "./expressions"
export * from "./importables"
export * from "./imports"
export * from "./lines"
export * from "./members"
export * from "./names"
export * as editPhrases from "./phrases"
export * from "./writer"
