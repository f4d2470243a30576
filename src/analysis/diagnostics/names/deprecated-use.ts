// The use of what its author has ruled out: @Deprecated("Use b", level = DeprecationLevel.ERROR)

import type { Element } from "../../../ast"
import { error } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { readDeprecation } from "../../../ui/deprecation"
import { declared, unless } from "../degree"
import { defineKind, type Mistake } from "../kind"
import { deprecationRules } from "../warnings/deprecation"
import { replacementFixes } from "../warnings/replace-with"

const code = "deprecated-use"

const say = {
  Deprecated: "'$1' is deprecated, and may no longer be used",
  DeprecatedWithReason: "'$1' is deprecated, and may no longer be used: $2",
}

function report(name: Element, declaration: Element): Mistake | undefined {
  const reason = readDeprecation(declaration)?.reason
  const message: Message = reason ? [say.DeprecatedWithReason, name.name, reason] : [say.Deprecated, name.name]
  return unless(declared(name, name.name), () => error(code, name, message, () => replacementFixes(name, declaration)))
}

export const deprecatedUse = defineKind({ code, phrases: say, rules: deprecationRules("error", report) })
