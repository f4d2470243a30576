// The name of a type or of an annotation that means nothing.

import { type Element, isAnnotated, isClassLike, supertypeListOf } from "../../../ast"
import { explained } from "../../../report/finding"
import { isFullyKnown } from "../../../semantics/inference/certainty"
import { findClassifier, resolveTypeName } from "../../../semantics/names/classifiers"
import { definitionOf, isClass, isClassifier, isFromLibrary } from "../../../semantics/names/definitions"
import { staticMembers } from "../../../semantics/names/members"
import { levelsAt } from "../../../semantics/names/scopes"
import { selfType } from "../../../semantics/types/type"
import { withCause } from "../cause"
import { declared, unless } from "../degree"
import { importFixes } from "../fixes/imports"
import { didYouMean, nearNames } from "../fixes/spelling"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { otherTypeNames } from "./habits"
import { isSlipFor } from "./slips"
import { missingImport } from "./suggestions"
import { undeclared } from "./unresolved-name"

const say = {
  OtherTypeName: "Kotlin has no type '$1': it is called '$2'",
  NotNested: "$1 has no class '$2' inside it: check the spelling",
  NoCompanion: "$1 has no '$2': give it a 'companion object'",
  TypeParameter: "'$1' is not declared: to let it stand for any type, list it first, as in 'fun <$1>'",
}

/** The compiler makes these up, one for each number of parameters. */
export const functionInterface = /^K?(Suspend)?Function\d+$|^_$/

function isInSupertypes(element: Element, classLike: Element): boolean {
  return !!supertypeListOf(classLike)?.contains(element) && !element.closest(({ kind }) => kind === "ArgumentList")
}

/** A class sees the nested classes of its supertypes, and one of those may not be at hand. */
function mayBeInherited(name: Element): boolean {
  return !!name.closest(outer => {
    if (!isClassLike(outer) || isInSupertypes(name, outer)) return false
    return !isFullyKnown(selfType(definitionOf(outer)))
  })
}

function typeNamesAt(place: Element): string[] {
  const definitions = [...levelsAt(place)].flatMap(level => (level.kind === "receiver" ? [] : level.find()))
  return definitions.filter(isClassifier).map(({ name }) => name)
}

function checkSimpleName(name: Element): Mistake | undefined {
  if (resolveTypeName(name) || mayBeInherited(name)) return undefined
  return unless(declared(name, name.name), () => absentType(name))
}

function absentType(element: Element): Mistake {
  const { name } = element
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1)
  const other = otherTypeNames[name] ?? (findClassifier(element, capitalized) && capitalized)
  const suggestions = (): string[] => (other ? [other] : nearNames(name, typeNamesAt(element)).slice(0, 2))
  const mistake = undeclared(element, () => [
    ...importFixes(element),
    ...suggestions().map(meant => didYouMean(element, meant)),
  ])
  if (other) return explained(mistake, [say.OtherTypeName, name, other])
  if (/^[A-Z]$/.test(name)) return explained(mistake, [say.TypeParameter, name])
  const isLikely = (): boolean => typeNamesAt(element).some(meant => isSlipFor(name, meant))
  return withCause({ ...mistake, isLikely }, missingImport(element))
}

/** A plugin may add to a class that has an annotation, and a library's may differ between versions. */
function absentNestedType(element: Element, path: Element): Mistake | undefined {
  const [first, , second] = path.children
  const owner = second === element && first.kind === "TypeName" ? resolveTypeName(first) : undefined
  if (!owner || !isClass(owner) || isFromLibrary(owner) || isAnnotated(owner.element)) return undefined
  if (staticMembers(owner, element.name).length || !isFullyKnown(selfType(owner))) return undefined
  const nested = staticMembers(owner).map(({ name }) => name)
  const mistake = undeclared(element, () => nearNames(element.name, nested).map(meant => didYouMean(element, meant)))
  const phrase = element.name === "Companion" ? say.NoCompanion : say.NotNested
  return unless(declared(element, owner.name), () => explained(mistake, [phrase, owner.name, element.name]))
}

const checkTypeName: Rule = element => {
  const { name, parent } = element
  if (parent?.kind === "QualifiedType" && parent.from < element.from) return absentNestedType(element, parent)
  const mayBePackage = parent?.kind === "QualifiedType" && /^[a-z]/.test(name)
  return mayBePackage || functionInterface.test(name) ? undefined : checkSimpleName(element)
}

const checkAnnotation: Rule = ({ children }) => {
  const startsName = (part: Element, index: number): boolean => {
    const mayBePackage = children[index + 1]?.kind === "." && /^[a-z]/.test(part.name)
    return part.kind === "AnnotationName" && children[index - 1]?.kind !== "." && !mayBePackage
  }
  return children.filter(startsName).flatMap(name => checkSimpleName(name) ?? [])
}

export const unresolvedType = defineKind({
  code: "unresolved-name",
  phrases: say,
  rules: { TypeName: checkTypeName, ...forNodes(["Annotation", "FileAnnotation"], checkAnnotation) },
})
