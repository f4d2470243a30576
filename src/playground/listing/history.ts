// What has happened to a sample's code while it had no editor. The editor takes the steps over.

import type { Source } from "../markup/source"

export interface Step {
  readonly source: Source
  /** Whether the reader made it. Otherwise the page gave the code, or Reset did. */
  readonly isTyped: boolean
}

export class History {
  /** The first is always the page's. */
  steps: readonly Step[]
  /** How many steps at the end are undone. */
  undone = 0

  constructor(source: Source) {
    this.steps = [{ source, isTyped: false }]
  }

  get current(): Step {
    return this.done.at(-1)!
  }

  get canUndo(): boolean {
    return this.done.length > 1
  }

  get canRedo(): boolean {
    return this.undone > 0
  }

  /** All that is typed between two loads is one step. */
  type(source: Source): void {
    this.continueFrom(this.current.isTyped ? this.done.slice(0, -1) : this.done, { source, isTyped: true })
  }

  /** There is nothing to go back to unless the reader has typed. */
  load(source: Source): void {
    const { done } = this
    const lastTyped = done.map(step => step.isTyped).lastIndexOf(true)
    this.continueFrom(done.slice(0, lastTyped + 1), { source, isTyped: false })
  }

  undo(): void {
    if (this.canUndo) this.undone++
  }

  redo(): void {
    if (this.canRedo) this.undone--
  }

  private get done(): readonly Step[] {
    return this.steps.slice(0, this.steps.length - this.undone)
  }

  private continueFrom(earlier: readonly Step[], step: Step): void {
    this.steps = [...earlier, step]
    this.undone = 0
  }
}
