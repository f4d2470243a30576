// The names that a file sees at its top level: imported, in its package, or imported by default.

import { cached, type Element, importAliasOf, isStarImport, keepIfFinal, pathSegmentsOf } from "../../ast"
import type { Library, NameSet } from "../library/interface"
import type { Program, Source } from "../model/program"
import { selfType } from "../types/type"
import { classBehind } from "../types/written"
import { builtInsAmong } from "./built-ins"
import { declaredIn, itemsInRole } from "./declarations"
import { type Definition, generated, isClass, isClassifier, renamed } from "./definitions"
import { membersOf, ownMembers, staticMembers } from "./members"
import type { Scope } from "./scopes"

export interface Import {
  readonly element: Element
  readonly path: readonly string[]
  /** The name that it brings in. A star import has none. */
  readonly name?: string
}

function pathOf(header: Element): string[] {
  return pathSegmentsOf(header).flatMap(part => part.name.split("."))
}

export const packageOf = cached((source: Source): string => {
  return source.libraryPackage ?? itemsInRole(source.root, ".package").slice(0, 1).flatMap(pathOf).join(".")
})

const importIn = cached((element: Element): Import => {
  const path = pathOf(element)
  const alias = importAliasOf(element)
  return { element, path, name: isStarImport(element) ? undefined : (alias?.name ?? path.at(-1) ?? "") }
})

export const importsOf = cached((source: Source): Import[] => itemsInRole(source.root, ".import").map(importIn))

/** What the program's files declare in a package, on all platforms and in all modules. */
export function declaredInFiles(
  program: Program,
  packageName: string,
  name?: string,
  receivers?: NameSet,
): Definition[] {
  const { edited, project } = program
  // What a script declares is in no package.
  const own = edited && !edited.script && packageOf(edited) === packageName ? declaredIn(edited.root, name) : []
  return own.concat(project?.find(program, packageName, name, receivers) ?? [])
}

/** Where several files declare a name, those of `viewer` and of the files near it come first. */
export function packageScope(program: Program, packageName: string, viewer = program.edited): Scope {
  const { project, library } = program
  return {
    kind: "file",
    find(name, receivers) {
      const declared = declaredInFiles(program, packageName, name, receivers)
      const visible = project && viewer ? project.visible(declared, viewer) : declared
      const shipped = name === undefined ? library?.all(packageName, receivers) : library?.named(packageName, name)
      return visible.concat(shipped ?? [])
    },
  }
}

export function isFilePackage({ edited, project }: Program, packageName: string): boolean {
  return (!!edited && packageOf(edited) === packageName) || !!project?.hasPackage(packageName)
}

function classIn(definitions: readonly Definition[]): Definition | undefined {
  const found = definitions.find(each => isClass(each) || each.kind === "typeAlias")
  return found && classBehind(found)
}

/** The class that a dotted path names: `kotlin.time.Duration.Companion` */
export function classAtPath(program: Program, path: readonly string[]): Definition | undefined {
  for (let split = path.length - 1; split >= 0; split--) {
    let found = classIn(packageScope(program, path.slice(0, split).join(".")).find(path[split]))
    for (const name of path.slice(split + 1)) found &&= classIn(staticMembers(found, name))
    if (found) return found
  }
  return undefined
}

/**
 * The importable members of an object. An import loses the type arguments of the object's supertypes, so members of
 * generic ones are left out where answers must be certain.
 */
function objectMembers({ certainOnly }: Program, object: Definition, name?: string): Definition[] {
  const members = membersOf(selfType(object), name).filter(({ owner }) => !owner.args.length || !certainOnly)
  return members.map(({ definition }) => definition).filter(({ owner }) => name !== undefined || owner?.name !== "Any")
}

/** What can be imported from a package or a class. */
export function importableScope(program: Program, path: readonly string[]): Scope {
  const owner = classAtPath(program, path)
  if (!owner) return packageScope(program, path.join("."))
  return {
    kind: "file",
    find(name) {
      const statics = staticMembers(owner, name)
      // An object's members depend on its supertypes, and those may mention a nested class by its import.
      const isNestedClass = name !== undefined && statics.some(isClassifier)
      if (owner.kind !== "object") return statics
      return [...statics, ...(isNestedClass ? ownMembers(owner, name) : objectMembers(program, owner, name))]
    },
  }
}

const importedAt = cached((element: Element): readonly Definition[] => {
  const { path, name = "" } = importIn(element)
  const found = importableScope(element.source.program, path.slice(0, -1)).find(path.at(-1) ?? "")
  return found.length ? found : [generated(name, "import", element)]
})

/** What the path of an import names: for `import a.B.*`, the class. If that is not at hand, its kind is `import`. */
export const importedBy = ({ element }: Import): readonly Definition[] => importedAt(element)

/** What an import adds to a list of all names. An alias replaces the declared name. */
function listedBy(item: Import): readonly Definition[] {
  const { name } = item
  if (!name) return []
  return importedBy(item).map(each => (each.name === name ? each : renamed(each, name)))
}

function union(scopes: Scope[]): Scope {
  return { kind: "file", find: (name, receivers) => scopes.flatMap(scope => scope.find(name, receivers)) }
}

/** The default scopes are kept across edits and are asked for every half-typed name, so their cache has a limit. */
const MaxCachedNames = 10_000

/** A scope that looks each name up once. */
function caching(scope: Scope): Scope {
  const known = new Map<string, readonly Definition[]>()
  const lookUp = (name: string): readonly Definition[] => scope.find(name)
  const keep = (name: string, found: readonly Definition[]): unknown => known.set(name, found)
  return {
    kind: "file",
    find(name, receivers) {
      if (name === undefined) return scope.find(name, receivers)
      if (known.size > MaxCachedNames) known.clear()
      return known.get(name) ?? keepIfFinal(name, lookUp, keep)
    },
  }
}

/** The cells before a script, the latest first. */
export function earlierCells({ script }: Source): Source[] {
  const cells: Source[] = []
  for (let cell = script?.previous; cell; cell = cell.script?.previous) cells.push(cell)
  return cells
}

/** The sources whose imports hold in one, in the order of their priority. */
export function importersFor(source: Source): Source[] {
  return source.script ? [source, ...earlierCells(source), source.script.host] : [source]
}

function importedByName(imports: readonly Import[]): Scope {
  return {
    kind: "file",
    find: name => (name ? imports.filter(item => item.name === name).flatMap(importedBy) : imports.flatMap(listedBy)),
  }
}

/** What a package gives every file. Some of its names may still need an import: `kotlin.js.Date` */
function defaultScopeOf(program: Program, packageName: string): Scope {
  const scope = packageScope(program, packageName)
  if (program.library?.importsByDefault(packageName)) return scope
  const isImported = ({ name }: Definition): boolean => !!program.library?.importsByDefault(packageName, name)
  return { kind: "file", find: (name, receivers) => scope.find(name, receivers).filter(isImported) }
}

/** The scopes of the default imports. `java.lang` comes last, so that `String` is Kotlin's. */
function defaultScopesOf(program: Program): Scope[] {
  const packages = program.library?.defaultImports.map(name => defaultScopeOf(program, name)) ?? []
  return [union(packages.slice(0, -1)), ...packages.slice(-1)].map(caching)
}

/** Programs with the same library share its default scopes, unless one of their files is in such a package. */
const sharedDefaultScopes = new WeakMap<Library, Scope[]>()

function defaultScopes(program: Program): Scope[] {
  const { library, inference } = program
  if (!library || library.defaultImports.some(name => isFilePackage(program, name))) return defaultScopesOf(program)
  const scopes = sharedDefaultScopes.get(library) ?? defaultScopesOf({ library, inference })
  sharedDefaultScopes.set(library, scopes)
  return scopes
}

/** The scopes around a file, in the order of their priority. */
export const fileScopes = cached((source: Source): Scope[] => {
  const { program } = source
  const imports = importersFor(source)
    .map(importsOf)
    .filter(list => list.length)
  const stars = imports.flat().filter(item => item.name === undefined)
  const starredPaths = new Map(stars.map(({ path }) => [path.join("."), path]))
  const starred = [...starredPaths.values()].map(path => importableScope(program, path))
  const defaults = defaultScopes(program)
  const own = [
    ...imports.map(importedByName),
    packageScope(program, packageOf(source), source),
    ...(starred.length ? [builtInsAmong(defaults[0]), union(starred)] : []),
  ]
  return [...own.map(caching), ...defaults]
})
