// The lists that someone would see while writing a file from the top.

import { parser } from "../../src/parser"
import { closerOf, closest } from "../../src/syntax/navigation"
import { anyOf, is } from "../../src/syntax/nodes"
import { randomPicker } from "./tools"

const isUse = anyOf("VariableName", "PropertyName", "InfixName", "ArgumentName", "TypeName", "AnnotationName")
const isHolder = anyOf("FunctionDeclaration", "PropertyDeclaration", "VariableDeclaration", "Initializer")

/** What follows a name while its declaration is being written: the closers, and the later declarations. */
export function tailAfter(node, text) {
  const holder = closest(node, isHolder)
  if (!holder || closest(node, outer => is(outer, "Interpolation"))) return null
  let closers = ""
  for (let outer = node; outer.from > holder.from; outer = outer.parent) {
    const closer = outer.from < node.from ? closerOf(outer) : undefined
    if (closer && closer !== ">") closers += closer === "}" ? "\n}" : closer
  }
  return closers + text.slice(holder.to)
}

/** Yields two seeded names of each file for each kind of list. Their `code` has the cursor as `¦`. */
export function* listsIn(sources, perFile = 2) {
  const pick = randomPicker(5)
  for (const source of sources) {
    const { text } = source
    const uses = []
    parser.parse(text).iterate({
      enter({ node, from, to }) {
        const tail = isUse(node) && to - from > 2 && text[from] !== "`" ? tailAfter(node, text) : null
        if (tail !== null) uses.push({ from, wanted: text.slice(from, to), tail })
      },
    })
    const members = uses.filter(({ from }) => text[from - 1] === ".")
    const others = uses.filter(({ from }) => text[from - 1] !== ".")
    for (const [kind, among, typed] of [
      ["Dot", members, 0],
      ["DotLetter", members, 1],
      ["Letter", others, 1],
    ]) {
      for (let count = Math.min(perFile, among.length); count > 0; count--) {
        const { from, wanted, tail } = among[pick(among.length)]
        yield { source, from, kind, wanted, code: `${text.slice(0, from + typed)}¦${tail}` }
      }
    }
  }
}
