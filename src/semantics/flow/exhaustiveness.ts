// The cases that a `when` leaves out.

import { chosenAt } from "../calls/resolution"
import { isSketch } from "../inference/certainty"
import { typeOf } from "../inference/expressions"
import { mayBeNull, nonNull } from "../inference/nullability"
import { inheritsUnknown, isNothing } from "../inference/subtyping"
import { builtinName } from "../library/library"
import { type Element, ofKind } from "../model/element"
import { conditionsOf, entriesOf } from "../model/expressions"
import { cached, memo } from "../model/memo"
import { bodyOf, initializerOf, isClassLike, unwrap } from "../model/parts"
import { declaredIn } from "../names/declarations"
import { type Definition, definitionOf, isFromLibrary } from "../names/definitions"
import { asInstanceOf, directSupertypes, hierarchyOf, selfType } from "../types/hierarchy"
import { type Type, unknown } from "../types/type"
import { declaredType, writtenType } from "../types/written"
import { trackerFor } from "./smart-casts"
import { valueOf } from "./values"

/** An enum entry, an object or a class; or the text of any other condition. */
export type Case = Definition | "true" | "false" | "null" | "else"

/** The named classes in a list of declarations, and in those. */
const classesIn = cached((list: Element): Definition[] => {
  const classes = list.children.filter(item => isClassLike(item) && item.kind !== "EnumEntry")
  return classes.flatMap(item => {
    const body = bodyOf(item)
    return [definitionOf(item), ...(body ? classesIn(body) : [])]
  })
})

function subclassesOf(sealed: Definition): Definition[] {
  const classes = sealed.element.source.program.sources.flatMap(({ root }) => classesIn(root))
  const isSealed = (type: Type): boolean => type.kind === "class" && type.definition === sealed
  return classes.filter(({ element }) => directSupertypes(element).some(isSealed))
}

function hasFewValues({ kind, element }: Definition): boolean {
  return kind === "enum" || element.has("sealed")
}

/** The entries of an enum, or the classes at the ends of a sealed hierarchy. */
function casesOf(definition: Definition, seen = new Set<Definition>()): Definition[] {
  if (seen.has(definition)) return []
  seen.add(definition)
  if (!hasFewValues(definition)) return [definition]
  if (definition.kind === "enum") {
    return declaredIn(bodyOf(definition.element)).filter(({ kind }) => kind === "enumEntry")
  }
  return subclassesOf(definition).flatMap(subclass => casesOf(subclass, seen))
}

export function subjectTypeOf(when: Element): Type | undefined {
  const subject = when.child("WhenSubject")
  const variable = subject?.child("VariableDeclaration")
  if (variable) return declaredType(definitionOf(variable))
  return subject && (subject.operands[0] ? typeOf(subject.operands[0]) : unknown)
}

/** The enum or sealed class that a type is of, if any. */
export function closedClassOf(type: Type): Definition | undefined {
  const own = type.kind === "class" ? [type] : hierarchyOf(nonNull(type)).filter(each => each.kind === "class")
  return own.map(({ definition }) => definition).find(hasFewValues)
}

/** Whether a condition takes a case. Undefined if that is not known. */
function covers(condition: Element, wanted: Case, subject: Type): boolean | undefined {
  if (condition.kind === "RangeTest") return false
  return condition.kind === "TypeTest" ? typeTestCovers(condition, wanted, subject) : valueCovers(condition, wanted)
}

function valueCovers(value: Element, wanted: Case): boolean | undefined {
  const { kind, text } = value
  if (wanted === "null" && kind !== "NullLiteral" && isNothing(typeOf(value))) return undefined
  if (kind !== "VariableName" && kind !== "MemberExpression") return text === wanted
  const named = chosenAt(value)?.definition
  if (!named || named.kind === "import" || named.kind === "typeAlias") return undefined
  if (typeof wanted === "string") return false
  // A class's name stands for its companion.
  return named === wanted || (wanted.owner === named && wanted.element.has("companion"))
}

function typeTestCovers(test: Element, wanted: Case, subject: Type): boolean | undefined {
  const tested = writtenType(test.child("Type"))
  if (tested.kind !== "class" || test.child("!is")) return undefined
  if (wanted === "null") return !!tested.nullable
  const type = typeof wanted === "string" ? nonNull(subject) : selfType(wanted)
  if (asInstanceOf(type, tested.definition)) return true
  return inheritsUnknown(type) ? undefined : false
}

function allCases(subject: Type): Case[] | undefined {
  if (hierarchyOf(subject).some(({ kind }) => kind === "unknown" || kind === "intersection")) return undefined
  const closed = closedClassOf(subject)
  if (closed && (isSketch(closed) || (isFromLibrary(closed) && closed.kind !== "enum"))) return undefined
  const isObject = subject.kind === "class" && subject.definition.kind === "object"
  if (isObject || builtinName(subject) === "Nothing") return undefined
  const plain: Case[] = builtinName(subject) === "Boolean" ? ["true", "false"] : ["else"]
  const cases = closed ? casesOf(closed) : plain
  return mayBeNull(subject) ? [...cases, "null"] : cases
}

const isExamination = ofKind("IsExpression", "CastExpression", "AssignmentExpression", "WhenSubject")

/** Whether a name is tested, compared, cast or assigned within its own statement. */
function isExamined(name: Element): boolean {
  const holder = name.closest(outer => isExamination(outer) || outer.child("CompareOp") || outer.is("Statement"))
  return !!holder && !holder.is("Statement")
}

/** Whether earlier code may have ruled a case out, which the compiler then does not ask for: if (a == RED) return */
function wasExamined(when: Element): boolean {
  const subject = when.child("WhenSubject")
  const variable = subject?.child("VariableDeclaration")
  const operand = variable ? initializerOf(variable) : subject?.operands[0]
  const value = operand && valueOf(operand)
  if (!value) return false
  const { positions } = trackerFor(value, when).mentions
  return positions.some(pos => pos < when.from && isExamined(when.source.root.innermostAt(pos)))
}

/** The cases that no condition takes, an `else` aside. Undefined if that is not known. */
export const missingCases = memo<Case[] | undefined>(undefined, when => {
  const subject = subjectTypeOf(when)
  if (!subject) return ["else"]
  const conditions = entriesOf(when)
    .filter(entry => !entry.child("WhenGuard"))
    .flatMap(conditionsOf)
    .map(unwrap)
  const missing: Case[] = []
  const cases = allCases(subject)
  for (const wanted of cases ?? []) {
    const verdicts = conditions.map(condition => covers(condition, wanted, subject))
    if (verdicts.includes(true)) continue
    if (verdicts.includes(undefined) && when.source.program.certainOnly) return undefined
    missing.push(wanted)
  }
  if (missing.includes("else")) return ["else"]
  const mayKnowMore = missing.length > 0 && when.source.program.certainOnly && wasExamined(when)
  return cases && !mayKnowMore ? missing : undefined
})
