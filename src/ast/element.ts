import { NodeProp, type SyntaxNode, type SyntaxNodeRef, type TreeCursor } from "@lezer/common"
import type { ModifierWord } from "../parser/keywords"
import type { Source } from "../semantics"
import { isComment } from "../syntax/kinds"
import { type GroupName, kindOf, type NodeName } from "../syntax/nodes"
import { nameOf, textOf, withoutBackticks } from "../syntax/readers"
import type { Answer } from "./memo"

/** In characters. A shorter element builds all its descendants at once, which takes only one walk of the tree. */
const MinLongElement = 1000

/** The children of a token. */
const none: readonly Element[] = []

/** Few elements are ever asked for their node, so a field for it would waste memory. */
const nodes = new WeakMap<Element, SyntaxNode>()

/** What parses the contents of each element that the tree has left empty. */
const unparsed = new WeakMap<Element, () => SyntaxNode>()

/** The children that `childAt` has built for a long element, by their start. */
const picked = new WeakMap<Element, Map<number, Element>>()

/**
 * A node of the tree with a lasting identity, so that results can be cached on it. Lezer makes a new object for a node
 * each time it is visited. Comments, errors and empty nodes have no element.
 */
export class Element {
  readonly kind: NodeName
  readonly from: number
  readonly to: number
  /** The results that `memo` and `cached` have stored for this element. */
  answers: Answer | undefined = undefined
  private list: readonly Element[] | undefined = undefined
  private knownName: string | undefined = undefined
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
    if (!parent || !parent.isShort) nodes.set(this, node.node)
  }

  get node(): SyntaxNode {
    const node = nodes.get(this) ?? unparsed.get(this)?.() ?? findNode(this)
    nodes.set(this, node)
    return node
  }

  get text(): string {
    return textOf(this.source.doc, this)
  }

  /** The text of a name, without backticks. */
  get name(): string {
    return (this.knownName ??= this.list === none ? withoutBackticks(this.text) : nameOf(this.source.doc, this.node))
  }

  /** Builds all children. To read one member of a long class, `childAt` is much quicker. */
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

  is(kind: NodeName | GroupName): boolean {
    return this.kind === kind || this.group === kind
  }

  has(modifier: ModifierWord): boolean {
    // A file or a class body has no modifiers, and building its children may take long.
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

  /** For the accessors of this folder: the first child of a kind, or the first that follows an `after`. */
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

  /** For an element whose contents the tree leaves out. `parse` gives its whole node, when that is first needed. */
  parseOnDemand(parse: () => SyntaxNode): void {
    this.list = undefined
    nodes.delete(this)
    unparsed.set(this, parse)
  }

  private get isShort(): boolean {
    return this.to - this.from < MinLongElement
  }

  /** Builds all descendants of the element at the cursor, and leaves the cursor where it was. */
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
    // An array that has grown by `push` has spare capacity, and its copy has none.
    return (this.list = list.slice())
  }

  private wrap(node: SyntaxNode): Element {
    const byStart = picked.get(this) ?? new Map<number, Element>()
    const element = byStart.get(node.from) ?? new Element(node, this, this.source)
    picked.set(this, byStart.set(node.from, element))
    return element
  }
}

/** This avoids `childAfter`, which in older versions of Lezer misses some nodes of a tree with errors. */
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
