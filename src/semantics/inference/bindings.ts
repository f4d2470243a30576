// The types of declarations that do not spell theirs out.

import { resolve, resolveImplied } from "../calls/resolution"
import { select } from "../calls/selection"
import { builtin } from "../library/library"
import type { Element } from "../model/element"
import { memo } from "../model/memo"
import { accessorOf, annotatedType, initializerOf, isMemberList, parametersOf, unwrap } from "../model/parts"
import { type Definition, definitionOf } from "../names/definitions"
import { expectedType, typeOf } from "../recursion"
import { functionIn } from "../types/hierarchy"
import { argumentsOf, substitute, type Type } from "../types/type"
import { declaredType, writtenType } from "../types/written"
import { unknown } from "../unsure"
import { withoutAnonymous, withoutIntersections } from "./approximation"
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

function delegatedType(delegate: Element): Type {
  const [expression] = delegate.operands
  if (!expression) return unknown
  const given = settle(typeOf(expression))
  const provided = resolveImplied(delegate, given, "provideDelegate", free, free)
  return resolveImplied(delegate, provided.attempt ? settle(provided.type) : given, "getValue", free, free).type
}

/** The type of the whole value that a binding gets, which it may then take apart. */
function wholeType(binding: Element): Type {
  const written = annotatedType(binding)
  return written ? writtenType(written) : inferredType(binding)
}

/** The name of the property that an entry is taken from, if it goes by name: `(val a, val b = name)` */
export function destructuredName(entry: Element): Element | undefined {
  const isByName = entry.parent?.child("(") && (entry.child("val") ?? entry.child("var") ?? entry.child("PropertyName"))
  return isByName ? (entry.child("PropertyName") ?? entry.child("VariableDefinition")) : undefined
}

export function destructuredType(entry: Element): Type {
  return entry.parent?.parent ? settle(wholeType(entry.parent.parent)) : unknown
}

function componentType(entry: Element): Type {
  const receiver = destructuredType(entry)
  const name = destructuredName(entry)?.name
  if (!name) {
    const index = entry.parent?.all("DestructuringEntry").indexOf(entry) ?? 0
    return resolveImplied(entry, receiver, `component${index + 1}`).type
  }
  const [property] = select({ element: entry, name, wants: "value", receiver }).attempts
  return property?.owner ? substitute(property.signature.result(), argumentsOf(property.owner)) : unknown
}

function parameterFromPlace(parameter: Element): Type {
  const owner = parameter.parent?.parent
  if (parameter.has("vararg")) return arrayOf(writtenType(annotatedType(parameter)))
  if (owner?.kind === "LambdaExpression") return lambdaParameterType(owner, parametersOf(owner).indexOf(parameter))
  if (owner?.kind === "AnonymousFunction") {
    const { parameters = [], hasReceiver } = functionIn(expectedType(owner) ?? unknown) ?? {}
    const inputs = hasReceiver ? parameters.slice(1) : parameters
    return settle(inputs[parametersOf(owner).indexOf(parameter)] ?? unknown)
  }
  return owner?.kind === "Accessor" && owner.parent ? declaredType(definitionOf(owner.parent)) : unknown
}

/** A variable has the declared type of another that it copies. The smart cast carries over by itself. */
function initialType(initializer: Element): Type {
  const inner = unwrap(initializer)
  const isCopy = inner.kind === "VariableName" || (inner.kind === "MemberExpression" && !inner.child("?."))
  return isCopy ? resolve(inner).type : typeOf(inner)
}

function valueType(declaration: Element): Type {
  const delegate = declaration.child("Delegate")
  if (delegate) return delegatedType(delegate)
  const getter = accessorOf(declaration, "get")
  if (getter && annotatedType(getter)) return writtenType(annotatedType(getter))
  const initializer = initializerOf(declaration) ?? (getter && initializerOf(getter))
  const isSingleLocal = declaration.kind === "VariableDeclaration" && !declaration.child("Destructuring")
  if (initializer) return isSingleLocal ? initialType(initializer) : typeOf(initializer)
  return declaration.child("ParameterList") && !declaration.child("Equals") ? builtin("Unit") : unknown
}

/** Only a local declaration keeps the exact type of its value. */
function asDeclared(type: Type, declaration: Element): Type {
  const { parent } = declaration
  if (!isMemberList(parent) && parent?.kind !== "Script") return type
  const isInLocalClass = !!parent?.closest(({ kind }) => kind === "Block" || kind === "ObjectExpression")
  const showsAnonymous = isInLocalClass || declaration.has("private")
  return withoutIntersections(showsAnonymous ? type : withoutAnonymous(type))
}

const inferredType = memo<Type>(unknown, (element): Type => {
  switch (element.kind) {
    case "ForClause":
      return settle(itemType(element.operands[0]))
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
