// Comparisons that can never hold: 'a' == 1

import {
  annotatedType,
  conditionsOf,
  type Element,
  isEquality,
  leftOf,
  rightOf,
  signOf,
  subjectOf,
  subjectVariableOf,
  whenOf,
} from "../../../ast"
import { error, type Fix } from "../../../report/finding"
import { excerpt, type Message } from "../../../report/message"
import { builtinName, type ClassType, isJavaPrimitive, isNothing, isOpenClass } from "../../../semantics"
import { conversion, widening } from "../fixes/conversions"
import { defineKind, type Mistake, type Rule } from "../kind"
import { typeWithoutCasts } from "../types/relations"
import { worded } from "../wording"
import { isNumeric } from "./numbers"

const code = "incompatible-equality"

const say = {
  Incomparable: "$1 and $2 are never equal: convert one of them",
  Unrelated: "$1 and $2 are different types, so they are never equal",
  EntryAndText: "An entry of $1 is not its name: compare it with an entry, or take its '.name' first",
  ConditionWithSubject:
    "This 'when' compares $1 with each value: to use conditions, leave out the brackets after 'when'",
  CharAndString: "A Char and a String are never equal: a character goes in single quotes, and text in double ones",
}

/** The operand's type, if that is a final class. */
function finalClassOf(operand: Element): ClassType | undefined {
  const type = typeWithoutCasts(operand)
  if (type.kind !== "class" || type.platform || isNothing(type)) return undefined
  const isAdaptable = type.loose && type.literal !== undefined
  return isAdaptable || isOpenClass(type.definition) ? undefined : type
}

const isLiteral = ({ kind }: Element): boolean => kind.endsWith("Literal")

/** A literal is rewritten if there is one. Otherwise either side may be converted, unless that cuts a number short. */
function conversions(left: Element, right: Element, a: ClassType, b: ClassType): (Fix | undefined)[] {
  const convert = isNumeric(a) && isNumeric(b) ? widening : conversion
  const fixes = [convert(right, a), left.parent === right.parent ? convert(left, b) : undefined]
  return isLiteral(left) ? fixes.reverse() : fixes
}

function whyUnequal(left: Element, right: Element, a: ClassType, b: ClassType, place: Element): Message {
  const names = [a, b].map(builtinName)
  if (names.includes("Char") && names.includes("String") && [left, right].some(isLiteral)) return say.CharAndString
  if (place === right && names[1] === "Boolean") return [say.ConditionWithSubject, excerpt(left.text)]
  const entry = names.includes("String") && [a, b].find(({ definition }) => definition.kind === "enum")
  return entry ? worded(say.EntryAndText, entry) : worded(names.every(Boolean) ? say.Incomparable : say.Unrelated, a, b)
}

function compare(left: Element, right: Element, place: Element, isIdentity = false): Mistake | undefined {
  const [a, b] = [left, right].map(finalClassOf)
  if (!a || !b || a.definition === b.definition || (a.nullable && b.nullable)) return undefined
  const names = [a, b].map(builtinName)
  const areEnums = a.definition.kind === "enum" && b.definition.kind === "enum"
  if (!areEnums && !isIdentity && !names.some(name => isJavaPrimitive(name) || name === "String")) return undefined
  return error(code, place, whyUnequal(left, right, a, b, place), () => conversions(left, right, a, b))
}

const checkEquality: Rule = element => {
  const right = isEquality(element) && rightOf(element)
  return right ? compare(leftOf(element), right, element, signOf(element).length === 3) : undefined
}

const checkWhenValues: Rule = entry => {
  const subject = subjectOf(whenOf(entry))
  // A written type may be wider than that of the value: when (val a: Any = 1)
  if (!subject || annotatedType(subjectVariableOf(whenOf(entry)))) return undefined
  const values = conditionsOf(entry).filter(condition => condition.is("Expression"))
  return values.flatMap(value => compare(subject, value, value) ?? [])
}

export const incompatibleEquality = defineKind({
  code,
  phrases: say,
  rules: { BinaryExpression: checkEquality, WhenEntry: checkWhenValues },
})
