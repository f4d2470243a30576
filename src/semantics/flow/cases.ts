// The cases of an enum, a sealed class or a Boolean, and which of them the conditions of a `when` cover.

import {
  cached,
  classBodyOf,
  conditionsOf,
  type Element,
  entriesOf,
  guardClauseOf,
  hasElse,
  isClassLike,
  isNegatedTest,
  memo,
  type Part,
  subjectClauseOf,
  subjectOf,
  subjectVariableOf,
  typeIn,
  unwrap,
} from "../../ast"
import { chosenAt } from "../calls/resolution"
import { mayBeNull, nonNull } from "../inference/nullability"
import { fit, isNothing } from "../inference/subtyping"
import { builtinName } from "../library/library"
import type { Source } from "../model/program"
import { declaredIn } from "../names/declarations"
import { type Definition, definitionOf, isFromLibrary } from "../names/definitions"
import { sourcesMentioning } from "../names/files"
import { packageOf } from "../names/imports"
import { isInProgram } from "../project/counterparts"
import { typeOf } from "../recursion"
import { asInstanceOf, directSupertypes, hierarchyOf, inheritsUnknown, isSubclass } from "../types/hierarchy"
import { selfType, type Type } from "../types/type"
import { declaredType, writtenType } from "../types/written"
import { Fit, mayGuess } from "../unsure"

/** An enum entry, an object or a subclass; or the keyword that would cover the case. */
export type Case = Definition | "true" | "false" | "null" | "else"

/** The named classes in a list of declarations, with their nested classes. */
const classesIn = cached((list: Element): Definition[] => {
  const classes = list.children.filter(item => isClassLike(item) && item.kind !== "EnumEntry")
  return classes.flatMap(item => {
    const body = classBodyOf(item)
    return [definitionOf(item), ...(body ? classesIn(body) : [])]
  })
})

/** The sources that may declare subclasses of a sealed class. A library omits those that no program can name. */
function sourcesBeside({ name, element: { source } }: Definition): readonly Source[] {
  const { program, libraryPackage } = source
  if (libraryPackage === undefined) return sourcesMentioning(program, name, packageOf(source))
  return program.library?.classesMentioning(libraryPackage, name).map(({ element }) => element.source) ?? []
}

const subclassesOf = cached((sealed: Definition): Definition[] => {
  const classes = sourcesBeside(sealed)
    .flatMap(({ root }) => classesIn(root))
    .filter(isInProgram)
  const isSealed = (type: Type): boolean => type.kind === "class" && type.definition === sealed
  return classes.filter(({ element }) => directSupertypes(element).some(isSealed))
})

function isEnumOrSealed({ kind, element }: Definition): boolean {
  return kind === "enum" || element.has("sealed")
}

/** The entries of an enum, or the leaves of a sealed hierarchy. */
function leavesOf(definition: Definition, seen = new Set<Definition>()): Definition[] {
  if (seen.has(definition)) return []
  seen.add(definition)
  if (!isEnumOrSealed(definition)) return [definition]
  if (definition.kind === "enum") {
    return declaredIn(classBodyOf(definition.element)).filter(({ kind }) => kind === "enumEntry")
  }
  return subclassesOf(definition).flatMap(subclass => leavesOf(subclass, seen))
}

/** The subject's variable if a `when` declares one, since its smart casts are about that. Otherwise the subject. */
export const examinedBy: Part = when => subjectVariableOf(when) ?? subjectOf(when)

/** The type of an expression, or of the variable that a `when` declares. */
export function typeOfExamined(subject: Element): Type {
  return subject.kind === "VariableDeclaration" ? declaredType(definitionOf(subject)) : typeOf(subject)
}

/** The type of the subject of a `when`, if it has one. */
export function subjectTypeOf(when: Element | undefined): Type | undefined {
  const subject = examinedBy(when)
  return subject && typeOfExamined(subject)
}

/** The enum or sealed class of a type, or of a type parameter's bounds. */
function enumOrSealedOf(type: Type): Definition | undefined {
  const own = type.kind === "class" ? [type] : hierarchyOf(nonNull(type)).filter(each => each.kind === "class")
  return own.map(({ definition }) => definition).find(isEnumOrSealed)
}

/** The cases of an enum, a sealed class or a Boolean, without `null`. Undefined for any other type. */
export function casesOfType(type: Type): Case[] | undefined {
  const closed = enumOrSealedOf(type)
  if (closed) return leavesOf(closed)
  return hierarchyOf(nonNull(type)).some(each => builtinName(each) === "Boolean") ? ["true", "false"] : undefined
}

/** The cases that a `when` on a type has to cover. Undefined if they are not known. */
function allCases(subject: Type): Case[] | undefined {
  if (hierarchyOf(subject).some(({ kind }) => kind === "unknown" || kind === "intersection")) return undefined
  const closed = enumOrSealedOf(subject)
  const cases = casesOfType(subject) ?? ["else"]
  if (closed && isFromLibrary(closed) && !cases.length) return undefined
  // A further bound rules out some of the cases: where T : Shape, T : Round
  const isFurtherBound = (type: Type): boolean =>
    !!closed && type.kind === "class" && !isSubclass(closed, type.definition)
  if (hierarchyOf(subject).some(isFurtherBound)) return undefined
  const isObject = subject.kind === "class" && subject.definition.kind === "object"
  if (isObject || subject.isNull || isNothing(subject)) return undefined
  return mayBeNull(subject) ? [...cases, "null"] : cases
}

const fitOf = (holds: boolean): Fit => (holds ? Fit.Yes : Fit.No)

/** Whether every value of a case is equal to an expression. */
export function isCaseEqualTo(wanted: Case, written: Element): Fit {
  const value = unwrap(written)
  if (wanted === "null" && value.kind !== "NullLiteral" && isNothing(typeOf(value))) return Fit.Maybe
  if (value.kind !== "VariableName" && value.kind !== "MemberExpression") return fitOf(value.text === wanted)
  const named = chosenAt(value)?.definition
  if (!named || named.kind === "import" || named.kind === "typeAlias") return Fit.Maybe
  if (typeof wanted === "string") return Fit.No
  // A class's name stands for its companion.
  return fitOf(named === wanted || (wanted.owner === named && wanted.element.has("companion")))
}

/** Whether every value of a case is of a type. */
export function isCaseOf(wanted: Case, tested: Type, subject: Type): Fit {
  if (tested.kind !== "class") return Fit.Maybe
  if (wanted === "null") return fitOf(!!tested.nullable)
  const type = typeof wanted === "string" ? nonNull(subject) : selfType(wanted)
  if (asInstanceOf(type, tested.definition) || fit(type, tested) === Fit.Yes) return Fit.Yes
  return inheritsUnknown(type) ? Fit.Maybe : Fit.No
}

function covers(condition: Element, wanted: Case, subject: Type): Fit {
  if (condition.kind === "RangeTest") return Fit.No
  if (condition.kind !== "TypeTest") return isCaseEqualTo(wanted, condition)
  const isOfType = isCaseOf(wanted, writtenType(typeIn(condition)), subject)
  if (!isNegatedTest(condition)) return isOfType
  return wanted === "else" ? Fit.No : Fit.Yes - isOfType
}

/** The cases that no condition of a `when` covers, ignoring `else`. Undefined if they are not known. */
export const casesLeftBy = memo<Case[] | undefined>(undefined, when => {
  const type = subjectTypeOf(when)
  if (!type) return subjectClauseOf(when) ? undefined : ["else"]
  const conditions = entriesOf(when)
    .filter(entry => !guardClauseOf(entry))
    .flatMap(conditionsOf)
  const cases = allCases(type)
  const left: Case[] = []
  for (const wanted of cases ?? []) {
    if (conditions.some(condition => covers(condition, wanted, type) === Fit.Yes)) continue
    if (!mayGuess(when) && conditions.some(condition => covers(condition, wanted, type) === Fit.Maybe)) return undefined
    left.push(wanted)
  }
  return cases && (left.includes("else") ? ["else"] : left)
})

/** Whether it is possible that no entry of a `when` applies. Earlier code may have ruled out the uncovered cases. */
export function mayMatchNothing(when: Element): Fit {
  const left = hasElse(when) ? [] : casesLeftBy(when)
  if (left?.length === 0) return Fit.No
  return left?.includes("else") ? Fit.Yes : Fit.Maybe
}
