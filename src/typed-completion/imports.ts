// The options that need an import.

import { cached } from "../ast"
import { libraryOf } from "../editor/snapshot"
import { addImports, distanceTo, DurationUnits, needsImport, qualifiedName, suitsUse } from "../edits"
import type { Request } from "../language/completion/request"
import {
  type Definition,
  importableScope,
  isFilePackage,
  type Library,
  packageScope,
  packagesOf,
  type Program,
} from "../semantics"
import { isCapitalized, withoutBackticks } from "../syntax/readers"
import { briefDetail } from "./details"
import { asGroup, type Judge, type List, type Treatment } from "./list"
import { type Insertion, mayImport, type Option, restOfLine } from "./option"
import type { Facts } from "./relevance/score"

/** How many letters have to be typed before a library's classes are offered. Each of thousands would be parsed. */
const MinClassPrefix = 2

function unimportedPackages({ element: { source } }: Request): string[] {
  return packagesOf(source.program).filter(name => name && needsImport(source, name))
}

/** Whether a package is only partly known. Without the JDK's library, the program may not even target Java. */
export function isGuessed(program: Program, packageName: string): boolean {
  return packageName !== DurationUnits && !isFilePackage(program, packageName) && !program.library?.covers(packageName)
}

/** Where no import can be added, the name is written with its package. */
function withImport(request: Request, packageName: string, text: string, canQualify: boolean): Insertion {
  const path = `${packageName}.${withoutBackticks(text)}`
  if (mayImport(request, path)) return { text, additions: addImports(request.element.source, [path]) }
  return { text: canQualify ? qualifiedName(path) : text }
}

/** Whether what already follows the word speaks against a definition: `Durat¦.ofSeconds(1)` */
function isUnsuited(request: Request, definition: Definition): boolean {
  const isUsed = request.element.kind === "VariableName" && /^[\p{L}\p{Nd}_]*[.(]/u.test(restOfLine(request))
  return isUsed && !suitsUse(definition, request.element)
}

function importFacts({ element }: Request, packageName: string): Facts {
  return { needsImport: true, packageDistance: distanceTo(element.source, packageName) }
}

/** How a definition is offered from a package that is not imported. */
export function asUnimported(
  request: Request,
  packageName: string,
  definition: Definition,
  { isGuess }: Treatment,
  write: Option["write"],
): Treatment {
  const changes = {
    importFrom: packageName,
    write,
    get detail() {
      return `${briefDetail(definition)} (${packageName})`
    },
  }
  const facts = { ...importFacts(request, packageName), isUnsuited: isUnsuited(request, definition) }
  return {
    isGuess: isGuess || isGuessed(request.element.source.program, packageName),
    hidesNothing: true,
    changes,
    facts,
  }
}

function addFrom(list: List, packageName: string, definitions: readonly Definition[], judge: Judge): void {
  const { request } = list
  list.addGroup(asGroup(definitions), found => {
    const { definition } = found
    const treatment = judge(found)
    if (!treatment || treatment.changes) return undefined
    const write = (name: string): Insertion => withImport(request, packageName, name, !definition.isExtension)
    return asUnimported(request, packageName, definition, treatment, write)
  })
}

/** Of a package that has not been fetched, only the names are known. Picking one fetches it. */
function addAwaited(list: List, packageName: string, names: readonly string[]): void {
  const { request } = list
  for (const label of names) {
    const isClass = isCapitalized(label)
    if (!isClass && (request.kind === "type" || request.kind === "annotation")) continue
    list.add({
      label,
      importFrom: packageName,
      type: isClass ? "class" : "function",
      detail: ` (${packageName})`,
      write: name => withImport(request, packageName, name, true),
      facts: importFacts(request, packageName),
    })
  }
}

/** Whether the classes of the host's libraries are worth parsing. */
function wantsLibraryClasses({ context, from, kind }: Request): boolean {
  const word = context.state.sliceDoc(from, context.pos)
  const mayBeClass = kind === "type" || kind === "annotation" || isCapitalized(word)
  return !context.view || (mayBeClass && word.length >= MinClassPrefix)
}

/** The packages that declare nothing but classes, as all of Java's do. */
const packagesOfClassesAlone = cached(
  (library: Library) => new Set(library.packages.filter(name => library.namesIn(name).every(isCapitalized))),
)

/** Adds the classes, functions and properties of the packages that are not imported. */
export function addUnimported(list: List, judge: Judge): void {
  const { request } = list
  const { program } = request.element.source
  const { library } = program
  if (request.inBackticks) return
  const wantsClasses = wantsLibraryClasses(request)
  const has = (name: string): boolean => request.wants(name) && (wantsClasses || !isCapitalized(name))
  const skipped = wantsClasses ? undefined : packagesOfClassesAlone(libraryOf(request.context.state))
  const wordLength = request.context.pos - request.from
  if (wordLength < MinClassPrefix) list.isShortFor(word => word.length >= MinClassPrefix && isCapitalized(word))

  for (const packageName of unimportedPackages(request)) {
    if (!library || packageName.startsWith("kotlin.") || isFilePackage(program, packageName)) {
      const definitions = packageScope(program, packageName).find()
      addFrom(
        list,
        packageName,
        definitions.filter(each => !each.isExtension),
        judge,
      )
    } else if (skipped?.has(packageName)) {
      continue
    } else if (library.isAtHand(packageName)) {
      addFrom(list, packageName, library.all(packageName, undefined, { has }), judge)
    } else {
      addAwaited(list, packageName, library.namesIn(packageName).filter(has))
    }
  }
}

/** Adds the extensions that are not imported. Unlike a class, an extension cannot be written with its package. */
export function addUnimportedExtensions(list: List, receivers: ReadonlySet<string>, judge: Judge): void {
  const { element, inBackticks } = list.request
  if (inBackticks || !mayImport(list.request, DurationUnits)) return
  const { program } = element.source
  const atHand = unimportedPackages(list.request).filter(name => program.library?.isAtHand(name) ?? true)
  for (const packageName of receivers.has("Number") ? [...atHand, DurationUnits] : atHand) {
    const scope =
      packageName === DurationUnits
        ? importableScope(program, packageName.split("."))
        : packageScope(program, packageName)
    addFrom(
      list,
      packageName,
      scope.find(undefined, receivers).filter(each => each.isExtension),
      judge,
    )
  }
}
