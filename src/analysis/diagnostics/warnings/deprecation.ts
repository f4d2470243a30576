// The use of what its author advises against: @Deprecated("Use b", ReplaceWith("b()"))

import type { Element } from "../../../ast"
import { warning } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { type DeprecationLevel, deprecationLevel, packageOf } from "../../../semantics"
import { readDeprecation } from "../../../ui/deprecation"
import { defineKind, type Mistake, type RuleTable } from "../kind"
import { forUses } from "../names/used"
import { phrases, replacementFixes } from "./replace-with"

const code = "deprecation"

const say = {
  Deprecated: "'$1' is deprecated",
  DeprecatedWithReason: "'$1' is deprecated: $2",
}

/** The rules that find each name whose declaration is deprecated at `level`. */
export function deprecationRules(
  level: DeprecationLevel,
  report: (name: Element, declaration: Element) => Mistake | undefined,
): RuleTable {
  return forUses((name, declarations) => {
    const declaration = declarations.find(each => deprecationLevel(each, name) === level)
    return declaration && report(name, declaration)
  })
}

function report(name: Element, declaration: Element): Mistake | undefined {
  // What is deprecated itself may go on using its like.
  if (name.closest(outer => outer.is("Declaration") && deprecationLevel(outer, name))) return undefined
  const reason = readDeprecation(declaration)?.reason
  const message: Message = reason ? [say.DeprecatedWithReason, name.name, reason] : [say.Deprecated, name.name]
  // Another file of a package may well declare its own `capitalize`.
  const isCertain = !packageOf(name.source)
  return { ...warning(code, name, message, () => replacementFixes(name, declaration)), isCertain }
}

export const deprecation = defineKind({
  code,
  phrases: { ...say, ...phrases },
  rules: deprecationRules("warning", report),
})
