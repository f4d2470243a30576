// An `in` or `out` type parameter in the opposite position: class A<out T> { fun f(t: T) }

import {
  annotatedType,
  descendants,
  type Element,
  hasVar,
  headOf,
  isClassLike,
  modifierOf,
  parameterOwnerOf,
  supertypeElements,
  tokenOf,
} from "../../../ast"
import { changeWord, removeModifier } from "../../../edits"
import { error } from "../../../report/finding"
import {
  classParameters,
  declaredType,
  declaredVariance,
  type Definition,
  definitionOf,
  partsOf,
  resolveTypeName,
  type Type,
  writtenType,
} from "../../../semantics"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { classAround, inputTypesOf, memberNodes } from "./places"

const code = "variance-conflict"

const say = {
  OutTakenIn: "$1 is declared 'out', so this class may only give one, and here it takes one in: remove 'out'",
  InGivenOut: "$1 is declared 'in', so this class may only take one, and here it gives one out: remove 'in'",
  BothWays: "$1 is declared '$2', but here one can be both read and written: remove '$2', or make this read-only",
  NotOnClass: "Only the type parameters of a class or an interface can be '$1': remove the word",
}

type Position = "in" | "out" | "invariant"

interface Conflict {
  readonly keyword: Element
  readonly parameter: Definition
  readonly position: Position
}

function keywordOf(typeParameter: Element): Element | undefined {
  return tokenOf(typeParameter, "in") ?? modifierOf(typeParameter, "out")
}

/** The position of a part of a type, given the position of the whole and the variance of the part. */
function positionOfPart(position: Position, variance: Type["variance"]): Position {
  if (!variance || position === "invariant") return "invariant"
  if (variance !== "in") return position
  return position === "in" ? "out" : "in"
}

function varianceOfPart(type: Type, index: number): Type["variance"] {
  if (type.kind === "function") return index < type.parameters.length ? "in" : "out"
  return type.kind === "class" ? (type.args[index].variance ?? declaredVariance(type, index)) : "out"
}

function conflictIn(type: Type, position: Position): Conflict | undefined {
  if (type.variance === "*") return undefined
  if (type.kind !== "parameter") {
    return partsOf(type)
      .map((part, index) => conflictIn(part, positionOfPart(position, varianceOfPart(type, index))))
      .find(Boolean)
  }
  const keyword = keywordOf(type.definition.element)
  return keyword && keyword.name !== position ? { keyword, parameter: type.definition, position } : undefined
}

/** `@UnsafeVariance` lifts the rule. It may also come from a type alias, or from the type that is inferred. */
function mayBeExempt(mark: Element): boolean {
  const isAlias = (inner: Element): boolean => inner.kind === "TypeName" && resolveTypeName(inner)?.kind === "typeAlias"
  const scope = mark.is("Type") ? mark.parent : mark.closest(isClassLike)
  return !!scope?.text.includes("UnsafeVariance") || descendants(mark, isAlias).length > 0
}

function misuse(type: Type, position: Position, mark: Element): Mistake | undefined {
  const conflict = conflictIn(type, position)
  if (!conflict || mayBeExempt(mark)) return undefined
  const { keyword, parameter } = conflict
  const phrase = { in: say.OutTakenIn, out: say.InGivenOut, invariant: say.BothWays }[conflict.position]
  const mutable = tokenOf(mark.parent, "var")
  const fixes = [mutable && changeWord(mutable, "val"), removeModifier(keyword)]
  const name = descendants(mark, inner => inner.kind === "TypeName" && inner.name === parameter.name)[0]
  return error(code, name ?? mark, [phrase, parameter.name, keyword.name], ...fixes)
}

function firstMisuse(written: readonly (Element | undefined)[], position: Position): Mistake | undefined {
  return written.map(type => type && misuse(writtenType(type), position, type)).find(Boolean)
}

function hasVariantParameter(classLike: Element | undefined): boolean {
  return !!classLike && classParameters(definitionOf(classLike)).some(({ element }) => keywordOf(element))
}

/** A private member is exempt, since the compiler lets only `this` use it. */
const checkMember: Rule = member => {
  const owner = classAround(member)
  if (!hasVariantParameter(owner) || !definitionOf(member).owner || member.has("private")) return undefined
  const mark = annotatedType(member) ?? headOf(member)
  const position = hasVar(member) ? "invariant" : "out"
  return firstMisuse(inputTypesOf(member), "in") ?? misuse(declaredType(definitionOf(member)), position, mark)
}

const checkSupertypes: Rule = subclass =>
  hasVariantParameter(subclass) ? firstMisuse(supertypeElements(subclass), "out") : undefined

const checkOwner: Rule = typeParameter => {
  const keyword = keywordOf(typeParameter)
  if (!keyword || isClassLike(parameterOwnerOf(typeParameter))) return undefined
  return error(code, keyword, [say.NotOnClass, keyword.name], removeModifier(keyword))
}

export const varianceConflict = defineKind({
  code,
  phrases: say,
  structureRules: {
    ...forNodes(memberNodes, checkMember),
    ...forNodes(["ClassDeclaration", "InterfaceDeclaration"], checkSupertypes),
    TypeParameter: checkOwner,
  },
})
