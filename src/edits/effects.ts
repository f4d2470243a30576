// When code runs, and what it may change. An edit that moves or merges evaluations has to ask.

import {
  accessorsOf,
  calledName,
  callWithCallee,
  delegateOf,
  descendants,
  type Element,
  functionBodyOf,
  isClassLike,
  isElvis,
  isFunctionLike,
  isLambda,
  isLogical,
  isLoop,
  ofKind,
  safeChainStart,
  unwrap,
  writeTo,
} from "../ast"
import {
  type Candidate,
  candidateGroups,
  type Definition,
  Fit,
  Gap,
  isClassifier,
  isFromLibrary,
  isOpenMember,
  isValue,
  mayRunLater,
  selectionOf,
  type Site,
  typeOf,
  type Value,
  valueOf,
} from "../semantics"
import { isAccess } from "./uses"

const isChoice = ofKind("IfExpression", "WhenExpression", "WhileStatement", "DoWhileStatement", "ForStatement")

const isHeader = ofKind("Condition", "WhenSubject", "ForClause")

function maySkip(part: Element): boolean {
  const { parent } = part
  if (!parent || isLambda(part) || isFunctionLike(part) || isClassLike(part)) return true
  if (isChoice(parent)) return !isHeader(part) || parent.kind === "DoWhileStatement"
  const shortCircuits =
    parent.kind === "BinaryExpression" ? isLogical(parent) || isElvis(parent) : safeChainStart(parent)
  return !!shortCircuits && parent.from !== part.from
}

/** Whether `value` is evaluated whenever its statement is. */
export function isUnconditional(value: Element, statement: Element): boolean {
  return value.closest(part => part === statement || maySkip(part)) === statement
}

/** Whether `value` is evaluated just once when its statement is, and no `try` in between would catch its failure. */
export function isEvaluatedOnce(value: Element, statement: Element): boolean {
  const isApart = ({ kind }: Element): boolean => kind === "WhileStatement" || kind === "TryExpression"
  const apart = value.parent?.closest(isApart)
  return isUnconditional(value, statement) && !(apart && statement.contains(apart))
}

/** Kotlin's library changes none of the program's variables, unless it waits or calls a function that it is given. */
function isInert({ element }: Definition, site: Site): boolean {
  const getsFunction = site.arguments?.some(
    ({ value }) => value && !isLambda(unwrap(value)) && typeOf(value).kind === "function",
  )
  return /^kotlin(\.|$)/.test(element.source.libraryPackage ?? "") && !element.has("suspend") && !getsFunction
}

/** Code that is not at hand. */
const Unseen = "unseen"

function codeOf({ definition, invoked }: Candidate, site: Site): readonly (Element | typeof Unseen)[] {
  const { element, isGenerated } = definition
  const isCall = site.wants === "call"
  if (invoked || (isCall && isValue(definition))) return [Unseen]
  if (isFromLibrary(definition)) return !isCall || isInert(definition, site) ? [] : [Unseen]
  if (isClassifier(definition)) return isCall ? [element] : []
  if (isGenerated) return isCall && !definition.owner ? [Unseen] : []
  if (isValue(definition)) return delegateOf(element) ? [Unseen] : accessorsOf(element)
  return [(!isOpenMember(definition) && functionBodyOf(element)) || Unseen]
}

/** The code that an expression may run, apart from its operands. A call that does not resolve may mean any namesake. */
function codeRunBy(expression: Element): readonly (Element | typeof Unseen)[] {
  const { site, attempts } = selectionOf(expression)
  const isCall = expression.kind === "CallExpression"
  const groups: (readonly Candidate[] | typeof Gap)[] =
    !site || attempts.length ? [attempts] : [...candidateGroups(site)]
  const candidates = groups.filter(group => group !== Gap).flat()
  if (isCall && (!candidates.length || groups.includes(Gap))) return [Unseen]
  return site ? candidates.flatMap(candidate => codeOf(candidate, site)) : []
}

/** Whether `code` may assign to a name in the path of `value` before `end`, itself or in what it calls. */
function mayAssign(code: Element, end: number, value: Value, seen = new Set<Element>()): boolean {
  const isInPath = (access: Element): boolean => isAccess(access) && value.path.includes(calledName(access)?.name ?? "")
  const assigns = (expression: Element): boolean => {
    if (isInPath(expression)) return (writeTo(expression)?.to ?? Infinity) <= end
    if (expression.to > end || callWithCallee(expression)) return false
    return codeRunBy(expression).some(body => {
      if (body === Unseen) return true
      return !seen.has(body) && mayAssign(body, body.to, value, seen.add(body))
    })
  }
  return descendants(code, each => each.is("Expression")).some(assigns)
}

/** Whether `read` is sure to give what it would have given just before `start`, a statement that runs before it. */
export function isUnchangedSince(start: Element, read: Element): boolean {
  const value = valueOf(read)
  const block = start.parent
  if (!value || !block || mayRunLater(read, block) !== Fit.No) return false
  // In a loop or a lambda, the code after the read runs before its next round.
  let end = read.from
  for (let outer = read; outer !== block; outer = outer.parent ?? block)
    if (isLoop(outer) || isLambda(outer)) end = outer.to
  const statements = block.children.filter(({ from }) => start.from <= from && from < end)
  return !statements.some(statement => mayAssign(statement, end, value))
}
