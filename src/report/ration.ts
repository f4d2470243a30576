// Reading a diagnostic's `actions` may try its fixes, and the lint panel reads those of all diagnostics in one go.

import type { Action, Diagnostic } from "@codemirror/lint"

/** In milliseconds: how long the fixes may keep the page from answering. */
const Allowance = 100

/** Once the time of a task is spent, further diagnostics show no actions until they are looked at again. */
export function withRationedActions(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  let deadline: number | undefined

  function actionsOf(diagnostic: Diagnostic): readonly Action[] | undefined {
    if (deadline === undefined) {
      deadline = performance.now() + Allowance
      queueMicrotask(() => (deadline = undefined))
      return diagnostic.actions
    }
    return performance.now() < deadline ? diagnostic.actions : []
  }

  return diagnostics.map(diagnostic => {
    const properties = Object.getOwnPropertyDescriptors(diagnostic)
    if (!properties.actions?.get) return diagnostic
    let actions: readonly Action[] | undefined
    const get = (): readonly Action[] | undefined => (actions?.length ? actions : (actions = actionsOf(diagnostic)))
    return Object.defineProperties({} as Diagnostic, { ...properties, actions: { ...properties.actions, get } })
  })
}
