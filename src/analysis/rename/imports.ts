// One import brings in all overloads of a name, and a rename takes only one of them away.

import { importAliasOf, pathSegmentsOf } from "../../ast"
import { type Definition, type Import, importedBy, importsOf, isClassifier, type Source } from "../../semantics"
import { type Name, namesWithin } from "../names/occurrences"

/** The import whose path ends in a name, if that has several meanings. */
export function sharedImportOf({ source, to }: Name): Import | undefined {
  const item = importsOf(source).find(({ element }) => pathSegmentsOf(element).at(-1)?.to === to)
  return item && importedBy(item).filter(({ element }) => !element.has("private")).length > 1 ? item : undefined
}

/** Those meanings of an import that its file uses. A name that is not resolved may be any of them. */
export function meaningsUsed(item: Import): readonly Definition[] {
  const { source, to } = item.element
  const names = namesWithin(source, { from: to, to: source.root.to }, [item.name ?? ""])
  const uses = names.filter(({ element, definition }) => !element || element !== definition?.nameElement)
  return importedBy(item).filter(meaning => uses.some(({ definition = meaning }) => definition === meaning))
}

/** The aliases of the imports among `uses`: the `g` of `import p.f as g`. */
export function aliasesAmong(uses: readonly Name[]): string[] {
  return uses.flatMap(({ source, from, to }) => {
    const item = importsOf(source).find(({ element }) => element.from < from && to < element.to)
    return importAliasOf(item?.element) ? (item?.name ?? []) : []
  })
}

/** Functions may share a name that is imported, and classes may not. */
export function importsTwoClasses(source: Source, name: string): boolean {
  const imported = importsOf(source).flatMap(item => (item.name === name ? importedBy(item) : []))
  return new Set(imported.filter(each => isClassifier(each) || each.kind === "import")).size > 1
}
