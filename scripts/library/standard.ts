// The standard library's public declarations, from its sources in the kotlin-compiler package.

import fs from "node:fs"
import { strFromU8, unzipSync } from "fflate"
import { classNameIn, declarationsIn, type Element, ofKind, receiverTypeOf, typeIn } from "../../src/ast"
import { mappedClasses } from "../../src/cli/stubs/mapping"
import type { Declaration, Packages } from "../../src/library-file/format"
import { defaultImports } from "../../src/semantics/library/default-imports"
import { parseSource, withMembers } from "../../src/semantics/library/kdoc"
import type { Source } from "../../src/semantics/model/program"
import { findClassifier } from "../../src/semantics/names/classifiers"
import { type Definition, definitionOf, isClassifier } from "../../src/semantics/names/definitions"
import { importsOf, packageOf } from "../../src/semantics/names/imports"
import { append } from "../../src/util/lists"
import { compilerLibrary } from "../kotlin-compiler"
import { isOptInMarker, isUsable, keyOf, StubWriter } from "./stubs"

export interface SourceFile {
  readonly source: Source
  readonly isCommon: boolean
}

/** A declaration of the default library, with its package. */
export interface Placed {
  readonly packageName: string
  readonly declaration: Declaration
}

export interface Standard extends Placed {
  /** Whether it is written once for all platforms, has a form for each, or is one platform's own. */
  readonly origin: "common" | "actual" | "own"
}

export const fullNameOf = ({ packageName, declaration: [name] }: Placed): string => `${packageName}.${name}`

/** Public only because inlined code needs them, or for Kotlin/Native. */
export const isPrivatePackage = (name: string): boolean => /\.(internal|native|functions)\b/.test(name)

const wrapsType = ofKind("NullableType", "ParenthesizedType")

/** Parses files, which are given by their paths. */
export function sourceFiles(files: Record<string, Uint8Array>): SourceFile[] {
  const names = Object.keys(files).sort()
  return names
    .map(name => ({ source: parseSource(strFromU8(files[name])), isCommon: name.startsWith("common") }))
    .filter(({ source }) => packageOf(source) && !isPrivatePackage(packageOf(source)))
}

export function sourcesIn(jar: string): SourceFile[] {
  return sourceFiles(unzipSync(fs.readFileSync(compilerLibrary(jar)), { filter: ({ name }) => name.endsWith(".kt") }))
}

/** The common sources declare annotations for JavaScript too, which the JVM's library does not have. */
export function jvmSources(): SourceFile[] {
  return sourcesIn("kotlin-stdlib-sources.jar").filter(({ source }) => packageOf(source) !== "kotlin.js")
}

export function placedIn(packages: Packages): Placed[] {
  return Object.entries(packages).flatMap(([packageName, all]) =>
    all.map(declaration => ({ packageName, declaration })),
  )
}

export function byPackage(placed: readonly Placed[]): Packages {
  const packages = new Map<string, Declaration[]>()
  for (const { packageName, declaration } of placed) {
    const [name, text, receiver = "", only] = declaration
    append(packages, packageName, only ? [name, text, receiver, only] : [name, text, receiver])
  }
  return Object.fromEntries(packages)
}

export function receiverName(declaration: Element): string {
  let type = receiverTypeOf(declaration)
  if (!type) return ""
  while (wrapsType(type)) type = typeIn(type) ?? type.children[0]
  const name = classNameIn(type)
  if (name?.kind === "TypeName") return name.name
  return /\w+/.exec(type.text)?.[0] ?? ""
}

function classifiersIn(sources: readonly Source[]): Definition[] {
  return sources.flatMap(({ root }) => declarationsIn(root).map(definitionOf)).filter(isClassifier)
}

/** The full names of all classes and aliases at the top level, but for those of Java's that Kotlin has its own for. */
function classNames(sources: readonly Source[], jdk: Packages): Set<string> {
  const inJdk = Object.entries(jdk).flatMap(([packageName, all]) => all.map(([name]) => `${packageName}.${name}`))
  const visible = classifiersIn(sources).filter(({ element }) => !element.has("internal") && !element.has("private"))
  return new Set([
    ...visible.map(({ name, element }) => `${packageOf(element.source)}.${name}`),
    ...inJdk.filter(name => !mappedClasses.has(name.replaceAll(".", "/"))),
  ])
}

/** A stub has no imports, so a type gets its package unless that is the stub's own or one of Kotlin's defaults. */
function qualified(typeName: Element, classes: ReadonlySet<string>): string {
  const { name, source, parent } = typeName
  const isAfterDot = parent?.kind === "QualifiedType" && parent.from < typeName.from
  const inFile = findClassifier(typeName, name)
  if (isAfterDot || (inFile && inFile.kind !== "import")) return name
  const imports = importsOf(source)
  const starred = imports.filter(item => !item.name).map(({ path }) => path.join("."))
  const imported = imports.find(item => item.name === name)?.path.join(".")
  const candidates = [packageOf(source), ...starred, ...defaultImports].map(packageName => `${packageName}.${name}`)
  const fullName = imported ?? candidates.find(candidate => classes.has(candidate)) ?? name
  const needless = [packageOf(source), ...defaultImports.filter(packageName => packageName.startsWith("kotlin"))]
  return needless.some(packageName => fullName === `${packageName}.${name}`) ? name : fullName
}

/**
 * A public class may implement what no program can name. An alias of that kind gives way to what it stands for, as
 * `Serializable` does, and an interface to `Any`.
 */
function replacements(sources: readonly Source[]): Map<string, string> {
  const classifiers = classifiersIn(sources)
  const usable = new Set(classifiers.filter(({ element }) => isUsable(element)).map(({ name }) => name))
  const hidden = classifiers.filter(({ name, element }) => !usable.has(name) && !element.has("expect"))
  return new Map(
    hidden.flatMap(({ name, element }) => {
      if (element.kind === "TypeAliasDeclaration") return [[name, typeIn(element)?.text ?? name]]
      return element.kind === "InterfaceDeclaration" && element.has("private") ? [[name, "Any"]] : []
    }),
  )
}

export function standardDeclarations(files: readonly SourceFile[], jdk: Packages): Standard[] {
  const sources = files.map(({ source }) => source)
  const classes = classNames(sources, jdk)
  const allExpected = sources.flatMap(({ root }) => declarationsIn(root)).filter(each => each.has("expect"))
  const expectedByKey = new Map(allExpected.flatMap(withMembers).map(each => [keyOf(each), each]))
  const expectedFor = (actual: Element): Element | undefined => expectedByKey.get(keyOf(actual))
  const replaced = replacements(sources)
  const renderClass = (typeName: Element): string => {
    const name = qualified(typeName, classes)
    return (typeName.parent?.kind !== "QualifiedType" && replaced.get(name)) || name
  }
  const markers = classifiersIn(sources).filter(({ element }) => isOptInMarker(element) && isUsable(element))
  const optInMarkers = new Set(markers.map(({ name }) => name))
  const writer = new StubWriter({ qualified: renderClass, expected: expectedFor, optInMarkers })

  return files.flatMap(({ source, isCommon }) => {
    const usable = declarationsIn(source.root).filter(each => !each.has("expect") && isUsable(each))
    return usable.map((element): Standard => ({
      packageName: packageOf(source),
      declaration: [definitionOf(element).name, writer.write(element), receiverName(element)],
      origin: element.has("actual") ? "actual" : isCommon ? "common" : "own",
    }))
  })
}
