// The kotlin-compiler package has no sources of the standard library for Wasm, nor of what JavaScript's shares with
// that. Those declarations are read from the klibs.

import { execFileSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import type { ClassFile } from "../../src/cli/facts"
import { declarationsOf } from "../../src/cli/stubs"
import { findToolchain } from "../../src/cli/toolchain"
import { type Declaration, header, type LibraryFile } from "../../src/library-file/format"
import { compilerLibrary, shortLivedJvmOptions } from "../kotlin-compiler"
import {
  byPackage,
  fullNameOf,
  isPrivatePackage,
  jvmSources,
  placedIn,
  sourcesIn,
  type Standard,
  standardDeclarations,
} from "./standard"

function readKlib(klib: string): ClassFile[] {
  const { java, javac, classPath } = findToolchain()
  const compiled = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-klib-"))
  try {
    const jars = ["-cp", [compiled, ...classPath].join(path.delimiter)]
    execFileSync(javac, [...jars, "-proc:none", "-sourcepath", "src/cli", "-d", compiled, "scripts/library/Klib.java"])
    const printed = execFileSync(java, [...shortLivedJvmOptions, ...jars, "Klib", klib], { maxBuffer: Infinity })
    return String(printed)
      .trim()
      .split("\n")
      .map(line => JSON.parse(line) as ClassFile)
  } finally {
    fs.rmSync(compiled, { recursive: true })
  }
}

/** Without its `@Target` an annotation would be refused in some places, so it is known by its name alone. */
function safely(declaration: Declaration): Declaration {
  const [name, text] = declaration
  return text.startsWith("annotation class ") ? [name, name] : declaration
}

const klibs = { js: "kotlin-stdlib-js.klib", wasm: "kotlin-stdlib-wasm-js.klib" }

/** For Wasm, the sources give only what the JVM's library has for all platforms. */
function inSources(platform: keyof typeof klibs): Standard[] {
  if (platform === "js") return standardDeclarations(sourcesIn("kotlin-stdlib-js-sources.jar"), {})
  return standardDeclarations(jvmSources(), {}).filter(({ origin }) => origin !== "own")
}

/** The declarations of a platform whose names the sources do not have for it. */
export function beyondSources(platform: keyof typeof klibs): LibraryFile {
  const known = new Set(inSources(platform).map(fullNameOf))
  const packages = declarationsOf(readKlib(compilerLibrary(klibs[platform])))
  const all = placedIn(packages).map(each => ({ ...each, declaration: safely(each.declaration) }))
  const own = all.filter(each => !isPrivatePackage(each.packageName) && !known.has(fullNameOf(each)))
  return { ...header, platform, packages: byPackage(own) }
}
