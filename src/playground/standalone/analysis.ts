// The light script's part for the analysis. Each package of its libraries is a further part.

import * as coroutines from "../../../generated/libraries/coroutines/on-demand"
import * as jdk from "../../../generated/libraries/jdk/on-demand"
import * as kotlinTest from "../../../generated/libraries/kotlin-test/on-demand"
import { lazyLibrary } from "../../analysis/libraries"
import * as analysis from "../analysis"

// The analysis leaves out what a sample's platform does not have.
const libraries = [jdk, coroutines, kotlinTest].map(({ index, parts }) => lazyLibrary(index, name => parts[name]()))

export const analysisFor: typeof analysis.analysisFor = (settings, dependencies) =>
  analysis.analysisFor(settings, dependencies, libraries)

export { forceLinting } from "../analysis"
