// The import that a name lacks.

import { type Element, siteElementOf } from "../../../ast"
import { addImports, extensionImportsFor, importablesNamed, importsFor, qualifiedName } from "../../../edits"
import type { Fix } from "../../../report/finding"
import { type Site, sitesOf } from "../../../semantics"

export const phrases = { Import: "Import '$1'" }

const MaxImports = 3

function toFixes({ source }: Element, paths: readonly string[]): Fix[] {
  return paths.slice(0, MaxImports).map(path => ({
    name: [phrases.Import, qualifiedName(path)],
    changes: addImports(source, [path]),
    completes: true,
  }))
}

/** The imports of functions, which may suit once an argument is converted: sqrt(2) */
function functionsNamed(name: Element): string[] {
  const holders = importablesNamed(name.name, name).filter(({ definitions }) => definitions[0].kind === "function")
  return holders.map(({ holder }) => `${holder}.${name.name}`)
}

export function importFixes(name: Element): Fix[] {
  const [site] = sitesOf(siteElementOf(name))
  let paths = importsFor(name)
  if (!paths.length && site) paths = extensionImportsFor(site)
  return toFixes(name, paths.length ? paths : functionsNamed(name))
}

/** For a function that the code calls without naming it: the `getValue` of `by mutableStateOf(0)` */
export function operatorImportFixes(site: Site): Fix[] {
  return toFixes(site.element, extensionImportsFor(site))
}
