// What a sample needs beyond coloured text. The scripts and the package differ only in how these arrive.

import type { Extension } from "@codemirror/state"
import type * as analysis from "./analysis"
import type * as editor from "./editor"

export interface Part<Module> {
  /** Undefined until the part is at hand. */
  readonly module: Module | undefined
  load(): Promise<Module>
}

export interface Parts {
  /** CodeMirror, the language, and running the code. */
  readonly editor: Part<typeof editor>
  /** Completion, lint, names and types. */
  readonly analysis: Part<typeof analysis>
  /** Whether a page hears of editable samples only when `editor` has come, so that each has its `view`. */
  readonly awaitsEditor?: boolean
  /** Without it, only the option `languages` gives other modes. */
  readonly modes?: Part<{ languages: Readonly<Record<string, Extension>> }>
}

export function partAtHand<Module>(module: Module): Part<Module> {
  return { module, load: () => Promise.resolve(module) }
}

export function partOnDemand<Module>(importModule: () => Promise<Module>): Part<Module> {
  const part = {
    module: undefined as Module | undefined,
    load: async () => (part.module ??= await importModule()),
  }
  return part
}
