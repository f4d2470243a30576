import type { EditorState } from "@codemirror/state"
import { fullEngine } from "../semantics/inference"
import type { Element } from "../semantics/model/element"
import { deeper } from "../semantics/model/memo"
import { annotatedType, bodyOf, declaresProperty, parametersOf } from "../semantics/model/parts"
import { type Definition, definitionOf, definitionsOf } from "../semantics/names/definitions"
import { sourcesOf } from "../semantics/sources"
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
  const members = [...parametersOf(element).filter(declaresProperty), ...(bodyOf(element)?.all("Declaration") ?? [])]
  return {
    name,
    kind: definition.kind as SymbolKind,
    detail: detailOf(definition),
    from: element.from,
    to: element.to,
    definition: { from, to },
    children: deeper([], () => members.flatMap(definedBy).map(itemOf)),
  }
}

/** The declarations of the document and their members, without locals, as far as it has been parsed. */
export function outline(state: EditorState): OutlineItem[] {
  const declarations = sourcesOf(state, fullEngine).flatMap(({ root }) => root.all("Declaration"))
  return declarations.flatMap(definedBy).map(itemOf)
}
