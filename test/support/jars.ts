// Jars for the tests of the library command.

import { execFileSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { compilerCommand, compilerLibrary } from "../../scripts/kotlin-compiler"

export const fixtures = path.resolve("test/libraries/fixtures")

/** Compiles test/libraries/fixtures into `folder`. */
export function buildFixtures(folder) {
  const [shop, depot, classes] = ["shop.jar", "depot.jar", "classes"].map(name => path.join(folder, name))
  execFileSync("java", [...compilerCommand, path.join(fixtures, "Shop.kt"), "-nowarn", "-d", shop])
  const options = ["-g", "-nowarn", "--release", "17", "-cp", compilerLibrary("annotations-13.0.jar"), "-d", classes]
  execFileSync("javac", [...options, path.join(fixtures, "Depot.java")], { stdio: "pipe" })
  execFileSync("jar", ["--create", "--file", depot, "-C", classes, "."])
  return { shop, depot, classes }
}

export function requireGuava() {
  const jar = process.env.GUAVA_JAR ?? "/usr/share/java/guava.jar"
  if (fs.existsSync(jar)) return jar
  throw new Error("These tests need Guava. Install it (on Debian: apt-get install libguava-java), or set GUAVA_JAR.")
}
