// What a smart cast can be about: a variable or a receiver, or a chain of properties from one.

import { qualifierOf } from "../calls/qualifiers"
import { chosenAt } from "../calls/resolution"
import type { Found } from "../calls/tower"
import { receiverMeantBy } from "../inference/receivers"
import type { Element } from "../model/element"
import { memo } from "../model/memo"
import { accessorOf, annotatedType, initializerOf, unwrap } from "../model/parts"
import { type Definition, isExtension, isFromLibrary, isValue } from "../names/definitions"
import { isOpenClass, isOpenMember } from "../names/overrides"

export interface Value {
  /** The declaration of the variable, or the owner of the receiver, that the chain starts from. */
  readonly root: Element
  /** The names in the chain. It starts with `this` for a receiver. */
  readonly path: readonly string[]
  /** Whether the chain starts from a local `var`. */
  readonly isMutable?: boolean
  /** Whether the compiler may not count it as stable. */
  readonly isShaky?: boolean
}

export function receiverValue(owner: Element): Value {
  return { root: owner, path: ["this"] }
}

export function isReceiver({ path }: Value): boolean {
  return path.length === 1 && path[0] === "this"
}

export function startsWith(value: Value, prefix: Value | undefined): boolean {
  return value.root === prefix?.root && prefix.path.every((name, index) => name === value.path[index])
}

export function isSameValue(a: Value, b: Value | undefined): boolean {
  return startsWith(a, b) && a.path.length === b?.path.length
}

export function isMutable({ element }: Definition): boolean {
  const holder = element.kind === "DestructuringEntry" && !element.child("val") ? element.parent?.parent : element
  return !!(element.child("var") ?? holder?.child("var"))
}

/** Whether reading it twice may give two values. */
function isUnstable(definition: Definition): boolean {
  const { element, kind, name } = definition
  if (element.child("Delegate")) return true
  if (kind !== "property" || name === "entries") return false
  const hasGetter = accessorOf(element, "get")?.child("ParameterList")
  return isMutable(definition) || !!hasGetter || isExtension(definition) || isFromLibrary(definition)
}

/** The value that a found variable or property stands for, on the receiver that `before` gives. */
export function valueOfFound({ definition, implicit }: Found, before: Element | undefined): Value | undefined {
  const { element, name, owner } = definition
  if (definition.kind === "object") return receiverValue(element)
  if (!isValue(definition) || isUnstable(definition)) return undefined
  if (!owner) return { root: element, path: [name], isMutable: isMutable(definition), isShaky: name === "field" }
  const explicit = before && !qualifierOf(before)
  const base = explicit ? valueOf(before) : receiverValue(implicit?.owner ?? owner.element)
  // An open property is stable where the receiver's class is final.
  const isShaky = base?.isShaky || (isOpenMember(definition) && isOpenClass(owner))
  return base && { ...base, path: [...base.path, name], isShaky }
}

export const valueOf = memo<Value | undefined>(undefined, (written): Value | undefined => {
  const element = unwrap(written)
  if (element.kind === "ThisExpression") {
    const receiver = receiverMeantBy(element)
    return receiver && receiverValue(receiver.owner)
  }
  const isTransparent = element.child("NotNullOp") ?? element.child("as")
  if (isTransparent) return element.operands[0] && valueOf(element.operands[0])
  if (element.kind !== "VariableName" && element.kind !== "MemberExpression") return undefined
  const found = chosenAt(element)
  return found && valueOfFound(found, element.operands[0])
})

/**
 * The expression that a local variable was initialised with, which what is learnt about the variable
 * also holds for.
 */
export function sourceOf({ root, path }: Value): Element | undefined {
  const isLocal = root.kind === "VariableDeclaration" || root.parent?.kind === "Script"
  const isVariable = path.length === 1 && path[0] !== "this" && !root.child("ParameterList")
  return isLocal && isVariable ? initializerOf(root) : undefined
}

const MaxCopies = 8

/** What `value` comes to when the variables that it is a copy of are followed: `a.c` for `b.c` after `val b = a` */
export function originOf(value: Value): Value {
  for (let copies = 0; copies < MaxCopies; copies++) {
    const [start, ...rest] = value.path
    const source = sourceOf({ ...value, path: [start] })
    if (!source || (value.isMutable && annotatedType(value.root))) break
    const copied = valueOf(source)
    if (!copied) break
    value = { ...copied, path: [...copied.path, ...rest] }
  }
  return value
}
