// The libraries that come with the package. Their signatures are committed, since making them needs Java.

import { spawnSync } from "node:child_process"
import fs from "node:fs"
import type { Inputs } from "../../src/cli/reading"
import { findToolchain } from "../../src/cli/toolchain"
import type { LibraryFile } from "../../src/library-file/format"
import { compilerLibrary } from "../kotlin-compiler"
import { withLater } from "./later"

export const shipped = {
  jdk: { modules: ["java.base", "java.datatransfer", "java.desktop", "java.logging", "java.net.http", "java.sql"] },
  coroutines: { paths: [compilerLibrary("kotlinx-coroutines-core-jvm.jar")] },
  "kotlin-test": { paths: ["kotlin-test.jar", "kotlin-test-junit.jar"].map(compilerLibrary) },
} satisfies Record<string, Inputs>

export function dataFile(name: string): string {
  return `data/${name}.json`
}

export function readData(name: string): LibraryFile {
  return JSON.parse(fs.readFileSync(dataFile(name), "utf8")) as LibraryFile
}

/** A shipped library with what its later versions add. */
export function readWithLater(name: string): LibraryFile {
  const library = readData(name)
  return { ...library, packages: withLater(library.packages, readData(`${name}-later`).packages) }
}

/** Says which JDK data/jdk.json is of, since each release and each vendor's build differs a little. */
export const jdkReleaseFile = "data/jdk-release.txt"

/** That of the Java in use: `17.0.15+6` */
export function jdkRelease(): string | undefined {
  const { stderr } = spawnSync(findToolchain().java, ["-version"], { encoding: "utf8" })
  return /\(build ([^,)]+)/.exec(stderr)?.[1]
}
