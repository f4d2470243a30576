// import kotlin.math.sqrt¦            import kotlin.math.PI
// import kotlin.random.Random   ==>   import kotlin.math.sqrt
// import kotlin.math.PI
//
// val a = sqrt(PI)                    val a = sqrt(PI)

import type { SyntaxNode } from "@lezer/common"
import { type Element, importAliasOf } from "../../ast"
import { removeItem } from "../../edits"
import { importsOf } from "../../semantics"
import { isComment } from "../../syntax/kinds"
import { is } from "../../syntax/nodes"
import { Region } from "../../syntax/region"
import { isUnusedImport } from "../diagnostics/warnings/unused-import"
import type { Action } from "./action"

const phrases = { OrganizeImports: "Organize imports" }

/** An import, with the comments that go where it goes. */
interface Entry {
  readonly element: Element
  readonly above: string[]
  readonly beside: string[]
}

/** The entries, and where the last one ends. There are none if other code stands among the imports. */
function importListOf(imports: readonly Element[]): { entries: Entry[]; end: number } | undefined {
  const { doc, root } = imports[0].source
  const { prefix } = new Region(doc, root.node)
  const entries: Entry[] = []
  let above: string[] = []
  let end = imports[0].from
  for (let node: SyntaxNode | null = imports[0].node; node; node = node.nextSibling) {
    const isBeside = doc.lineAt(node.from).from <= end
    if (entries.length === imports.length && !(isBeside && (isComment(node) || is(node, ";")))) break
    if (is(node, "ImportDeclaration")) {
      entries.push({ element: imports[entries.length], above, beside: [] })
      above = []
    } else if (isComment(node)) {
      const comments = isBeside && !above.length ? entries[entries.length - 1].beside : above
      comments.push(doc.sliceString(node.from, node.to).replaceAll(`\n${prefix}`, "\n"))
    } else if (!is(node, ";")) return undefined
    end = node.to
  }
  return { entries, end }
}

const keyOf = ({ element }: Entry): string => element.text.replaceAll("`", "").replace(/^import\s+/, "")

const byText = (a: Entry, b: Entry): number => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b))

const lastPackages = ["java.", "javax.", "kotlin."]

/** IntelliJ and ktlint put these packages last, and the aliases after them. */
function groupOf(entry: Entry): number {
  if (importAliasOf(entry.element)) return lastPackages.length
  return lastPackages.findIndex(start => keyOf(entry).startsWith(start))
}

/** A list in plain alphabetical order, which Android's style guide asks for, stays in it. */
function sorted(entries: readonly Entry[]): readonly Entry[] {
  const isAlphabetical = entries.slice(1).every((entry, index) => byText(entries[index], entry) <= 0)
  return isAlphabetical ? entries : [...entries].sort((a, b) => groupOf(a) - groupOf(b) || byText(a, b))
}

export const organizeImports: Action = {
  id: "organize-imports",
  phrases,
  propose({ element, range }) {
    const imports = importsOf(element.source).map(item => item.element)
    const [first, last] = [imports[0], imports[imports.length - 1]]
    const list = first && range.to >= first.from && range.from <= last.to && importListOf(imports)
    if (!list) return undefined
    const unused = list.entries.filter(entry => isUnusedImport(entry.element))
    const kept = sorted(list.entries.filter(entry => !unused.includes(entry)))
    const lines = [
      ...kept.flatMap(({ element, above, beside }) => [...above, [element.text, ...beside].join(" ")]),
      // A comment is never removed, though its import is.
      ...unused.flatMap(({ above, beside }) => [...above, ...beside]),
    ]
    const change = lines.length ? { from: first.from, to: list.end, insert: lines.join("\n") } : removeItem(first, last)
    return { name: phrases.OrganizeImports, changes: [change] }
  },
}
