// The standard library for Wasm. The kotlin-compiler package has no sources of it, so it is read from its klib.

import { execFileSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import type { ClassFile } from "../../src/cli/facts"
import { declarationsOf } from "../../src/cli/stubs"
import { findToolchain } from "../../src/cli/toolchain"
import { type Declaration, header, type LibraryFile } from "../../src/semantics/library/format"
import { compilerLibrary, shortLivedJvmOptions } from "../kotlin-compiler"
import { byPackage, fullNameOf, isPrivatePackage, sourcesIn, standardDeclarations } from "./standard"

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

/** The names that the standard library for the JVM has not, or has only for the JVM. */
export function wasmLibrary(): LibraryFile {
  const portable = standardDeclarations(sourcesIn("kotlin-stdlib-sources.jar"), {}).filter(
    each => each.origin !== "own",
  )
  const known = new Set(portable.map(fullNameOf))
  const packages = declarationsOf(readKlib(compilerLibrary("kotlin-stdlib-wasm-js.klib")))
  const all = Object.entries(packages).flatMap(([packageName, declarations]) =>
    declarations.map(declaration => ({ packageName, declaration: safely(declaration) })),
  )
  const own = all.filter(each => !isPrivatePackage(each.packageName) && !known.has(fullNameOf(each)))
  return { ...header, platform: "wasm", packages: byPackage(own) }
}
