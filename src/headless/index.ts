// The analysis of a text with no editor. Nothing here may load a view or the DOM.

import { codes as analysisCodes } from "../analysis/diagnostics/catalog"
import { indentUnit as anIndentUnit, listOf, text as aString } from "../util/options"
import { programOptions, settingsOf } from "../analysis/program-config"
import { warnOfUnknownNames } from "../analysis/script"
import { codes as syntaxCodes } from "../lint/codes"
import { notebookParser, parser } from "../parser"
import { assertCodes } from "../report/codes"
import type { HostLibrary } from "../library-file/choice"
import { indexOfFiles, libraryFor, Project, scriptOf, Snapshot } from "../semantics"
import { LazyLibrary } from "../library-file/lazy"
import { parseText } from "../syntax/parsed-text"
import { Analyzed } from "./analyzed"
import { GivenText } from "../syntax/given-text"
import type { AnalyzedKotlin, AnalyzeKotlinOptions } from "./types"

export type { OutlineItem, OutlineParameter } from "../analysis/outline"
export type { KotlinProgramConfig } from "../analysis/program-config"
export type { KotlinSymbol, SymbolKind } from "../analysis/symbol"
export type * from "./types"

const caller = "analyzeKotlin"

const options = {
  ...programOptions,
  ignore: listOf("strings", aString),
  indentUnit: anIndentUnit,
}

const defaults: Required<Pick<AnalyzeKotlinOptions, "ignore" | "indentUnit">> = { ignore: [], indentUnit: "    " }

/** An answer is given at once, so it cannot wait for a package to arrive. */
function assertLoaded(libraries: readonly unknown[]): void {
  if (!libraries.some(library => library instanceof LazyLibrary)) return
  const advice = "Give the whole library: for the JDK, import it from codemirror-lang-kotlin/libraries/jdk-whole"
  throw new TypeError(`${caller}: a library that is loaded by package needs an editor. ${advice}`)
}

/** Reads a Kotlin file, so that its mistakes, names and outline can be asked for. */
export function analyzeKotlin(text: string, config: AnalyzeKotlinOptions = {}): AnalyzedKotlin {
  if (typeof text !== "string") throw new TypeError(`${caller}: the text has to be a string`)
  const settings = settingsOf(caller, config, options, defaults)
  const { libraries, platform, kotlinVersion, otherFiles, script, indentUnit, ignore } = settings
  assertCodes(caller, ignore, [...syntaxCodes, ...analysisCodes])
  assertLoaded(libraries)
  const given = new GivenText(text)
  const snapshot = new Snapshot(parseText(given.doc, script?.earlierCells ? notebookParser : parser), {
    library: libraryFor({ libraries: libraries as readonly HostLibrary[], platform }),
    project: new Project(otherFiles.length ? [indexOfFiles([...otherFiles])] : []),
    script: script && scriptOf(script),
    kotlinVersion,
    indentUnit,
  })
  warnOfUnknownNames(snapshot)
  return new Analyzed(given, snapshot, settings)
}
