// The import that a name lacks.

import { Text } from "@codemirror/state"
import type { Fix } from "../../../report/finding"
import { emptyAt } from "../../../report/ranges"
import type { Element } from "../../../semantics/model/element"
import { Region } from "../../../syntax/region"
import { importChange } from "../../../typed-completion/import-change"
import { importablesNamed, importsFor } from "../../../typed-completion/importables"

export const phrases = { Import: "Import '$1'" }

const MaxImports = 3

function importFix({ source }: Element, path: string): Fix {
  const { from, insert } = importChange(new Region(source.doc, source.root.node), path)
  const change = { ...emptyAt(from), insert: Text.of(insert.split("\n")) }
  return { name: [phrases.Import, path], changes: [change], completes: true }
}

/** The imports of functions, which may suit once an argument is converted: sqrt(2) */
function functionsNamed(name: Element): string[] {
  const holders = importablesNamed(name.name, name).filter(({ definitions }) => definitions[0].kind === "function")
  return holders.map(({ holder }) => `${holder}.${name.text}`)
}

export function importFixes(name: Element): Fix[] {
  const suitable = importsFor(name)
  const paths = suitable.length ? suitable : functionsNamed(name)
  return paths.slice(0, MaxImports).map(path => importFix(name, path))
}
