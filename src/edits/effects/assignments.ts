// Whether some code may assign to one variable or property, itself or in what it calls.

import {
  accessorsOf,
  calledName,
  callWithCallee,
  delegateOf,
  descendants,
  type Element,
  functionBodyOf,
  isLambda,
  unwrap,
  writeTo,
} from "../../ast"
import {
  type Attempt,
  attemptsAt,
  type Definition,
  Fit,
  hasUnseenCandidates,
  isClassifier,
  isFromLibrary,
  isOpenMember,
  isValue,
  mayRunLater,
  selectionOf,
  type Site,
  typeOf,
  valueOf,
} from "../../semantics"
import { isAccess } from "../uses"
import { evaluatedBefore } from "./order"

/** Kotlin's library assigns none of the program's variables, unless it suspends or calls a function that it gets. */
function assignsNothing({ element }: Definition, site: Site): boolean {
  const getsFunction = site.arguments?.some(
    ({ value }) => value && !isLambda(unwrap(value)) && typeOf(value).kind === "function",
  )
  return /^kotlin(\.|$)/.test(element.source.libraryPackage ?? "") && !element.has("suspend") && !getsFunction
}

/** Code that is not at hand. */
const Unseen = "unseen"

function codeOf({ definition, invoked }: Attempt, site: Site): readonly (Element | typeof Unseen)[] {
  const { element, isGenerated } = definition
  const isCall = site.wants === "call"
  if (invoked || (isCall && isValue(definition))) return [Unseen]
  if (isFromLibrary(definition)) return !isCall || assignsNothing(definition, site) ? [] : [Unseen]
  if (isClassifier(definition)) return isCall ? [element] : []
  if (isGenerated) return isCall && !definition.owner ? [Unseen] : []
  if (isValue(definition)) return delegateOf(element) ? [Unseen] : accessorsOf(element)
  return [(!isOpenMember(definition) && functionBodyOf(element)) || Unseen]
}

/** The code that an expression may run, apart from its operands. A call that does not resolve may mean any namesake. */
function codeRunBy(expression: Element): readonly (Element | typeof Unseen)[] {
  const { site, attempts } = selectionOf(expression)
  const candidates = site && !attempts.length ? attemptsAt(site) : attempts
  const isUnknown = !site || (!attempts.length && (!candidates.length || hasUnseenCandidates(site)))
  if (isUnknown && expression.kind === "CallExpression") return [Unseen]
  return site ? candidates.flatMap(candidate => codeOf(candidate, site)) : []
}

/** Whether `code` may assign to a variable or a property with one of some names. */
function mayAssign(code: Element, names: readonly string[], seen = new Set<Element>()): boolean {
  const assigns = (expression: Element): boolean => {
    if (isAccess(expression) && names.includes(calledName(expression)?.name ?? "")) {
      const write = writeTo(expression)
      return !!write && code.contains(write)
    }
    if (callWithCallee(expression)) return false
    return codeRunBy(expression).some(
      body => body === Unseen || (!seen.has(body) && mayAssign(body, names, seen.add(body))),
    )
  }
  return descendants(code, each => each.is("Expression")).some(assigns)
}

/** Whether `read` is sure to give what it would have given just before `start`, a statement that runs before it. */
export function isUnchangedSince(start: Element, read: Element): boolean {
  const value = valueOf(read)
  if (!value || mayRunLater(read, start.parent ?? start) !== Fit.No) return false
  return !evaluatedBefore(read, start).some(code => mayAssign(code, value.path))
}
