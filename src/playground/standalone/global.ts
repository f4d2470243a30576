// What both scripts do with their tag: they define `KotlinPlayground`, and start the samples that the tag names.

import { asPlayground } from "../start"
import type { PlaygroundInstance, PlaygroundOptions, PlaygroundTarget } from "../types"
import { optionsOn } from "./script-tag"

type Start = (target: PlaygroundTarget, options: PlaygroundOptions) => Promise<PlaygroundInstance[]>

/** `start` gets the options of each call, laid over those of the tag. */
export function definePlayground(tag: HTMLOrSVGElement | undefined, start: Start): void {
  const defaults = tag ? optionsOn(tag) : {}
  const playground = asPlayground(async (target, options = {}) => {
    const given = Object.entries(options).filter(([, value]) => value !== undefined)
    return start(target, { ...defaults, ...Object.fromEntries(given) })
  })
  Object.assign(window, { KotlinPlayground: playground })

  function startFromTag(): void {
    const { selector, discourseSelector } = tag?.dataset ?? {}
    if (discourseSelector) void playground.discourse(discourseSelector)
    else if (selector) void playground(selector)
  }

  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", startFromTag)
  else startFromTag()
}
