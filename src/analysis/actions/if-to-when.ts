// ¦if (a == 1) one() else if (a == 2) two() else many()
//
// when (a) {
//     1 -> one()
//     2 -> two()
//     else -> many()
// }

import {
  conditionOf,
  type Element,
  elseBranchOf,
  expressionIn,
  hasElseKeyword,
  isContainment,
  leftOf,
  ofKind,
  operatorOf,
  rightOf,
  signOf,
  statementsOf,
  thenBranchOf,
  unwrap,
} from "../../ast"
import { assignsInputOf, commentsIn, Effect, effectOf, isPlainValue, isValueUsed, type Piece } from "../../edits"
import { builtinName, typeOf } from "../../semantics"
import { covers, type Range } from "../../util/ranges"
import type { Action, Place, Proposal } from "./action"
import { enclosing, proposalOf, rewriteAt } from "./rewriting"

const phrases = { IfToWhen: "Convert 'if' to 'when'" }

const isIf = ofKind("IfExpression")

interface Entry {
  /** There is none for the `else`. */
  readonly condition?: Element
  readonly body: Element
}

/** The first `if` of the chain that has a keyword or a condition at the place. */
function headAt(place: Place): Element | undefined {
  let head = enclosing(place, isIf)
  const isInBranch = [thenBranchOf(head), elseBranchOf(head)].some(branch => branch?.contains(place.element))
  while (head?.parent && isIf(head.parent) && elseBranchOf(head.parent) === head) head = head.parent
  return isInBranch ? undefined : head
}

function chainFrom(link: Element): Entry[] | undefined {
  const [body, rest] = [thenBranchOf(link), elseBranchOf(link)]
  if (!body || (hasElseKeyword(link) && !rest)) return undefined
  const others = rest && isIf(rest) ? chainFrom(rest) : rest ? [{ body: rest }] : []
  return others && [{ condition: conditionOf(link), body }, ...others]
}

/** The operands of `a || b || c` */
function disjunctsOf(condition: Element): Element[] {
  const test = unwrap(condition)
  const right = test.kind === "BinaryExpression" && signOf(test) === "||" && rightOf(test)
  return right ? [...disjunctsOf(leftOf(test)), ...disjunctsOf(right)] : [test]
}

/** What is left of a test once its subject is taken out: `1` of `a == 1`, `in b` of `a in b`, `is B` of `a is B` */
function withoutSubject(test: Element): Range | undefined {
  const operator = operatorOf(test)
  if (operator && (test.kind === "IsExpression" || isContainment(test))) return { from: operator.from, to: test.to }
  return test.kind === "BinaryExpression" && operator?.text === "==" ? rightOf(test) : undefined
}

/** What all conditions test, if it gives the same when it is evaluated only once. */
function commonSubjectOf(conditions: readonly Element[], endsInElse: boolean): Element | undefined {
  const tests = conditions.flatMap(disjunctsOf)
  const subject = leftOf(tests[0])
  if (!tests.every(test => withoutSubject(test) && leftOf(test).text === subject.text)) return undefined
  const limit = tests.every(test => effectOf(test) <= Effect.Throws) ? Effect.Reads : Effect.None
  if (effectOf(subject) > limit || tests.some(test => assignsInputOf(test, subject))) return undefined
  // A `when` on an enum, a sealed type or a Boolean has to cover every case.
  const type = typeOf(subject)
  const needsNoElse = (isPlainValue(type) && builtinName(type) !== "Boolean") || builtinName(type) === "Any"
  return endsInElse || needsNoElse ? subject : undefined
}

const needsBraces = ofKind("IfExpression", "LambdaExpression", "AnnotatedExpression", "LabeledExpression")

/** A block of one short expression loses its braces. An assignment needs them where a value is wanted. */
function shortened(body: Element): Element {
  const [statement, ...others] = body.kind === "Block" ? statementsOf(body) : []
  const value = statement?.kind === "ExpressionStatement" && !others.length ? expressionIn(statement) : undefined
  if (!value || needsBraces(value) || value.text.includes("\n") || commentsIn(body.source, body).length) return body
  return value.kind === "AssignmentExpression" && isValueUsed(body.parent ?? body) ? body : value
}

function entryConditionFor(condition: Element | undefined, subject: Element | undefined): Piece[] {
  if (!condition || !subject) return [condition ?? "else"]
  return disjunctsOf(condition).flatMap((test, index) => [index ? ", " : "", withoutSubject(test) ?? test])
}

/** A comment between the branches stays at the end of its line, or goes above the entry that follows it. */
function piecesOf({ condition, body }: Entry, start: number, subject: Element | undefined): Piece[] {
  const { source } = body
  const label = entryConditionFor(condition, subject)
  const isCopied = (comment: Range): boolean => label.some(piece => typeof piece !== "string" && covers(piece, comment))
  const comments = commentsIn(source, { from: start, to: body.from }).filter(comment => !isCopied(comment))
  const isTrailing = ({ from }: Range): boolean => /^[ \t;]*$/.test(source.doc.sliceString(start, from))
  const leading = comments.flatMap(comment => [isTrailing(comment) ? " " : "\n\t", comment])
  return [...leading, "\n", ...label, " -> ", shortened(body)]
}

function propose(place: Place): Proposal[] {
  const head = headAt(place)
  const entries = head && chainFrom(head)
  const conditions = entries?.flatMap(({ condition }) => condition ?? []) ?? []
  if (!head || !entries || conditions.length < 2) return []
  const endsInElse = entries.length > conditions.length
  // Without an `else`, the first branch of a chain still gives a lambda its value, and that of a `when` does not.
  if (!endsInElse && isValueUsed(head) && builtinName(typeOf(head)) !== "Unit") return []

  const convert = (subject?: Element): Proposal => {
    const header = subject ? ["when (", unwrap(subject), ") {"] : ["when {"]
    const lines = entries.flatMap((entry, index) => piecesOf(entry, entries[index - 1]?.body.to ?? head.from, subject))
    return proposalOf([phrases.IfToWhen], rewriteAt(place).replace(head, ...header, ...lines, "\n}"))
  }
  const subject = commonSubjectOf(conditions, endsInElse)
  return subject ? [convert(subject), convert()] : [convert()]
}

export const ifToWhen: Action = { id: "if-to-when", phrases, propose }
