// Overrides of inherited members.

import {
  annotatedType,
  constrainedNameOf,
  contextParametersOf,
  type Element,
  parametersOf,
  typeConstraintsOf,
  typeParametersOf,
} from "../ast"
import {
  argumentsOf,
  declaredType,
  type Definition,
  definitionOf,
  isAbstract,
  isVar,
  type Member,
  mentions,
  parameterType,
  receiverType,
  renamed,
  substitute,
  type Type,
  typeOfParameter,
  writtenType,
} from "../semantics"
import { listed } from "../util/lists"
import { identifier } from "./names"
import type { Writer } from "./writer"

/** The parts of `context(a: A) override suspend fun <T> f(b: T): T where T : B` */
interface Header {
  readonly context: string
  readonly keyword: "fun" | "val" | "var"
  /** From the type parameters to the parameters. */
  readonly signature: string
  readonly result: string
  readonly constraints: string
}

const nameOf = (declaration: Element): string => identifier(definitionOf(declaration).name)

/** New names for a member's type parameters, where the subclass has others of those names: class A<U> : I<U> */
function renamedTypeParameters({ definition, owner }: Member): Map<Definition, Type> {
  const isTaken = ({ name }: Definition): boolean =>
    mentions(owner, part => part.kind === "parameter" && part.definition.name === name)
  const clashing = typeParametersOf(definition.element).map(definitionOf).filter(isTaken)
  return new Map(clashing.map(each => [each, typeOfParameter(renamed(each, `${each.name}2`))]))
}

export function keywordOf(definition: Definition): Header["keyword"] {
  if (definition.kind === "function") return "fun"
  return isVar(definition) ? "var" : "val"
}

export function headerParts(member: Member, writer: Writer): Header {
  const { definition, owner } = member
  const { element, kind, name } = definition
  const substitution = new Map([...argumentsOf(owner), ...renamedTypeParameters(member)])
  const write = (type: Type): string => writer.type(substitute(type, substitution))
  const withBound = (type: Type, holder: Element): string => {
    const bound = annotatedType(holder)
    return bound ? `${write(type)} : ${write(writtenType(bound))}` : write(type)
  }
  const parameter = (each: Element): string =>
    `${each.has("vararg") ? "vararg " : ""}${nameOf(each)}: ${write(parameterType(each))}`

  const typeParameters = typeParametersOf(element).map(each => withBound(typeOfParameter(definitionOf(each)), each))
  const constraints = typeConstraintsOf(element)
  const bounds = constraints.map(each => withBound(writtenType(constrainedNameOf(each)), each))
  const extended = receiverType(element)
  const receiver = extended ? writer.receiver(substitute(extended, substitution)) : ""
  const parameters = kind === "function" ? `(${parametersOf(element).map(parameter).join(", ")})` : ""
  return {
    context: listed("context(", contextParametersOf(element).map(parameter), ") "),
    keyword: keywordOf(definition),
    signature: listed("<", typeParameters, "> ") + receiver + identifier(name) + parameters,
    result: write(declaredType(definition)),
    constraints: listed(" where ", bounds),
  }
}

/** How an override starts: `override fun compareTo(other: A): Int` */
export function overrideHeader(member: Member, writer: Writer): string {
  const { context, keyword, signature, result, constraints } = headerParts(member, writer)
  const modifiers = member.definition.element.has("suspend") ? "override suspend" : "override"
  return `${context}${modifiers} ${keyword} ${signature}: ${result}${constraints}`
}

/** A call that passes parameters on as they came: `f(a, *rest)` */
function forwardingCall(callee: string, parameters: readonly Element[]): string {
  const passed = parameters.map(each => (each.has("vararg") ? "*" : "") + nameOf(each))
  return `${callee}(${passed.join(", ")})`
}

/** What an override does to keep the inherited behaviour. `super` reaches no abstract member, and no extension. */
export function superAccess({ definition }: Member, supertype?: string): string | undefined {
  if (isAbstract(definition) || definition.isExtension) return undefined
  const access = `${supertype ? `super<${supertype}>` : "super"}.${identifier(definition.name)}`
  return definition.kind === "function" ? forwardingCall(access, parametersOf(definition.element)) : access
}

/** The lines of an override that hands over to a `superAccess`, or else is left to do. */
export function memberStub(member: Member, writer: Writer, inherited?: string): string[] {
  const header = overrideHeader(member, writer)
  const value = inherited ?? "TODO()"
  if (member.definition.kind === "function") return [`${header} = ${value}`]
  const setter = inherited ? `\tset(value) { ${inherited} = value }` : "\tset(value) = TODO()"
  return [header, `\tget() = ${value}`, ...(isVar(member.definition) ? [setter] : [])]
}
