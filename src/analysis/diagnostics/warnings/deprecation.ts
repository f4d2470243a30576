// The use of what its author advises against: @Deprecated("Use b", ReplaceWith("b()"))

import type { Element } from "../../../ast"
import { warning } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { definitionOf, deprecationOf, packageOf } from "../../../semantics"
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
  level: "warning" | "error",
  report: (name: Element, declaration: Element) => Mistake | undefined,
): RuleTable {
  return forUses((name, declarations) => {
    const declaration = declarations.find(each => deprecationOf(definitionOf(each), name) === level)
    return declaration && report(name, declaration)
  })
}

function report(name: Element, declaration: Element): Mistake | undefined {
  // A deprecated declaration may use other deprecated ones.
  if (name.closest(outer => outer.is("Declaration") && deprecationOf(definitionOf(outer), name))) return undefined
  const reason = readDeprecation(declaration)?.reason
  const message: Message = reason ? [say.DeprecatedWithReason, name.name, reason] : [say.Deprecated, name.name]
  // In a package, another file may declare a function that hides the deprecated one.
  const isCertain = !packageOf(name.source)
  return { ...warning(code, name, message, () => replacementFixes(name, declaration)), isCertain }
}

export const deprecation = defineKind({
  code,
  phrases: { ...say, ...phrases },
  rules: deprecationRules("warning", report),
})
