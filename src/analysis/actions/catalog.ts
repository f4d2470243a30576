import type { Action } from "./action"
import { blockBody } from "./block-body"
import { createFunction } from "./create-function"
import { expressionBody } from "./expression-body"
import { extractFunction } from "./extract-function"
import { extractVariable } from "./extract-variable"
import { ifToWhen } from "./if-to-when"
import { importMissing } from "./import-missing"
import { inlineVariable } from "./inline-variable"
import { nameArguments } from "./name-arguments"
import { organizeImports } from "./organize-imports"
import { stringTemplate } from "./string-template"
import { writeType } from "./write-type"

/** The actions that rewrite valid code. */
export const refactorings: readonly Action[] = [
  stringTemplate,
  ifToWhen,
  writeType,
  inlineVariable,
  extractVariable,
  extractFunction,
  nameArguments,
  expressionBody,
  blockBody,
]

/** In the order of the menu. */
export const actions: readonly Action[] = [importMissing, organizeImports, createFunction, ...refactorings]

export const actionPhrases: readonly string[] = actions.flatMap(({ phrases }) => Object.values(phrases))
