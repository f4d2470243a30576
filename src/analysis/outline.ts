import {
  annotatedType,
  calledName,
  calleeOf,
  declaredMembersOf,
  deeper,
  type Element,
  hasInitializer,
  modifiersOf,
  parametersOf,
  positionalArgumentsOf,
  tokenOf,
  trailingLambdasOf,
  unwrap,
} from "../ast"
import {
  type Definition,
  definitionOf,
  definitionsOf,
  fullEngine,
  parameterType,
  receiverType,
  renderKnownType,
  type Snapshot,
  type Source,
} from "../semantics"
import { Region } from "../syntax/region"
import { type SymbolKind, typeOfDefinition } from "./symbol"

export interface OutlineParameter {
  readonly name: string
  /** For a `vararg`, the type of one argument. */
  readonly type: string | null
  readonly modifiers: readonly string[]
  readonly hasDefault: boolean
}

export interface OutlineItem {
  readonly name: string
  readonly kind: SymbolKind
  /** The types that are written after the name: `(Int, String): Boolean`. It may be empty. */
  readonly detail: string
  /** As they are written: `["private", "suspend"]` */
  readonly modifiers: readonly string[]
  /** The type that a function extends, or null. Types are resolved, and spelled as `symbolAt` does. */
  readonly receiver?: string | null
  /** A function's parameters. */
  readonly parameters?: readonly OutlineParameter[]
  /** A function's result, written or inferred, or null if it is not known. */
  readonly result?: string | null
  /** The whole declaration. */
  readonly from: number
  readonly to: number
  /** The declared name, or the keyword of a declaration without one. */
  readonly definition: { readonly from: number; readonly to: number }
  readonly children: readonly OutlineItem[]
}

function writtenTypeOf(declaration: Element): string {
  const { doc, root } = declaration.source
  const type = annotatedType(declaration)
  return type ? new Region(doc, root.node).text(type.from, type.to).replace(/\s+/g, " ") : ""
}

function detailOf({ element, kind }: Definition): string {
  const parameters = kind === "function" ? `(${parametersOf(element).map(writtenTypeOf).join(", ")})` : ""
  const type = writtenTypeOf(element)
  return type ? `${parameters}: ${type}` : parameters
}

function definedBy(declaration: Element): Definition[] {
  if (!declaration.is("SecondaryConstructor")) return definitionsOf(declaration)
  return [{ ...definitionOf(declaration), name: "constructor", nameElement: tokenOf(declaration, "constructor") }]
}

const modifierWordsOf = (declaration: Element): string[] => modifiersOf(declaration).map(({ name }) => name)

function outlineParameter(parameter: Element): OutlineParameter {
  return {
    name: definitionOf(parameter).name,
    type: renderKnownType(parameterType(parameter)),
    modifiers: modifierWordsOf(parameter),
    hasDefault: hasInitializer(parameter),
  }
}

function resolvedHeader(definition: Definition): Pick<OutlineItem, "receiver" | "parameters" | "result"> {
  const { element } = definition
  const receiver = receiverType(element)
  return {
    receiver: receiver ? renderKnownType(receiver) : null,
    parameters: parametersOf(element).map(outlineParameter),
    result: element.is("SecondaryConstructor") ? null : renderKnownType(typeOfDefinition(definition)),
  }
}

function itemOf(definition: Definition): OutlineItem {
  const { element, name, nameElement } = definition
  const { from, to } = nameElement ?? tokenOf(element, "object") ?? element.children[0]
  return {
    name,
    kind: definition.kind as SymbolKind,
    detail: detailOf(definition),
    modifiers: modifierWordsOf(element),
    ...(definition.kind === "function" && resolvedHeader(definition)),
    from: element.from,
    to: element.to,
    definition: { from, to },
    children: deeper([], () => declaredMembersOf(element).flatMap(definedBy).map(itemOf)),
  }
}

/** A script is made of calls with a block, and of those in their blocks: tasks.register("a") { } */
function blockItemOf(statement: Element): OutlineItem[] {
  const call = unwrap(statement)
  const block = call.is("CallExpression") ? trailingLambdasOf(call)[0] : undefined
  const name = block && calledName(call)
  if (!name) return []
  const callee = calleeOf(call)
  const isPath = /^[\p{L}\p{N}_.`]+$/u.test(callee.text)
  const [first] = positionalArgumentsOf(call)
  return [
    {
      name: isPath ? callee.text.replaceAll("`", "") : name.name,
      kind: "function",
      detail: first?.is("StringLiteral") && !first.text.includes("\n") ? `(${first.text})` : "",
      modifiers: [],
      from: call.from,
      to: call.to,
      definition: { from: isPath ? callee.from : name.from, to: name.to },
      children: deeper([], () => unwrap(block).children.flatMap(blockItemOf)),
    },
  ]
}

export function outlineOf({ root }: Source): OutlineItem[] {
  return root.children.flatMap(item => (item.is("Declaration") ? definedBy(item).map(itemOf) : blockItemOf(item)))
}

/** The declarations and their members, without locals, and a script's blocks. */
export function outlineIn(snapshot: Snapshot): OutlineItem[] {
  return snapshot.sources(fullEngine).flatMap(outlineOf)
}
