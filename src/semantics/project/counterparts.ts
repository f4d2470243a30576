// The `expect` and `actual` forms of one declaration, and the namesakes that are not the same declaration.

import {
  cached,
  classBodyOf,
  type Element,
  hasInitializer,
  isClassLike,
  isInExpect,
  parameterOwnerOf,
  parametersOf,
  typeParametersOf,
} from "../../ast"
import { declaredConstructorsOf, declaredIn } from "../names/declarations"
import { type Definition, definitionOf, isClassifier, isFromLibrary } from "../names/definitions"
import { declaredInFiles, packageOf } from "../names/imports"
import { type Member, ownMembers } from "../names/members"
import { hasSameSignature } from "../names/overloads"
import { classType, selfType } from "../types/type"
import { inProgram, isExpect, isMultiplatform, matchKeyOf, sourceSetAround } from "./namesakes"
import { mayMeet } from "./source-sets"

/** All that the program's files declare under the name of a top-level declaration, itself included. */
function declaredLike({ name, element: { source } }: Definition): Definition[] {
  return declaredInFiles(source.program, packageOf(source), name)
}

const isTopLevel = (definition: Definition): boolean =>
  definition.element.parent?.kind === "Script" && !isFromLibrary(definition)

/** Whether `other` could be the counterpart of `own`. Their classes' type parameters are taken to be the same. */
function isAlike(own: Definition, other: Definition): boolean {
  if (own === other || matchKeyOf(own) !== matchKeyOf(other)) return false
  if (isClassifier(own)) return true
  const { args } = selfType(own.owner ?? own)
  const asMember = (definition: Definition): Member => {
    return { definition, owner: classType(definition.owner ?? own, args) }
  }
  return hasSameSignature(asMember(own), asMember(other))
}

function declarationCounterparts(definition: Definition): Definition[] {
  const { name, owner } = definition
  const isInFile = isTopLevel(definition) && isMultiplatform(definition)
  const inClasses = (owner ? counterpartsOf(owner) : []).flatMap(other => [
    ...new Set([...ownMembers(other, name), ...declaredIn(classBodyOf(other.element), name)]),
  ])
  const namesakes = isInFile ? declaredLike(definition).filter(isMultiplatform) : inClasses
  return namesakes.filter(other => isAlike(definition, other))
}

const parameterNamesOf = (callable: Element): string =>
  parametersOf(callable)
    .map(parameter => definitionOf(parameter).name)
    .join()

function parameterCounterparts(parameter: Element): Element[] {
  const holder = parameterOwnerOf(parameter)
  if (!holder) return []
  const listIn = parameter.kind === "TypeParameter" ? typeParametersOf : parametersOf
  const isOfConstructor = listIn === parametersOf && holder.kind !== "FunctionDeclaration"
  const declaration = isOfConstructor ? holder.closest(isClassLike) : holder
  const others = declaration ? counterpartsOf(definitionOf(declaration)).map(({ element }) => element) : []
  const isLikeHolder = (constructor: Element): boolean => parameterNamesOf(constructor) === parameterNamesOf(holder)
  const holders = isOfConstructor ? others.flatMap(declaredConstructorsOf).filter(isLikeHolder) : others
  return holders.flatMap(other => listIn(other)[listIn(holder).indexOf(parameter)] ?? [])
}

/** Whether an element is, or lies in, a declaration that is marked `expect` or `actual` at the top level. */
function isInMultiplatform(element: Element): boolean {
  const outermost = element.closest(({ parent }) => parent?.kind === "Script")
  return !!outermost && (outermost.has("expect") || outermost.has("actual"))
}

/** The other `expect` and `actual` forms of a declaration, of a member, or of a parameter. */
export const counterpartsOf = cached((definition: Definition): Definition[] => {
  const { element, isGenerated } = definition
  if (isGenerated || isFromLibrary(definition) || !isInMultiplatform(element)) return []
  const isParameter = element.kind === "Parameter" || element.kind === "TypeParameter"
  const parameters = isParameter ? parameterCounterparts(element).map(definitionOf) : []
  return [...new Set([...declarationCounterparts(definition), ...parameters])]
})

/** Whether a parameter has a default value. An `actual` has that of its `expect`, which may be out of sight. */
export function hasDefaultValue(parameter: Element | undefined): boolean {
  if (hasInitializer(parameter)) return true
  if (!parameter || parameter.source.libraryPackage !== undefined || !isInMultiplatform(parameter)) return false
  const expected = parameterCounterparts(parameter).filter(isInExpect)
  if (!expected.length) return !!parameterOwnerOf(parameter)?.has("actual")
  return expected.some(hasInitializer)
}

/** Whether a class is compiled with the edited file. Of an `expect` and its actuals, only one counts. */
export function isInProgram(definition: Definition): boolean {
  const { owner, element } = definition
  if (owner) return isInProgram(owner)
  if (!isTopLevel(definition) || element.source.script) return true
  const { source } = element
  if (!mayMeet(sourceSetAround(source.program.edited ?? source), sourceSetAround(source))) return false
  return !isMultiplatform(definition) || inProgram(declaredLike(definition), source).includes(definition)
}

/** The declarations in other files that have the name of a top-level one, and may be compiled with it. */
export const rivalsOf = cached((definition: Definition): Definition[] => {
  const { source } = definition.element
  if (!isTopLevel(definition)) return []
  if (!source.file && !source.program.project?.declared(packageOf(source), definition.name).length) return []
  const isRival = ({ element }: Definition): boolean => element.source !== source && !element.has("private")
  return inProgram(declaredLike(definition), source).filter(isRival)
})

/** A project declares a class in these packages only as a stub, for a module that lacks the real one. */
const platformPackage = /^(android|javax?)\./

/** Whether a class's name may mean another at `place`: a namesake, the real one for a stub, or an unknown `actual`. */
export function isAmbiguousClass(definition: Definition, place: Element): boolean {
  const { element } = definition
  if (!isTopLevel(definition) || !isClassifier(definition)) return false
  const { edited = place.source } = place.source.program
  const isSeenAsExpected = element.source === edited || sourceSetAround(edited)?.target === "common"
  if (isExpect(definition) && !isSeenAsExpected) return true
  if (element.source === place.source) return false
  return platformPackage.test(packageOf(element.source)) || rivalsOf(definition).some(isClassifier)
}
