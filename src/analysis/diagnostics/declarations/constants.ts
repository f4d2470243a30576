// Constant expressions, which the compiler evaluates itself: const val a = 1 + 2

import {
  byExpressionKind,
  deeper,
  type Element,
  expressionIn,
  expressionsIn,
  interpolationsOf,
  unwrap,
} from "../../../ast"
import {
  builtinName,
  chosenAt,
  classBehind,
  type Definition,
  isClassifier,
  isFromLibrary,
  isValue,
  primitives,
  selectionOf,
  type Type,
} from "../../../semantics"

export function isConstantType(type: Type): boolean {
  const name = builtinName(type)
  return !type.nullable && (primitives.has(name) || name === "String")
}

/** An annotation also takes arrays and other annotations: @A(arrayOf(B())) */
function buildsAnnotationValue(definition: Definition): boolean {
  if (isClassifier(definition)) return classBehind(definition)?.element.has("annotation") ?? true
  return isFromLibrary(definition) && /[aA]rrayOf$|^emptyArray$/.test(definition.name)
}

/** The compiler evaluates the members of numbers and strings, and these few extensions. */
function isBuiltIn({ owner, name }: Definition): boolean {
  return !!owner || ["floorDiv", "mod", "plus", "toString"].includes(name)
}

function runTimePartOfCall(call: Element): Element | undefined {
  const { definition, receiver } = chosenAt(call) ?? {}
  if (!definition) return undefined
  const isOperation = isFromLibrary(definition) && !!receiver && isConstantType(receiver) && isBuiltIn(definition)
  if (!isOperation && !buildsAnnotationValue(definition)) return call
  const { receiverElement, arguments: given = [] } = selectionOf(call).site ?? {}
  return firstRunTimePart([receiverElement, ...given.map(({ value }) => value)])
}

function runTimePartOfName(access: Element): Element | undefined {
  const definition = chosenAt(access)?.definition
  if (!definition || !isValue(definition) || definition.kind === "enumEntry") return undefined
  if (isFromLibrary(definition)) {
    const receiver = selectionOf(access).site?.receiverElement
    const isOfInstance = receiver && definition.owner?.kind !== "object"
    return isOfInstance && !["length", "code"].includes(definition.name) ? access : firstRunTimePart([receiver])
  }
  return definition.element.has("const") || definition.element.has("expect") ? undefined : access
}

function firstRunTimePart(parts: readonly (Element | undefined)[]): Element | undefined {
  return parts.map(part => part && runTimePartOf(part)).find(Boolean)
}

type Finder = (expression: Element) => Element | undefined

const itself: Finder = expression => expression
const inParts: Finder = expression => firstRunTimePart(expressionsIn(expression))
const inOperation: Finder = operation => runTimePartOfCall(operation) ?? inParts(operation)
const inTemplate: Finder = string => firstRunTimePart(interpolationsOf(string).map(expressionIn))

/** Null stands for a constant, for a kind that is not checked, or for one that `unwrap` has taken off. */
const finderFor = byExpressionKind<Finder | null>({
  VariableName: runTimePartOfName,
  MemberExpression: runTimePartOfName,
  CallExpression: runTimePartOfCall,
  BinaryExpression: inOperation,
  PrefixExpression: inOperation,
  CollectionLiteral: inParts,
  StringLiteral: inTemplate,
  RawStringLiteral: inTemplate,
  IfExpression: itself,
  WhenExpression: itself,
  TryExpression: itself,
  CastExpression: inParts,
  IsExpression: itself,
  IndexExpression: inOperation,
  LambdaExpression: itself,
  AnonymousFunction: itself,
  ObjectExpression: itself,
  ThisExpression: itself,
  NumberLiteral: null,
  BooleanLiteral: null,
  CharacterLiteral: null,
  NullLiteral: null,
  CallableReference: null,
  PostfixExpression: null,
  AssignmentExpression: null,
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

/** A part of an expression that is surely not known until the program runs. */
export function runTimePartOf(expression: Element): Element | undefined {
  const inner = unwrap(expression)
  return deeper(undefined, () => finderFor(inner)?.(inner))
}
