// Lets code change a parameter or a loop's variable, by way of a copy with the same name.

import { blockOf, declarationOf, parameterOwnerOf, statementsOf } from "../../../ast"
import { insertStatement } from "../../../edits"
import type { Fix } from "../../../report/finding"
import type { Message } from "../../../report/message"
import type { Definition } from "../../../semantics"

/** Puts `var a = a` at the start of the body that it belongs to. */
export function copyIntoVariable({ element, nameElement }: Definition, name: Message): Fix | undefined {
  const binding = declarationOf(element)
  const owner = binding.kind === "ForClause" ? binding.parent : parameterOwnerOf(binding)
  const body = owner?.kind === "LambdaExpression" ? owner : blockOf(owner)
  const first = body && statementsOf(body)[0]
  if (!first || !nameElement || (binding.kind !== "ForClause" && binding.kind !== "Parameter")) return undefined
  return { name, changes: [insertStatement(first, `var ${nameElement.text} = ${nameElement.text}`)] }
}
