// The entry point of dist/playground.min.js.

import type { Extension } from "@codemirror/state"
import { bundledParts } from "../bundled-parts"
import { lacksLanguage } from "../markup/modes"
import { findElements, startSamples } from "../start"
import type { PlaygroundOptions } from "../types"
import { definePlayground } from "./global"
import { whenModesOffered } from "./handover"
import { ownScriptTag } from "./own-tag"
import { languagesOf } from "./stream-languages"

let languages: Record<string, Extension> = {}

whenModesOffered(modes => (languages = languagesOf(modes)))

function withModes(options: PlaygroundOptions): PlaygroundOptions {
  return { ...options, languages: { ...languages, ...options.languages } }
}

definePlayground(ownScriptTag(), (target, options) => {
  const elements = findElements(target)
  const waiting = elements.filter(element => lacksLanguage(element, withModes(options)))
  if (waiting.length) whenModesOffered(() => void startSamples(waiting, withModes(options), bundledParts))
  return startSamples(elements, withModes(options), bundledParts)
})
