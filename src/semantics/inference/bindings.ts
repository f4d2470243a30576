// The types of declarations that have no written type, and the calls by which a loop, a delegate or a destructuring
// gives a variable its value.

import {
  accessorOf,
  annotatedType,
  declarationOf,
  delegateOf,
  destructuredName,
  destructuringEntriesOf,
  destructuringOf,
  type Element,
  expressionIn,
  hasInitializer,
  hasVar,
  initializerOf,
  isMemberList,
  isSafeAccess,
  memo,
  parameterListOf,
  parameterOwnerOf,
  parametersOf,
  unwrap,
} from "../../ast"
import { resolve, resolveSite } from "../calls/resolution"
import type { Site } from "../calls/sites"
import { builtin } from "../library/library"
import { type Definition, definitionOf } from "../names/definitions"
import { expectedType, typeOf } from "../recursion"
import { functionIn } from "../types/hierarchy"
import { mentions, nullable, selfType, type Type } from "../types/type"
import { declaredType, receiverType, writtenType } from "../types/written"
import { pastLimit, unknown } from "../unsure"
import { withoutAnonymous, withoutIntersections } from "./approximation"
import { isFullyKnown } from "./certainty"
import { lambdaParameterType } from "./lambdas"
import { arrayOf } from "./primitives"
import { free } from "./subtyping"
import { settle } from "./variables"

function thisRefOf(property: Element): Type {
  if (property.kind === "VariableDeclaration") return nullable(builtin("Nothing"))
  const { owner } = definitionOf(property)
  const atTopLevel = property.source.script ? unknown : nullable(builtin("Nothing"))
  return receiverType(property) ?? (owner ? selfType(owner) : atTopLevel)
}

/** The call of an operator with arguments of these types. */
export function operatorSite(element: Element, receiver: Type, name: string, ...types: Type[]): Site {
  return { element, name, wants: "call", needs: "operator", receiver, arguments: types.map(type => ({ type })) }
}

export const settledTypeOf = (value: Element | undefined): Type => (value ? settle(typeOf(value)) : unknown)

function loopSites(clause: Element): Site[] {
  const iterator = operatorSite(clause, settledTypeOf(expressionIn(clause)), "iterator")
  const receiver = settle(resolveSite(iterator).type)
  return [iterator, operatorSite(clause, receiver, "hasNext"), operatorSite(clause, receiver, "next")]
}

function componentSite(entry: Element): Site {
  const receiver = settle(wholeType(declarationOf(entry)))
  const name = destructuredName(entry)?.name
  if (name) return { element: entry, name, wants: "value", receiver }
  return operatorSite(entry, receiver, `component${destructuringEntriesOf(entry.parent).indexOf(entry) + 1}`)
}

/** An argument is left free for a generic delegate, whose type arguments it may decide. */
function argumentFor(delegate: Type, type: Type): Type {
  return delegate.kind === "class" && !delegate.args.length && isFullyKnown(type) ? type : free
}

function delegateSites(delegate: Element, property: Element): Site[] {
  const value = expressionIn(delegate)
  const written = annotatedType(property)
  // A written type may still change the type arguments of the delegate.
  const given = value && written ? typeOf(value) : settledTypeOf(value)
  const thisRef = thisRefOf(property)
  const provider = operatorSite(delegate, given, "provideDelegate", argumentFor(given, thisRef), free)
  const provided = resolveSite(provider)
  const receiver = provided.attempt ? settle(provided.type) : given
  const inputs = [argumentFor(receiver, thisRef), free]
  const getter = operatorSite(delegate, receiver, "getValue", ...inputs)
  const setter = operatorSite(delegate, receiver, "setValue", ...inputs, argumentFor(receiver, writtenType(written)))
  return hasVar(property) ? [provider, getter, setter] : [provider, getter]
}

/**
 * The calls that the compiler makes on the code's behalf.
 * - For the clause of a `for`: `iterator`, `hasNext` and `next`.
 * - For a delegate: `provideDelegate`, `getValue`, and for a `var` also `setValue`.
 * - For an entry of a destructuring: its `component` function, or the property that it names.
 */
export function impliedSitesOf(element: Element): Site[] {
  if (element.kind === "ForClause") return loopSites(element)
  if (element.kind === "Delegate" && element.parent) return delegateSites(element, element.parent)
  return element.kind === "DestructuringEntry" ? [componentSite(element)] : []
}

/** The type that a loop's clause, a delegate or an entry of a destructuring gives to its variable. */
export function impliedTypeOf(element: Element): Type {
  const sites = impliedSitesOf(element)
  return resolveSite(sites[element.kind === "Delegate" ? 1 : sites.length - 1]).type
}

/** The type of a binding before it is destructured. */
function wholeType(binding: Element): Type {
  const written = annotatedType(binding)
  return written ? writtenType(written) : inferredType(binding)
}

function parameterFromPlace(parameter: Element): Type {
  const owner = parameterOwnerOf(parameter)
  if (parameter.has("vararg")) return arrayOf(writtenType(annotatedType(parameter)))
  if (owner?.kind === "LambdaExpression") return lambdaParameterType(owner, parametersOf(owner).indexOf(parameter))
  if (owner?.kind === "AnonymousFunction") {
    // Counting from the end leaves out the expected receiver, unless the function takes that as its first parameter.
    const own = parametersOf(owner)
    const inputs = functionIn(expectedType(owner) ?? unknown)?.parameters
    return settle(inputs?.at(own.indexOf(parameter) - own.length) ?? unknown)
  }
  return owner?.kind === "Accessor" && owner.parent ? declaredType(definitionOf(owner.parent)) : unknown
}

/** In `val b = a`, `b` gets the declared type of `a`. Flow analysis passes the smart cast on separately. */
function initialType(initializer: Element): Type {
  const inner = unwrap(initializer)
  const isCopy = inner.kind === "VariableName" || (inner.kind === "MemberExpression" && !isSafeAccess(inner))
  return isCopy ? resolve(inner).type : typeOf(inner)
}

function valueType(declaration: Element): Type {
  const delegate = delegateOf(declaration)
  if (delegate) return impliedTypeOf(delegate)
  const getter = accessorOf(declaration, "get")
  if (getter && annotatedType(getter)) return writtenType(annotatedType(getter))
  const initializer = initializerOf(declaration) ?? (getter && initializerOf(getter))
  const isSingleLocal = declaration.kind === "VariableDeclaration" && !destructuringOf(declaration)
  if (initializer) return isSingleLocal ? initialType(initializer) : typeOf(initializer)
  return parameterListOf(declaration) && !hasInitializer(declaration) ? builtin("Unit") : unknown
}

/** A local class has no arguments for the type parameters that it captures, so it is not followed outside. */
function isLocalClassIn(declaration: Element, type: Type): boolean {
  return type.kind === "class" && type.definition.kind === "class" && declaration.contains(type.definition.element)
}

/** Only a local declaration keeps the exact type of its value. */
function asDeclared(type: Type, declaration: Element): Type {
  const { parent } = declaration
  if (!isMemberList(parent) && parent?.kind !== "Script") return type
  const isInLocalClass = !!parent?.closest(({ kind }) => kind === "Block" || kind === "ObjectExpression")
  if (!isInLocalClass && mentions(type, part => isLocalClassIn(declaration, part))) return pastLimit
  const showsAnonymous = isInLocalClass || declaration.has("private")
  return withoutIntersections(showsAnonymous ? type : withoutAnonymous(type))
}

const inferredType = memo<Type>(pastLimit, (element): Type => {
  switch (element.kind) {
    case "ForClause":
    case "DestructuringEntry":
      return settle(impliedTypeOf(element))
    case "Parameter":
      return parameterFromPlace(element)
    default:
      return asDeclared(settle(valueType(element)), element)
  }
})

export function omittedType({ element, name, isGenerated }: Definition): Type {
  if (!isGenerated) return inferredType(element)
  return name === "it" ? lambdaParameterType(element, 0) : declaredType(definitionOf(element))
}
