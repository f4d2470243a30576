import { Facet } from "@codemirror/state"
import type { Program } from "./model/program"
import { plainInference } from "./types/plain"

export type Engine = Pick<Program, "library" | "inference">

/** How much the editor's completion knows. `kotlinStdlib` and `kotlinAnalysis` raise it. */
export const engineFacet = Facet.define<Engine, Engine>({
  combine: engines => engines[0] ?? { inference: plainInference },
})
