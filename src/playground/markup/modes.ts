// The `mode` attribute, which names the language of a sample.

import type { Extension } from "@codemirror/state"
import type { PlaygroundOptions } from "../types"

/** Kotlin Playground takes any value but exactly these for Kotlin. */
const otherModes = ["java", "js", "groovy", "xml", "c", "obj-c", "swift", "shell"] as const

export type OtherMode = (typeof otherModes)[number]

/** The language that the page gave for the element's mode. */
export function otherLanguageOf(element: Element, { languages = {} }: PlaygroundOptions): Extension | undefined {
  return new Map(Object.entries(languages)).get(element.getAttribute("mode") ?? "")
}

/** Undefined for Kotlin. */
export function otherModeOf(element: Element, options: PlaygroundOptions): string | undefined {
  const mode = element.getAttribute("mode") ?? ""
  return otherModes.some(known => known === mode) || otherLanguageOf(element, options) ? mode : undefined
}

/** Whether the element is not Kotlin, and the page gave no language for it. */
export function lacksLanguage(element: Element, options: PlaygroundOptions): boolean {
  return !!otherModeOf(element, options) && !otherLanguageOf(element, options)
}
