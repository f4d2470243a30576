// The import that a name lacks.

import { type Fix, replaceWith } from "../../../report/finding"
import { emptyAt } from "../../../report/ranges"
import type { Site } from "../../../semantics/calls/sites"
import type { Element } from "../../../semantics/model/element"
import { itemsInRole } from "../../../semantics/names/declarations"

export const phrases = { Import: "Import '$1'" }

export function importFixes(name: Element, site?: Site): Fix[] {
  const { root } = name.source
  const library = name.source.program.library!
  const before = itemsInRole(root, ".import").at(-1) ?? itemsInRole(root, ".package").at(0)
  return library.packages
    .filter(p => !library.defaultImports.includes(p) && library.named(p, name.name).length)
    .slice(0, site ? 3 : 2)
    .map(p => {
      const path = `${p}.${name.name}`
      return {
        ...replaceWith(emptyAt(before?.to ?? root.from), before ? `\nimport ${path}` : `import ${path}\n\n`, [
          phrases.Import,
          path,
        ]),
        completes: true,
      }
    })
}
