// The written type of a loop's variable, or of a part that is taken from a value, is not that of what it gets.

import {
  annotatedType,
  declaredNameOf,
  destructuringEntriesOf,
  type Element,
  expressionIn,
  parametersIn,
} from "../../../ast"
import { error, remove } from "../../../report/finding"
import {
  destructuredName,
  destructuredType,
  fit,
  Fit,
  mentions,
  resolveImplied,
  settle,
  type Type,
  typeOf,
  writtenType,
} from "../../../semantics"
import { defineKind, type Mistake, type Rule } from "../kind"
import { worded } from "../wording"

const code = "type-mismatch"

const say = {
  WrongBinding: "'$1' gets $2, not $3: change its type, or leave that out",
  RemoveType: "Remove the type",
}

function judge(binding: Element, typeOfValue: () => Type, holder: Element): Mistake | undefined {
  const written = annotatedType(binding)
  const name = declaredNameOf(binding)
  // The compiler marks the value, or the name. On one line it makes no difference.
  if (!written || !name || holder.source.doc.lineAt(holder.from).to < holder.to) return undefined
  const [expected, actual] = [writtenType(written), typeOfValue()]
  if (mentions(actual, part => part.variance) || fit(actual, expected) !== Fit.No) return undefined
  const fix = remove({ from: name.to, to: written.to }, say.RemoveType)
  return error(code, written, worded(say.WrongBinding, name.name, actual, expected), fix)
}

const checkLoop: Rule = clause => {
  const source = expressionIn(clause)
  if (!source) return undefined
  const itemType = (): Type => {
    const iterator = resolveImplied(source, settle(typeOf(source)), "iterator").type
    return resolveImplied(source, settle(iterator), "next").type
  }
  return judge(parametersIn(clause).at(0) ?? clause, itemType, clause)
}

const checkParts: Rule = destructuring => {
  const holder = destructuring.parent ?? destructuring
  return destructuringEntriesOf(destructuring).flatMap((entry, index) => {
    const partType = (): Type => resolveImplied(entry, destructuredType(entry), `component${index + 1}`).type
    return (!destructuredName(entry) && judge(entry, partType, holder)) || []
  })
}

export const wrongBinding = defineKind({
  code,
  phrases: say,
  rules: { ForClause: checkLoop, Destructuring: checkParts },
})
