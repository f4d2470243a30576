// What evaluating some code may do, besides giving a value. Code that is not known may do anything.

import {
  accessorOf,
  byExpressionKind,
  callWithCallee,
  conditionsOf,
  delegateOf,
  descendants,
  destructuringOf,
  type Element,
  entriesOf,
  explicitReceiverOf,
  expressionIn,
  expressionsIn,
  functionBodyOf,
  initializerOf,
  isClassLike,
  isElvis,
  isEquality,
  isFunctionLike,
  isFunctionLiteral,
  isIncrement,
  isLoop,
  isNotNullAssertion,
  isUnsafeCast,
  lambdasOf,
  memberDeclarationsOf,
  parametersOf,
  rightOf,
  signOf,
  subjectOf,
  supertypeEntriesOf,
  targetOf,
  unwrap,
  writeTo,
} from "../ast"
import {
  type Attempt,
  bodyAround,
  builtinName,
  chosenAt,
  companionOf,
  declaredType,
  type Definition,
  Fit,
  isClassifier,
  isFromLibrary,
  isOpenClass,
  isOpenMember,
  isValue,
  isVar,
  mayRunLater,
  memo,
  parameterType,
  partsOf,
  primitives,
  qualifierOf,
  type Type,
  typeOf,
} from "../semantics"
import { usesIn } from "./uses"

/** Each level includes those before it. */
export enum Effect {
  /** It gives the same value whenever the local variables in it are the same: a + 1 */
  None,
  /** It makes a new object each time: mutableListOf() */
  Creates,
  /** It reads what other code may change: list.size */
  Reads,
  /** It may fail: text.toInt() */
  Throws,
  /** It may assign, print, jump or never end. */
  Changes,
}

const greatest = (effects: readonly Effect[]): Effect => effects.reduce((a, b) => Math.max(a, b), Effect.None)

/** A number, a character, a Boolean, a string or null. It never changes, and its members are the library's. */
export function isPlainValue(type: Type): boolean {
  const name = builtinName(type)
  return primitives.has(name) || name === "String" || name === "Nothing"
}

const containers = /^((Mutable)?(List|Set|Map|Collection)|(Linked)?Hash(Map|Set)|ArrayList|\w*Array|Pair|Triple)$/
const ranges = /^(Int|Long|Char)(Range|Progression)$/
const impliedMembers = /^(equals|hashCode|toString|compareTo)$/

/** Whether comparing or printing a value runs none of the program's code. */
function isInert(type: Type): boolean {
  if (isPlainValue(type) || ranges.test(builtinName(type))) return true
  if (containers.test(builtinName(type))) return partsOf(type).every(isInert)
  if (type.kind !== "class" || isFromLibrary(type.definition) || isOpenClass(type.definition)) return false
  const { element } = type.definition
  const overrides = descendants(element, ({ kind }) => kind === "VariableDefinition")
  if (supertypeEntriesOf(element).length || overrides.some(({ name }) => impliedMembers.test(name))) return false
  return !element.has("data") || parametersOf(element).map(parameterType).every(isPlainValue)
}

/** The effect of the `toString` or the `equals` that a template or a comparison calls on a value. */
export function effectOfExamining(value: Element | undefined): Effect {
  const type = value && typeOf(value)
  if (!type || !isInert(type)) return Effect.Changes
  return isPlainValue(type) || (type.kind === "class" && type.definition.kind === "enum") ? Effect.None : Effect.Reads
}

/** What the first use of a class or an object sets off. */
function effectOfInitializing(definition: Definition | undefined): Effect {
  if (!definition || isFromLibrary(definition)) return Effect.None
  const effect = effectOfConstructing(definition.element)
  return effect > Effect.Reads ? effect : Effect.None
}

const effectOfConstructing = memo<Effect>(Effect.Changes, (owner): Effect => {
  if (supertypeEntriesOf(owner).some(entry => !entry.is("Type"))) return Effect.Changes
  const members = memberDeclarationsOf(owner).map(member => {
    if (member.kind === "SecondaryConstructor") return Effect.Changes
    return member.kind === "EnumEntry" ? greatest(member.children.map(effectOf)) : effectOf(member)
  })
  return greatest([Effect.Creates, ...parametersOf(owner).map(effectOf), ...members])
})

const effectOfRunning = memo<Effect>(Effect.Changes, (owner): Effect => {
  const body = functionBodyOf(owner)
  return body ? greatest([...parametersOf(owner), body].map(each => effectWithin(each, owner))) : Effect.Changes
})

/** Whether a call may change a local `var` while `read` waits, since a closure shares the variable. */
function isShared(variable: Definition, read: Element): boolean {
  const { element } = variable
  const writes = usesIn(bodyAround(element), variable).filter(writeTo)
  return [read, ...writes].some(use => mayRunLater(use, element) !== Fit.No)
}

function effectOfLibraryRead({ definition, receiver }: Attempt): Effect {
  if (definition.element.has("const") || definition.kind === "enumEntry") return Effect.None
  if (!receiver || !isInKotlin(definition)) return Effect.Changes
  if (isPlainValue(receiver) || /^(Pair|Triple)$/.test(builtinName(receiver))) return Effect.None
  if (builtinName(receiver).endsWith("Array") || ranges.test(builtinName(receiver))) return Effect.None
  return containers.test(builtinName(receiver)) || isInert(receiver) ? Effect.Reads : Effect.Changes
}

function effectOfRead(access: Element): Effect {
  const attempt = chosenAt(callWithCallee(access) ?? access)
  if (!attempt) return qualifierOf(access) ? Effect.None : Effect.Changes
  const { definition } = attempt
  const { element, kind, owner } = definition
  if (callWithCallee(access) && !attempt.invoked) return Effect.None
  if (isClassifier(definition)) return effectOfInitializing(kind === "object" ? definition : companionOf(definition))
  if (isFromLibrary(definition)) return effectOfLibraryRead(attempt)
  if (definition.isGenerated) return definition.name === "field" ? Effect.Reads : Effect.None
  if (kind === "enumEntry") return effectOfInitializing(owner)
  if (!isValue(definition) || delegateOf(element)) return Effect.Changes
  if (element.has("lateinit")) return Effect.Throws
  if (kind !== "property") return isVar(definition) && isShared(definition, access) ? Effect.Reads : Effect.None
  if (isOpenMember(definition) && owner && isOpenClass(owner)) return Effect.Changes
  const getter = accessorOf(element, "get")
  if (functionBodyOf(getter) && getter) return effectOfRunning(getter)
  const stored = isVar(definition) ? Effect.Reads : Effect.None
  return element.has("const") || owner?.kind !== "object" ? stored : Math.max(stored, effectOfInitializing(owner))
}

function isInKotlin({ element }: Definition): boolean {
  return /^kotlin(\.(collections|text|ranges|math|comparisons))?$/.test(element.source.libraryPackage ?? "")
}

const factories = /^(empty(List|Set|Map|Array)|\w*([lL]ist|[sS]et|[mM]ap|[aA]rray)Of|to|Pair|Triple)$/

/** These never fail, whatever they are given. */
const totalFunctions = new RegExp(
  "^(plus|minus|times|unary(Plus|Minus)|not|and|or|xor|inv|u?sh[lr]|compareTo|equals|toString|rangeTo|rangeUntil|until|" +
    "downTo|contains|isN?o?t?(Empty|Blank)|isNullOr(Empty|Blank)|(upper|lower)case|trim|(starts|ends)With|" +
    "abs|sqrt|pow|min|max|minOf|maxOf)$",
)

/** These change their receiver or an argument, or answer differently each time. */
const changingFunctions = /^(add|put|set|remove|retain|poll|shuffle|random|getOrPut|compute|merge|replace)|(To|Into)$/

/** Whether it is a division that cannot fail: by a literal other than zero, or of fractions. */
function isSafeDivision(call: Element, name: string): boolean {
  if (name !== "div" && name !== "rem") return false
  return /^(Double|Float)$/.test(builtinName(typeOf(call))) || /^[1-9][\d_]*L?$/.test(rightOf(call)?.text ?? "")
}

function effectOfLibraryCall(call: Element, { definition, receiver, bindings }: Attempt): Effect {
  const { name } = definition
  if (!isInKotlin(definition)) return Effect.Changes
  const values = bindings.flatMap(({ argument }) => (argument.value ? unwrap(argument.value) : []))
  const isKeyed = /[sS]etOf|[mM]apOf/.test(name)
  if (factories.test(name) && (!isKeyed || values.map(typeOf).every(isInert))) return Effect.Creates

  const lambdas = lambdasOf(call)
  const inputs = [...(receiver ? [receiver] : []), ...values.filter(each => !lambdas.includes(each)).map(typeOf)]
  const result = typeOf(call)
  const isQuery = !!inputs.length && inputs.every(isInert) && !/^(Unit|Nothing)$/.test(builtinName(result))
  const isOnText = !!receiver && isPlainValue(receiver) && name !== "random"
  if (!isQuery || (changingFunctions.test(name) && !isOnText)) return Effect.Changes

  const convertsNumber = /^to[A-Z]/.test(name) && primitives.has(builtinName(receiver)) && values.length === 0
  if (!totalFunctions.test(name) && !convertsNumber && !isSafeDivision(call, name)) {
    const comparesResults = !!lambdas.length && /By|With|^(max|min)Of|^joinTo/.test(name)
    const bodies = lambdas.map(lambda => greatest(lambda.children.map(part => effectWithin(part, lambda))))
    return greatest([comparesResults ? Effect.Changes : Effect.Throws, ...bodies])
  }
  if (lambdas.length) return Effect.Changes
  return inputs.every(each => isPlainValue(each) || ranges.test(builtinName(each))) ? Effect.None : Effect.Reads
}

function effectOfCall(call: Element): Effect {
  const attempt = chosenAt(call)
  if (!attempt || attempt.invoked) return Effect.Changes
  const { definition } = attempt
  const { element, owner } = definition
  if (isFromLibrary(definition)) return effectOfLibraryCall(call, attempt)
  if (definition.kind === "class") {
    return Math.max(effectOfConstructing(element), effectOfInitializing(companionOf(definition)))
  }
  if (definition.kind !== "function" || definition.isGenerated) return Effect.Changes
  if (isOpenMember(definition) && owner && isOpenClass(owner)) return Effect.Changes
  // The result may be a `vararg`'s array, which is new each time.
  const hasVararg = parametersOf(element).some(parameter => parameter.has("vararg"))
  const isNew = hasVararg && !isPlainValue(declaredType(definition))
  return Math.max(effectOfRunning(element), isNew ? Effect.Creates : Effect.None)
}

function effectOfOperator(operation: Element): Effect {
  const sign = signOf(operation)
  if (isElvis(operation) || /^(&&|\|\||[=!]==)$/.test(sign)) return Effect.None
  if (isIncrement(operation)) return Effect.Changes
  if (isNotNullAssertion(operation)) return Effect.Throws
  if (!isEquality(operation)) return effectOfCall(operation)
  const operands = expressionsIn(operation)
  return operands.some(({ kind }) => kind === "NullLiteral") ? Effect.None : effectOfExamining(operands[0])
}

function effectOfMatching(when: Element): Effect {
  const subject = subjectOf(when)
  const conditions = subject ? entriesOf(when).flatMap(conditionsOf) : []
  const effects = conditions.map(test => {
    if (test.kind === "TypeTest") return Effect.None
    const container = test.kind === "RangeTest" ? [effectOfExamining(expressionIn(test))] : []
    return greatest([effectOfExamining(subject), ...container])
  })
  return greatest(effects)
}

const none = (): Effect => Effect.None
const creates = (): Effect => Effect.Creates
const changes = (): Effect => Effect.Changes

/** What an expression does once its operands have their values. */
const stepOf = byExpressionKind<(expression: Element) => Effect>({
  NumberLiteral: none,
  BooleanLiteral: none,
  NullLiteral: none,
  CharacterLiteral: none,
  StringLiteral: none,
  RawStringLiteral: none,
  ThisExpression: none,
  SuperExpression: none,
  ParenthesizedExpression: none,
  LabeledExpression: none,
  AnnotatedExpression: none,
  StatementExpression: none,
  IfExpression: none,
  TryExpression: none,
  IsExpression: none,
  CollectionLiteral: creates,
  LambdaExpression: creates,
  AnonymousFunction: creates,
  CallableReference: creates,
  ObjectExpression: effectOfConstructing,
  VariableName: effectOfRead,
  MemberExpression: effectOfRead,
  CallExpression: effectOfCall,
  IndexExpression: effectOfCall,
  BinaryExpression: effectOfOperator,
  PrefixExpression: effectOfOperator,
  PostfixExpression: effectOfOperator,
  WhenExpression: effectOfMatching,
  CastExpression: cast => (isUnsafeCast(cast) ? Effect.Throws : Effect.None),
  AssignmentExpression: changes,
  ReturnExpression: changes,
  ThrowExpression: changes,
  BreakExpression: changes,
  ContinueExpression: changes,
})

/** A value from Java may be null, and then its use fails. */
function effectOfReceiver(expression: Element): Effect {
  const receiver = explicitReceiverOf(expression)
  return receiver && !qualifierOf(receiver) && typeOf(receiver).platform ? Effect.Throws : Effect.None
}

function ownEffectOf(code: Element): Effect {
  if (code.kind === "Interpolation") return effectOfExamining(expressionIn(code))
  if (isLoop(code) || destructuringOf(code) || delegateOf(code)) return Effect.Changes
  const step = stepOf(code)
  return step ? Math.max(step(code), effectOfReceiver(code)) : Effect.None
}

/** `owner` is a function that is run as a whole, so a `return` from it is no effect. */
function effectWithin(code: Element, owner?: Element): Effect {
  let effect = code.kind === "ReturnExpression" && owner && targetOf(code) === owner ? Effect.None : ownEffectOf(code)
  if (isFunctionLiteral(code) || isFunctionLike(code) || isClassLike(code)) return effect
  const parts = code.kind === "PropertyDeclaration" ? [initializerOf(code) ?? []].flat() : code.children
  for (const part of parts) {
    if (effect === Effect.Changes) break
    effect = Math.max(effect, effectWithin(part, owner))
  }
  return effect
}

export const effectOf = memo<Effect>(Effect.Changes, code => effectWithin(code))

/** Whether leaving some code out, or running it again, may change what the program does. */
export const mayHaveEffect = (code: Element): boolean => effectOf(code) >= Effect.Throws
