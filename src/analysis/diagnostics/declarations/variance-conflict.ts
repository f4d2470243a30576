// `in` and `out` type parameters in places where values flow the other way.

import { error } from "../../../report/finding"
import type { Element } from "../../../semantics/model/element"
import { descendants } from "../../../semantics/model/expressions"
import { annotatedType, isClassLike, parametersOf, receiverOf, typeParametersOf } from "../../../semantics/model/parts"
import { resolveTypeName } from "../../../semantics/names/classifiers"
import { type Definition, definitionOf } from "../../../semantics/names/definitions"
import { supertypeElements } from "../../../semantics/types/hierarchy"
import { classParameters, declaredVariance, partsOf, type Type } from "../../../semantics/types/type"
import { declaredType, writtenType } from "../../../semantics/types/written"
import { modifierIn, removeModifier } from "../fixes/edits"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { changeWord } from "./edits"
import { classAround, headOf, memberNodes } from "./places"

const code = "variance-conflict"

const say = {
  OutTakenIn: "$1 is declared 'out', so this class may only give one, and here it takes one in: remove 'out'",
  InGivenOut: "$1 is declared 'in', so this class may only take one, and here it gives one out: remove 'in'",
  BothWays: "$1 is declared '$2', but here one can be both read and written: remove '$2', or make this read-only",
  NotOnClass: "Only the type parameters of a class or an interface can be '$1': remove the word",
}

type Direction = "in" | "out" | "both"

interface Conflict {
  readonly keyword: Element
  readonly parameter: Definition
  readonly direction: Direction
}

function keywordOf(typeParameter: Element): Element | undefined {
  return typeParameter.child("in") ?? modifierIn(typeParameter, "out")
}

/** Which way values flow in a part of a type, given the part's variance. */
function within(direction: Direction, variance: Type["variance"]): Direction {
  if (!variance || direction === "both") return "both"
  if (variance !== "in") return direction
  return direction === "in" ? "out" : "in"
}

function varianceOfPart(type: Type, index: number): Type["variance"] {
  if (type.kind === "function") return index < type.parameters.length ? "in" : "out"
  return type.kind === "class" ? (type.args[index].variance ?? declaredVariance(type, index)) : "out"
}

function conflictIn(type: Type, direction: Direction): Conflict | undefined {
  if (type.variance === "*") return undefined
  if (type.kind !== "parameter") {
    return partsOf(type)
      .map((part, index) => conflictIn(part, within(direction, varianceOfPart(type, index))))
      .find(Boolean)
  }
  const keyword = keywordOf(type.definition.element)
  return keyword && keyword.name !== direction ? { keyword, parameter: type.definition, direction } : undefined
}

/** An annotation lifts the rule, and an alias or an inferred type may bring one along. */
function mayBeExempt(mark: Element): boolean {
  const isAlias = (inner: Element): boolean => inner.kind === "TypeName" && resolveTypeName(inner)?.kind === "typeAlias"
  const scope = mark.is("Type") ? mark.parent : mark.closest(isClassLike)
  return !!scope?.text.includes("UnsafeVariance") || descendants(mark, isAlias).length > 0
}

function judge(type: Type, direction: Direction, mark: Element): Mistake | undefined {
  const conflict = conflictIn(type, direction)
  if (!conflict || mayBeExempt(mark)) return undefined
  const { keyword, parameter } = conflict
  const phrase = { in: say.OutTakenIn, out: say.InGivenOut, both: say.BothWays }[conflict.direction]
  const mutable = mark.parent?.child("var")
  const fixes = [mutable && changeWord(mutable, "val"), removeModifier(keyword)]
  const name = descendants(mark, inner => inner.kind === "TypeName" && inner.name === parameter.name)[0]
  return error(code, name ?? mark, [phrase, parameter.name, keyword.name], ...fixes)
}

function judgeAll(written: readonly (Element | undefined)[], direction: Direction): Mistake | undefined {
  return written.map(type => type && judge(writtenType(type), direction, type)).find(Boolean)
}

function hasVariantParameter(classLike: Element | undefined): boolean {
  return !!classLike && classParameters(definitionOf(classLike)).some(({ element }) => keywordOf(element))
}

/** A private member is used on one instance only, so nothing can reach it through a wider type. */
const checkMember: Rule = member => {
  const owner = classAround(member)
  if (!hasVariantParameter(owner) || !definitionOf(member).owner || member.has("private")) return undefined
  const inputs = [receiverOf(member), ...[...parametersOf(member), ...typeParametersOf(member)].map(annotatedType)]
  const mark = annotatedType(member) ?? headOf(member)
  return judgeAll(inputs, "in") ?? judge(declaredType(definitionOf(member)), member.child("var") ? "both" : "out", mark)
}

const checkSupertypes: Rule = heir => (hasVariantParameter(heir) ? judgeAll(supertypeElements(heir), "out") : undefined)

const checkOwner: Rule = typeParameter => {
  const keyword = keywordOf(typeParameter)
  if (!keyword || isClassLike(typeParameter.parent?.parent)) return undefined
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
