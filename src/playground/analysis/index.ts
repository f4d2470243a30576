// The part that gives an editor completion, lint, names and types.

import { autocompletion } from "@codemirror/autocomplete"
import { lintKeymap } from "@codemirror/lint"
import { type Extension, Prec } from "@codemirror/state"
import { keymap } from "@codemirror/view"
import { kotlinAnalysis } from "../../analysis"
import type { KotlinLibrary } from "../../library-file/json"
import { formatCommand, formatKeymap } from "../../format/commands"
import { completionSources } from "../../language/completion"
import { kotlinLiteralHover } from "../../lint"
import { versionOfCompiler } from "../../semantics"
import { sampleRange } from "../editor/frame"
import type { Settings } from "../markup/settings"
import { platformOf, runsOnJvm } from "../markup/targets"
import { diagnostics } from "./diagnostics"
import { withLibraries } from "./libraries"

const formatSample = formatCommand(sampleRange)

/** IntelliJ's key, beside the usual one. Both keep to the sample. */
const formatKeys = [{ key: "Mod-Alt-l" }, ...formatKeymap].map(binding => ({ ...binding, run: formatSample }))

/** A sample, as its analysis sees it. */
export interface AnalysisOwner {
  readonly settings: Settings
  readonly dependencies: readonly string[]
  /** Hears whether a library, or a package of one, has failed to load and is still missing. */
  readonly onLack: (lacksLibrary: boolean) => void
}

/** `builtIn` are the libraries that the script brings. */
export function analysisFor(
  { settings, dependencies, onLack }: AnalysisOwner,
  builtIn: readonly KotlinLibrary[] = [],
): Extension {
  const { target, completeWhileTyping, forcedVersion, minVersion, wantedVersions } = settings
  // A sample with a minimum gets the server's stable or newest compiler.
  const kotlinVersion = versionOfCompiler(forcedVersion ?? (minVersion ? undefined : wantedVersions[0]))

  function namesAndTypes(libraries: readonly KotlinLibrary[], areAll: boolean): Extension {
    // The page's libraries are for the JVM, so what a server adds on another platform is not known.
    const wholeProgram = runsOnJvm(target) && areAll
    const platform = platformOf(target)
    return [
      kotlinAnalysis({
        wholeProgram,
        libraries,
        platform,
        kotlinVersion,
        otherFiles: dependencies,
        diagnostics: false,
      }),
      diagnostics(wholeProgram, !!target.hasTests),
    ]
  }

  return [
    Prec.high(keymap.of(formatKeys)),
    autocompletion({ activateOnTyping: completeWhileTyping }),
    completionSources,
    withLibraries([...builtIn, ...settings.kotlinLibraries], namesAndTypes, onLack),
    kotlinLiteralHover(),
    keymap.of(lintKeymap),
  ]
}

export { forceLinting } from "@codemirror/lint"
