// What the code does with a name, as far as its syntax shows.

import {
  annotatedType,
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
import { byName } from "../model/memo"
import { wordsAt } from "./words"

/** The expression that a word ends, or the declaration that it names. */
function accessOf(word: Element): Element {
  return word.kind === "VariableName" ? word : (word.parent ?? word)
}

export { isPlainAssignment, isWrite, targetOfWrite, writeTo } from "../../ast" // SWEEP

const isJudge = ofKind("Condition", "WhenSubject", "WhenEntry", "WhenGuard", "IsExpression", "CastExpression")

const isArgumentHolder = ofKind("ArgumentList", "NamedArgument")

/** The expression whose outcome may tell something about `part`: a != null, a?.b, isText(a) */
function examinerOf(part: Element): Element | undefined {
  const { parent } = wrapped(part)
  if (!parent) return undefined
  if (isArgumentHolder(parent)) return parent.closest(outer => !isArgumentHolder(outer))
  if (isJudge(parent)) return parent
  if (!parent.is("Expression") || parent.kind === "LambdaExpression") return undefined
  if (parent.kind === "MemberExpression" && !isSafeAccess(parent)) return callWithCallee(parent)
  const isTest = isComparison(parent) || isLogical(parent) || isElvis(parent) || isNotNullAssertion(parent)
  return isTest || infixNameOf(parent) || safeChainStart(parent) ? parent : undefined
}

/** The declaration or assignment that stores an access, or a test of it: val isText = a is String */
function storeOf(access: Element): Element | undefined {
  let calls = 0
  for (let part: Element | undefined = access; part?.is("Expression"); part = examinerOf(part)) {
    const { parent } = wrapped(part)
    const isStore = isVariable(parent) || parent?.kind === "AssignmentExpression"
    if (parent && isStore && initializerOf(parent) === wrapped(part)) return parent
    // The result of a call says nothing about the arguments of its arguments.
    if (part.kind === "CallExpression" && !safeChainStart(part) && ++calls > 1) break
  }
  return undefined
}

/** The name at the end of what only passes a value on: `b` in `a.b!!` */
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

/** Whether a store makes its variable stand for the same value as its source. A written type prevents that. */
export function isCopy(store: Element): boolean {
  return !annotatedType(store) && copiedName(initializerOf(store)) !== undefined
}

/** Whether a declaration tells nothing about its variable, as that of a copy or of the subject of a `when` may. */
export function startsAfresh(declaration: Element): boolean {
  return copiedName(initializerOf(declaration)) === undefined && declaration.parent?.kind !== "WhenSubject"
}

export interface Uses {
  /** Where something may be found out about what has the name. In `a.b + 1` nothing is. */
  readonly relevant: readonly Element[]
  readonly writes: readonly Element[]
  /** The names that it is copied to or from, and those of the variables that store a test of it. */
  readonly linked: readonly string[]
}

export const usesIn = byName((scope: Element, name = ""): Uses => {
  const relevant: Element[] = []
  const writes: Element[] = []
  const linked = new Set<string>()
  for (const word of wordsAt(scope, name)) {
    const access = accessOf(word)
    const write = writeTo(access)
    const own = isVariable(access) ? access : write
    const store = storeOf(access)
    if (write) writes.push(write)
    if (own ?? store ?? examinerOf(access)) relevant.push(word)
    const original = own && isCopy(own) && storedName(own) && copiedName(initializerOf(own))
    const holder = store && storedName(store)
    if (original) linked.add(original)
    if (holder) linked.add(holder)
  }
  return { relevant, writes, linked: [...linked] }
})
