// The options that need an import.

import { addImports, distanceTo, DurationUnits, needsImport, qualifiedName, suitsUse } from "../edits"
import { libraryOf } from "../editor/snapshot"
import type { Request } from "../language/completion/request"
import {
  cached,
  type Definition,
  filePackages,
  type Found,
  importableScope,
  isExtension,
  isFilePackage,
  type Library,
  packageScope,
  type Program,
} from "../semantics"
import { withoutBackticks } from "../syntax/readers"
import { briefDetail } from "./details"
import { type Insertion, mayImport, type Option, restOfLine } from "./edits"
import { asGroup, type Judge, type List, type Treatment } from "./list"
import type { Facts } from "./relevance/score"

/** How many letters have to be typed before a library's classes are offered. Each of thousands would be parsed. */
const MinClassPrefix = 2

export function packagesOf(program: Program): string[] {
  return [...new Set([...filePackages(program), ...(program.library?.packages ?? [])])].filter(Boolean)
}

function unimportedPackages({ element: { source } }: Request): string[] {
  return packagesOf(source.program).filter(name => needsImport(source, name))
}

/** Whether a package is only partly known. Without the JDK's library, the program may not even target Java. */
export function isGuessed(program: Program, holder: string): boolean {
  return holder !== DurationUnits && !isFilePackage(program, holder) && !program.library?.covers(holder)
}

/** Where no import can be added, the name is written with its package. */
function withImport(request: Request, holder: string, text: string, canQualify: boolean): Insertion {
  const path = `${holder}.${withoutBackticks(text)}`
  if (mayImport(request, path)) return { text, additions: addImports(request.element.source, [path]) }
  return { text: canQualify ? qualifiedName(path) : text }
}

/** Whether what already follows the word speaks against a definition: `Durat¦.ofSeconds(1)` */
function isUnsuited(request: Request, definition: Definition): boolean {
  const isUsed = request.element.kind === "VariableName" && /^[\p{L}\p{Nd}_]*[.(]/u.test(restOfLine(request))
  return isUsed && !suitsUse(definition, request.element)
}

function importFacts({ element }: Request, holder: string): Facts {
  return { needsImport: true, packageDistance: distanceTo(element.source, holder) }
}

/** How a definition is offered from a package that is not imported. */
export function asUnimported(
  request: Request,
  holder: string,
  definition: Definition,
  { isGuess }: Treatment,
  write: Option["write"],
): Treatment {
  const changes = {
    holder,
    write,
    get detail() {
      return `${briefDetail(definition)} (${holder})`
    },
  }
  const facts = { ...importFacts(request, holder), isUnsuited: isUnsuited(request, definition) }
  return { isGuess: isGuess || isGuessed(request.element.source.program, holder), hidesNothing: true, changes, facts }
}

function addFrom(list: List, holder: string, definitions: readonly Definition[], judge: Judge<Found>): void {
  const { request } = list
  list.addGroup(asGroup(definitions), found => {
    const { definition } = found
    const treatment = judge(found)
    if (!treatment || treatment.changes) return undefined
    const write = (name: string): Insertion => withImport(request, holder, name, !isExtension(definition))
    return asUnimported(request, holder, definition, treatment, write)
  })
}

/** Of a package that has not been fetched, only the names are known. Picking one fetches it. */
function addAwaited(list: List, holder: string, names: readonly string[]): void {
  const { request } = list
  for (const label of names) {
    const isClass = isClassName(label)
    if (!isClass && (request.kind === "type" || request.kind === "annotation")) continue
    list.add({
      label,
      holder,
      type: isClass ? "class" : "function",
      detail: ` (${holder})`,
      write: name => withImport(request, holder, name, true),
      facts: importFacts(request, holder),
    })
  }
}

const isClassName = (name: string): boolean => /^\p{Lu}/u.test(name)

/** Whether the classes of the host's libraries are worth parsing. */
function wantsLibraryClasses({ context, from, kind }: Request): boolean {
  const word = context.state.sliceDoc(from, context.pos)
  const mayBeClass = kind === "type" || kind === "annotation" || isClassName(word)
  return !context.view || (mayBeClass && word.length >= MinClassPrefix)
}

/** All of Java's packages are among them. */
const packagesOfClassesAlone = cached(
  (library: Library) => new Set(library.packages.filter(name => library.namesIn(name).every(isClassName))),
)

/** Adds the classes, functions and properties of the packages that are not imported. */
export function addUnimported(list: List, judge: Judge<Found>): void {
  const { request } = list
  const { program } = request.element.source
  const { library } = program
  if (request.inBackticks) return
  const wantsClasses = wantsLibraryClasses(request)
  const has = (name: string): boolean => request.wants(name) && (wantsClasses || !isClassName(name))
  const skipped = wantsClasses ? undefined : packagesOfClassesAlone(libraryOf(request.context.state))
  const wordLength = request.context.pos - request.from
  if (wordLength < MinClassPrefix) list.isShortFor(word => word.length >= MinClassPrefix && isClassName(word))

  for (const holder of unimportedPackages(request)) {
    if (!library || holder.startsWith("kotlin.") || isFilePackage(program, holder)) {
      const definitions = packageScope(program, holder).find()
      addFrom(
        list,
        holder,
        definitions.filter(each => !isExtension(each)),
        judge,
      )
    } else if (skipped?.has(holder)) {
      continue
    } else if (library.isAtHand(holder)) {
      addFrom(list, holder, library.all(holder, undefined, { has }), judge)
    } else {
      addAwaited(list, holder, library.namesIn(holder).filter(has))
    }
  }
}

/** Adds the extensions that are not imported. Unlike a class, an extension cannot be written with its package. */
export function addUnimportedExtensions(list: List, receivers: ReadonlySet<string>, judge: Judge<Found>): void {
  const { element, inBackticks } = list.request
  if (inBackticks || !mayImport(list.request, DurationUnits)) return
  const { program } = element.source
  const atHand = unimportedPackages(list.request).filter(name => program.library?.isAtHand(name) ?? true)
  for (const holder of receivers.has("Number") ? [...atHand, DurationUnits] : atHand) {
    const scope = holder === DurationUnits ? importableScope(program, holder.split(".")) : packageScope(program, holder)
    addFrom(list, holder, scope.find(undefined, receivers).filter(isExtension), judge)
  }
}
