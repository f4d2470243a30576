// An import that nothing needs, or that an earlier one has made already.

import type { Element } from "../../../ast"
import { removeItem } from "../../../edits"
import {
  cached,
  type Definition,
  type Import,
  importableScope,
  importedBy,
  importsOf,
  isDamaged,
  kindsImplying,
  type Source,
} from "../../../semantics"
import { defineKind, type Rule } from "../kind"
import { faded } from "./faded"
import { isLinkAt, isReference, mayBeMentioned, meansAnother } from "./mentions"

const code = "unused-import"

const say = {
  Unused: "This import is never used",
  Repeated: "This is imported already",
  Remove: "Remove the import",
}

/** Operators, loops, delegates and destructuring call a function without its name. Gradle's `=` calls `assign`. */
function mayBeImplied(name: string, definition: Definition): boolean {
  if (definition.kind !== "import" && !definition.element.has("operator")) return name === "assign"
  return name === "assign" || kindsImplying({ ...definition, kind: "function", name }).length > 0
}

function mayBeUsed(item: Import, name: string): boolean {
  const { source } = item.element
  const definitions = importedBy(item)
  if (definitions.some(definition => mayBeImplied(name, definition))) return true
  return mayBeMentioned(source.root, name, (place, pos) =>
    isReference(place) ? place.kind !== "ArgumentName" && !meansAnother(place, definitions) : isLinkAt(source, pos),
  )
}

/** In characters. The star imports of a longer file are not judged, since that means reading all of it. */
const MaxStarredFile = 40_000

const wordsIn = cached(({ root }: Source): ReadonlySet<string> => new Set(root.text.match(/[\p{L}\p{N}_]+/gu)))

/** A star import is judged only where all that it brings in is known, which is so for a package of a library. */
function mayUseStar({ element, path }: Import): boolean {
  const { source } = element
  const { root, program } = source
  const packageName = path.join(".")
  if (root.to - root.from > MaxStarredFile || !program.library?.covers(packageName)) return true
  const scope = importableScope(program, path)
  const isUsed = (word: string): boolean =>
    scope.find(word).length > 0 &&
    mayBeMentioned(root, word, (place, pos) => isReference(place) || isLinkAt(source, pos))
  // Java has no extensions, so none of its operators needs an import.
  return !/^javax?\./.test(packageName) || [...wordsIn(source)].some(isUsed)
}

const keyOf = ({ path, name = "*" }: Import): string => `${path.join(".")} ${name}`

const importsByElement = cached((source: Source): Map<Element, { item: Import; isRepeat: boolean }> => {
  const keys = new Set<string>()
  return new Map(
    importsOf(source).map(item => {
      const isRepeat = keys.has(keyOf(item))
      keys.add(keyOf(item))
      return [item.element, { item, isRepeat }]
    }),
  )
})

/** Whether it is sure that a file means the same without an import. */
export function isUnusedImport(declaration: Element): boolean {
  const { source } = declaration
  const known = importsByElement(source).get(declaration)
  if (!known || isDamaged(source.root)) return false
  if (known.isRepeat) return true
  // The imports of a notebook's cell also hold in the cells after it.
  if (source.script) return false
  const { item } = known
  return item.name === undefined ? !mayUseStar(item) : !mayBeUsed(item, item.name)
}

const check: Rule = declaration => {
  if (!isUnusedImport(declaration)) return undefined
  const { isRepeat } = importsByElement(declaration.source).get(declaration) ?? {}
  return faded(code, declaration, isRepeat ? say.Repeated : say.Unused, () => [
    { name: say.Remove, changes: [removeItem(declaration)] },
  ])
}

export const unusedImport = defineKind({ code, phrases: say, structureRules: { ImportDeclaration: check } })
