// The names that a file sees at its top level: imported, in its package, or imported by default.

import type { Element } from "../model/element"
import { cached } from "../model/memo"
import type { Program, Source } from "../model/program"
import { selfType } from "../types/hierarchy"
import { declaredIn, itemsInRole } from "./declarations"
import { type Definition, generated, isClass } from "./definitions"
import { membersOf, staticMembers } from "./members"
import type { Scope } from "./scopes"

export interface Import {
  readonly element: Element
  readonly path: readonly string[]
  /** The name that it brings in. A star import has none. */
  readonly name?: string
}

function pathOf(header: Element): string[] {
  return header.all("PackagePath").flatMap(part => part.name.split("."))
}

export const packageOf = cached((source: Source): string => {
  return source.libraryPackage ?? itemsInRole(source.root, ".package").slice(0, 1).flatMap(pathOf).join(".")
})

export const importsOf = cached((source: Source): Import[] =>
  itemsInRole(source.root, ".import").map(element => {
    const path = pathOf(element)
    const alias = element.child("ImportAlias")?.child("VariableDefinition")
    return { element, path, name: element.child("Star") ? undefined : (alias?.name ?? path.at(-1) ?? "") }
  }),
)

export function packageScope(program: Program, packageName: string): Scope {
  const { sources, project, library } = program
  // What a script declares is in no package.
  const roots = sources.filter(source => !source.script && packageOf(source) === packageName).map(({ root }) => root)
  return {
    kind: "file",
    find(name, receivers) {
      const inOtherFiles = project?.find(program, packageName, name, receivers) ?? []
      const shipped = name === undefined ? library?.all(packageName, receivers) : library?.named(packageName, name)
      return [...roots.flatMap(root => declaredIn(root, name)), ...inOtherFiles, ...(shipped ?? [])]
    },
  }
}

/** The class that a dotted path names: `kotlin.time.Duration.Companion` */
export function classAtPath(program: Program, path: readonly string[]): Definition | undefined {
  for (let split = path.length - 1; split >= 0; split--) {
    let found = packageScope(program, path.slice(0, split).join(".")).find(path[split]).find(isClass)
    for (const name of path.slice(split + 1)) found &&= staticMembers(found, name).find(isClass)
    if (found) return found
  }
  return undefined
}

/** An import loses the type arguments that an object gives its supertypes, so what depends on those is a guess. */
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
    find: name => [
      ...staticMembers(owner, name),
      ...(owner.kind === "object" ? objectMembers(program, owner, name) : []),
    ],
  }
}

export const importedBy = cached(({ element, path, name = "" }: Import): readonly Definition[] => {
  const found = importableScope(element.source.program, path.slice(0, -1)).find(path.at(-1) ?? "")
  return found.length ? found : [generated(name, "import", element)]
})

/** In a list of all names, what has an alias goes by that. */
function listedBy(item: Import): readonly Definition[] {
  const { name } = item
  if (!name) return []
  return importedBy(item).map(each => (each.name === name ? each : { ...each, name, nameElement: undefined }))
}

function union(scopes: Scope[]): Scope {
  return { kind: "file", find: (name, receivers) => scopes.flatMap(scope => scope.find(name, receivers)) }
}

/** The cells before a script, the latest first. */
export function earlierCells({ script }: Source): Source[] {
  const cells: Source[] = []
  for (let cell = script?.previous; cell; cell = cell.script?.previous) cells.push(cell)
  return cells
}

/** The sources whose imports hold in one, strongest first. */
export function importersFor(source: Source): Source[] {
  return source.script ? [source, ...earlierCells(source), source.script.host] : [source]
}

function importedByName(imports: readonly Import[]): Scope {
  return {
    kind: "file",
    find: name => (name ? imports.filter(item => item.name === name).flatMap(importedBy) : imports.flatMap(listedBy)),
  }
}

/** The scopes around a file, strongest first. */
export const fileScopes = cached((source: Source): Scope[] => {
  const { program } = source
  const packages = (names: readonly string[] = []): Scope[] => names.map(name => packageScope(program, name))
  const imports = importersFor(source)
    .map(importsOf)
    .filter(list => list.length)
  const stars = imports.flat().filter(item => item.name === undefined)
  const starredPaths = new Map(stars.map(({ path }) => [path.join("."), path]))
  const starred = [...starredPaths.values()].map(path => importableScope(program, path))
  const defaults = packages(program.library?.defaultImports)
  // Java's come last, and lose to Kotlin's names: String
  const scopes = [
    ...imports.map(importedByName),
    ...packages([packageOf(source)]),
    union(starred),
    union(defaults.slice(0, -1)),
    ...defaults.slice(-1),
  ]
  return source.libraryPackage ? [...scopes, ...packages(program.library?.packages)] : scopes
})
