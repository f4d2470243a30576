// An import that nothing needs, or that an earlier one has made already.

import { cached, type Element } from "../../../ast"
import { removeItem } from "../../../edits"
import { type Definition, type Import, importedBy, importsOf, kindsImplying, type Source } from "../../../semantics"
import { defineKind, type Rule } from "../kind"
import { unused } from "./faded"
import { mayBeMentioned, mayRefer } from "./mentions"

const code = "unused-import"

const say = {
  Unused: "This import is never used",
  Repeated: "This is imported already",
  Remove: "Remove the import",
}

/** Operators, loops, delegates and destructuring call a function without its name. Gradle's `=` calls `assign`. */
function mayBeImplied(name: string, definition: Definition): boolean {
  if (name === "assign") return true
  const mayBeOperator = definition.kind === "import" || definition.element.has("operator")
  return mayBeOperator && kindsImplying({ ...definition, kind: "function", name }).length > 0
}

function mayBeUsed(item: Import, name: string): boolean {
  const { source } = item.element
  const definitions = importedBy(item)
  if (definitions.some(definition => mayBeImplied(name, definition))) return true
  return mayBeMentioned(
    source.root,
    name,
    (place, pos) => !item.element.contains(place) && mayRefer(place, pos, definitions),
  )
}

/** In characters. The star imports of a longer file are not judged, since that means reading all of it. */
const MaxStarredFile = 40_000

const wordsIn = cached(({ root }: Source): ReadonlySet<string> => new Set(root.text.match(/[\p{L}\p{N}_]+/gu)))

/** These packages have no operators, and the same names on every platform. */
const plainPackages = /^(javax?\.|kotlin\.math$)/

/** A star import is judged only where all that it brings in is known. */
function mayUseStar({ element: { source }, path }: Import): boolean {
  const { root, program } = source
  const packageName = path.join(".")
  const isKnown = plainPackages.test(packageName) && program.library?.covers(packageName)
  if (!isKnown || root.to - root.from > MaxStarredFile) return true
  const written = program.library?.namesIn(packageName).filter(name => wordsIn(source).has(name)) ?? []
  return written.some(name => mayBeMentioned(root, name, (place, pos) => mayRefer(place, pos)))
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
  if (!known) return false
  if (known.isRepeat) return true
  // The imports of a notebook's cell also hold in the cells after it.
  if (source.script) return false
  const { item } = known
  return item.name === undefined ? !mayUseStar(item) : !mayBeUsed(item, item.name)
}

const check: Rule = declaration => {
  if (!isUnusedImport(declaration)) return undefined
  const { isRepeat } = importsByElement(declaration.source).get(declaration) ?? {}
  return unused(code, declaration, isRepeat ? say.Repeated : say.Unused, () => [
    { name: say.Remove, changes: [removeItem(declaration)] },
  ])
}

export const unusedImport = defineKind({ code, phrases: say, rules: { ImportDeclaration: check } })
