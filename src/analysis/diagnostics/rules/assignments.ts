// Assignments to what cannot be assigned.

import { error } from "../../../report/finding"
import { chosenAt, resolve } from "../../../semantics/calls/resolution"
import { selectionOf } from "../../../semantics/calls/selection"
import { replacesValue } from "../../../semantics/flow/assignments"
import { isMutable } from "../../../semantics/flow/values"
import { isSketch, mayHaveMore } from "../../../semantics/inference/certainty"
import { builtinName } from "../../../semantics/library/library"
import { type Element, ofKind } from "../../../semantics/model/element"
import { calledName } from "../../../semantics/model/expressions"
import { accessorOf, unwrap } from "../../../semantics/model/parts"
import { type Definition, isValue } from "../../../semantics/names/definitions"
import { isVisible } from "../../../semantics/names/visibility"
import type { Mistake, Rule } from "../codes"
import { makeMutable } from "../fixes/edits"
import * as say from "../phrases"
import { isNumeric } from "./mismatch"

const isConstruction = ofKind("InitBlock", "SecondaryConstructor", "PropertyDeclaration")

/** Whether a `val` may get its first value at `place`. */
function awaitsValue({ element, owner }: Definition, place: Element): boolean {
  const isBlank = !element.child("Equals") && !element.child("Delegate")
  if (element.kind === "VariableDeclaration") return isBlank
  if (element.kind !== "PropertyDeclaration" || !isBlank || element.source !== place.source) return false
  return !owner || !!place.closest(outer => isConstruction(outer) && outer.parent === element.parent)
}

/** Whether `a += b` assigns to `a`, rather than changing it through a `plusAssign`. */
function storesResult(assignment: Element, target: Element): boolean {
  const { attempts } = selectionOf(assignment)
  const { type } = resolve(target)
  if (!attempts.length || !replacesValue(assignment)) return false
  const isImmutableValue = isNumeric(type) || ["Char", "String"].includes(builtinName(type))
  return isImmutableValue || !mayHaveMore(assignment, "")
}

export function reassigned(definition: Definition, name: Element): Mistake {
  const isVal = definition.element.child("val") || definition.kind === "property"
  const phrase = isVal ? say.ValReassigned : say.ParameterReassigned
  return error("val-reassignment", name, [phrase, name.name], makeMutable(definition, name))
}

export const checkAssignable: Rule = operation => {
  const assigns = operation.kind === "AssignmentExpression" || operation.child("UpdateOp")
  if (!assigns || !operation.operands.length) return undefined
  const target = unwrap(operation.operands[0])
  const name = calledName(target)
  if (!name || target.kind === "CallExpression") return undefined
  const definition = chosenAt(target)?.definition
  if (!definition || !isValue(definition) || isSketch(definition) || definition.name === "field") return undefined
  // After smart casts to two types, one may have a `var` of that name.
  if (selectionOf(target).site?.receiver?.kind === "intersection") return undefined
  if (operation.child("AssignOp") && !storesResult(operation, target)) return undefined

  const setter = accessorOf(definition.element, "set")
  if (isMutable(definition) && !definition.isGenerated) {
    const isHidden = setter && !isVisible(definition, name, setter)
    return isHidden ? error("invisible-member", name, [say.InvisibleSetter, name.name]) : undefined
  }
  // A `val` with a setter or a `lateinit` has an error of its own. Gradle assigns to a `val` of its own types.
  const mayBeGradle = resolve(target).type.kind === "unknown" && definition.kind === "property"
  if (setter || definition.element.has("lateinit") || mayBeGradle || awaitsValue(definition, name)) return undefined
  return reassigned(definition, name)
}
