// What a smart cast can be about: a variable or a receiver, or a chain of properties from one.

import {
  accessorOf,
  delegateOf,
  type Element,
  expressionIn,
  expressionKindOf,
  hasVar,
  isNotNullAssertion,
  isUnsafeCast,
  leftOf,
  memo,
  parameterListOf,
  unwrap,
} from "../../ast"
import { objectBehind, qualifierOf } from "../calls/qualifiers"
import { chosenAt } from "../calls/resolution"
import type { Found } from "../calls/tower"
import { receiverMeantBy } from "../inference/receivers"
import { type Definition, definitionOf, isClassifier, isFromLibrary, isValue, isVar } from "../names/definitions"
import { isOpenClass, isOverridable } from "../names/overrides"
import { hierarchyOf } from "../types/hierarchy"
import type { Type } from "../types/type"

/** Why reading a name twice may give two values. `captured` is a local `var` that a closure shares. */
export type Instability = "mutable" | "getter" | "open" | "delegated" | "library" | "captured"

export interface Unstable {
  readonly reason: Instability
  readonly definition: Definition
}

export interface Value {
  /** The declaration of the variable, or the owner of the receiver, that the chain starts from. */
  readonly root: Element
  /** The names in the chain. It starts with `this` for a receiver. */
  readonly path: readonly string[]
  /** Whether the chain starts from a `var`. */
  readonly isMutable?: boolean
  /** The part of the chain that forbids any smart cast. */
  readonly unstable?: Unstable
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

/** An open property is stable where the class of its receiver is final. */
function mayBeOverridden({ definition, receiver }: Found): boolean {
  if (!isOverridable(definition)) return false
  const mayBeFinal = (type: Type): boolean =>
    type.kind === "unknown" || (type.kind === "class" && !isOpenClass(type.definition))
  return !receiver || !hierarchyOf(receiver).some(mayBeFinal)
}

function instabilityOf(found: Found): Instability | undefined {
  const { definition } = found
  const { element, kind, name, isGenerated } = definition
  if (isGenerated) return name === "field" && hasVar(element) ? "mutable" : undefined
  if (delegateOf(element)) return "delegated"
  if (kind !== "property") return undefined
  if (definition.accessors) return "getter"
  if (isVar(definition)) return "mutable"
  if (definition.isExtension || parameterListOf(accessorOf(element, "get"))) return "getter"
  if (mayBeOverridden(found)) return "open"
  return isFromLibrary(definition) ? "library" : undefined
}

/** The value that a resolved variable or property stands for. `receiver` is its explicit receiver. */
export function valueOfFound(found: Found, receiver: Element | undefined): Value | undefined {
  const { definition, implicit } = found
  const { element, name, owner } = definition
  const object = isClassifier(definition) && objectBehind(definition)
  if (object) return receiverValue(object.element)
  if (!isValue(definition)) return undefined
  const reason = instabilityOf(found)
  const unstable = reason && { reason, definition }
  const holder = implicit?.owner ?? owner?.element
  const isExplicit = receiver && !qualifierOf(receiver)
  if (!holder && !isExplicit) return { root: element, path: [name], isMutable: isVar(definition), unstable }
  const base = isExplicit ? valueOf(receiver) : holder && receiverValue(holder)
  return base && { ...base, path: [...base.path, name], unstable: unstable ?? base.unstable }
}

/** The variable, receiver or chain of properties that an expression reads, or that a declaration declares. */
export const valueOf = memo<Value | undefined>(undefined, (written): Value | undefined => {
  const element = unwrap(written)
  if (element.kind === "VariableDeclaration") return valueOfFound({ definition: definitionOf(element) }, undefined)
  const kind = expressionKindOf(element)
  switch (kind) {
    case "SuperExpression":
    case "ThisExpression": {
      const receiver = receiverMeantBy(element)
      return receiver && receiverValue(receiver.owner)
    }
    case "VariableName":
    case "MemberExpression": {
      const found = chosenAt(element)
      return found && valueOfFound(found, expressionIn(element))
    }
    case "PostfixExpression":
    case "CastExpression":
      return isNotNullAssertion(element) || isUnsafeCast(element) ? valueOf(leftOf(element)) : undefined
    case "AnnotatedExpression":
    case "AnonymousFunction":
    case "AssignmentExpression":
    case "BinaryExpression":
    case "BooleanLiteral":
    case "BreakExpression":
    case "CallableReference":
    case "CallExpression":
    case "CharacterLiteral":
    case "CollectionLiteral":
    case "ContinueExpression":
    case "IfExpression":
    case "IndexExpression":
    case "IsExpression":
    case "LabeledExpression":
    case "LambdaExpression":
    case "NullLiteral":
    case "NumberLiteral":
    case "ObjectExpression":
    case "ParenthesizedExpression":
    case "PrefixExpression":
    case "RawStringLiteral":
    case "ReturnExpression":
    case "StatementExpression":
    case "StringLiteral":
    case "ThrowExpression":
    case "TryExpression":
    case "WhenExpression":
    case undefined:
      return undefined
    default:
      return kind satisfies never
  }
})
