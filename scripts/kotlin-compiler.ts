// Finds the real compiler, and the Java that it needs.

import { spawnSync } from "node:child_process"
import { createRequire } from "node:module"
import path from "node:path"

const require = createRequire(import.meta.url)

export const compilerHome = path.dirname(require.resolve("kotlin-compiler/package.json"))

export const compilerVersion = (require("kotlin-compiler/package.json") as { version: string }).version

export function compilerLibrary(jar: string): string {
  return path.join(compilerHome, "lib", jar)
}

/**
 * The optimising JIT and a parallel collector cost a short run more than they save. Without that JIT the JVM picks a
 * code cache that the compiler overflows, and then warns on its standard output.
 */
export const shortLivedJvmOptions: readonly string[] = [
  "-XX:TieredStopAtLevel=1",
  "-XX:ReservedCodeCacheSize=240m",
  "-XX:+UseSerialGC",
]

/** For a JVM that runs the compiler. */
export const compilerJvmOptions: readonly string[] = [
  ...shortLivedJvmOptions,
  "-Xmx1g",
  "-Dfile.encoding=UTF-8",
  "-Dstderr.encoding=UTF-8",
]

function commandFor(mainClass: string, home = compilerHome): readonly string[] {
  return [...compilerJvmOptions, "-cp", path.join(home, "lib/kotlin-compiler.jar"), mainClass, "-kotlin-home", home]
}

/** The arguments for `java` that start the compiler. Its own arguments follow. */
export const compilerCommandIn = (home: string): readonly string[] =>
  commandFor("org.jetbrains.kotlin.cli.jvm.K2JVMCompiler", home)

export const compilerCommand = compilerCommandIn(compilerHome)

export const jsCompilerCommand = commandFor("org.jetbrains.kotlin.cli.js.K2JSCompiler")

export const wasmCompilerCommand = commandFor("org.jetbrains.kotlin.cli.js.KotlinWasmCompiler")

export function hasJava(): boolean {
  return spawnSync("java", ["-version"]).status === 0
}
