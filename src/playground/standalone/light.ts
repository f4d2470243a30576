// The entry point of dist/embed/playground.js. The build makes a file of each import, which `loader.ts` fetches.

import { partOnDemand, type Parts } from "../parts"
import { startSamples } from "../start"
import { definePlayground } from "./global"
import { ownScriptTag } from "./own-tag"

const editor = partOnDemand(() => import("./editor"))

const parts: Parts = {
  editor,
  analysis: partOnDemand(async () => (await editor.load()).importAnalysis()),
  modes: partOnDemand(async () => (await editor.load()).importLanguages()),
}

definePlayground(ownScriptTag(), (target, options) => startSamples(target, options, parts))
