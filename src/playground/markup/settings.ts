// Reads a sample's attributes, which are those of JetBrains' Kotlin Playground.

import type { PlaygroundOptions } from "../types"

export interface Settings {
  readonly highlightOnly: boolean
  readonly focusable: boolean
  /** Undefined follows the page. */
  readonly dark: boolean | undefined
  readonly indent: number
  readonly autoIndent: boolean
  readonly lineNumbers: boolean
  readonly matchBrackets: boolean
  readonly completeWhileTyping: boolean
  readonly maxHeight: number | undefined
  readonly readsMarkers: boolean
  readonly canUnfold: boolean
  /** The first and last line of the sample, counted from 1. */
  readonly sampleLines: readonly [number, number] | undefined
  /** Set for a target other than the JVM. */
  readonly otherTarget: string | undefined
  readonly server: string | undefined
  readonly timeout: number
  readonly args: string
  readonly version: string | undefined
  readonly minVersion: string | undefined
}

const otherTargets = /^(junit|js|js-ir|canvas|wasm|compose-wasm|swift-export)$/

const MaxIndent = 16

export function isKotlin(element: Element): boolean {
  return /^(text\/x-)?kotlin$/.test(element.getAttribute("mode") || "kotlin")
}

function positiveInteger(value: unknown): number | undefined {
  const number = parseInt(String(value), 10)
  return number > 0 ? number : undefined
}

export function readSettings(element: Element, options: PlaygroundOptions): Settings {
  const text = (name: string): string | undefined => element.getAttribute(name) || undefined
  const flag = (name: string): boolean => text(name) === "true"
  const theme = options.theme ?? text("theme"),
    from = positiveInteger(text("from")),
    to = positiveInteger(text("to"))
  return {
    highlightOnly: element.hasAttribute("data-highlight-only"),
    focusable: text("data-highlight-only") !== "nocursor",
    dark: theme === "darcula" ? true : theme === "idea" ? false : undefined,
    indent: Math.min(MaxIndent, positiveInteger(text("indent")) ?? 4),
    autoIndent: flag("auto-indent"),
    lineNumbers: flag("lines"),
    matchBrackets: flag("match-brackets"),
    completeWhileTyping: flag("data-autocomplete"),
    maxHeight: positiveInteger(text("data-shorter-height")),
    readsMarkers: !element.hasAttribute("none-markers"),
    canUnfold: text("folded-button") !== "false",
    sampleLines: from && to && from <= to ? [from, to] : undefined,
    otherTarget: otherTargets.exec(text("data-target-platform") ?? "")?.[0],
    server: options.server || undefined,
    timeout: positiveInteger(options.timeout) ?? 30_000,
    args: options.args ?? text("args") ?? "",
    version: text("data-version") ?? options.version,
    minVersion: text("data-min-compiler-version"),
  }
}
