import { NodeProp, type SyntaxNode } from "@lezer/common"
import type { ModifierWord } from "../../parser/keywords"
import { isClassBody, isComment } from "../../syntax/kinds"
import { type GroupName, kindOf, type NodeName } from "../../syntax/nodes"
import { nameOf, textOf } from "../../syntax/readers"
import type { Source } from "./program"

/**
 * A node of the tree, with an identity that answers can be stored under. Lezer makes a new object for a node each time
 * it is visited. Comments, errors and empty nodes have no element.
 */
export class Element {
  readonly kind: NodeName
  readonly from: number
  readonly to: number
  /** What `memo` has worked out about it. Many weak maps would burden the garbage collector. */
  answers?: Map<object, unknown>
  private byStart?: Map<number, Element>
  private list?: Element[]
  private spelled?: string
  private readonly groups: readonly string[] | undefined

  constructor(
    readonly node: SyntaxNode,
    readonly parent: Element | null,
    readonly source: Source,
  ) {
    this.kind = kindOf(node)
    this.groups = node.type.prop(NodeProp.group)
    this.from = node.from
    this.to = node.to
  }

  get text(): string {
    return textOf(this.source.doc, this)
  }

  /** The name that a name node spells, without backticks. */
  get name(): string {
    return (this.spelled ??= nameOf(this.source.doc, this.node))
  }

  /** This takes long on a long list of members, where `childAt` does not. */
  get children(): readonly Element[] {
    if (this.list) return this.list
    const list: Element[] = []
    for (let node = this.node.firstChild; node; node = node.nextSibling) {
      if (isCode(node)) list.push(this.wrap(node))
    }
    return (this.list = list)
  }

  /** The children that are expressions. */
  get operands(): Element[] {
    return this.all("Expression")
  }

  is(kind: NodeName | GroupName): boolean {
    return this.kind === kind || !!this.groups?.includes(kind)
  }

  has(modifier: ModifierWord): boolean {
    // A list has no modifiers, and may be long.
    const isList = this.kind === "Script" || isClassBody(this.node)
    return !isList && this.children.some(part => part.kind === "Modifier" && part.name === modifier)
  }

  contains({ from, to, source }: Element): boolean {
    return source === this.source && this.from <= from && to <= this.to
  }

  /** The first child of a kind, or with `after`, the first that follows such a child. */
  child(kind: NodeName | GroupName, after?: NodeName): Element | undefined {
    const start = after ? (this.child(after)?.to ?? Infinity) : 0
    return this.children.find(child => child.from >= start && child.is(kind))
  }

  all(kind: NodeName | GroupName): Element[] {
    return this.children.filter(child => child.is(kind))
  }

  /** The child that holds the character at `pos`. */
  childAt(pos: number): Element | undefined {
    const node = this.node.childAfter(pos)
    return node && node.from <= pos && isCode(node) ? this.wrap(node) : undefined
  }

  /** The innermost element that holds the character at `pos`. */
  innermostAt(pos: number): Element {
    let inner = this.childAt(pos)
    for (let next = inner; next; next = next.childAt(pos)) inner = next
    return inner ?? this
  }

  /** The element of a node inside this one. */
  elementOf(node: SyntaxNode): Element {
    return this.innermostAt(node.from).closest(({ kind, to }) => kind === kindOf(node) && to >= node.to) ?? this
  }

  /** This element or its nearest ancestor that passes `test`. */
  closest(test: (element: Element) => unknown): Element | undefined {
    if (test(this)) return this
    let outer = this.parent
    while (outer && !test(outer)) outer = outer.parent
    return outer ?? undefined
  }

  private wrap(node: SyntaxNode): Element {
    this.byStart ??= new Map()
    let element = this.byStart.get(node.from)
    if (!element) this.byStart.set(node.from, (element = new Element(node, this, this.source)))
    return element
  }
}

function isCode(node: SyntaxNode): boolean {
  return node.to > node.from && !node.type.isError && !isComment(node)
}

/** Makes a test for a set of elements. */
export function ofKind(...kinds: NodeName[]): (element: Element | null | undefined) => boolean {
  return element => !!element && kinds.includes(element.kind)
}
