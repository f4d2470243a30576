// The import that a name lacks.

import { addImports, importablesNamed, importsFor, qualifiedName } from "../../../edits"
import type { Fix } from "../../../report/finding"
import type { Element } from "../../../semantics/model/element"

export const phrases = { Import: "Import '$1'" }

const MaxImports = 3

function importFix({ source }: Element, path: string): Fix {
  return { name: [phrases.Import, qualifiedName(path)], changes: addImports(source, [path]), completes: true }
}

/** The imports of functions, which may suit once an argument is converted: sqrt(2) */
function functionsNamed(name: Element): string[] {
  const holders = importablesNamed(name.name, name).filter(({ definitions }) => definitions[0].kind === "function")
  return holders.map(({ holder }) => `${holder}.${name.name}`)
}

export function importFixes(name: Element): Fix[] {
  const suitable = importsFor(name)
  const paths = suitable.length ? suitable : functionsNamed(name)
  return paths.slice(0, MaxImports).map(path => importFix(name, path))
}
