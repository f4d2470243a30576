// Whether code that is not at hand may add to a type or to a scope.

import { cached, type Element, isMemberList } from "../../ast"
import { isCapitalized } from "../../syntax/readers"
import { isDamaged } from "../model/damage"
import type { Source } from "../model/program"
import { resolveTypeName } from "../names/classifiers"
import { type Definition, definitionOf, isFromLibrary } from "../names/definitions"
import { bringsInLibraries, importsInForce, mayBeHidden } from "../names/files"
import { classAtPath, type Import, importedBy, importsOf, isFilePackage, packageOf } from "../names/imports"
import { isAmbiguousClass } from "../project/counterparts"
import { hierarchyOf, inheritsUnknown } from "../types/hierarchy"
import { isDeclaredTwice } from "../types/named"
import { selfType, type Type } from "../types/type"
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

const isInJava = ({ path }: Import): boolean => path[0] === "java" || path[0] === "javax"

/** Unlike a package, a class also gives its static members: import java.lang.Math.* */
function opensJavaPackage(item: Import): boolean {
  const inner = item.path.slice(1)
  return isInJava(item) && inner.length > 0 && inner.every(segment => /^[a-z]\w*$/.test(segment))
}

const unseenStarImports = cached((source: Source): Import[] => {
  const { program } = source
  return importsInForce(source).filter(({ name, path }) => {
    const packageName = path.join(".")
    if (name !== undefined || program.library?.covers(packageName)) return false
    // A project's file may add to a package of Kotlin's own, but is not all of it.
    const isOfFiles = path[0] !== "kotlin" && isFilePackage(program, packageName)
    return !classAtPath(program, path) && !isOfFiles
  })
})

export const hasUnseenStarImport = (source: Source): boolean => unseenStarImports(source).length > 0

/** What may be visible from a file without being at hand. A star import from Java brings in only classes. */
const unseenFrom = cached((source: Source): "nothing" | "classes" | "anything" => {
  if (!source.program.isWhole || bringsInLibraries(source)) return "anything"
  if (!hasUnseenStarImport(source)) return "nothing"
  return unseenStarImports(source).every(opensJavaPackage) ? "classes" : "anything"
})

export const seesUnknownCode = (source: Source): boolean => unseenFrom(source) !== "nothing"

/** Whether `place` may see an extension in a file or a library that is not at hand. Java has no extensions. */
export const mayBeExtendedElsewhere = ({ source }: Element): boolean => unseenFrom(source) === "anything"

/** The same for any top-level declaration of that name. */
export function mayBeDeclaredElsewhere(place: Element, name: string): boolean {
  return mayBeExtendedElsewhere(place) || (unseenFrom(place.source) === "classes" && isCapitalized(name))
}

/** Whether a top-level declaration of that name may be elsewhere, or hidden by a syntax error. */
export function mayHaveMore(place: Element, name: string): boolean {
  return mayBeDeclaredElsewhere(place, name) || mayBeHidden(place.source, name || undefined)
}

/** Whether a name that resolves may have an overload or a namesake that is not at hand, and would be chosen. */
export function mayHaveRival(place: Element, name: string): boolean {
  const { source } = place
  return source.program.isOptimistic ? mayBeHidden(source, name || undefined) : mayHaveMore(place, name)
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
  if (mayGuess(place)) return false
  if (!isFromLibrary(definition)) return isAmbiguousClass(definition, place)
  if (owner || coreTypes.has(name)) return false
  // The classes of a Java package do not count, or `import java.util.*` would put all of Kotlin's in doubt.
  const mayBeKotlin = mayBeExtendedElsewhere(place) || mayBeHidden(place.source, name)
  return mayBeKotlin && mayHaveRival(place, name) && !importsInForce(place.source).some(item => item.name === name)
}

/** Whether the name may mean a class that is not at hand, in an unknown supertype or in another file. */
function mayMeanAnother(name: Element, definition: Definition): boolean {
  const subclassBody = name.closest(
    outer => isMemberList(outer) && outer.parent && inheritsUnknown(selfType(definitionOf(outer.parent))),
  )
  if (subclassBody && !subclassBody.parent?.contains(definition.element)) return true
  const { source } = name
  const imports = importsOf(source)
  const seesOtherPackage = !!packageOf(source) || imports.some(item => item.name === undefined)
  const isImported = imports.some(item => item.name === name.name)
  return isFromLibrary(definition) && seesOtherPackage && !isImported && mayHaveRival(name, name.name)
}

/** The class or alias that the name of a type surely means. */
export function certainClassifierOf(name: Element | undefined): Definition | undefined {
  const definition = name?.kind === "TypeName" || name?.kind === "AnnotationName" ? resolveTypeName(name) : undefined
  if (!name || !definition || definition.kind === "import") return undefined
  return mayBeShadowed(definition, name) || isDeclaredTwice(definition) || mayMeanAnother(name, definition)
    ? undefined
    : definition
}
