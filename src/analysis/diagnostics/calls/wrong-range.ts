// The subject of a `when` is looked for among values of another type: when (1) { in "a".."z" -> … }

import { annotatedType, expressionIn, subjectOf, subjectVariableOf, whenOf } from "../../../ast"
import { error } from "../../../report/finding"
import { select } from "../../../semantics/calls/selection"
import { typeOf } from "../../../semantics/inference/expressions"
import { primitives } from "../../../semantics/inference/primitives"
import { settle } from "../../../semantics/inference/variables"
import { builtinName } from "../../../semantics/library/library"
import { extended, unless } from "../degree"
import { defineKind, type Rule } from "../kind"
import { worded } from "../wording"
import { nearestOf } from "./nearness"
import { unrelatedElementType } from "./unrelated-element"

const code = "type-mismatch"

const say = { NeverIn: "$1 cannot be looked for in $2: use a range of the same type" }

const check: Rule = test => {
  const subject = subjectOf(whenOf(test.parent))
  const range = expressionIn(test)
  if (!subject || !range || annotatedType(subjectVariableOf(whenOf(test.parent)))) return undefined
  const [type, receiver] = [subject, range].map(typeOf).map(settle)
  // The entries before may have cast the subject, unless it is of a basic type.
  if (!primitives.has(builtinName(type)) || type.nullable || receiver.nullable) return undefined
  const site = { element: test, name: "contains", wants: "call", receiver, arguments: [{ type }] } as const
  const { attempts, hasFailed, failures } = select(site)
  const isWrong = hasFailed
    ? nearestOf(failures).length > 0
    : attempts.length === 1 && unrelatedElementType(attempts[0])
  if (!isWrong) return undefined
  return unless(extended(test, "contains"), () => error(code, test, worded(say.NeverIn, type, receiver)))
}

export const wrongRange = defineKind({ code, phrases: say, rules: { RangeTest: check } })
