// Inference for an editor without the library. It knows the types of literals, names and member accesses.

import {
  type Element,
  expressionIn,
  type ExpressionKind,
  expressionKindOf,
  initializerOf,
  memberNameOf,
  memo,
  typeArgumentListOf,
  typeIn,
  unwrap,
} from "../../ast"
import { byKind } from "../../syntax/nodes"
import type { Inference } from "../model/program"
import { resolveTypeName } from "../names/classifiers"
import { type Definition, isClass } from "../names/definitions"
import { companionOf, inheritedMembers, staticMembers } from "../names/members"
import { scopesAt } from "../names/scopes"
import { unknown } from "../unsure"
import { argumentsOf, selfType, substitute, type Type } from "./type"
import { appliedType, builtinAt, declaredType, typeArgumentsIn, writtenType } from "./written"

export const literalTypeName = byKind({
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

function typeAsValue(definition: Definition): Type {
  return isClass(definition) ? selfType(definition) : declaredType(definition)
}

function memberType(receiver: Type | null, name: string): Type | undefined {
  const [member] = receiver ? inheritedMembers(receiver, name) : []
  return member && substitute(typeAsValue(member.definition), argumentsOf(member.owner))
}

/** Here a class's name has the type of its instances, so nested classes and the companion's members are tried too. */
function accessType(receiver: Type, name: string): Type {
  if (receiver.kind !== "class") return memberType(receiver, name) ?? unknown
  const companion = companionOf(receiver.definition)
  const [nested] = staticMembers(receiver.definition, name).map(typeAsValue)
  return memberType(receiver, name) ?? nested ?? memberType(companion ? selfType(companion) : null, name) ?? unknown
}

function nameType(element: Element): Type {
  for (const scope of scopesAt(element)) {
    const found =
      scope.kind === "receiver" ? memberType(scope.type(), element.name) : scope.find(element.name).map(typeAsValue)[0]
    if (found) return found
  }
  return unknown
}

function thisType(element: Element): Type {
  for (const scope of scopesAt(element)) {
    const type = scope.kind === "receiver" && scope.type()
    if (type) return type
  }
  return unknown
}

type LiteralKind = Extract<ExpressionKind, `${string}Literal`>

/** The expressions whose type takes the full engine to work out. */
type UntypedKind =
  | `${"Binary" | "Prefix" | "Is" | "Index" | "Assignment" | "Super" | "Object" | "Lambda"}Expression`
  | `${"If" | "When" | "Try" | "Return" | "Throw" | "Break" | "Continue"}Expression`
  | `${"Statement" | "Parenthesized" | "Labeled" | "Annotated"}Expression`
  | "AnonymousFunction"
  | "CallableReference"

const typeOf = memo<Type>(unknown, (written): Type => {
  const element = unwrap(written)
  const first = expressionIn(element)
  const kind = expressionKindOf(element)
  switch (kind) {
    case "VariableName":
      return nameType(element)
    case "ThisExpression":
      return thisType(element)
    case "MemberExpression":
      return first ? accessType(typeOf(first), memberNameOf(element)?.name ?? "") : unknown
    case "CallExpression":
    case "PostfixExpression":
      return first ? typeOf(first) : unknown
    case "CastExpression":
      return writtenType(typeIn(element))
    default: {
      const name = (kind satisfies LiteralKind | UntypedKind | undefined) && literalTypeName(element.node)
      return name ? builtinAt(element, name) : unknown
    }
  }
})

export const plainInference: Inference = {
  typeNamed(name, written) {
    const definition = resolveTypeName(name)
    if (!definition || definition.kind === "import") return undefined
    const given = typeArgumentsIn(typeArgumentListOf(written))
    const args = selfType(definition).args.map((_, index) => given[index] ?? unknown)
    return appliedType(definition, args)
  },
  typeOf,
  omittedType({ element, isGenerated }) {
    const initializer = !isGenerated && initializerOf(element)
    return initializer ? typeOf(initializer) : unknown
  },
  lambdaReceiver: () => null,
  takesIt: () => true,
}
