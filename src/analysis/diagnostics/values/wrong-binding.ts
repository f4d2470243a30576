// The written type of a loop's variable, or of a part that is taken from a value, is not that of what it gets.

import {
  annotatedType,
  declaredNameOf,
  destructuredName,
  destructuringEntriesOf,
  type Element,
  parametersIn,
} from "../../../ast"
import { error, remove } from "../../../report/finding"
import { fit, Fit, impliedTypeOf, mentions, writtenType } from "../../../semantics"
import { isOnOneLine } from "../calls/marks"
import { defineKind, type Mistake, type Rule } from "../kind"
import { worded } from "../wording"

const code = "type-mismatch"

const say = {
  WrongBinding: "'$1' gets $2, not $3: change its type, or leave that out",
  RemoveType: "Remove the type",
}

/** `source` is the clause or the entry that gives the binding its value, and `holder` the code around both. */
function checkBinding(binding: Element, source: Element, holder: Element): Mistake | undefined {
  const written = annotatedType(binding)
  const name = declaredNameOf(binding)
  // The compiler may mark the value or the name, so the error is reported only if they are on one line.
  if (!written || !name || !isOnOneLine(holder)) return undefined
  const [expected, actual] = [writtenType(written), impliedTypeOf(source)]
  if (mentions(actual, part => part.variance) || fit(actual, expected) !== Fit.No) return undefined
  const fix = remove({ from: name.to, to: written.to }, say.RemoveType)
  return error(code, written, worded(say.WrongBinding, name.name, actual, expected), fix)
}

const checkLoop: Rule = clause => checkBinding(parametersIn(clause).at(0) ?? clause, clause, clause)

const checkParts: Rule = destructuring => {
  const entries = destructuringEntriesOf(destructuring).filter(entry => !destructuredName(entry))
  return entries.flatMap(entry => checkBinding(entry, entry, destructuring.parent ?? destructuring) ?? [])
}

export const wrongBinding = defineKind({
  code,
  phrases: say,
  rules: { ForClause: checkLoop, Destructuring: checkParts },
})
