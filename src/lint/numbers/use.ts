// What surrounds a number literal.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { anyOf, child, is } from "../../syntax/nodes"
import { hasModifier, textOf } from "../../syntax/readers"

export interface DeclaredType {
  readonly name: string
  readonly node: SyntaxNode
  readonly isOfOverride: boolean
}

export interface LiteralUse {
  readonly node: SyntaxNode
  readonly text: string
  /** The minus sign and the literal, or just the literal. */
  readonly whole: SyntaxNode
  readonly negated: boolean
  /** The built-in number type named by the declaration that the literal is the value of. */
  readonly declared?: DeclaredType
}

export const hasTypeAndValue = anyOf("VariableDeclaration", "PropertyDeclaration", "FunctionDeclaration", "Parameter")

const builtInType = /^(?:kotlin\.)?(U?(?:Byte|Short|Int|Long)|Float|Double)$/

export function literalUse(doc: Text, node: SyntaxNode): LiteralUse {
  const { parent } = node
  const sign = is(parent, "PrefixExpression") ? parent?.firstChild : null
  const whole = parent && sign && textOf(doc, sign) === "-" ? parent : node
  return { node, text: textOf(doc, node), whole, negated: whole !== node, declared: declaredType(doc, whole.parent) }
}

export function declaredType(doc: Text, owner: SyntaxNode | null): DeclaredType | undefined {
  if (!owner || !hasTypeAndValue(owner) || !child(owner, "Equals")) return undefined
  const written = child(owner, "Type", ":")
  const node = is(written, "NullableType") ? written?.firstChild : written
  const name = node && builtInType.exec(textOf(doc, node))?.[1]
  if (!name || hasModifier(doc, owner, "vararg")) return undefined
  return { name, node, isOfOverride: hasModifier(doc, owner, "override") }
}
