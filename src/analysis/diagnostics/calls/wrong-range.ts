// The subject of a `when` is looked for among values of another type: when (1) { in "a".."z" -> … }

import { subjectClauseOf } from "../../../ast"
import { error } from "../../../report/finding"
import { select } from "../../../semantics/calls/selection"
import { typeOf } from "../../../semantics/inference/expressions"
import { primitives } from "../../../semantics/inference/primitives"
import { settle } from "../../../semantics/inference/variables"
import { builtinName } from "../../../semantics/library/library"
import { spell } from "../../../semantics/types/render"
import { extended, unless } from "../degree"
import { defineKind, type Rule } from "../kind"
import { nearestOf } from "./nearness"
import { unrelatedElementType } from "./unrelated-element"

const code = "type-mismatch"

const say = { NeverIn: "$1 cannot be looked for in $2: use a range of the same type" }

const check: Rule = test => {
  const subject = subjectClauseOf(test.parent?.parent?.parent)?.operands[0]
  const [range] = test.operands
  if (!subject || !range) return undefined
  const [type, receiver] = [subject, range].map(typeOf).map(settle)
  // The entries before may have cast the subject, unless it is of a basic type.
  if (!primitives.has(builtinName(type)) || type.nullable || receiver.nullable) return undefined
  const { attempts, hasFailed, failures } = select({
    element: test,
    name: "contains",
    wants: "call",
    receiver,
    arguments: [{ type }],
  })
  const isWrong = hasFailed
    ? nearestOf(failures).length > 0
    : attempts.length === 1 && unrelatedElementType(attempts[0])
  if (!isWrong) return undefined
  return unless(extended(test, "contains"), () => error(code, test, [say.NeverIn, spell(type), spell(receiver)]))
}

export const wrongRange = defineKind({ code, phrases: say, rules: { RangeTest: check } })
