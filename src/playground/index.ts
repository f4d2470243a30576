import { inTime } from "./in-time"
import { partOnDemand, type Parts } from "./parts"
import { asPlayground, startSamples } from "./start"
import type { Playground, PlaygroundInstance, PlaygroundOptions } from "./types"

export type { PlaygroundInstance, PlaygroundOptions }

/** A bundler makes a chunk of each import. */
const parts: Parts = {
  editor: /* @__PURE__ */ partOnDemand(() => inTime(import("./editor"), "the editor")),
  analysis: /* @__PURE__ */ partOnDemand(() => inTime(import("./analysis/with-libraries"), "the analysis")),
  awaitsEditor: true,
}

/**
 * Turns elements that hold Kotlin code into editors. Elements that are blank, already turned or in a `mode` that has
 * no language are left alone.
 */
export const playground: Playground = /* @__PURE__ */ asPlayground((target, options = {}) =>
  startSamples(target, options, parts),
)

export default playground
