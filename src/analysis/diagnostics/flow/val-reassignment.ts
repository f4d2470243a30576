// An assignment to what cannot be assigned: val a = 1; a = 2

import {
  accessorOf,
  calledName,
  type Element,
  expressionIn,
  hasVal,
  isCompoundAssignment,
  isWrite,
  ofKind,
  rightOf,
  targetOfWrite,
} from "../../../ast"
import { makeMutable } from "../../../edits"
import { error } from "../../../report/finding"
import {
  breaksDefiniteAssignment,
  builtinName,
  chosenAt,
  type Definition,
  definitionOf,
  Fit,
  inheritsUnknown,
  isFromLibrary,
  isInConstruction,
  isScript,
  isValue,
  isVar,
  isVisible,
  mayCallAssign,
  mayRunLater,
  replacesValue,
  resolve,
  selectionOf,
} from "../../../semantics"
import { hasBackingField } from "../declarations/storage"
import { extended, unless } from "../degree"
import { makeCollectionMutable, mutableCounterpart } from "../fixes/collections"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { isNumeric } from "../values/numbers"
import { lacksInitializer } from "./first-value"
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

interface Write {
  /** The assignment, or the `++` or `--`. */
  readonly element: Element
  readonly target: Element
  readonly name: Element
  readonly variable: Definition
}

/** Whether `a += b` means `a = a + b`, rather than `a.plusAssign(b)`. */
function storesResult(assignment: Element): boolean {
  return selectionOf(assignment).attempts.length > 0 && replacesValue(assignment)
}

/** An extension such as `plusAssign` would change the value in place. Nobody writes one for a number or a string. */
function unlessChangedInPlace({ element, target }: Write, mistake: Mistake): Mistake | undefined {
  const { type } = resolve(target)
  if (!isCompoundAssignment(element) || isNumeric(type) || ["Char", "String"].includes(builtinName(type)))
    return mistake
  return unless(extended(element, `${selectionOf(element).site?.name}Assign`), () => mistake)
}

/** Whether a variable is declared without a value, which an assignment then has to give. */
function awaitsValue({ element }: Definition): boolean {
  if (element.kind === "VariableDeclaration") return lacksInitializer(element) && element.parent?.kind !== "WhenSubject"
  return element.kind === "PropertyDeclaration" && lacksInitializer(element) && hasBackingField(element)
}

/** Why a `val` cannot get its first value here, if it surely cannot. */
function whyNotFirstValue({ element, target, variable }: Write): string | undefined {
  const isProperty = variable.kind === "property"
  const { source } = variable.element
  if (isProperty && !variable.owner && source === element.source && isScript(source)) return undefined
  const isInPlace: Fit = isProperty ? isInConstruction(target) : Fit.Yes - mayRunLater(element, variable.element)
  if (isInPlace === Fit.No) return isProperty ? say.TooLate : say.Captured
  // `a++` reads the variable first, which `uninitialized-variable` reports.
  if (isInPlace === Fit.Maybe || !rightOf(element)) return undefined
  return breaksDefiniteAssignment(element, variable) ? say.MayHaveValue : undefined
}

function causeOf(write: Write): string | undefined {
  const { element, target, variable } = write
  if (isFromLibrary(variable) || variable.accessors) return say.ReadOnly
  if (awaitsValue(variable)) return whyNotFirstValue(write)
  if (isCompoundAssignment(element) && mutableCounterpart(resolve(target).type)) return say.ReadOnlyCollection
  return hasVal(variable.element) ? say.OwnVal : say.ParameterReassigned
}

function checkVal(write: Write): Mistake | undefined {
  const { target, name, variable } = write
  // A `val` with a setter or `lateinit` is reported at its declaration.
  if (accessorOf(variable.element, "set") || variable.element.has("lateinit")) return undefined
  if (mayCallAssign(target)) return undefined
  const cause = !mayInheritVar(write) && causeOf(write)
  if (!cause) return undefined
  return error(code, name, [cause, variable.name], () => [
    cause === say.ReadOnlyCollection ? makeCollectionMutable(target) : undefined,
    makeMutable(variable, name),
    hasVal(variable.element) ? undefined : copyIntoVariable(variable, [say.CopyIntoVariable, name.name]),
  ])
}

function checkSetter({ name, variable }: Write): Mistake | undefined {
  const setter = accessorOf(variable.element, "set")
  const isHidden = setter && !isVisible(variable, name, setter)
  return isHidden ? error("invisible-member", name, [say.InvisibleSetter, name.name]) : undefined
}

/** class A { init { b = 1 }; var b: Int } */
function checkOrder({ element, target, name, variable }: Write): Mistake | undefined {
  const property = variable.element
  if (!variable.owner || property.kind !== "PropertyDeclaration" || element.to > property.from) return undefined
  if (element.closest(ofKind("SecondaryConstructor", "LambdaExpression")) || property.has("lateinit")) return undefined
  if (accessorOf(property, "set") || !hasBackingField(property)) return undefined
  const isEarly = isInConstruction(target) === Fit.Yes
  return isEarly ? error("uninitialized-variable", name, [say.TooEarly, name.name]) : undefined
}

/** The property may be a `var` in a supertype that is not at hand, or in the other type of a smart cast. */
function mayInheritVar({ target, variable: { owner } }: Write): boolean {
  const receiver = owner && chosenAt(target)?.receiver
  if (!receiver || (receiver.kind === "class" && receiver.definition === owner)) return false
  return receiver.kind === "intersection" || inheritsUnknown(receiver)
}

function checkWrite(write: Write): Mistake | undefined {
  const { name, variable } = write
  if (variable.isGenerated && variable.name === "field") {
    const property = definitionOf(variable.element)
    return isVar(property) ? undefined : error(code, name, [say.OwnVal, property.name], makeMutable(property, name))
  }
  return (isVar(variable) ? checkSetter(write) : checkVal(write)) ?? checkOrder(write)
}

const check: Rule = element => {
  if (!isWrite(element) || !expressionIn(element)) return undefined
  const target = targetOfWrite(element)
  const name = target.kind !== "CallExpression" && calledName(target)
  const variable = name && chosenAt(target)?.definition
  if (!name || !variable || !isValue(variable)) return undefined
  const write = { element, target, name, variable }
  if (isCompoundAssignment(element) && !storesResult(element)) return undefined
  const mistake = checkWrite(write)
  return mistake && unlessChangedInPlace(write, mistake)
}

export const valReassignment = defineKind({
  code,
  phrases: say,
  rules: forNodes(["PrefixExpression", "PostfixExpression", "AssignmentExpression"], check),
})
