import { LRLanguage } from "@codemirror/language"
import { parser } from "../parser"
import { kotlinFolding } from "./fold"
import { indentTriggers, kotlinIndentation } from "./indent"
import { partnersInCode } from "./typing/partners"

/** Kotlin as a CodeMirror language: the parser, with highlighting, indentation and folding. */
export const kotlinLanguage: LRLanguage = LRLanguage.define({
  name: "kotlin",
  parser: parser.configure({ props: [kotlinIndentation, kotlinFolding] }),
  languageData: {
    commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
    indentOnInput: indentTriggers,
    closeBrackets: partnersInCode,
  },
})

/** It shares its language data with `kotlinLanguage`, so what is added to one holds for both. */
export const notebookLanguage = kotlinLanguage.configure({ dialect: "notebook" })
