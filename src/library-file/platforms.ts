// What JavaScript and Wasm add to the standard library, for editors, which can wait for it.

import { loaders } from "../../generated/platforms"
import { outlines } from "../../generated/platforms/outlines"
import { LazyLibrary } from "./lazy"

/** A script that cannot load parts has none. */
export const platformsOnDemand: readonly LazyLibrary[] = /* @__PURE__ */ outlines.flatMap(outline => {
  const load = loaders[outline.platform ?? ""]
  return load ? new LazyLibrary(outline, load) : []
})
