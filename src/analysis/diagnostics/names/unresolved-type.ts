// An unresolved name of a type or of an annotation.

import { type Element, isAnnotated, isClassLike, supertypeListOf } from "../../../ast"
import { error, type FixOffer } from "../../../report/finding"
import {
  certainClassifierOf,
  definitionOf,
  findClassifier,
  isClass,
  isFromLibrary,
  isFullyKnown,
  resolveTypeName,
  selfType,
  staticMembers,
} from "../../../semantics"
import { weak, withCause } from "../cause"
import { declared, unless } from "../degree"
import { importFixes } from "../fixes/imports"
import { didYouMean, nearNames } from "../fixes/spelling"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { otherTypeNames } from "./habits"
import { isSearchable, missingImport, namesInScope } from "./suggestions"
import { isTypoOf } from "./typos"
import { say as names } from "./unresolved-name"

const code = "unresolved-name"

const say = {
  OtherTypeName: "Kotlin has no type '$1': it is called '$2'",
  NotNested: "$1 has no class '$2' inside it: check the spelling",
  NoCompanion: "$1 has no '$2': give it a 'companion object'",
  TypeParameter: "'$1' is not declared: to let it stand for any type, list it first, as in 'fun <$1>'",
}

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

function checkSimpleName(name: Element): Mistake | undefined {
  if (resolveTypeName(name) || mayBeInherited(name)) return undefined
  return unless(declared(name, name.name), () => absentType(name))
}

function absentType(element: Element): Mistake {
  const { name } = element
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1)
  const other = otherTypeNames[name] ?? (findClassifier(element, capitalized) && capitalized)
  const visible = (): string[] => namesInScope({ element, name, wants: "value" })
  const isType = (meant: string): boolean => !!findClassifier(element, meant)
  const suggestions = (): string[] => (other ? [other] : nearNames(name, visible(), isType).slice(0, 2))
  const fixes: FixOffer = () => [...importFixes(element), ...suggestions().map(meant => didYouMean(element, meant))]
  if (other) return error(code, element, [say.OtherTypeName, name, other], fixes)
  const mistake = error(code, element, [names.Unresolved, name], fixes)
  const isMisspelt = (): boolean =>
    isSearchable(element.source) && visible().some(meant => isTypoOf(name, meant) && isType(meant))
  const cause = /^[A-Z]$/.test(name) ? weak({ message: [say.TypeParameter, name] }) : missingImport(element)
  return withCause({ ...mistake, evidence: "none", isMisspelt }, cause)
}

/** A plugin may add to a class that has an annotation, and a library's may differ between versions. */
function absentNestedType(element: Element, path: Element): Mistake | undefined {
  const [first, , second] = path.children
  const owner = second === element ? certainClassifierOf(first) : undefined
  if (!owner || !isClass(owner) || isFromLibrary(owner) || isAnnotated(owner.element)) return undefined
  if (staticMembers(owner, element.name).length || !isFullyKnown(selfType(owner))) return undefined
  const nested = staticMembers(owner).map(({ name }) => name)
  const fixes: FixOffer = () => nearNames(element.name, nested).map(meant => didYouMean(element, meant))
  const phrase = element.name === "Companion" ? say.NoCompanion : say.NotNested
  return unless(declared(element, owner.name), () => error(code, element, [phrase, owner.name, element.name], fixes))
}

const checkTypeName: Rule = element => {
  const { name, parent } = element
  if (parent?.kind === "QualifiedType" && parent.from < element.from) return absentNestedType(element, parent)
  const mayBePackage = parent?.kind === "QualifiedType" && /^[a-z]/.test(name)
  return mayBePackage || name === "_" ? undefined : checkSimpleName(element)
}

const checkAnnotation: Rule = ({ children }) => {
  const startsName = (part: Element, index: number): boolean => {
    const mayBePackage = children[index + 1]?.kind === "." && /^[a-z]/.test(part.name)
    return part.kind === "AnnotationName" && children[index - 1]?.kind !== "." && !mayBePackage
  }
  return children.filter(startsName).flatMap(name => checkSimpleName(name) ?? [])
}

export const unresolvedType = defineKind({
  code,
  phrases: say,
  rules: { TypeName: checkTypeName, ...forNodes(["Annotation", "FileAnnotation"], checkAnnotation) },
})
