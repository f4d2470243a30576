// Named sets of nodes.

import { anyOf } from "./nodes"

export const isComment = anyOf("LineComment", "BlockComment", "KDoc")

export const isBlockComment = anyOf("BlockComment", "KDoc")

export const isString = anyOf("StringLiteral", "RawStringLiteral")

export const isQuoted = anyOf("StringLiteral", "RawStringLiteral", "CharacterLiteral")

export const isNumber = anyOf(
  "IntegerLiteral",
  "LongLiteral",
  "UnsignedLiteral",
  "UnsignedLongLiteral",
  "FloatLiteral",
  "DoubleLiteral",
  "InvalidNumber",
)

/** Braces around statements, members or branches. A lambda is an expression, and not one of these. */
export const isBody = anyOf("Block", "ClassBody", "EnumBody", "WhenBody")

export const isClassBody = anyOf("ClassBody", "EnumBody")

export const isStatementList = anyOf("Block", "LambdaExpression")

export const isLoop = anyOf("ForStatement", "WhileStatement", "DoWhileStatement")

/** What may stand before a declaration's keyword. */
export const isModifier = anyOf("Modifier", "Annotation", "ContextParameters", "enum")
