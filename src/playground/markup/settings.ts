// Reads a sample's attributes, which are those of JetBrains' Kotlin Playground, and lays the options over them.

import type { Extension } from "@codemirror/state"
import type { KotlinLibrary } from "../../library-file/json"
import { type Translator, translatorOf } from "../phrases"
import type { PlaygroundOptions } from "../types"
import { otherLanguageOf, otherModeOf } from "./modes"
import { runsOnJvm, type Target, targetNamed } from "./targets"

export interface Settings extends Translator {
  /** Set for a sample that is not Kotlin. */
  readonly mode: string | undefined
  /** The language for that mode, if the page gave one. */
  readonly otherLanguage: Extension | undefined
  readonly highlightOnly: boolean
  readonly focusable: boolean
  /** Undefined follows the page. */
  readonly dark: boolean | undefined
  readonly indent: number
  readonly autoIndent: boolean
  readonly lineNumbers: boolean
  readonly matchBrackets: boolean
  readonly completeWhileTyping: boolean
  readonly compileWhileTyping: boolean
  readonly maxHeight: number | undefined
  readonly readsMarkers: boolean
  readonly canUnfold: boolean
  readonly crosslink: boolean
  /** The first and last line of the sample, counted from 1. */
  readonly sampleLines: readonly [number, number] | undefined
  readonly target: Target
  /** The addresses of the scripts that a JavaScript program needs. */
  readonly libraries: readonly string[]
  /** The page's libraries for the analysis, or their addresses. */
  readonly kotlinLibraries: readonly (KotlinLibrary | string)[]
  readonly outputHeight: number | undefined
  readonly server: string | undefined
  readonly canRun: boolean
  readonly timeout: number
  readonly args: string
  readonly forcedVersion: string | undefined
  /** The compiler versions to use if the server has them, best first. */
  readonly wantedVersions: readonly string[]
  readonly minVersion: string | undefined
  readonly phrases: Readonly<Record<string, string>>
  readonly nonce: string
}

const DefaultIndent = 4
const MaxIndent = 16
const DefaultTimeout = 30_000

const darknessOfThemes = new Map<string | undefined, boolean>([
  ["idea", false],
  ["darcula", true],
])

function positiveInteger(value: unknown): number | undefined {
  const number = parseInt(String(value), 10)
  return number > 0 ? number : undefined
}

/** The entries of an attribute that separates them by commas. */
export function entriesOf(list = ""): string[] {
  const entries = list.split(",").map(entry => entry.trim())
  return [...new Set(entries)].filter(entry => entry)
}

const isScriptAddress = (entry: string): boolean => /^https?:\/\/|\.js([?#]|$)/i.test(entry)

export function readSettings(element: Element, options: PlaygroundOptions): Settings {
  const text = (name: string): string | undefined => element.getAttribute(name) || undefined
  const flag = (name: string): boolean => text(name) === "true"
  const mode = otherModeOf(element, options)
  const target = targetNamed(text("data-target-platform"))
  const phrases = options.phrases ?? {}
  const highlightOnly =
    options.highlightOnly ?? text("data-highlight-only") ?? element.hasAttribute("data-highlight-only")
  // A library is made from jars, so another target has only those that its sample names.
  const pageLibraries = runsOnJvm(target) ? (options.libraries ?? []) : []
  const from = positiveInteger(text("from"))
  const to = positiveInteger(text("to"))
  return {
    mode,
    otherLanguage: otherLanguageOf(element, options),
    highlightOnly: !!(highlightOnly || mode),
    focusable: highlightOnly !== "nocursor",
    dark: darknessOfThemes.get(options.theme ?? text("theme")),
    indent: Math.min(MaxIndent, positiveInteger(options.indent ?? text("indent")) ?? DefaultIndent),
    autoIndent: options.autoIndent ?? flag("auto-indent"),
    lineNumbers: options.lines ?? flag("lines"),
    matchBrackets: options.matchBrackets ?? flag("match-brackets"),
    completeWhileTyping: options.autoComplete ?? flag("data-autocomplete"),
    compileWhileTyping: options.onFlyHighLight ?? flag("highlight-on-fly"),
    maxHeight: positiveInteger(text("data-shorter-height")),
    readsMarkers: !element.hasAttribute("none-markers"),
    canUnfold: text("folded-button") !== "false",
    crosslink: text("data-crosslink") === "enabled",
    sampleLines: from && to && from <= to ? [from, to] : undefined,
    target,
    libraries: entriesOf(text("data-js-libs")).filter(isScriptAddress),
    kotlinLibraries: [...pageLibraries, ...entriesOf(text("data-libraries"))],
    outputHeight: positiveInteger(text("data-output-height")),
    server: options.server || undefined,
    canRun: !!(options.server && target.route && !highlightOnly && !mode),
    timeout: positiveInteger(options.timeout) ?? DefaultTimeout,
    args: options.args ?? text("args") ?? "",
    forcedVersion: options.compilerVersion || undefined,
    wantedVersions: [text("data-version"), options.version].flatMap(version => version || []),
    minVersion: text("data-min-compiler-version"),
    phrases,
    ...translatorOf(phrases),
    nonce: options.nonce ?? "",
  }
}
