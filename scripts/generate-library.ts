// Writes the libraries as modules in generated/: the default one, the shipped ones whole and in parts, and their KDoc.
// It reads the sources in the kotlin-compiler package and the signatures in data/, and needs no Java.

import fs from "node:fs"
import path from "node:path"
import { docsOf } from "../src/cli/kdoc"
import type { ByPackage, Docs, LibraryFile } from "../src/semantics/library/format"
import { splitLibrary } from "../src/semantics/library/split"
import { knownByDefault } from "./library/defaults"
import { withPlatforms } from "./library/jvm-only"
import { isReplaced, mappedMembers } from "./library/mapped"
import { pack } from "./library/packing"
import { divide, forJvm, type Grouped } from "./library/sharing"
import { readData, readWithLater } from "./library/shipped"
import { byPackage, type SourceFile, sourcesIn, standardDeclarations } from "./library/standard"

const Notice =
  "/*! The KDoc of Kotlin's libraries. Copyright JetBrains s.r.o. and Kotlin Programming Language contributors. " +
  "Licensed under the Apache License, Version 2.0: https://www.apache.org/licenses/LICENSE-2.0 */"

function writeModule(file: string, lines: readonly string[]): void {
  fs.mkdirSync(path.dirname(`generated/${file}`), { recursive: true })
  fs.writeFileSync(`generated/${file}.ts`, `${lines.join("\n")}\n`)
}

function importTypes(file: string, ...types: string[]): string {
  const root = "../".repeat(file.split("/").length)
  return `import type { ${types.join(", ")} } from "${root}src/semantics/library/format"`
}

/** The source of an object that imports a module for each name. */
function loaders(names: readonly string[], folder: string, exported: string): string {
  const fields = names.map(name => `  "${name}": () => import("${folder}/${name}").then(part => part.${exported}),`)
  return `{\n${fields.join("\n")}\n}`
}

function writeDefault(parts: Record<string, Grouped>): void {
  const constants = Object.entries(parts).map(
    ([name, packages]) => `export const ${name}: Record<string, string> = ${JSON.stringify(pack(packages), null, 2)}`,
  )
  writeModule("library", constants)
}

function writeDocs(docs: ByPackage<Docs>): void {
  for (const [packageName, comments] of Object.entries(docs)) {
    const constant = `export const docs: Record<string, string> = ${JSON.stringify(comments, null, 2)}`
    writeModule(`docs/${packageName}`, [Notice, constant])
  }
  const type = "Record<string, () => Promise<Record<string, string>>>"
  writeModule("docs/index", [`export const standardDocs: ${type} = ${loaders(Object.keys(docs), ".", "docs")}`])
}

function writeFile(file: string, library: LibraryFile): void {
  writeModule(file, [importTypes(file, "LibraryFile"), `export const file: LibraryFile = ${JSON.stringify(library)}`])
}

function writeShipped(name: string, library: LibraryFile): void {
  const { index, parts } = splitLibrary(library)
  const file = `libraries/${name}/on-demand`
  writeFile(`libraries/${name}/whole`, library)
  for (const [part, content] of Object.entries(parts)) writeFile(`libraries/${name}/${part}`, content)
  writeModule(file, [
    importTypes(file, "LibraryFile", "LibraryIndex"),
    `export const index: LibraryIndex = ${JSON.stringify(index)}`,
    `export const parts: Record<string, () => Promise<LibraryFile>> = ${loaders(Object.keys(parts), ".", "file")}`,
  ])
}

/** The common sources come last, since they have the comments that are written for all platforms. */
function forDocs(files: readonly SourceFile[]): SourceFile["source"][] {
  return [...files].sort((a, b) => Number(a.isCommon) - Number(b.isCommon)).map(({ source }) => source)
}

const shipped = {
  jdk: readWithLater("jdk"),
  coroutines: readWithLater("coroutines"),
  "kotlin-test": readData("kotlin-test"),
}
const jdk = readData("jdk").packages
const files = sourcesIn("kotlin-stdlib-sources.jar")
const standard = [
  ...standardDeclarations(files, jdk).filter(each => !isReplaced(each)),
  ...mappedMembers(jdk).map(forJvm),
]
const foreign = knownByDefault(standard, { ...shipped.jdk.packages, ...shipped.coroutines.packages }).map(forJvm)

const toDocument = { ...shipped["kotlin-test"].packages, ...byPackage(standard) }

for (const folder of ["docs", "libraries"]) fs.rmSync(`generated/${folder}`, { recursive: true, force: true })
writeDefault(divide(standard, foreign))
writeDocs(docsOf(toDocument, forDocs([...files, ...sourcesIn("kotlin-test-sources.jar")])))
writeShipped("jdk", shipped.jdk)
for (const name of ["coroutines", "kotlin-test"] as const) writeShipped(name, withPlatforms(shipped[name]))
