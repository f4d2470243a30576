// Finds what the command needs and the editor does not: a JDK, and the readers in the Kotlin compiler's jars.

import { spawnSync } from "node:child_process"
import fs from "node:fs"
import { createRequire } from "node:module"
import path from "node:path"
import { Problem } from "./problem"

const OldestJava = 17

const OldestCompiler = "2.4.20"

export interface Toolchain {
  readonly java: string
  readonly javac: string
  readonly classPath: readonly string[]
}

function jdkTool(name: string): string {
  const { JAVA_HOME: home } = process.env
  const command = home ? path.join(home, "bin", name) : name
  const { error, stdout, stderr } = spawnSync(command, ["-version"], { encoding: "utf8" })
  const advice = `Install a JDK, version ${OldestJava} or later, and put it on PATH or in JAVA_HOME.`
  if (error) throw new Problem(`This command needs Java, and there is no \`${command}\`. ${advice}`)
  const version = /(?:version "|javac )(\d+)/.exec(stdout + stderr)?.[1]
  if (!version) throw new Problem(`This command needs Java, and \`${command}\` does not work. ${advice}`)
  if (Number(version) < OldestJava) throw new Problem(`\`${command}\` is too old. ${advice}`)
  return command
}

/** Beside this package, or else in the project that the command runs in, since `npx` may keep this one elsewhere. */
function compilerManifest(): string | undefined {
  for (const from of [import.meta.url, path.resolve("package.json")]) {
    try {
      return createRequire(from).resolve("kotlin-compiler/package.json")
    } catch {
      continue
    }
  }
  return undefined
}

function readerJars(): string[] {
  const manifest = compilerManifest()
  const advice = `Install it with \`npm install --save-dev kotlin-compiler@${OldestCompiler}\`.`
  if (!manifest) throw new Problem(`This command needs the package kotlin-compiler, to read class files. ${advice}`)
  const { version } = JSON.parse(fs.readFileSync(manifest, "utf8")) as { version: string }
  if (version.localeCompare(OldestCompiler, "en", { numeric: true }) < 0) {
    throw new Problem(`This command needs a newer kotlin-compiler than ${version}. ${advice}`)
  }
  return ["kotlin-compiler.jar", "kotlin-metadata-jvm.jar"].map(jar => path.join(path.dirname(manifest), "lib", jar))
}

export function findToolchain(): Toolchain {
  return { classPath: readerJars(), java: jdkTool("java"), javac: jdkTool("javac") }
}
