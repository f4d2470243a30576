import type { Action } from "./action"

/** The actions that rewrite valid code, in the order of the menu. */
export const refactorings: readonly Action[] = []
