// What the code does with a name, as far as its syntax shows.

import {
  annotatedType,
  byName,
  calledName,
  callWithCallee,
  declaredNameOf,
  type Element,
  expressionIn,
  infixNameOf,
  initializerOf,
  isComparison,
  isElvis,
  isLogical,
  isNotNullAssertion,
  isSafeAccess,
  isUnsafeCast,
  isVariable,
  ofKind,
  safeChainStart,
  targetOfWrite,
  unwrap,
  wrapped,
  writeTo,
} from "../../ast"
import { wordsAt } from "./words"

/** The expression or declaration that a name belongs to: `a.b` for its `b`. */
function accessOf(word: Element): Element {
  return word.kind === "VariableName" ? word : (word.parent ?? word)
}

const isTester = ofKind("Condition", "WhenSubject", "WhenEntry", "WhenGuard", "IsExpression", "CastExpression")

const isArgumentHolder = ofKind("ArgumentList", "NamedArgument")

/** The test or call that may give facts about `part`: a != null, a?.b, isText(a) */
function testAround(part: Element): Element | undefined {
  const { parent } = wrapped(part)
  if (!parent) return undefined
  if (isArgumentHolder(parent)) return parent.closest(outer => !isArgumentHolder(outer))
  if (isTester(parent)) return parent
  if (!parent.is("Expression") || parent.kind === "LambdaExpression") return undefined
  if (parent.kind === "MemberExpression" && !isSafeAccess(parent)) return callWithCallee(parent)
  const isTest = isComparison(parent) || isLogical(parent) || isElvis(parent) || isNotNullAssertion(parent)
  return isTest || infixNameOf(parent) || safeChainStart(parent) ? parent : undefined
}

/** The declaration or assignment that stores an access, or a test of it: val isText = a is String */
function storeOf(access: Element): Element | undefined {
  let calls = 0
  for (let part: Element | undefined = access; part?.is("Expression"); part = testAround(part)) {
    const { parent } = wrapped(part)
    const isStore = isVariable(parent) || parent?.kind === "AssignmentExpression"
    if (parent && isStore && initializerOf(parent) === wrapped(part)) return parent
    // The result of a call says nothing about the arguments of its arguments.
    if (part.kind === "CallExpression" && !safeChainStart(part) && ++calls > 1) break
  }
  return undefined
}

/** The last name of an expression that only passes a value on: `b` in `a.b!!` */
export function copiedName(source: Element | undefined): string | undefined {
  const inner = source && unwrap(source)
  if (isNotNullAssertion(inner) || isUnsafeCast(inner)) return copiedName(expressionIn(inner))
  if (inner?.kind === "ThisExpression") return "this"
  return inner?.kind === "VariableName" || inner?.kind === "MemberExpression" ? calledName(inner)?.name : undefined
}

function storedName(store: Element): string | undefined {
  const name = isVariable(store) ? declaredNameOf(store) : targetOfWrite(store)
  return name?.kind === "VariableDefinition" || name?.kind === "VariableName" ? name.name : undefined
}

/** Whether a declaration or an assignment makes its variable an alias, as `val b = a` does and `val b: B = a` not. */
export function isCopy(store: Element): boolean {
  return !annotatedType(store) && copiedName(initializerOf(store)) !== undefined
}

/** Whether a declared variable starts without facts. A copy or the subject of a `when` may start with some. */
export function startsWithoutFacts(declaration: Element): boolean {
  return copiedName(initializerOf(declaration)) === undefined && declaration.parent?.kind !== "WhenSubject"
}

export interface Uses {
  /** The uses that test, pass, store or assign it. One such as `a.b + 1` gives no facts. */
  readonly relevant: readonly Element[]
  readonly writes: readonly Element[]
  /** The names that it is copied to or from, and those of the variables that store a test of it. */
  readonly linked: readonly string[]
}

export const usesOfName = byName((scope: Element, name = ""): Uses => {
  const relevant: Element[] = []
  const writes: Element[] = []
  const linked = new Set<string>()
  for (const word of wordsAt(scope, name)) {
    const access = accessOf(word)
    const write = writeTo(access)
    const own = isVariable(access) ? access : write
    const store = storeOf(access)
    if (write) writes.push(write)
    if (own ?? store ?? testAround(access)) relevant.push(word)
    const original = own && isCopy(own) && storedName(own) && copiedName(initializerOf(own))
    const holder = store && storedName(store)
    if (original) linked.add(original)
    if (holder) linked.add(holder)
  }
  return { relevant, writes, linked: [...linked] }
})
