import type { Action } from "./action"
import { createFunction } from "./create-function"
import { importMissing } from "./import-missing"
import { organizeImports } from "./organize-imports"
import { refactorings } from "./refactorings"

/** In the order of the menu. */
export const actions: readonly Action[] = [importMissing, organizeImports, createFunction, ...refactorings]

export const actionPhrases: readonly string[] = actions.flatMap(({ phrases }) => Object.values(phrases))
