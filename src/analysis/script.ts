// Checks of a host's script configuration: of its form at once, and of its names when all else is known.

import { classNameIn, descendants, type Element } from "../ast"
import { parser } from "../parser"
import {
  fullEngine,
  type Import,
  importedBy,
  importsOf,
  type KotlinScriptConfig,
  packagesOf,
  resolveTypeName,
  type Snapshot,
  type Source,
} from "../semantics"
import { checkOptions, type Expectation, expectation, listOf, object, text } from "../util/options"
import { warnOnce } from "./warn"

/** Text that completes a line of Kotlin, and is nothing more. */
function completing(start: string, forbidden: RegExp): Expectation {
  return expectation("", (value: unknown) => {
    if (typeof value !== "string" || forbidden.test(value)) return false
    const { topNode } = parser.parse(start + value)
    let isSound = !topNode.firstChild?.nextSibling
    topNode.cursor().iterate(({ type }) => void (isSound &&= !type.isError))
    return isSound
  })
}

const typeName = completing("val a: ", /[\r\n={]/)
const importPath = completing("import ", /[\r\n]/)

const options: Record<keyof KotlinScriptConfig, Expectation> = {
  implicitReceivers: listOf('types, such as "shop.Project"', typeName),
  providedProperties: expectation('an object of names and types, such as { log: "shop.Log" }', (value: object) => {
    const isEntry = ([name, type]: [string, unknown]): boolean => /^(?!_+$)[^`\r\n]+$/.test(name) && typeName.test(type)
    return object.test(value) && Object.entries(value).every(isEntry)
  }),
  defaultImports: listOf('imports, such as "shop.*"', importPath),
  earlierCells: listOf("strings", text),
}

export function checkScript(caller: string, config: KotlinScriptConfig): void {
  checkOptions(caller, config, options, "script.")
}

function isKnownImport(item: Import): boolean {
  const isPackage = !item.name && packagesOf(item.element.source.program).includes(item.path.join("."))
  return isPackage || importedBy(item).some(({ kind }) => kind !== "import")
}

/** A whole dotted name, and none of its parts. */
function isNamedType(element: Element): boolean {
  return (element.is("TypeName") || element.is("QualifiedType")) && !element.parent?.is("QualifiedType")
}

function isKnownType(type: Element): boolean {
  const name = classNameIn(type)
  return !!name && !!resolveTypeName(name)
}

function unknownNamesIn(host: Source): string[] {
  const types = descendants(host.root, isNamedType).filter(type => !isKnownType(type))
  const imports = importsOf(host).filter(item => !isKnownImport(item))
  return [...types.map(({ text }) => text), ...imports.map(({ path }) => path.join("."))]
}

/** The script's author can do nothing about these, so they go to the developer's console. */
export function warnOfUnknownNames(snapshot: Snapshot): void {
  const host = snapshot.surroundings.script && snapshot.sources(fullEngine)[0]?.script?.host
  if (!host?.program.project?.isRead) return
  for (const name of unknownNamesIn(host)) {
    warnOnce(`kotlinAnalysis: \`script\` names ${name}, which no library and no other file declares`)
  }
}
