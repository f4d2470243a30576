// An entry that its `when` cannot have: when { is Int -> }

import { error, type Fix, remove, replaceWith } from "../../../report/finding"
import type { Element } from "../../../semantics/model/element"
import { conditionsOf, entriesOf, signOf } from "../../../semantics/model/expressions"
import { defineKind, type Mistake, type Rule } from "../kind"

const code = "invalid-when"

const say = {
  ElseNotLast: "'else' takes all that is left, so it has to be the last branch of its 'when'",
  NeedsSubject: "This 'when' has no value in brackets to test: write one before '$1', or after 'when'",
  Comma: "In a 'when' with no value in brackets, conditions are joined with '||', not with a comma",
  GuardWithoutSubject: "In a 'when' with no value in brackets, conditions are joined with '&&', not with 'if'",
  GuardAfterSeveral: "An 'if' can follow only one condition: give each a branch of its own",
  MutableSubject: "The variable of a 'when' has to be a 'val'",
  MoveToEnd: "Move it to the end",
}

/** Swaps an entry with all that follow it. */
function moveToEnd(entry: Element, later: readonly Element[]): Fix {
  const { doc } = entry.source
  const [next, last] = [later[0], later[later.length - 1]]
  const moved = doc.slice(entry.to, next.from).append(doc.slice(entry.from, entry.to))
  const removal = { from: entry.from, to: next.from, insert: "" }
  return { name: say.MoveToEnd, changes: [removal, { from: last.to, to: last.to, insert: moved }] }
}

function misplacedElse(entries: readonly Element[]): Mistake | undefined {
  const [entry, other] = entries.filter(each => each.child("else") && !each.child("WhenGuard"))
  const later = entry ? entries.slice(entries.indexOf(entry) + 1) : []
  if (!later.length) return undefined
  return error(code, entry.children[0], say.ElseNotLast, other ? undefined : moveToEnd(entry, later))
}

function joinWithOr(conditions: readonly Element[]): Fix {
  const gaps = conditions.slice(1).map((next, index) => ({ from: conditions[index].to, to: next.from }))
  return { ...replaceWith(gaps[0], "||"), changes: gaps.map(gap => ({ ...gap, insert: " || " })) }
}

/** `&&` binds more tightly than `||`, so `a || b if c` is not `a || b && c`. */
function joinWithAnd(entry: Element, guard: Element): Fix | undefined {
  const hasOr = [...conditionsOf(entry), ...guard.operands].some(part => signOf(part) === "||")
  return hasOr ? undefined : replaceWith(guard.children[0], "&&")
}

function checkWithoutSubject(entry: Element): Mistake | undefined {
  const conditions = conditionsOf(entry)
  const test = conditions.find(condition => !condition.is("Expression"))
  if (test) return error(code, test.children[0], [say.NeedsSubject, test.children[0].text])
  const comma = entry.child(",")
  if (comma) return error(code, comma, say.Comma, conditions.length > 1 ? joinWithOr(conditions) : remove(comma))
  const guard = entry.child("WhenGuard")
  return guard && error(code, guard.children[0], say.GuardWithoutSubject, joinWithAnd(entry, guard))
}

function checkWithSubject(entry: Element): Mistake | undefined {
  const guard = entry.child("WhenGuard")
  return guard && conditionsOf(entry).length > 1 ? error(code, guard.children[0], say.GuardAfterSeveral) : undefined
}

const check: Rule = when => {
  const subject = when.child("WhenSubject")
  const keyword = subject?.child("VariableDeclaration")?.child("var")
  const entries = entriesOf(when)
  const mistakes = [
    keyword && error(code, keyword, say.MutableSubject, replaceWith(keyword, "val")),
    misplacedElse(entries),
    ...entries.map(subject ? checkWithSubject : checkWithoutSubject),
  ]
  return mistakes.filter(mistake => mistake !== undefined)
}

export const invalidWhen = defineKind({ code, phrases: say, structureRules: { WhenExpression: check } })
