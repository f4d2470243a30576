import { NodeProp, type SyntaxNode, type SyntaxNodeRef, type TreeCursor } from "@lezer/common"
import type { ModifierWord } from "../parser/keywords"
import { isComment } from "../syntax/kinds"
import { type GroupName, kindOf, type NodeName } from "../syntax/nodes"
import { nameOf, textOf, withoutBackticks } from "../syntax/readers"
import type { Answer } from "../semantics/model/memo"
import type { Source } from "../semantics/model/program"

/** In characters. A shorter element has all that is inside it read when a child is asked for. */
const MinLongElement = 1000

/** The children of a token. */
const none: readonly Element[] = []

/** The children of a long element that have been asked for one by one, by their start. */
const picked = new WeakMap<Element, Map<number, Element>>()

/**
 * A node of the tree, with an identity that answers can be stored under. Lezer makes a new object for a node each time
 * it is visited. Comments, errors and empty nodes have no element.
 */
export class Element {
  readonly kind: NodeName
  readonly from: number
  readonly to: number
  /** What `memo` has worked out about it. */
  answers: Answer | undefined = undefined
  private list: readonly Element[] | undefined = undefined
  private knownName: string | undefined = undefined
  private knownNode: SyntaxNode | undefined = undefined
  private readonly group: string | undefined

  constructor(
    node: SyntaxNodeRef,
    readonly parent: Element | null,
    readonly source: Source,
  ) {
    const { type } = node
    this.kind = kindOf(type)
    this.group = type.prop(NodeProp.group)?.[0]
    this.from = node.from
    this.to = node.to
    if (!parent || !parent.isShort) this.knownNode = node.node
  }

  /** Inside a short element the node is seldom needed, so it is not kept until it is asked for. */
  get node(): SyntaxNode {
    return (this.knownNode ??= findNode(this))
  }

  get text(): string {
    return textOf(this.source.doc, this)
  }

  /** The name that a name node spells, without backticks. */
  get name(): string {
    return (this.knownName ??= this.list === none ? withoutBackticks(this.text) : nameOf(this.source.doc, this.node))
  }

  /** This takes long on a long list of members, where `childAt` does not. */
  get children(): readonly Element[] {
    if (this.list) return this.list
    if (this.isShort) return this.readAll(this.node.cursor())
    const list: Element[] = []
    const known = picked.get(this)
    for (let node = this.node.firstChild; node; node = node.nextSibling) {
      if (isCode(node)) list.push(known?.get(node.from) ?? new Element(node, this, this.source))
    }
    return (this.list = list)
  }

  /** The children that are expressions. */
  get operands(): readonly Element[] {
    return this.all("Expression")
  }

  is(kind: NodeName | GroupName): boolean {
    return this.kind === kind || this.group === kind
  }

  has(modifier: ModifierWord): boolean {
    // A list has no modifiers, and may be long.
    if (this.kind === "Script" || this.kind === "ClassBody" || this.kind === "EnumBody") return false
    for (const part of this.children) {
      if (!mayPrecedeModifier(part)) break
      if (part.kind === "Modifier" && part.name === modifier) return true
    }
    return false
  }

  contains({ from, to, source }: Element): boolean {
    return source === this.source && this.from <= from && to <= this.to
  }

  /** The first child of a kind, or with `after`, the first that follows such a child. */
  child(kind: NodeName | GroupName, after?: NodeName): Element | undefined {
    const start = after ? (this.child(after)?.to ?? Infinity) : 0
    return this.children.find(child => child.is(kind) && child.from >= start)
  }

  all(kind: NodeName | GroupName): readonly Element[] {
    return this.children.filter(child => child.is(kind))
  }

  /** The child that holds the character at `pos`. */
  childAt(pos: number): Element | undefined {
    if (this.list || this.isShort) return elementAt(this.children, pos)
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

  private get isShort(): boolean {
    return this.to - this.from < MinLongElement
  }

  /** Reads all that is inside the element at the cursor, and leaves that where it was. */
  private readAll(cursor: TreeCursor): readonly Element[] {
    if (!cursor.firstChild()) return (this.list = none)
    const list: Element[] = []
    do {
      if (!isCode(cursor)) continue
      const child = new Element(cursor, this, this.source)
      child.readAll(cursor)
      list.push(child)
    } while (cursor.nextSibling())
    cursor.parent()
    // An array that has grown by `push` has spare capacity, and its copy has none. That saves a tenth of the heap.
    return (this.list = list.slice())
  }

  private wrap(node: SyntaxNode): Element {
    const byStart = picked.get(this) ?? new Map<number, Element>()
    const element = byStart.get(node.from) ?? new Element(node, this, this.source)
    picked.set(this, byStart.set(node.from, element))
    return element
  }
}

/** Not by `childAfter`, which with an older Lezer misses some nodes in a tree with errors. */
function findNode({ parent, from, to, kind }: Element): SyntaxNode {
  let node = parent?.node.firstChild
  while (node && (node.from !== from || node.to !== to || kindOf(node) !== kind)) node = node.nextSibling
  return node as SyntaxNode
}

function elementAt(sorted: readonly Element[], pos: number): Element | undefined {
  for (let low = 0, high = sorted.length; low < high;) {
    const middle = (low + high) >> 1
    const { from, to } = sorted[middle]
    if (pos < from) high = middle
    else if (pos >= to) low = middle + 1
    else return sorted[middle]
  }
  return undefined
}

function isCode(node: SyntaxNodeRef): boolean {
  return node.to > node.from && !node.type.isError && !isComment(node)
}

export type MaybeElement = Element | null | undefined

// The shapes of accessors. They accept a missing element, so that they can be nested.
export type Part = (element: MaybeElement) => Element | undefined
export type Parts = (element: MaybeElement) => readonly Element[]
export type Test = (element: MaybeElement) => boolean

/** Makes a test for a set of elements. */
export function ofKind(...kinds: NodeName[]): Test {
  return element => !!element && kinds.includes(element.kind)
}

const mayPrecedeModifier = ofKind("Modifier", "Annotation", "ContextParameters", "enum", "in")

/** Makes a table by the kind of element. */
export function byElementKind<T>(entries: { [Name in Exclude<NodeName, "constructor">]?: T }): (
  element: Element,
) => T | undefined {
  const table = new Map<string, T>(Object.entries(entries))
  return element => table.get(element.kind)
}
