// What the sources at hand cannot show.

import { isDamaged } from "../model/damage"
import type { Element } from "../model/element"
import { cached } from "../model/memo"
import type { Source } from "../model/program"
import { type Definition, isFromLibrary } from "../names/definitions"
import { followsMagic, importsInForce, isFilePackage, mayBeHidden } from "../names/files"
import { classAtPath, type Import, importedBy } from "../names/imports"
import { hierarchyOf } from "../types/hierarchy"
import { selfType, type Type } from "../types/type"
import { numberedFunctionName } from "../types/written"
import { mayGuess } from "../unsure"
import { primitives } from "./primitives"

/** Whether all members of a type are known. */
export function isFullyKnown(type: Type): boolean {
  return type.kind === "class" ? isKnownClass(type.definition) : hasKnownHierarchy(type)
}

const isKnownClass = cached((definition: Definition): boolean => hasKnownHierarchy(selfType(definition)))

function hasKnownHierarchy(type: Type): boolean {
  return hierarchyOf(type).every(each => {
    if (each.kind === "class") return !isDamaged(each.definition.element)
    return each.kind !== "unknown" && each.kind !== "variable"
  })
}

function isInJava({ path }: Import): boolean {
  return path[0] === "java" || path[0] === "javax"
}

/** Unlike a package, a class also gives its static members: import java.lang.Math.* */
function opensJavaPackage(item: Import): boolean {
  const inner = item.path.slice(1)
  return isInJava(item) && inner.length > 0 && inner.every(segment => /^[a-z]\w*$/.test(segment))
}

/** What may be visible from a file without being at hand. A star import from Java brings in only classes. */
const unseenFrom = cached((source: Source): "nothing" | "classes" | "anything" => {
  const { program } = source
  if (!program.isWhole || followsMagic(source)) return "anything"
  const unseen = importsInForce(source).filter(({ name, path }) => {
    const packageName = path.join(".")
    if (name !== undefined || program.library?.covers(packageName)) return false
    return !classAtPath(program, path) && !isFilePackage(program, packageName)
  })
  if (!unseen.length) return "nothing"
  return unseen.every(opensJavaPackage) ? "classes" : "anything"
})

/** Whether a top-level declaration of that name may be visible from `place` without being at hand. */
export function mayHaveMore(place: Element, name: string): boolean {
  if (numberedFunctionName.test(name)) return true
  return mayHaveExtension(place, name) || (unseenFrom(place.source) === "classes" && /^\p{Lu}/u.test(name))
}

/** The same for an extension, which Java does not have. */
export function mayHaveExtension({ source }: Element, name: string): boolean {
  return unseenFrom(source) === "anything" || mayBeHidden(source, name || undefined)
}

/** Whether all that is not at hand is Java's, which has no `Nothing` and no type aliases. */
export const lacksOnlyJava = cached((source: Source): boolean => {
  const isUnseen = (item: Import): boolean =>
    item.name !== undefined && importedBy(item).some(({ kind }) => kind === "import")
  return (
    unseenFrom(source) !== "anything" && !mayBeHidden(source) && importsInForce(source).filter(isUnseen).every(isInJava)
  )
})

/** Library types that no project redeclares. Any other may mean a class in another file of the package: Result */
const coreTypes = new Set([
  ...["Any", "Unit", "Nothing", "Number", "String", "CharSequence", "Comparable"],
  ...["Array", "Iterable", "Sequence", "Pair"],
  ...["Collection", "List", "Set", "Map"].flatMap(name => [name, `Mutable${name}`]),
  ...[...primitives].flatMap(name => [name, `${name}Array`]),
])

export function mayBeShadowed(definition: Definition, place: Element): boolean {
  const { name, owner } = definition
  if (mayGuess(place) || !isFromLibrary(definition) || owner || coreTypes.has(name)) return false
  return mayHaveExtension(place, name) && !importsInForce(place.source).some(item => item.name === name)
}
