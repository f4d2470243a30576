// The public declarations of kotlinx-coroutines-core for the JVM, from a checkout of its repository.

import fs from "node:fs"
import path from "node:path"
import type { Packages } from "../../src/library-file/format"
import { onlyFor } from "./sharing"
import { readData } from "./shipped"
import { byPackage, type SourceFile, sourceFiles, sourcesIn, standardDeclarations } from "./standard"

const sourceSets = ["common", "concurrent", "jvm"]

function filesIn(checkout: string): SourceFile[] {
  const root = path.join(checkout, "kotlinx-coroutines-core")
  const names = sourceSets.flatMap(set =>
    fs
      .readdirSync(path.join(root, set, "src"), { recursive: true, encoding: "utf8" })
      .map(name => `${set}/src/${name}`),
  )
  const kotlinNames = names.filter(name => name.endsWith(".kt"))
  return sourceFiles(Object.fromEntries(kotlinNames.map(name => [name, fs.readFileSync(path.join(root, name))])))
}

export function coroutinesIn(checkout: string): Packages {
  // The standard library's sources tell what the star imports bring in.
  const files = [...sourcesIn("kotlin-stdlib-sources.jar"), ...filesIn(checkout)]
  const declarations = standardDeclarations(files, readData("jdk").packages)
  const own = declarations.filter(({ packageName }) => packageName.startsWith("kotlinx."))
  return byPackage(own.map(each => (each.origin === "own" ? onlyFor("jvm", each) : each)))
}
