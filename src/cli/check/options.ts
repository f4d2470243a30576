import { codes as analysisCodes } from "../../analysis/diagnostics/catalog"
import type { KotlinProblemCode } from "../../headless/types"
import { codes as syntaxCodes } from "../../lint/codes"
import { type KotlinVersion, kotlinVersions, latestVersion } from "../../semantics"
import type { Platform } from "../../library-file/format"
import { misuse, parseArguments } from "../arguments"

export interface Options {
  readonly paths: readonly string[]
  readonly libraryFiles: readonly string[]
  readonly platform: Platform
  readonly kotlinVersion: KotlinVersion
  readonly ignore: readonly KotlinProblemCode[]
  readonly wholeProgram: boolean
  readonly areSeparate: boolean
  readonly areFragments: boolean
  readonly isJson: boolean
}

const options = {
  "whole-program": { type: "boolean", short: "w" },
  separately: { type: "boolean" },
  fragments: { type: "boolean" },
  library: { type: "string", short: "l", multiple: true },
  platform: { type: "string" },
  "kotlin-version": { type: "string" },
  ignore: { type: "string", multiple: true },
  json: { type: "boolean" },
} as const

function oneOf<Name extends string>(names: readonly Name[], kind: string, given: string): Name {
  return names.find(name => name === given) ?? misuse(`There is no ${kind} \`${given}\`.`)
}

export function readOptions(args: string[]): Options {
  const { values, positionals: paths } = parseArguments(args, options)
  if (!paths.length) misuse("Name at least one file or folder.")
  return {
    paths,
    libraryFiles: values.library ?? [],
    platform: oneOf(["jvm", "js", "wasm"], "platform", values.platform ?? "jvm"),
    kotlinVersion: oneOf(kotlinVersions, "Kotlin version", values["kotlin-version"] ?? latestVersion),
    ignore: (values.ignore ?? []).map(code => oneOf([...syntaxCodes, ...analysisCodes], "diagnostic code", code)),
    wholeProgram: !!values["whole-program"],
    areSeparate: !!values.separately,
    areFragments: !!values.fragments,
    isJson: !!values.json,
  }
}
