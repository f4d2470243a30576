// A declaration that is more visible than a type in its signature: private class A; fun f(a: A)

import {
  aliasedTypeOf,
  annotatedType,
  cached,
  declaresProperty,
  type Element,
  headOf,
  parameterOwnerOf,
  supertypeElements,
  typeParametersOf,
} from "../../../ast"
import { addModifier, withoutModifier } from "../../../edits"
import { error } from "../../../report/finding"
import {
  type ClassType,
  declaredType,
  type Definition,
  definitionOf,
  isFromLibrary,
  isInterface,
  mentions,
  partsOf,
  type Type,
  writtenType,
} from "../../../semantics"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { isRejected } from "../versions"
import { classAround, inputTypesOf, isConstructor, isInLocalScope, isLocal, namedClasses } from "./places"
import { visibilityModifierOf, visibilityOf } from "./visibilities"

const code = "exposed-type"

const say = {
  Exposed: "$1 is $2, so '$3' cannot show it to more code: make '$3' $2 too, or $1 public",
}

/** What limits where a declaration can be used. `file` is `private` at the top level. */
type Limit = "local" | "private" | "file" | "protected" | "internal"

/** For each limit on a type, the limits of which a declaration needs one in order to mention the type. */
const limitsWithin: Record<Limit, readonly Limit[]> = {
  local: ["local"],
  private: ["local", "private"],
  file: ["local", "private", "file"],
  protected: ["local", "private", "file", "protected"],
  internal: ["local", "private", "file", "internal"],
}

function ownLimits(declaration: Element, owner: Element | undefined): Limit[] {
  const isOfClosedClass = isConstructor(declaration) && (owner?.has("sealed") || owner?.kind === "EnumDeclaration")
  if (isOfClosedClass) return ["private"]
  const visibility = visibilityOf(definitionOf(declaration))
  if (!visibility) return ["protected", "internal"]
  if (visibility === "private") return [owner ? "private" : "file"]
  return (visibility === "protected" && owner) || visibility === "internal" ? [visibility] : []
}

/** The limits on a declaration and on the classes around it. A public one has none. */
const limitsOf = cached((declaration: Element): readonly Limit[] => {
  if (isLocal(declaration) || declaration.kind === "EnumEntry") return ["local"]
  const owner = classAround(declaration)
  return [...ownLimits(declaration, owner), ...(owner ? limitsOf(owner) : [])]
})

function isLimited(type: Type): type is ClassType {
  return type.kind === "class" && !isFromLibrary(type.definition) && limitsOf(type.definition.element).length > 0
}

function limitedClassesIn(type: Type): Definition[] {
  if (!mentions(type, isLimited)) return []
  const inner = partsOf(type).flatMap(limitedClassesIn)
  return isLimited(type) ? [type.definition, ...inner] : inner
}

function exposure(declaration: Element, type: Type, mark: Element): Mistake | undefined {
  for (const { element, name } of limitedClassesIn(type)) {
    const limits = limitsOf(element)
    if (limits.includes("local")) continue
    const own = limitsOf(declaration)
    const limit = limits.find(each => !limitsWithin[each].some(ownLimit => own.includes(ownLimit)))
    if (!limit) continue
    const word = limit === "protected" || limit === "internal" ? limit : "private"
    const user = definitionOf(isConstructor(declaration) ? (classAround(declaration) ?? declaration) : declaration)
    const narrow = visibilityModifierOf(user.element) ? undefined : addModifier(user, word, mark)
    return error(code, mark, [say.Exposed, name, word, user.name], narrow, withoutModifier(element, word, mark))
  }
  return undefined
}

function firstExposure(declaration: Element, written: readonly (Element | undefined)[]): Mistake | undefined {
  return written.map(type => type && exposure(declaration, writtenType(type), type)).find(Boolean)
}

const checkInputs: Rule = declaration => {
  const counts = (type: Element | undefined): boolean =>
    type?.parent?.kind !== "TypeParameter" || isRejected("exposedBoundOfCallable", declaration)
  return firstExposure(declaration, inputTypesOf(declaration).filter(counts))
}

const checkResult: Rule = declaration => {
  const isPlainParameter = declaration.kind === "Parameter" && !declaresProperty(declaration)
  if (isPlainParameter || declaration.has("private") || isInLocalScope(declaration)) return undefined
  const mistake = exposure(declaration, declaredType(definitionOf(declaration)), headOf(declaration))
  // In `class A(val b: Hidden)`, the error on the constructor covers the property.
  const constructor = declaration.kind === "Parameter" ? parameterOwnerOf(declaration) : undefined
  return mistake && constructor && checkInputs(constructor) ? undefined : mistake
}

/** A class may implement an interface that is less visible than itself, but an interface may not. */
const checkHeader: Rule = element => {
  const isExposed = (written: Element): boolean =>
    element.kind === "InterfaceDeclaration" || !isInterface(writtenType(written))
  return firstExposure(element, [
    ...supertypeElements(element).filter(isExposed),
    ...typeParametersOf(element).map(annotatedType),
  ])
}

const checkAlias: Rule = alias => exposure(alias, writtenType(aliasedTypeOf(alias)), headOf(alias))

export const exposedType = defineKind({
  code,
  phrases: say,
  structureRules: {
    ...forNodes(["FunctionDeclaration", "PropertyDeclaration"], [checkInputs, checkResult]),
    ...forNodes(["PrimaryConstructor", "SecondaryConstructor"], checkInputs),
    ...forNodes(namedClasses, checkHeader),
    Parameter: checkResult,
    TypeAliasDeclaration: checkAlias,
  },
})
