// Reads a KDoc's Markdown into a few kinds of element. All else in it, HTML too, stays text.

import type { SyntaxNode } from "@lezer/common"
import { Autolink, parser } from "@lezer/markdown"
import { lookup } from "../../syntax/lookup"

type Tag = "p" | "pre" | "code" | "em" | "strong" | "a" | "ul" | "ol" | "li" | "blockquote" | "dl" | "dt" | "dd"

export interface Tagged {
  readonly tag: Tag
  readonly children: readonly Markup[]
  /** Only ever an address on the web. */
  readonly href?: string
}

export type Markup = Tagged | string

const markdown = /* @__PURE__ */ parser.configure(Autolink)

/** These hold other blocks, with only white space and marks between them. */
const containers = /* @__PURE__ */ lookup<Tag>({
  BulletList: "ul",
  OrderedList: "ol",
  ListItem: "li",
  Blockquote: "blockquote",
})

const spans = /* @__PURE__ */ lookup<Tag>({
  Paragraph: "p",
  Emphasis: "em",
  StrongEmphasis: "strong",
  InlineCode: "code",
})

const dottedName = /^[\p{L}_`][\p{L}\p{Nd}_.`]*$/u

/** Deeper nesting is left as text, so that no comment can exhaust the stack. */
const MaxDepth = 20

export function tagged(tag: Tag, ...children: Markup[]): Tagged {
  return { tag, children }
}

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = []
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child)
  return children
}

function linkTo(address: string, label: Markup[]): Markup[] {
  return /^https?:\/\//i.test(address) ? [{ tag: "a", href: address, children: label }] : label
}

class Reader {
  private depth = 0

  constructor(private readonly text: string) {}

  blocksIn(node: SyntaxNode): Markup[] {
    return childrenOf(node).flatMap(child => this.read(child))
  }

  private read(node: SyntaxNode): Markup[] {
    if (this.depth >= MaxDepth) return [this.textOf(node)]
    this.depth++
    const markup = this.convert(node)
    this.depth--
    return markup
  }

  private convert(node: SyntaxNode): Markup[] {
    const { name } = node
    const container = containers[name]
    const span = spans[name]
    if (container) return [{ tag: container, children: this.blocksIn(node) }]
    if (span) return [{ tag: span, children: this.inlineIn(node) }]
    if (name.includes("Heading")) return [tagged("p", { tag: "strong", children: this.inlineIn(node) })]
    if (name.endsWith("Mark")) return []
    switch (name) {
      case "FencedCode":
      case "CodeBlock":
        return [tagged("pre", this.codeIn(node))]
      case "Link":
      case "Image":
        return this.link(node)
      case "Autolink":
        return this.blocksIn(node)
      case "URL":
        return linkTo(this.textOf(node), [this.textOf(node)])
      case "Escape":
        return [this.textOf(node).slice(1)]
      default:
        return [node.type.is("Block") ? tagged("p", this.textOf(node)) : this.textOf(node)]
    }
  }

  private codeIn(block: SyntaxNode): string {
    const lines = block.getChildren("CodeText").map(part => this.textOf(part))
    return lines.join("")
  }

  private inlineIn(node: SyntaxNode, from = node.from, to = node.to): Markup[] {
    const parts: Markup[] = []
    for (const child of childrenOf(node)) {
      if (child.from < from || child.to > to) continue
      parts.push(this.text.slice(from, child.from), ...this.read(child))
      from = child.to
    }
    return [...parts, this.text.slice(from, to)].filter(Boolean)
  }

  /** `[label](address)`, `[label][name]` or `[name]`. Other brackets are text: `[0, 1]` */
  private link(node: SyntaxNode): Markup[] {
    const [open, close] = node.getChildren("LinkMark")
    if (!close) return [this.textOf(node)]
    const label = this.inlineIn(node, open.to, close.from)
    const address = node.getChildren("URL").find(({ from }) => from > close.from)
    if (address) return linkTo(this.textOf(address).replace(/^<|>$/g, ""), label)
    const name = this.text.slice(open.to, close.from)
    const target = node.getChild("LinkLabel")
    if (target) return dottedName.test(this.textOf(target).slice(1, -1)) ? label : [this.textOf(node)]
    return [dottedName.test(name) ? tagged("code", name.replaceAll("`", "")) : this.textOf(node)]
  }

  private textOf({ from, to }: SyntaxNode): string {
    return this.text.slice(from, to)
  }
}

export function readMarkdown(text: string): Markup[] {
  return new Reader(text).blocksIn(markdown.parse(text).topNode)
}
