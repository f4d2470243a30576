// An entry that its `when` cannot have: when { is Int -> }

import type { Text } from "@codemirror/state"
import {
  commasOf,
  conditionsOf,
  descendants,
  type Element,
  entriesOf,
  expressionsIn,
  guardClauseOf,
  isElseEntry,
  leadingKeywordOf,
  ofKind,
  signOf,
  subjectClauseOf,
  subjectVariableOf,
  tokenOf,
} from "../../../ast"
import { error, type Fix, remove, replaceWith } from "../../../report/finding"
import { emptyAt, type Range } from "../../../util/ranges"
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

/** Where the line of an element ends, if only a line comment or a semicolon follows it there. */
function lineEndAfter({ source: { doc }, to }: Element): number | undefined {
  const line = doc.lineAt(to)
  return /^[\s;]*(\/\/.*)?$/.test(doc.sliceString(to, line.to)) ? line.to : undefined
}

/** Moves an entry behind the last one. Where entries have lines of their own, its comments go with it. */
function moveToEnd(entry: Element, next: Element, last: Element): Fix | undefined {
  const { doc } = entry.source
  const siblings = entry.parent?.children ?? []
  const [from, to, end] = [siblings[siblings.indexOf(entry) - 1], entry, last].map(lineEndAfter)
  if (from && to && end) return move({ from, to }, end, doc.slice(from, to))
  const separator = doc.slice(entry.to, next.from)
  if (separator.toString().includes("/")) return undefined
  return move({ from: entry.from, to: next.from }, last.to, separator.append(doc.slice(entry.from, entry.to)))
}

function move(range: Range, pos: number, insert: Text): Fix {
  return {
    name: say.MoveToEnd,
    changes: [
      { ...range, insert: "" },
      { ...emptyAt(pos), insert },
    ],
  }
}

function misplacedElse(entries: readonly Element[]): Mistake | undefined {
  const [entry, other] = entries.filter(isElseEntry)
  const last = entries[entries.length - 1]
  if (!entry || entry === last) return undefined
  const fix = other ? undefined : moveToEnd(entry, entries[entries.indexOf(entry) + 1], last)
  return error(code, leadingKeywordOf(entry), say.ElseNotLast, fix)
}

/** Whether a condition ends in an `if` or a jump, which would swallow an operator after it: if (a) b else c || d */
function isOpenEnded(condition: Element): boolean {
  const takesRest = ofKind("IfExpression", "ReturnExpression", "ThrowExpression")
  return descendants(condition, part => takesRest(part) && part.to === condition.to).length > 0
}

/** Only the commas change, so the comments and line breaks between the conditions stay. */
function joinWithOr(entry: Element): Fix | undefined {
  const conditions = conditionsOf(entry)
  if (conditions.slice(0, -1).some(isOpenEnded)) return undefined
  const changes = commasOf(entry).map(({ from, to }, index) => {
    const next = conditions.at(index + 1)
    const [before, after] = [conditions[index].to === from, next?.from === to].map(touches => (touches ? " " : ""))
    return { from, to, insert: next ? `${before}||${after}` : "" }
  })
  return { ...replaceWith(entry, "||"), changes }
}

/** `&&` binds more tightly than `||`, so `a || b if c` is not `a || b && c`. */
function joinWithAnd(entry: Element, guard: Element): Fix | undefined {
  const conditions = conditionsOf(entry)
  const hasOr = [...conditions, ...expressionsIn(guard)].some(part => signOf(part) === "||")
  return hasOr || conditions.some(isOpenEnded) ? undefined : replaceWith(leadingKeywordOf(guard), "&&")
}

function checkWithoutSubject(entry: Element): Mistake | undefined {
  const conditions = conditionsOf(entry)
  const test = conditions.find(condition => !condition.is("Expression"))
  if (test) return error(code, leadingKeywordOf(test), [say.NeedsSubject, leadingKeywordOf(test).text])
  const comma = tokenOf(entry, ",")
  if (comma) return error(code, comma, say.Comma, conditions.length > 1 ? joinWithOr(entry) : remove(comma))
  const guard = guardClauseOf(entry)
  return guard && error(code, leadingKeywordOf(guard), say.GuardWithoutSubject, joinWithAnd(entry, guard))
}

function checkWithSubject(entry: Element): Mistake | undefined {
  const guard = guardClauseOf(entry)
  return guard && conditionsOf(entry).length > 1
    ? error(code, leadingKeywordOf(guard), say.GuardAfterSeveral)
    : undefined
}

const check: Rule = when => {
  const keyword = tokenOf(subjectVariableOf(when), "var")
  const entries = entriesOf(when)
  const mistakes = [
    keyword && error(code, keyword, say.MutableSubject, replaceWith(keyword, "val")),
    misplacedElse(entries),
    ...entries.map(subjectClauseOf(when) ? checkWithSubject : checkWithoutSubject),
  ]
  return mistakes.filter(mistake => mistake !== undefined)
}

export const invalidWhen = defineKind({ code, phrases: say, structureRules: { WhenExpression: check } })
