// An assignment to what cannot be assigned: val a = 1; a = 2

import {
  accessorOf,
  calledName,
  type Element,
  expressionIn,
  hasVal,
  isCompoundAssignment,
  leftOf,
  rightOf,
  unwrap,
} from "../../../ast"
import { makeMutable } from "../../../edits"
import { error } from "../../../report/finding"
import { chosenAt, resolve } from "../../../semantics/calls/resolution"
import { selectionOf } from "../../../semantics/calls/selection"
import { replacesValue } from "../../../semantics/flow/assignments"
import { closuresBetween, mayRunAnyTime } from "../../../semantics/flow/closures"
import { isSetAfter } from "../../../semantics/flow/initialization"
import { isWrite } from "../../../semantics/flow/uses"
import { valueOf } from "../../../semantics/flow/values"
import { mayHaveExtension } from "../../../semantics/inference/certainty"
import { builtinName } from "../../../semantics/library/library"
import { isScript } from "../../../semantics/model/parts"
import { type Definition, definitionOf, isFromLibrary, isValue, isVar } from "../../../semantics/names/definitions"
import { isVisible } from "../../../semantics/names/visibility"
import { inheritsUnknown } from "../../../semantics/types/hierarchy"
import { Fit } from "../../../semantics/unsure"
import { hasBackingField } from "../declarations/storage"
import { makeCollectionMutable, mutableCounterpart } from "../fixes/collections"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { isNumeric } from "../values/numbers"
import { isInConstruction, lacksInitializer } from "./construction"
import { copyIntoVariable } from "./mutable-copy"

const code = "val-reassignment"

const say = {
  ParameterReassigned: "'$1' cannot be assigned to: copy it into a 'var'",
  InvisibleSetter: "The setter of '$1' is not visible from here",
  OwnVal: "'$1' is a 'val', which keeps its first value: declare it with 'var' to change it",
  ReadOnly: "'$1' can be read, but not assigned",
  ReadOnlyCollection:
    "'$1' is a read-only collection in a 'val': make the collection mutable, or declare it with 'var'",
  MayHaveValue: "'$1' is a 'val', and may have its value by now: assign it only once, or declare it with 'var'",
  Captured: "'$1' is a 'val', and this code may run more than once: assign it outside, or declare it with 'var'",
  TooLate: "'$1' is a 'val', so only its own 'init' block or constructor can assign it: declare it with 'var'",
  TooEarly: "'$1' is declared further down, so it cannot be assigned yet: move this below it",
  CopyIntoVariable: "Copy '$1' into a 'var'",
}

/** Whether `a += b` assigns to `a`, rather than changing it through a `plusAssign`. */
function storesResult(assignment: Element, target: Element): boolean {
  const { attempts, site } = selectionOf(assignment)
  const { type } = resolve(target)
  if (!attempts.length || !replacesValue(assignment)) return false
  const isImmutableValue = isNumeric(type) || ["Char", "String"].includes(builtinName(type))
  return isImmutableValue || !mayHaveExtension(assignment, `${site?.name}Assign`)
}

/** Whether it is declared without a value, which an assignment then has to give. */
function awaitsValue({ element }: Definition): boolean {
  if (element.kind === "VariableDeclaration") return lacksInitializer(element) && element.parent?.kind !== "WhenSubject"
  return element.kind === "PropertyDeclaration" && lacksInitializer(element) && hasBackingField(element)
}

/** Why `write` cannot give a `val` its first value, if it surely cannot. */
function whyNotFirstValue(definition: Definition, write: Element): string | undefined {
  const { element, kind, owner } = definition
  if (kind === "property" && !owner && element.source === write.source && isScript(write.source)) return undefined
  const value = valueOf(unwrap(leftOf(write)))
  const isInPlace: Fit =
    kind === "property"
      ? isInConstruction(definition, write, value)
      : Fit.Yes - mayRunAnyTime(closuresBetween(write, element))
  if (isInPlace === Fit.No) return kind === "property" ? say.TooLate : say.Captured
  const assigned = rightOf(write)
  // `a++` reads the variable first, which `uninitialized-variable` reports.
  if (isInPlace === Fit.Maybe || !assigned) return undefined
  return isSetAfter(assigned, definition) ? say.MayHaveValue : undefined
}

function causeOf(definition: Definition, write: Element): string | undefined {
  if (isFromLibrary(definition) || definition.accessors) return say.ReadOnly
  if (awaitsValue(definition)) return whyNotFirstValue(definition, write)
  if (isCompoundAssignment(write) && mutableCounterpart(resolve(unwrap(leftOf(write))).type))
    return say.ReadOnlyCollection
  return hasVal(definition.element) ? say.OwnVal : say.ParameterReassigned
}

function reassigned(definition: Definition, name: Element, write: Element): Mistake | undefined {
  const cause = causeOf(definition, write)
  if (!cause) return undefined
  const isVal = hasVal(definition.element) || definition.kind === "property"
  return error(code, name, [cause, definition.name], () => [
    cause === say.ReadOnlyCollection ? makeCollectionMutable(unwrap(leftOf(write))) : undefined,
    makeMutable(definition, name),
    isVal ? undefined : copyIntoVariable(definition, [say.CopyIntoVariable, name.name]),
  ])
}

function checkVariable(definition: Definition, name: Element, write: Element): Mistake | undefined {
  const setter = accessorOf(definition.element, "set")
  if (setter && !isVisible(definition, name, setter)) {
    return error("invisible-member", name, [say.InvisibleSetter, name.name])
  }
  const isEarly =
    definition.owner && definition.element.kind === "PropertyDeclaration" && write.to <= definition.element.from
  if (!isEarly || write.closest(({ kind }) => kind === "SecondaryConstructor")) return undefined
  const isDirect = !setter && isInConstruction(definition, write, valueOf(unwrap(leftOf(write)))) === Fit.Yes
  const isStored = isDirect && !definition.element.has("lateinit") && hasBackingField(definition.element)
  return isStored ? error("uninitialized-variable", name, [say.TooEarly, name.name]) : undefined
}

/** The property may be a `var` in a supertype that is not at hand, or in the other type of a smart cast. */
function mayInheritVar({ owner }: Definition, target: Element): boolean {
  const receiver = owner && chosenAt(target)?.receiver
  if (!receiver || (receiver.kind === "class" && receiver.definition === owner)) return false
  return receiver.kind === "intersection" || inheritsUnknown(receiver)
}

const check: Rule = write => {
  if (!isWrite(write) || !expressionIn(write)) return undefined
  const target = unwrap(leftOf(write))
  const name = target.kind !== "CallExpression" && calledName(target)
  const found = name && chosenAt(target)?.definition
  if (!name || !found || !isValue(found)) return undefined
  if (!isVar(found) && mayInheritVar(found, target)) return undefined
  if (isCompoundAssignment(write) && !storesResult(write, target)) return undefined
  if (found.isGenerated && found.name === "field") {
    const property = definitionOf(found.element)
    return isVar(property) ? undefined : error(code, name, [say.OwnVal, property.name], makeMutable(property, name))
  }
  if (isVar(found)) return checkVariable(found, name, write)
  // A `val` with a setter or `lateinit` is reported at its declaration. Gradle's plugin allows `=` on its own types.
  const mayBeGradle = resolve(target).type.kind === "unknown" && found.kind === "property"
  const hasOwnError = accessorOf(found.element, "set") ?? found.element.has("lateinit")
  return hasOwnError || mayBeGradle ? undefined : reassigned(found, name, write)
}

export const valReassignment = defineKind({
  code,
  phrases: say,
  rules: forNodes(["PrefixExpression", "PostfixExpression", "AssignmentExpression"], check),
})
