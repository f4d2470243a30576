// The entry point of dist/playground.min.js.

import { StreamLanguage } from "@codemirror/language"
import type { Extension } from "@codemirror/state"
import { lacksLanguage } from "../markup/modes"
import { asPlayground, findElements, startSamples } from "../start"
import type { PlaygroundInstance, PlaygroundOptions, PlaygroundTarget } from "../types"
import { whenModesOffered } from "./handover"
import { optionsOn, ownScriptTag } from "./script-tag"

const tag = ownScriptTag()
const defaults = tag ? optionsOn(tag) : {}

const languages: Record<string, Extension> = {}

whenModesOffered(modes => {
  for (const [name, parser] of Object.entries(modes)) languages[name] = StreamLanguage.define(parser)
})

function withDefaults(options: PlaygroundOptions): PlaygroundOptions {
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  return { ...defaults, ...Object.fromEntries(given), languages: { ...languages, ...options.languages } }
}

async function start(target: PlaygroundTarget, given: PlaygroundOptions = {}): Promise<PlaygroundInstance[]> {
  const options = withDefaults(given)
  const elements = findElements(target)
  const waiting = elements.filter(element => lacksLanguage(element, options))
  if (waiting.length) whenModesOffered(() => void startSamples(waiting, withDefaults(given)))
  return startSamples(elements, options)
}

const playground = asPlayground(start)

Object.assign(window, { KotlinPlayground: playground })

function startFromTag(): void {
  const { selector, discourseSelector } = tag?.dataset ?? {}
  if (discourseSelector) void playground.discourse(discourseSelector)
  else if (selector) void playground(selector)
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", startFromTag)
else startFromTag()
