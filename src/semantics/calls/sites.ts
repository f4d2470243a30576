// A site is a use of a name that has to be resolved: a call, a variable, an operator or a callable reference.

import {
  annotationNamesOf,
  argumentListOf,
  argumentNameOf,
  argumentValueOf,
  byExpressionKind,
  calledName,
  calleeOf,
  callsSuper,
  type Element,
  explicitReceiverOf,
  expressionIn,
  expressionsIn,
  hasQuestionMark,
  indicesOf,
  infixNameOf,
  isArithmetic,
  isClassLike,
  isContainment,
  isIncrement,
  isLogical,
  isPlainAssignment,
  isSafeAccess,
  leftOf,
  memberNameOf,
  ofKind,
  ownerOfArguments,
  rightOf,
  safeChainStart,
  signOf,
  spreadOf,
  trailingLambdasOf,
  typeArgumentListOf,
  typeIn,
  unwrap,
} from "../../ast"
import { lookup } from "../../syntax/lookup"
import { nonNull } from "../inference/nullability"
import { isInterface } from "../inference/subtyping"
import { settle } from "../inference/variables"
import { resolveTypeName } from "../names/classifiers"
import { definitionOf } from "../names/definitions"
import { expectedType, resolve, typeOf } from "../recursion"
import { asInstanceOf, directSupertypes, functionIn } from "../types/hierarchy"
import { altered, classType, selfType, type Type } from "../types/type"
import { typeArgumentsIn, writtenType } from "../types/written"
import { unknown } from "../unsure"
import { type Qualifier, qualifierOf } from "./qualifiers"

export interface Argument {
  /** The expression, or else `type` for an argument that is not written. */
  readonly value?: Element
  readonly type?: Type
  readonly name?: Element
  readonly isSpread?: boolean
  /** Whether it goes to the last parameter, as a trailing lambda and the value of `a[i] = b` do. */
  readonly isLast?: boolean
}

export interface Site {
  readonly element: Element
  readonly name: string
  readonly wants: "value" | "call" | "reference"
  /** The value before the dot, or the left operand. */
  readonly receiver?: Type
  readonly receiverElement?: Element
  /** The class or package before the dot. */
  readonly qualifier?: Qualifier
  /** Undefined for a value, and for a reference without an expected type. */
  readonly arguments?: readonly Argument[]
  readonly typeArguments?: readonly Type[]
  /** The class whose constructor is called without its name being looked up: `: this(1)` */
  readonly constructs?: Type
  /** Whether a reference takes its receiver as its first parameter: `String::length` */
  readonly isUnbound?: boolean
  /** The modifier that a function needs to be called this way. */
  readonly needs?: "operator" | "infix"
}

/** What stands before the dot or the operator, if anything. */
type Operand = Pick<Site, "receiver" | "receiverElement" | "qualifier">

const binaryOperators = lookup({
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "div",
  "%": "rem",
  "..": "rangeTo",
  "..<": "rangeUntil",
  "<": "compareTo",
  ">": "compareTo",
  "<=": "compareTo",
  ">=": "compareTo",
})

const unaryOperators = lookup({ "+": "unaryPlus", "-": "unaryMinus", "!": "not", "++": "inc", "--": "dec" })

function readArgument(element: Element): Argument {
  if (element.is("Expression")) return { value: element }
  return { value: argumentValueOf(element), name: argumentNameOf(element), isSpread: !!spreadOf(element) }
}

export function argumentsIn(list: Element | undefined): Argument[] {
  const isArgument = (part: Element): boolean =>
    part.is("Expression") || part.is("NamedArgument") || part.is("SpreadArgument")
  return list?.children.filter(isArgument).map(readArgument) ?? []
}

/**
 * The receiver of a call. A literal stays one, so that an extension can convert it: val a: Pair<Long, Long> = 1 to 2
 */
function receiverFrom(operand: Element | undefined): Operand {
  const type = operand ? typeOf(operand) : unknown
  const isPlain = type.kind === "class" && !type.args.length
  return { receiver: isPlain ? type : settle(type), receiverElement: operand }
}

function beforeDot(access: Element): Operand {
  const operand = access.kind === "MemberExpression" && expressionIn(access)
  if (!operand) return {}
  const qualifier = qualifierOf(operand)
  if (qualifier) return { qualifier }
  const { receiver = unknown } = receiverFrom(operand)
  return { receiver: isSafeAccess(access) ? nonNull(receiver) : receiver, receiverElement: operand }
}

/** The receiver of an operator. After a safe call it is not null, as the operator is skipped too: a?.b += 1 */
function operandOf(element: Element, left: Element | undefined): Operand {
  // Only an increment of an element looks through parentheses for the safe call: (a?.b)[0]++
  const isWrappedChain = !!left && left !== unwrap(left) && isIncrement(element.parent) && safeChainStart(unwrap(left))
  if (isWrappedChain) return { receiver: unknown, receiverElement: left }
  const endsChain = element.kind === "BinaryExpression" || isLogical(element) || isArithmetic(element)
  if (!left || endsChain || !safeChainStart(left)) return receiverFrom(left)
  const { type } = resolve(left)
  return { receiver: type.nullable ? unknown : settle(type), receiverElement: left }
}

function operator(
  element: Element,
  name: string | undefined,
  left: Element | undefined,
  values: readonly Element[],
): Site[] {
  if (!name) return []
  const needs = infixNameOf(element) ? "infix" : "operator"
  const given = values.map(value => ({ value }))
  return [{ element, name, wants: "call", ...operandOf(element, left), arguments: given, needs }]
}

function callSites(element: Element): Site[] {
  const callee = expressionIn(element)
  const lambdas = trailingLambdasOf(element)
  const listed = typeArgumentListOf(element)
  const call = {
    element,
    wants: "call" as const,
    arguments: argumentsIn(argumentListOf(element)).concat(lambdas.map(value => ({ value, isLast: true }))),
    typeArguments: listed && typeArgumentsIn(listed),
  }
  const name = calledName(element)
  if (name) return [{ ...call, name: name.name, ...beforeDot(calleeOf(element)) }]
  if (callee?.kind === "MemberExpression") return []
  return [{ ...call, name: "invoke", ...operandOf(element, callee), needs: "operator" }]
}

function binarySites(element: Element): Site[] {
  const [left, right] = expressionsIn(element)
  if (!right) return []
  if (isContainment(element)) return operator(element, "contains", right, [left])
  return operator(element, infixNameOf(element)?.name ?? binaryOperators[signOf(element)], left, [right])
}

function indexSites(element: Element): Site[] {
  const { parent } = element
  const assigned = !!parent && isPlainAssignment(parent) && leftOf(parent) === element
  const [site] = operator(element, assigned ? "set" : "get", leftOf(element), indicesOf(element))
  if (!assigned) return [site]
  const stored = { value: rightOf(parent), isLast: true }
  return [{ ...site, arguments: [...(site.arguments ?? []), stored] }]
}

/** `a += b` is `a.plusAssign(b)`, or else `a = a.plus(b)`. */
function assignmentSites(element: Element): Site[] {
  const [left, right] = expressionsIn(element)
  const name = binaryOperators[signOf(element).slice(0, -1)]
  return name && right ? [`${name}Assign`, name].flatMap(each => operator(element, each, left, [right])) : []
}

/** The ways to read a callable reference. `expected` gives it arguments, by which overloads are told apart. */
export function referenceSites(element: Element, expected?: Type): Site[] {
  const name = memberNameOf(element)?.name
  if (!name) return []
  const inputs = expected && functionIn(expected)?.parameters.map(type => ({ type }))
  const site: Site = { element, name, wants: "reference", arguments: inputs }
  const operand = explicitReceiverOf(element)
  const qualifier = operand && qualifierOf(operand)
  if (!operand) return [site]
  if (!qualifier) {
    // In parentheses a class's name means its companion, but nested classes still resolve: (A)::Nested
    const wrapped = qualifierOf(unwrap(operand))
    return [{ ...site, ...receiverFrom(operand) }, ...(wrapped ? [{ ...site, qualifier: wrapped }] : [])]
  }
  const { definition } = qualifier
  if (!definition || definition.kind === "object") return [{ ...site, qualifier }]
  const given = inputs?.[0] && asInstanceOf(inputs[0].type, definition)
  const bare = given ?? qualifier.type ?? unknown
  const receiver = altered(bare, { nullable: hasQuestionMark(element) })
  return [
    { ...site, receiver, isUnbound: true, arguments: inputs?.slice(1) },
    { ...site, qualifier },
  ]
}

function constructedBy(element: Element): Type {
  const written = typeIn(element)
  if (written) return writtenType(written)
  const owner = element.parent?.closest(isClassLike)
  if (!owner) return unknown
  if (!callsSuper(element)) return selfType(definitionOf(owner))
  const supertypes = directSupertypes(owner)
  return supertypes.find(type => !isInterface(type)) ?? unknown
}

function constructorSite(element: Element, list: Element | undefined, constructs: Type): Site[] {
  const name = constructs.kind === "class" ? constructs.definition.name : ""
  return [{ element, name, wants: "call", constructs, arguments: argumentsIn(list) }]
}

function annotationSites(list: Element): Site[] {
  const names = annotationNamesOf(list.parent)
  const name = names.filter(({ to }) => to <= list.from).at(-1)
  const definition = name && resolveTypeName(name)
  return constructorSite(list, list, definition?.kind === "class" ? classType(definition) : unknown)
}

function valueSites(access: Element): Site[] {
  const name = calledName(access)?.name
  return name ? [{ element: access, name, wants: "value", ...beforeDot(access) }] : []
}

function unarySites(element: Element): Site[] {
  return operator(element, unaryOperators[signOf(element)], expressionIn(element), [])
}

const noSites = (): Site[] => []

const siteReaderFor = byExpressionKind<(element: Element) => Site[]>({
  VariableName: valueSites,
  MemberExpression: valueSites,
  CallExpression: callSites,
  BinaryExpression: binarySites,
  PrefixExpression: unarySites,
  PostfixExpression: unarySites,
  IndexExpression: indexSites,
  AssignmentExpression: assignmentSites,
  CallableReference: element => referenceSites(element, expectedType(element)),
  NumberLiteral: noSites,
  StringLiteral: noSites,
  RawStringLiteral: noSites,
  CharacterLiteral: noSites,
  BooleanLiteral: noSites,
  NullLiteral: noSites,
  CollectionLiteral: noSites,
  ThisExpression: noSites,
  SuperExpression: noSites,
  IsExpression: noSites,
  CastExpression: noSites,
  IfExpression: noSites,
  WhenExpression: noSites,
  TryExpression: noSites,
  LambdaExpression: noSites,
  AnonymousFunction: noSites,
  ObjectExpression: noSites,
  ReturnExpression: noSites,
  ThrowExpression: noSites,
  BreakExpression: noSites,
  ContinueExpression: noSites,
  StatementExpression: noSites,
  ParenthesizedExpression: noSites,
  LabeledExpression: noSites,
  AnnotatedExpression: noSites,
})

/** The ways to read an element as a site, in the order in which they are tried. */
export function sitesOf(element: Element): Site[] {
  if (element.kind === "ArgumentList") return annotationSites(element)
  const constructs = element.kind === "ConstructorCall" || element.kind === "EnumEntry"
  if (constructs) return constructorSite(element, argumentListOf(element), constructedBy(element))
  return siteReaderFor(element)?.(element) ?? []
}

const takesOperands = ofKind("CallExpression", "IndexExpression", "BinaryExpression", "AssignmentExpression")

/** The element whose site may have a value as an argument: a call, an operator, or the `a[i]` of `a[i] = value`. */
export function callTaking(value: Element): Element | undefined {
  const { parent } = value
  if (parent?.kind === "NamedArgument" || parent?.kind === "SpreadArgument") return callTaking(parent)
  if (parent?.kind === "ArgumentList") return ownerOfArguments(parent)
  if (!parent || !isPlainAssignment(parent)) return parent && takesOperands(parent) ? parent : undefined
  const target = unwrap(leftOf(parent))
  return target.kind === "IndexExpression" ? target : undefined
}
