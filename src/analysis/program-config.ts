// The options that describe the program, which an editor and the headless entry point have in common.

import type { KotlinLibrary } from "../library-file/json"
import {
  type KotlinScriptConfig,
  type KotlinVersion,
  kotlinVersions,
  latestVersion,
  type OtherFile,
} from "../semantics"
import type { Platform } from "../library-file/format"
import { checkOptions, type Expectation, expectation, flag, listOf, object, text } from "../util/options"
import { checkScript } from "./script"

export interface KotlinProgramConfig {
  /** Says that the program has no files but those at hand. Off by default, except for a `script`. */
  wholeProgram?: boolean
  /** Other files of the program, each a text or a `{ name, text }`. They are never changed. */
  otherFiles?: readonly OtherFile[]
  /** The libraries whose names are known, beside the standard library. */
  libraries?: readonly KotlinLibrary[]
  /** What the code is compiled for. Only the JVM, which is the default, has Java's names. */
  platform?: Platform
  /** The version of the compiler, from `"1.9"` to `"2.4"`, which is the default. */
  kotlinVersion?: KotlinVersion
  /** Makes the document a script or a notebook's cell, and says what its host provides. */
  script?: KotlinScriptConfig
}

export type ProgramSettings = Required<Omit<KotlinProgramConfig, "script">> & Pick<KotlinProgramConfig, "script">

const otherFile = expectation("", (file: Partial<Exclude<OtherFile, string>> | undefined) => {
  return text.test(file) || (text.test(file?.name) && text.test(file?.text))
})

export const programOptions: Record<keyof KotlinProgramConfig, Expectation> = {
  wholeProgram: flag,
  otherFiles: listOf("strings or `{ name, text }`", otherFile),
  libraries: expectation("an array", Array.isArray),
  platform: expectation('"jvm", "js" or "wasm"', value => ["jvm", "js", "wasm"].includes(value)),
  kotlinVersion: expectation(`one of "${kotlinVersions.join('", "')}"`, value => kotlinVersions.includes(value)),
  script: object,
}

function checkNamesDiffer(caller: string, files: readonly OtherFile[]): void {
  const names = new Set<string>()
  for (const file of files) {
    if (typeof file === "string") continue
    if (names.has(file.name)) throw new TypeError(`${caller}: \`otherFiles\` has two files named "${file.name}"`)
    names.add(file.name)
  }
}

/** Checks a host's configuration, and fills in the defaults of the program's options and of the caller's own. */
export function settingsOf<Own extends object>(
  caller: string,
  config: KotlinProgramConfig & Partial<Own>,
  options: Record<string, Expectation>,
  ownDefaults: Own,
): ProgramSettings & Own {
  checkOptions(caller, config, options)
  if (config.script) checkScript(caller, config.script)
  checkNamesDiffer(caller, config.otherFiles ?? [])
  const given = Object.fromEntries(Object.entries(config).filter(([, value]) => value !== undefined))
  // A script's definition says all that it can see.
  const wholeProgram = !!config.script
  return {
    wholeProgram,
    otherFiles: [],
    libraries: [],
    platform: "jvm",
    kotlinVersion: latestVersion,
    ...ownDefaults,
    ...given,
  }
}
