// The names that a file sees at its top level: imported, in its package, or imported by default.

import type { Element } from "../model/element"
import { cached } from "../model/memo"
import type { Program, Source } from "../model/program"
import { declaredIn, itemsInRole } from "./declarations"
import { type Definition, generated, isClass } from "./definitions"
import { ownMembers, staticMembers } from "./members"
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

export function packageScope({ sources, library }: Program, packageName: string): Scope {
  const roots = sources.filter(source => packageOf(source) === packageName).map(({ root }) => root)
  return {
    kind: "file",
    find(name, receivers) {
      const shipped = name === undefined ? library?.all(packageName, receivers) : library?.named(packageName, name)
      return [...roots.flatMap(root => declaredIn(root, name)), ...(shipped ?? [])]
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

/** What can be imported from a package or a class. */
export function importableScope(program: Program, path: readonly string[]): Scope {
  const owner = classAtPath(program, path)
  if (!owner) return packageScope(program, path.join("."))
  return {
    kind: "file",
    find: name => [...staticMembers(owner, name), ...(owner.kind === "object" ? ownMembers(owner, name) : [])],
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

/** The scopes around a file, strongest first. */
export const fileScopes = cached((source: Source): Scope[] => {
  const { program } = source
  const packages = (names: readonly string[] = []): Scope[] => names.map(name => packageScope(program, name))
  const imports = importsOf(source)
  const named: Scope = {
    kind: "file",
    find: name => (name ? imports.filter(item => item.name === name).flatMap(importedBy) : imports.flatMap(listedBy)),
  }
  const starred = imports.filter(item => item.name === undefined).map(({ path }) => importableScope(program, path))
  const defaults = packages(program.library?.defaultImports)
  // Java's come last, and lose to Kotlin's names: String
  const scopes = [
    named,
    ...packages([packageOf(source)]),
    union(starred),
    union(defaults.slice(0, -1)),
    ...defaults.slice(-1),
  ]
  return source.libraryPackage ? [...scopes, ...packages(program.library?.packages)] : scopes
})
