import { parser } from "../parser"
import { tokensOf } from "./tokens"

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
  return tokensOf(code, parser.parse(code))
    .map(({ text, classes }) => (classes ? `<span class="${classes}">${escape(text)}</span>` : escape(text)))
    .join("")
}
