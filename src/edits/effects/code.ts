// The effect of the program's own code. Code that is not known may do anything.

import {
  accessorOf,
  byExpressionKind,
  callWithCallee,
  conditionsOf,
  delegateOf,
  destructuringOf,
  type Element,
  entriesOf,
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
  memo,
  parametersOf,
  signOf,
  subjectOf,
  supertypeEntriesOf,
  targetOf,
  writeTo,
} from "../../ast"
import {
  bodyAround,
  chosenAt,
  classBehind,
  companionOf,
  type Definition,
  Fit,
  hierarchyOf,
  isClassifier,
  isFromLibrary,
  isOverridable,
  isValue,
  isVar,
  mayRunLater,
  qualifierOf,
  selfType,
  typeOf,
} from "../../semantics"
import { isAccess, usesIn } from "../uses"
import { Effect, greatest } from "./effect"
import { effectOfExamining, effectOfLibraryCall, effectOfLibraryRead } from "./library"

/**
 * The first use of a class initializes its companion and those of its superclasses, and that of an object or an enum
 * class its own instances too. Only a failure or a change there can be seen.
 */
function effectOfInitializing(definition: Definition | undefined): Effect {
  if (!definition || isFromLibrary(definition)) return Effect.None
  const superclasses = hierarchyOf(selfType(definition)).flatMap(type =>
    type.kind === "class" && type.definition.kind === "class" ? type.definition : [],
  )
  const companions = [definition, ...superclasses].flatMap(each =>
    isFromLibrary(each) ? [] : (companionOf(each) ?? []),
  )
  const instances = definition.kind === "object" || definition.kind === "enum" ? [definition] : []
  const effect = greatest([...instances, ...companions].map(({ element }) => effectOfConstructing(element)))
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

const effectOfLambda = (lambda: Element): Effect => greatest(lambda.children.map(part => effectWithin(part, lambda)))

/** Whether a closure that may run later reads or assigns a local `var`. Then any call may change the variable. */
function isCaptured(variable: Definition, read: Element): boolean {
  const { element } = variable
  const writes = usesIn(bodyAround(element), variable).filter(writeTo)
  return [read, ...writes].some(use => mayRunLater(use, element) !== Fit.No)
}

function effectOfRead(access: Element): Effect {
  const attempt = chosenAt(callWithCallee(access) ?? access)
  if (!attempt) return qualifierOf(access) ? Effect.None : Effect.Changes
  const { definition } = attempt
  const { element, kind, owner } = definition
  // A companion is initialized before the arguments of a constructor are evaluated.
  if (isClassifier(definition)) return effectOfInitializing(classBehind(definition))
  if (callWithCallee(access) && !attempt.invoked) return Effect.None
  if (isFromLibrary(definition)) return effectOfLibraryRead(attempt)
  if (definition.isGenerated) return definition.name === "field" ? Effect.Reads : Effect.None
  if (kind === "enumEntry") return effectOfInitializing(owner)
  if (!isValue(definition) || delegateOf(element)) return Effect.Changes
  if (element.has("lateinit")) return Effect.Throws
  if (kind !== "property") return isVar(definition) && isCaptured(definition, access) ? Effect.Reads : Effect.None
  if (isOverridable(definition)) return Effect.Changes
  const getter = accessorOf(element, "get")
  if (functionBodyOf(getter) && getter) return effectOfRunning(getter)
  // A constructor may read a `val` through a function before it assigns to it.
  const isAssignedLater = element.kind === "PropertyDeclaration" && !initializerOf(element)
  const stored = isVar(definition) || isAssignedLater ? Effect.Reads : Effect.None
  return element.has("const") || owner?.kind !== "object" ? stored : Math.max(stored, effectOfInitializing(owner))
}

function effectOfCall(call: Element): Effect {
  const attempt = chosenAt(call)
  if (!attempt || attempt.invoked) return Effect.Changes
  const { definition } = attempt
  const { element } = definition
  if (isFromLibrary(definition))
    return greatest([effectOfLibraryCall(call, attempt), ...lambdasOf(call).map(effectOfLambda)])
  if (definition.kind === "class") return effectOfConstructing(element)
  if (definition.kind !== "function" || definition.isGenerated || isOverridable(definition)) return Effect.Changes
  // A `vararg` gets a new array each time.
  const hasVararg = parametersOf(element).some(parameter => parameter.has("vararg"))
  return Math.max(effectOfRunning(element), hasVararg ? Effect.Creates : Effect.None)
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

/** The `equals` and `contains` that a `when` calls. They count with its subject, since they run before any branch. */
function effectOfMatching({ parent: when }: Element): Effect {
  const subject = subjectOf(when)
  const effects = entriesOf(when)
    .flatMap(conditionsOf)
    .map(test => {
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
  WhenExpression: none,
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
  CastExpression: cast => (isUnsafeCast(cast) ? Effect.Throws : Effect.None),
  AssignmentExpression: changes,
  ReturnExpression: changes,
  ThrowExpression: changes,
  BreakExpression: changes,
  ContinueExpression: changes,
})

/** The effect of an element without that of its parts. */
function ownEffectOf(code: Element): Effect {
  if (code.kind === "WhenSubject") return effectOfMatching(code)
  if (code.kind === "ConstructorCall") return Effect.Changes
  if (code.kind === "SpreadArgument") return Effect.Reads
  if (code.kind === "Interpolation") return effectOfExamining(expressionIn(code))
  if (isLoop(code) || destructuringOf(code) || delegateOf(code)) return Effect.Changes
  const step = stepOf(code)
  // A value from Java may be null, and then its use fails.
  const mayBeNull = isAccess(code) && !callWithCallee(code) && typeOf(code).platform
  return Math.max(step?.(code) ?? Effect.None, mayBeNull ? Effect.Throws : Effect.None)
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
