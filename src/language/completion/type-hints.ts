// What the text alone says about the type of an expression.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { nameOf } from "../../syntax/readers"
import { lookup } from "../../syntax/lookup"

/** A type's simple name, or a name that has to be looked up: a variable, a call, or a member of `receiver`. */
export type TypeHint = string | { readonly name: string; readonly called: boolean; readonly receiver?: TypeHint }

const literalTypes = lookup({
  StringLiteral: "String",
  RawStringLiteral: "String",
  CharacterLiteral: "Char",
  BooleanLiteral: "Boolean",
  IntegerLiteral: "Int",
  LongLiteral: "Long",
  UnsignedLiteral: "UInt",
  UnsignedLongLiteral: "ULong",
  FloatLiteral: "Float",
  DoubleLiteral: "Double",
})

const rangeTypes = lookup({ Int: "IntRange", Long: "LongRange", Char: "CharRange" })

/** Longer chains than this are not followed. */
const MaxSteps = 24

/** `List` for `kotlin.collections.List<Int>?`. */
export function simpleTypeName(doc: Text, type: SyntaxNode | null): string | undefined {
  while (type && /^(Generic|Nullable|Parenthesized|Modified|Intersection)Type$/.test(type.name))
    type = type.getChild("Type")
  if (type?.name === "QualifiedType") type = type.lastChild
  return type?.name === "TypeName" ? nameOf(doc, type) : undefined
}

export function typeHint(doc: Text, node: SyntaxNode | null, steps = 0, called = false): TypeHint | undefined {
  if (!node || steps > MaxSteps) return undefined
  const inner = (call = false): TypeHint | undefined => typeHint(doc, node.getChild("Expression"), steps + 1, call)
  switch (node.name) {
    case "VariableName":
    case "ThisExpression":
      return { name: nameOf(doc, node), called }
    case "CallExpression":
      return inner(true)
    case "MemberExpression": {
      const member = node.getChild("PropertyName"),
        receiver = inner()
      return member && receiver ? { name: nameOf(doc, member), called, receiver } : undefined
    }
    case "ParenthesizedExpression":
    case "PostfixExpression":
    case "PrefixExpression":
      return inner()
    case "CastExpression":
      return simpleTypeName(doc, node.getChild("Type"))
    case "BinaryExpression": {
      const left = inner()
      if (typeof left !== "string") return undefined
      return node.getChild("RangeOp")
        ? rangeTypes[left]
        : left === "String" && node.getChild("ArithOp")
          ? left
          : undefined
    }
    default:
      return literalTypes[node.name]
  }
}
