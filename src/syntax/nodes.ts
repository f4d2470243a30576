// Typed ways to ask what a node is. `NodeName` comes from the grammar, so a misspelt name fails to compile.

import type { SyntaxNode, SyntaxNodeRef } from "@lezer/common"
import type { NodeName } from "../../generated/kotlin.names"

export type { NodeName }

export type GroupName = "Declaration" | "Statement" | "Expression" | "Type"

type MaybeNode = Pick<SyntaxNodeRef, "name"> | null | undefined

/** The node's name, typed for a `switch` or a table. */
export function kindOf(node: Pick<SyntaxNodeRef, "name">): NodeName {
  return node.name as NodeName
}

export function is(node: MaybeNode, name: NodeName): boolean {
  return node?.name === name
}

export function inGroup(node: SyntaxNodeRef | null | undefined, group: GroupName): boolean {
  return node?.type.is(group) ?? false
}

/** Makes a test for a set of nodes. */
export function anyOf(...names: NodeName[]): (node: MaybeNode) => boolean {
  return node => !!node && names.includes(kindOf(node))
}

/** Makes a table by the kind of node. `constructor` cannot be a key, since every object has one. */
export function byKind<T>(entries: { [Name in Exclude<NodeName, "constructor">]?: T }): (
  node: MaybeNode,
) => T | undefined {
  const table = new Map<string | undefined, T>(Object.entries(entries))
  return node => table.get(node?.name)
}

/** The first child of that name or group, or with `after`, the first that follows such a child. */
export function child(
  node: SyntaxNode | null | undefined,
  name: NodeName | GroupName,
  after?: NodeName | GroupName,
): SyntaxNode | null {
  return node?.getChild(name, after) ?? null
}

export function children(node: SyntaxNode | null | undefined, name: NodeName | GroupName): SyntaxNode[] {
  return node?.getChildren(name) ?? []
}
