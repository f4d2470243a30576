import { highlightTree, tagHighlighter } from "@lezer/highlight"
import { parser } from "../parser"
import { tokenStyles } from "../theme/token-styles"

const highlighter = tagHighlighter(tokenStyles.map(({ name, tag }) => ({ tag, class: `kt-${name}` })))

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" }

function escape(text: string): string {
  return text.replace(/[&<>"']/g, character => entities[character])
}

/**
 * Kotlin code as HTML to put in a `<pre>`: the text, escaped, with `<span class="kt-…">` around its tokens.
 * Needs no DOM.
 */
export function highlightKotlin(code: string): string {
  if (typeof code !== "string") {
    const given = code === null ? "null" : typeof code
    throw new TypeError(`highlightKotlin takes a string, not ${given}`)
  }
  let html = ""
  let end = 0
  highlightTree(parser.parse(code), highlighter, (from, to, classes) => {
    html += escape(code.slice(end, from))
    html += `<span class="${classes}">${escape(code.slice(from, to))}</span>`
    end = to
  })
  return html + escape(code.slice(end))
}
