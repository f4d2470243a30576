// The analysis for the light script and the package, where each package of a library is a further part.

import * as coroutines from "../../../generated/libraries/coroutines/on-demand"
import * as kotlinTest from "../../../generated/libraries/kotlin-test/on-demand"
import { lazyLibrary } from "../../library-file/loading"
import { jdk } from "../../libraries/jdk-by-package"
import * as analysis from "."

// The analysis leaves out what a sample's platform does not have.
const libraries = [
  jdk,
  ...[coroutines, kotlinTest].map(({ index, parts }) => lazyLibrary(index, name => parts[name]())),
]

export const analysisFor: typeof analysis.analysisFor = owner => analysis.analysisFor(owner, libraries)

export { forceLinting } from "."
