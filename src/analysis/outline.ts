import { fullEngine } from "../semantics/inference"
import type { Element } from "../semantics/model/element"
import { calledName } from "../semantics/model/expressions"
import { deeper } from "../semantics/model/memo"
import { annotatedType, parametersOf, unwrap } from "../semantics/model/parts"
import type { Source } from "../semantics/model/program"
import { type Definition, definitionOf, definitionsOf } from "../semantics/names/definitions"
import { memberDeclarations } from "../semantics/project/summary"
import type { Snapshot } from "../semantics/snapshot"
import { Region } from "../syntax/region"
import type { SymbolKind } from "./symbol"

export interface OutlineItem {
  readonly name: string
  readonly kind: SymbolKind
  /** The types that are written after the name: `(Int, String): Boolean`. It may be empty. */
  readonly detail: string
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
  return [{ ...definitionOf(declaration), name: "constructor", nameElement: declaration.child("constructor") }]
}

function itemOf(definition: Definition): OutlineItem {
  const { element, name, nameElement } = definition
  const { from, to } = nameElement ?? element.child("object") ?? element.children[0]
  return {
    name,
    kind: definition.kind as SymbolKind,
    detail: detailOf(definition),
    from: element.from,
    to: element.to,
    definition: { from, to },
    children: deeper([], () => memberDeclarations(element).flatMap(definedBy).map(itemOf)),
  }
}

/** A script is made of calls with a block, and of those in their blocks: tasks.register("a") { } */
function blockItemOf(statement: Element): OutlineItem[] {
  const call = unwrap(statement)
  const block = call.is("CallExpression") ? call.operands[1] : undefined
  const name = block && calledName(call)
  if (!name) return []
  const [callee] = call.operands
  const isPath = /^[\p{L}\p{N}_.`]+$/u.test(callee.text)
  const [first] = call.child("ArgumentList")?.operands ?? []
  return [
    {
      name: isPath ? callee.text.replaceAll("`", "") : name.name,
      kind: "function",
      detail: first?.is("StringLiteral") && !first.text.includes("\n") ? `(${first.text})` : "",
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
