import type { Action } from "./action"
import { refactorings } from "./refactorings"

/** In the order of the menu. */
export const actions: readonly Action[] = [...refactorings]

export const actionPhrases: readonly string[] = actions.flatMap(({ phrases }) => Object.values(phrases))
