// Writes the libraries as modules in generated/: the default one, the shipped ones whole and in parts, those of the
// other platforms, and their KDoc.
// It reads the sources in the kotlin-compiler package and the signatures in data/, and needs no Java.

import fs from "node:fs"
import path from "node:path"
import { type ByPackage, type Docs, header, type LibraryFile } from "../src/library-file/format"
import { splitLibrary } from "../src/library-file/split"
import { extractDocs } from "../src/semantics/library/kdoc"
import { packageOf } from "../src/semantics/names/imports"
import { knownByDefault } from "./library/defaults"
import { withPlatforms } from "./library/jvm-only"
import { isReplaced, mappedMembers, withJvmParts } from "./library/mapped"
import { pack } from "./library/packing"
import { byPlatform } from "./library/platforms"
import { divide, type Grouped, onlyFor } from "./library/sharing"
import { readData, readWithLater } from "./library/shipped"
import {
  byPackage,
  jvmSources,
  placedIn,
  type SourceFile,
  sourcesIn,
  type Standard,
  standardDeclarations,
} from "./library/standard"

const Notice =
  "/*! The KDoc of Kotlin's libraries. Copyright JetBrains s.r.o. and Kotlin Programming Language contributors. " +
  "Licensed under the Apache License, Version 2.0: https://www.apache.org/licenses/LICENSE-2.0 */"

function writeModule(file: string, lines: readonly string[]): void {
  fs.mkdirSync(path.dirname(`generated/${file}`), { recursive: true })
  fs.writeFileSync(`generated/${file}.ts`, `${lines.join("\n")}\n`)
}

function importTypes(file: string, ...types: string[]): string {
  const root = "../".repeat(file.split("/").length)
  return `import type { ${types.join(", ")} } from "${root}src/library-file/format"`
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

/** The names that need no import stay in the code, so that they are no errors while the rest is not loaded. */
function writePlatforms(libraries: readonly LibraryFile[], knownPackages: ReadonlySet<string>): void {
  const outlines = libraries.map(library => {
    const packages = Object.entries(library.packages).filter(([name]) => knownPackages.has(name))
    const { names, documented } = splitLibrary({ ...header, packages: Object.fromEntries(packages) }).index
    return { ...header, platform: library.platform, names, documented }
  })
  for (const library of libraries) writeFile(`platforms/${library.platform}`, library)
  writeModule("platforms/outlines", [
    importTypes("platforms/outlines", "LibraryIndex"),
    `export const outlines: readonly LibraryIndex[] = ${JSON.stringify(outlines)}`,
  ])
  const platforms = libraries.flatMap(({ platform }) => platform ?? [])
  writeModule("platforms/index", [
    `export const loaders: Partial<Record<string, () => Promise<unknown>>> = ${loaders(platforms, ".", "file")}`,
  ])
}

const shipped = {
  jdk: readWithLater("jdk"),
  coroutines: readWithLater("coroutines"),
  "kotlin-test": readData("kotlin-test"),
}
const jdk = readData("jdk").packages
const files = jvmSources()
const jsFiles = sourcesIn("kotlin-stdlib-js-sources.jar")
const onJvm = standardDeclarations(files, jdk).filter(each => !isReplaced(each))
const fromKlib = placedIn(readData("js").packages).map((each): Standard => ({ ...each, origin: "actual" }))
const { jvm, others, js } = byPlatform(onJvm.map(withJvmParts), [...standardDeclarations(jsFiles, {}), ...fromKlib])
const standard = [...jvm, ...mappedMembers(jdk).map(each => onlyFor("jvm", each))]
const foreign = knownByDefault(standard, { ...shipped.jdk.packages, ...shipped.coroutines.packages })

const inKotlinJs = js.filter(({ packageName }) => packageName === "kotlin.js")
const toDocument = { ...shipped["kotlin-test"].packages, ...byPackage([...standard, ...inKotlinJs]) }
const jsDocs = jsFiles.filter(({ source }) => packageOf(source) === "kotlin.js")

for (const folder of ["docs", "libraries"]) fs.rmSync(`generated/${folder}`, { recursive: true, force: true })
writeDefault(divide(standard, [...others, ...foreign.map(each => onlyFor("jvm", each))]))
writeDocs(extractDocs(toDocument, forDocs([...files, ...jsDocs, ...sourcesIn("kotlin-test-sources.jar")])))
writeShipped("jdk", shipped.jdk)
for (const name of ["coroutines", "kotlin-test"] as const) writeShipped(name, withPlatforms(shipped[name]))
writePlatforms(
  [{ ...header, platform: "js", packages: byPackage(js) }, readData("wasm")],
  new Set(["kotlin.js", ...standard.map(({ packageName }) => packageName)]),
)
