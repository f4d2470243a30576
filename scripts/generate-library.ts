// Reads the standard library's sources from the kotlin-compiler package, and writes its public declarations for the JVM
// to generated/library.ts, together with those in library/declarations.

import { Text } from "@codemirror/state"
import { strFromU8, unzipSync } from "fflate"
import fs from "node:fs"
import type { Declaration } from "../src/semantics/library/format"
import { parser } from "../src/parser"
import { type Element, ofKind } from "../src/semantics/model/element"
import { append } from "../src/semantics/model/memo"
import { bodyOf, receiverOf } from "../src/semantics/model/parts"
import { Source } from "../src/semantics/model/program"
import { definitionOf } from "../src/semantics/names/definitions"
import { importsOf, packageOf } from "../src/semantics/names/imports"
import { plainInference } from "../src/semantics/types/plain"
import { classNameIn } from "../src/semantics/types/written"
import { compilerLibrary } from "./kotlin-compiler"
import { javaLangNames } from "./library/java-lang"
import { isUsable, keyOf, StubWriter } from "./library/stubs"

const declarationsFolder = "scripts/library/declarations"

/** Public only because inlined code needs them, or for other platforms. */
const privatePackage = /\.(internal|js|native|functions)\b/

/** The compiler makes these `Serializable` on the JVM, and arrays `Cloneable` too. */
const serializable =
  /^(Boolean|Char|Number|String|Enum|Throwable|(Boolean|Char|Byte|Short|Int|Long|Float|Double)?Array)$/

const sharedWithJava = /^(Atomic|Duration|Instant|Random)/

const wrapsType = ofKind("NullableType", "ParenthesizedType")

function sourceOf(text: string): Source {
  const doc = Text.of(text.split(/\r?\n/))
  return new Source({ sources: [], inference: plainInference }, doc, parser.parse(doc.toString()).topNode)
}

function readSources(): Source[] {
  const archive = fs.readFileSync(compilerLibrary("kotlin-stdlib-sources.jar"))
  const files = unzipSync(archive, { filter: ({ name }) => name.endsWith(".kt") })
  const names = Object.keys(files).sort()
  const shipped = names.map(name => strFromU8(files[name]))
  const own = fs.readdirSync(declarationsFolder).map(name => fs.readFileSync(`${declarationsFolder}/${name}`, "utf8"))
  return [...shipped, ...own.flatMap(text => text.split(/^(?=package )/m))].map(sourceOf)
}

function isPublic(source: Source): boolean {
  return !!packageOf(source) && !privatePackage.test(packageOf(source))
}

function withMembers(declaration: Element): Element[] {
  return [declaration, ...(bodyOf(declaration)?.all("Declaration").flatMap(withMembers) ?? [])]
}

/** Java's classes keep their package where Kotlin has one of the same name. */
function qualifiedNames(source: Source): Map<string, string> {
  const names = new Map<string, string>()
  for (const { name, path } of importsOf(source)) {
    if (name && path[0] === "java" && sharedWithJava.test(name)) names.set(name, path.join("."))
  }
  return names
}

function receiverName(declaration: Element): string {
  let type = receiverOf(declaration)
  if (!type) return ""
  while (wrapsType(type)) type = type.child("Type") ?? type.children[0]
  const name = classNameIn(type)
  if (name?.kind === "TypeName") return name.name
  return /\w+/.exec(type.text)?.[0] ?? ""
}

function withJvmSupertypes(name: string, text: string): string {
  if (!serializable.test(name) || !/\bclass\b/.test(text.slice(0, text.indexOf(name)))) return text
  const isArray = name.endsWith("Array")
  const head = text.slice(0, text.indexOf("{"))
  const hasSupertypes = /[\w>)]:[\w<>,]+$/.test(head)
  const self = name === "Array" ? "Array<T>" : name
  const added = isArray ? `Serializable,Cloneable{override fun clone():${self};` : "Serializable{"
  return head + (hasSupertypes ? "," : ":") + added + text.slice(head.length + 1)
}

/** The `expect` declarations and their members, by the key that they share with their `actual` ones. */
function expectedIn(sources: readonly Source[]): Map<string, Element> {
  const declarations = sources.flatMap(({ root }) => root.all("Declaration"))
  const expected = declarations.filter(declaration => declaration.has("expect")).flatMap(withMembers)
  return new Map(expected.map(each => [keyOf(each), each]))
}

function stubsByPackage(sources: readonly Source[]): Map<string, Declaration[]> {
  const expected = expectedIn(sources)
  const packages = new Map<string, Declaration[]>()
  for (const source of sources) {
    const writer = new StubWriter(qualifiedNames(source), actual => expected.get(keyOf(actual)))
    for (const declaration of source.root.all("Declaration")) {
      if (declaration.has("expect") || !isUsable(declaration)) continue
      const { name } = definitionOf(declaration)
      const text = withJvmSupertypes(name, writer.write(declaration))
      if (packages.get(packageOf(source))?.some(other => other[1] === text)) continue
      append(packages, packageOf(source), [name, text, receiverName(declaration)])
    }
  }
  return packages
}

const packages = stubsByPackage(readSources().filter(isPublic))
for (const name of javaLangNames) append(packages, "java.lang", [name, ""])
fs.writeFileSync(
  "generated/library.ts",
  `import type { Packages } from "../src/semantics/library/format"
export const selfContained: Packages = ${JSON.stringify(Object.fromEntries(packages))}
export const dependent: Packages = {}
`,
)
fs.mkdirSync("generated/docs", { recursive: true })
fs.writeFileSync(
  "generated/docs/index.ts",
  `export const standardDocs: Record<string, () => Promise<{ docs: Record<string, string> }>> = {}\n`,
)
