import type { Action } from "./action"
import { blockBody } from "./block-body"
import { expressionBody } from "./expression-body"
import { extractFunction } from "./extract-function"
import { extractVariable } from "./extract-variable"
import { ifToWhen } from "./if-to-when"
import { inlineVariable } from "./inline-variable"
import { nameArguments } from "./name-arguments"
import { stringTemplate } from "./string-template"
import { writeType } from "./write-type"

/** The actions that rewrite valid code, in the order of the menu. */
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
