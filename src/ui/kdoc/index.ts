// Shows KDoc. Its text reaches the page only as text nodes.

import type { EditorState } from "@codemirror/state"
import { highlighted } from "../code"
import { part } from "../dom"
import type { Documentation } from "./comments"
import { inFull } from "./layout"
import type { Markup } from "./markup"

function toDOM(state: EditorState, markup: Markup): Node | string {
  if (typeof markup === "string") return markup
  const { tag, children, href } = markup
  const element = document.createElement(tag)
  if (href) Object.assign(element, { href, target: "_blank", rel: "noopener noreferrer" })
  for (const child of children) {
    element.append(tag === "pre" && typeof child === "string" ? highlighted(state, child) : toDOM(state, child))
  }
  return element
}

/** Adds documentation to the end of `parent`, if there is any. A library's is added when it arrives. */
export function appendDocumentation(
  state: EditorState,
  parent: HTMLElement,
  documentation: Documentation,
  layout = (comment: string): Markup[] => inFull(state, comment),
): HTMLElement {
  const append = (comment: string): void => {
    const blocks = layout(comment).map(block => toDOM(state, block))
    if (blocks.length) parent.append(part("div", "doc", ...blocks))
  }
  if (typeof documentation === "string") append(documentation)
  else void documentation.then(append)
  return parent
}
