// The types of declarations that have no written type.

import {
  accessorOf,
  annotatedType,
  declarationOf,
  declaredNameOf,
  delegateOf,
  destructuringEntriesOf,
  destructuringOf,
  type Element,
  expressionIn,
  hasInitializer,
  initializerOf,
  isMemberList,
  isSafeAccess,
  memberNameOf,
  parameterListOf,
  parameterOwnerOf,
  parametersOf,
  tokenOf,
  unwrap,
  valOrVarOf,
} from "../../ast"
import { type Resolution, resolve, resolveImplied } from "../calls/resolution"
import { select } from "../calls/selection"
import { builtin } from "../library/library"
import { memo } from "../model/memo"
import { type Definition, definitionOf } from "../names/definitions"
import { expectedType, typeOf } from "../recursion"
import { functionIn } from "../types/hierarchy"
import { argumentsOf, mentions, nullable, selfType, substitute, type Type } from "../types/type"
import { declaredType, receiverType, writtenType } from "../types/written"
import { pastLimit, unknown } from "../unsure"
import { withoutAnonymous, withoutIntersections } from "./approximation"
import { isFullyKnown } from "./certainty"
import { lambdaParameterType } from "./lambdas"
import { arrayOf } from "./primitives"
import { free } from "./subtyping"
import { settle } from "./variables"

/** The type of what a `for` loop takes from `source`. */
function itemType(source: Element | undefined): Type {
  if (!source) return unknown
  const iterator = resolveImplied(source, settle(typeOf(source)), "iterator").type
  return resolveImplied(source, settle(iterator), "next").type
}

function thisRefOf(property: Element): Type {
  if (property.kind === "VariableDeclaration") return nullable(builtin("Nothing"))
  const { owner } = definitionOf(property)
  const atTopLevel = property.source.script ? unknown : nullable(builtin("Nothing"))
  return receiverType(property) ?? (owner ? selfType(owner) : atTopLevel)
}

/**
 * The first argument of a delegate's operators: the object that has the property, or null. It is left free for a
 * generic delegate, whose type arguments it may decide.
 */
export function thisRefFor(delegate: Element, given: Type): Type {
  const thisRef = delegate.parent && given.kind === "class" && !given.args.length ? thisRefOf(delegate.parent) : free
  return isFullyKnown(thisRef) ? thisRef : free
}

function delegatedType(delegate: Element): Type {
  const expression = expressionIn(delegate)
  if (!expression) return unknown
  const call = (receiver: Type, name: string): Resolution =>
    resolveImplied(delegate, receiver, name, thisRefFor(delegate, receiver), free)
  const given = settle(typeOf(expression))
  const provided = call(given, "provideDelegate")
  return call(provided.attempt ? settle(provided.type) : given, "getValue").type
}

/** The type of a binding before it is destructured. */
function wholeType(binding: Element): Type {
  const written = annotatedType(binding)
  return written ? writtenType(written) : inferredType(binding)
}

/** The name of the property that an entry is taken from, if it goes by name: `(val a, val b = name)` */
export function destructuredName(entry: Element): Element | undefined {
  const isByName = tokenOf(entry.parent, "(") && (valOrVarOf(entry) ?? memberNameOf(entry))
  return isByName ? (memberNameOf(entry) ?? declaredNameOf(entry)) : undefined
}

export function destructuredType(entry: Element): Type {
  return settle(wholeType(declarationOf(entry)))
}

function componentType(entry: Element): Type {
  const receiver = destructuredType(entry)
  const name = destructuredName(entry)?.name
  if (!name) {
    const index = destructuringEntriesOf(entry.parent).indexOf(entry)
    return resolveImplied(entry, receiver, `component${index + 1}`).type
  }
  const [property] = select({ element: entry, name, wants: "value", receiver }).attempts
  return property?.owner ? substitute(property.signature.result(), argumentsOf(property.owner)) : unknown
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
  if (delegate) return delegatedType(delegate)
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
      return settle(itemType(expressionIn(element)))
    case "DestructuringEntry":
      return settle(componentType(element))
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
