// Comparisons that can never hold: 'a' == 1

import { error } from "../../../report/finding"
import { resolve } from "../../../semantics/calls/resolution"
import { isSketch } from "../../../semantics/inference/certainty"
import { typeOf } from "../../../semantics/inference/expressions"
import { builtinName } from "../../../semantics/library/library"
import type { Element } from "../../../semantics/model/element"
import { conditionsOf, signOf } from "../../../semantics/model/expressions"
import { unwrap } from "../../../semantics/model/parts"
import { isOpenClass } from "../../../semantics/names/overrides"
import { spell } from "../../../semantics/types/render"
import type { ClassType } from "../../../semantics/types/type"
import type { Mistake, Rule } from "../codes"
import { appendCall } from "../fixes/edits"
import * as say from "../phrases"

const primitives = new Set(["Boolean", "Char", "Byte", "Short", "Int", "Long", "Float", "Double", "String"])

/** The operand's type, if that is a final class. A smart cast does not count: it makes only a warning. */
function finalTypeOf(operand: Element): ClassType | undefined {
  const inner = unwrap(operand)
  const isName = inner.kind === "VariableName" || inner.kind === "MemberExpression"
  const type = isName ? resolve(inner).type : typeOf(inner)
  if (type.kind !== "class" || type.platform || inner.kind === "ThisExpression") return undefined
  const isAdaptable = type.loose && type.literal !== undefined
  const isUnsure = isSketch(type.definition) || builtinName(type) === "Nothing" || isAdaptable
  return isUnsure || isOpenClass(type.definition) ? undefined : type
}

function compare(left: Element, right: Element, place: Element): Mistake | undefined {
  const [a, b] = [left, right].map(finalTypeOf)
  if (!a || !b || a.definition === b.definition || (a.nullable && b.nullable)) return undefined
  const areEnums = a.definition.kind === "enum" && b.definition.kind === "enum"
  if (!areEnums && ![a, b].some(type => primitives.has(builtinName(type)))) return undefined
  const isCharAndInt = builtinName(a) === "Char" && builtinName(b) === "Int" && !a.nullable && place !== right
  const fix = isCharAndInt ? appendCall(left, ".code") : undefined
  return error("incompatible-equality", place, [say.Incomparable, spell(a), spell(b)], fix)
}

export const checkEquality: Rule = element => {
  const [left, right] = element.operands
  if (!right || !["==", "!="].includes(signOf(element))) return undefined
  return compare(left, right, element)
}

export const checkWhenValues: Rule = entry => {
  const subject = entry.parent?.parent?.child("WhenSubject")?.operands[0]
  if (!subject) return undefined
  const values = conditionsOf(entry).filter(condition => condition.is("Expression"))
  return values.flatMap(value => compare(subject, value, value) ?? [])
}
