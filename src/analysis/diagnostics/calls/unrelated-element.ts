// A collection or a range is asked for an element that it cannot hold.

import {
  annotatedType,
  calledName,
  type Element,
  expressionIn,
  subjectOf,
  subjectVariableOf,
  whenOf,
} from "../../../ast"
import { error } from "../../../report/finding"
import {
  builtinName,
  chosenAt,
  primitives,
  select,
  selectionOf,
  settle,
  type Type,
  typeOf,
  unrelatedElementType,
} from "../../../semantics"
import { withCause } from "../cause"
import { extended, unless } from "../degree"
import { conversion } from "../fixes/conversions"
import { didYouMean } from "../fixes/spelling"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { wouldResolve } from "../names/suggestions"
import { worded } from "../wording"
import { nearestOf } from "./nearness"

const code = "type-mismatch"

const say = {
  NeverFound: "This looks among values of $1, so it can never find $2: convert what you look for",
  NeverIn: "$1 cannot be looked for in $2: use a range of the same type",
  RemoveAt: "'remove' takes the element itself: to remove the one at an index, use 'removeAt'",
}

const checkCall: Rule = call => {
  const attempt = chosenAt(call)
  const held = attempt && unrelatedElementType(attempt)
  return held && unless(extended(call, attempt.definition.name), () => neverFound(call, held))
}

function neverFound(call: Element, held: Type): Mistake | undefined {
  const { site } = selectionOf(call)
  const value = site?.arguments?.[0]?.value
  if (!value) return undefined
  const name = calledName(call)
  const sought = value.kind === "NullLiteral" ? "null" : typeOf(value)
  const mistake = error(code, name ?? call, worded(say.NeverFound, held, sought), conversion(value, held))
  if (name?.name !== "remove" || !wouldResolve(site, { name: "removeAt" })) return mistake
  return withCause(mistake, { message: say.RemoveAt, fixes: [didYouMean(name, "removeAt")] })
}

/** The subject of a `when` is looked for in a range of another type: when (1) { in "a".."z" -> … } */
const checkRangeTest: Rule = test => {
  const subject = subjectOf(whenOf(test.parent))
  const range = expressionIn(test)
  if (!subject || !range || annotatedType(subjectVariableOf(whenOf(test.parent)))) return undefined
  const [type, receiver] = [subject, range].map(typeOf).map(settle)
  // The entries before may have cast the subject, unless it is of a basic type.
  if (!primitives.has(builtinName(type)) || type.nullable || receiver.nullable) return undefined
  const site = { element: test, name: "contains", wants: "call", receiver, arguments: [{ type }] } as const
  const { attempts, hasFailed, failures } = select(site)
  const isWrong = hasFailed ? nearestOf(failures).length : attempts.length === 1 && unrelatedElementType(attempts[0])
  if (!isWrong) return undefined
  return unless(extended(test, "contains"), () => error(code, test, worded(say.NeverIn, type, receiver)))
}

export const unrelatedElement = defineKind({
  code,
  phrases: say,
  rules: {
    ...forNodes(["CallExpression", "IndexExpression", "BinaryExpression"], checkCall),
    RangeTest: checkRangeTest,
  },
})
