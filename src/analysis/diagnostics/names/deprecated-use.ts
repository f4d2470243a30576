// The use of what its author has ruled out: @Deprecated("Use b", level = DeprecationLevel.ERROR)

import { annotationOf, argumentListOf, calledName, callWithCallee, type Element, useSiteTargetOf } from "../../../ast"
import { error } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { argumentsIn, chosenAt, isClassifier, resolveTypeName } from "../../../semantics"
import { declared, unless } from "../degree"
import { defineKind, type Mistake, type Rule } from "../kind"

const code = "deprecated-use"

const say = {
  Deprecated: "'$1' is deprecated, and may no longer be used",
  DeprecatedWithReason: "'$1' is deprecated, and may no longer be used: $2",
}

/** The arguments of the declaration's `@Deprecated`, if that makes each use an error. */
function banOn(declaration: Element | undefined): (Element | undefined)[] | undefined {
  const annotation = annotationOf(declaration, "Deprecated")
  if (!annotation || useSiteTargetOf(annotation)) return undefined
  const values = argumentsIn(argumentListOf(annotation)).map(({ value }) => value)
  return values.some(value => value && calledName(value)?.name === "ERROR") ? values : undefined
}

function judge(name: Element, ...declarations: (Element | undefined)[]): Mistake | undefined {
  const ban = declarations.map(banOn).find(Boolean)
  if (!ban) return undefined
  const reason = ban.find(value => value?.kind === "StringLiteral")?.text.slice(1, -1)
  const message: Message = reason ? [say.DeprecatedWithReason, name.name, reason] : [say.Deprecated, name.name]
  return unless(declared(name, name.name), () => error(code, name, message))
}

const checkUse: Rule = element => {
  const name = element.kind !== "CallExpression" && callWithCallee(element) ? undefined : calledName(element)
  const attempt = name && chosenAt(element)
  if (!attempt || attempt.definition.isGenerated) return undefined
  const { definition, signature } = attempt
  return isClassifier(definition) ? judge(name, definition.element, signature.element) : judge(name, definition.element)
}

const checkType: Rule = name => judge(name, resolveTypeName(name)?.element)

export const deprecatedUse = defineKind({
  code,
  phrases: say,
  rules: { VariableName: checkUse, MemberExpression: checkUse, CallExpression: checkUse, TypeName: checkType },
})
