// The parts as playground.min.js has them: all in one file, so that no sample waits.

import * as analysis from "./analysis"
import * as editor from "./editor"
import { partAtHand, type Parts } from "./parts"

export const bundledParts: Parts = {
  editor: /* @__PURE__ */ partAtHand(editor),
  analysis: /* @__PURE__ */ partAtHand(analysis),
}
