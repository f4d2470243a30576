// The functions that code calls without naming them: operators, conventions and secondary constructors.

import {
  argumentListOf,
  byElementKind,
  byExpressionKind,
  calledName,
  classNameIn,
  declaredNameOf,
  declaresProperty,
  destructuredName,
  destructuringEntriesOf,
  type Element,
  expressionIn,
  expressionsIn,
  leftOf,
  operatorOf,
  parametersOf,
  tokenOf,
  trailingLambdasOf,
  typeIn,
} from "../ast"
import type { NodeName } from "../syntax/nodes"
import type { Range } from "../util/ranges"
import { chosenAt, resolveSite } from "./calls/resolution"
import type { Site } from "./calls/sites"
import { impliedSitesOf, operatorSite, settledTypeOf } from "./inference/bindings"
import { nonNull } from "./inference/nullability"
import { free } from "./inference/subtyping"
import { type Definition, definitionOf } from "./names/definitions"
import type { Type } from "./types/type"

/** The range is that of the sign or the word that stands for the call. */
interface ImpliedUse extends Range {
  readonly definition: Definition
}

function usesAt(sign: Element | undefined, ...definitions: (Definition | undefined)[]): ImpliedUse[] {
  return sign ? definitions.flatMap(definition => (definition ? { from: sign.from, to: sign.to, definition } : [])) : []
}

const calledAt = (site: Site): Definition | undefined => resolveSite(site).attempt?.definition

/** The operator that `element` calls. Its last argument is left free, after those of the given types. */
function operatorFor(element: Element, receiver: Type, name: string, ...types: Type[]): Definition | undefined {
  return calledAt(operatorSite(element, receiver, name, ...types, free))
}

function operation(element: Element): ImpliedUse[] {
  const sign = operatorOf(element)
  if (sign?.is("InfixName")) return []
  if (sign?.text !== "==" && sign?.text !== "!=") return usesAt(sign, chosenAt(element)?.definition)
  return usesAt(sign, operatorFor(element, nonNull(settledTypeOf(leftOf(element))), "equals"))
}

/** `a[i] += 1` reads and then writes, unless it is `a[i].plusAssign(1)`. */
function indexing(element: Element): ImpliedUse[] {
  const { parent } = element
  const chosen = chosenAt(element)?.definition
  const change = chosen?.name === "get" && parent && expressionIn(parent) === element && !parent.is("BinaryExpression")
  const isUpdate = change && /^(inc|dec|plus|minus|times|div|rem)$/.test(chosenAt(parent)?.definition.name ?? "")
  const [target, ...indices] = expressionsIn(element).map(settledTypeOf)
  const setter = isUpdate ? operatorFor(element, target, "set", ...indices) : undefined
  return usesAt(tokenOf(element, "["), chosen, setter)
}

function rangeTest(test: Element): ImpliedUse[] {
  return usesAt(operatorOf(test), operatorFor(test, settledTypeOf(expressionIn(test)), "contains"))
}

function loop(clause: Element): ImpliedUse[] {
  return usesAt(tokenOf(clause, "in"), ...impliedSitesOf(clause).map(calledAt))
}

/** The getter comes first, since it is what `by` leads to. */
function delegation(delegate: Element): ImpliedUse[] {
  const [provider, ...accessors] = impliedSitesOf(delegate).map(calledAt)
  return usesAt(tokenOf(delegate, "by"), ...accessors, provider)
}

/** A data class's `component2` stands for its second property. */
function component(entry: Element): ImpliedUse[] {
  if (destructuredName(entry)) return []
  const index = destructuringEntriesOf(entry.parent).indexOf(entry)
  const [called] = impliedSitesOf(entry).map(calledAt)
  const property = called?.isGenerated ? parametersOf(called.element)[index] : undefined
  return usesAt(declaredNameOf(entry), property ? definitionOf(property) : called)
}

function call(element: Element): ImpliedUse[] {
  const attempt = chosenAt(element)
  const declaration = attempt?.signature.element
  if (declaration?.is("SecondaryConstructor")) return usesAt(calledName(element), definitionOf(declaration))
  if (!declaration || (calledName(element) && !attempt.invoked)) return []
  const opener = (argumentListOf(element) ?? trailingLambdasOf(element).at(0))?.children[0]
  return usesAt(opener, definitionOf(declaration))
}

/** `: A(1)`, `: this(1)` and an enum entry. A class's name counts only if it calls a secondary constructor. */
function construction(element: Element): ImpliedUse[] {
  const attempt = chosenAt(element)
  const declaration = attempt?.signature.element
  const keyword = tokenOf(element, "this") ?? tokenOf(element, "super")
  if (!declaration?.is("SecondaryConstructor")) return usesAt(keyword, attempt?.definition)
  const sign = keyword ?? classNameIn(typeIn(element)) ?? argumentListOf(element)?.children[0]
  return usesAt(sign, definitionOf(declaration))
}

type Finder = (element: Element) => ImpliedUse[]

const finderForExpression = byExpressionKind<Finder | null>({
  BinaryExpression: operation,
  PrefixExpression: operation,
  PostfixExpression: operation,
  AssignmentExpression: operation,
  IndexExpression: indexing,
  CallExpression: call,
  VariableName: null,
  MemberExpression: null,
  CollectionLiteral: null,
  StringLiteral: null,
  RawStringLiteral: null,
  IfExpression: null,
  WhenExpression: null,
  TryExpression: null,
  CastExpression: null,
  IsExpression: null,
  LambdaExpression: null,
  AnonymousFunction: null,
  ObjectExpression: null,
  ThisExpression: null,
  NumberLiteral: null,
  BooleanLiteral: null,
  CharacterLiteral: null,
  NullLiteral: null,
  CallableReference: null,
  SuperExpression: null,
  StatementExpression: null,
  ReturnExpression: null,
  ThrowExpression: null,
  BreakExpression: null,
  ContinueExpression: null,
  ParenthesizedExpression: null,
  LabeledExpression: null,
  AnnotatedExpression: null,
})

const finderForOther = byElementKind<Finder>({
  RangeTest: rangeTest,
  ForClause: loop,
  Delegate: delegation,
  DestructuringEntry: component,
  ConstructorCall: construction,
  EnumEntry: construction,
  SecondaryConstructor: constructor => usesAt(tokenOf(constructor, "constructor"), definitionOf(constructor)),
})

/** The calls that an element makes without naming them. Those of its children are not included. */
export function impliedBy(element: Element): ImpliedUse[] {
  return (finderForExpression(element) ?? finderForOther(element))?.(element) ?? []
}

const holdersByName: [RegExp, NodeName[]][] = [
  [/^[gs]et$/, ["IndexExpression"]],
  [/^invoke$/, ["CallExpression"]],
  [/^contains$/, ["BinaryExpression", "RangeTest"]],
  [/^(iterator|hasNext|next)$/, ["ForClause"]],
  [/^([gs]etValue|provideDelegate)$/, ["Delegate"]],
  [/^component\d+$/, ["DestructuringEntry"]],
  [/^(unaryPlus|unaryMinus|not|inc|dec)$/, ["PrefixExpression", "PostfixExpression"]],
  [/^(plus|minus|times|div|rem)(Assign)?$/, ["BinaryExpression", "AssignmentExpression"]],
  [/^(rangeTo|rangeUntil|compareTo|equals)$/, ["BinaryExpression"]],
]

/** The kinds of node that can use a definition without its name. */
export function kindsImplying({ element, kind, name, owner }: Definition): NodeName[] {
  if (element.is("SecondaryConstructor"))
    return ["CallExpression", "ConstructorCall", "EnumEntry", "SecondaryConstructor"]
  if (declaresProperty(element) && owner?.element.has("data")) return ["DestructuringEntry"]
  return (kind === "function" && holdersByName.find(([names]) => names.test(name))?.[1]) || []
}
