// The libraries that come with the package. Their signatures are committed, since making them needs Java.

import fs from "node:fs"
import type { Inputs } from "../../src/cli/reading"
import type { LibraryFile } from "../../src/semantics/library/format"
import { compilerLibrary } from "../kotlin-compiler"

export const shipped = {
  jdk: { modules: ["java.base"] },
  coroutines: { paths: [compilerLibrary("kotlinx-coroutines-core-jvm.jar")] },
  "kotlin-test": { paths: ["kotlin-test.jar", "kotlin-test-junit.jar"].map(compilerLibrary) },
} satisfies Record<string, Inputs>

export function dataFile(name: string): string {
  return `data/${name}.json`
}

export function readData(name: string): LibraryFile {
  return JSON.parse(fs.readFileSync(dataFile(name), "utf8")) as LibraryFile
}
