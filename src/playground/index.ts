import { bundledParts } from "./bundled-parts"
import { asPlayground, startSamples } from "./start"
import type { Playground, PlaygroundInstance, PlaygroundOptions } from "./types"

export type { PlaygroundInstance, PlaygroundOptions }

/**
 * Turns elements that hold Kotlin code into editors. Elements that are blank, already turned or in a `mode` that has
 * no language are left alone.
 */
export const playground: Playground = /* @__PURE__ */ asPlayground((target, options = {}) =>
  startSamples(target, options, bundledParts),
)

export default playground
