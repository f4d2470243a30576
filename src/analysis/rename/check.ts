// Proves a rename by analysing its result.

import type { ChangeSet } from "@codemirror/state"
import { labelNames, labelText, siteElementOf } from "../../ast"
import { EditMap } from "../../edits"
import { type Definition, isClassifier, selectionOf, type Source } from "../../semantics"
import { type Name, nameIn } from "../names/occurrences"
import { originOf } from "../names/uses"
import * as phrases from "../phrases"
import { hasClash } from "./clashes"
import { familyOf } from "./family"
import { aliasesAmong, importsTwoClasses, sharedImportOf } from "./imports"
import { namesWhereVisible, type Refusal, type Subject } from "./subject"

/** The name in the place of an old one. A template may have gained a brace: "$a" to "${`a b`}" */
function nameAfter(map: EditMap, { source, from }: Name): Name | undefined {
  const pos = map.pos(source, from)
  return nameIn(map.source(source), pos) ?? nameIn(map.source(source), pos + 1)
}

/** How many declarations a name could mean. The resolver picks one where the compiler finds an ambiguity: `::a` */
function candidateCount({ element }: Name): number {
  if (!element) return 0
  if (!element.is("LabelReference")) return selectionOf(siteElementOf(element)).attempts.length
  let count = 0
  for (let outer = element.parent; outer; outer = outer.parent) {
    if (outer.is("Declaration") && labelNames(outer).includes(labelText(element))) count++
  }
  return count
}

function keepsMeaning(map: EditMap, old: Name): boolean {
  const now = nameAfter(map, old)
  if (!now || candidateCount(old) !== candidateCount(now)) return false
  if (!originOf(old)) return !originOf(now) && old.element?.kind === now.element?.kind
  // An alias means whichever overload its uses choose.
  const isAlias = !!old.element?.parent?.is("ImportAlias")
  return map.isSame(originOf(old), originOf(now)) && (isAlias || map.isSame(old.definition, now.definition))
}

function declarationsAmong(names: readonly Name[]): Definition[] {
  return names.flatMap(name => {
    const origin = originOf(name)
    return origin?.nameElement && origin.nameElement === name.element ? origin : []
  })
}

function changeOfMeaning({ source, text, from }: Name, edited: Source): Refusal {
  const line = source.doc.lineAt(from).number
  const file = source.file?.name
  if (source === edited) return { refusal: [phrases.ChangesMeaning, text, line] }
  return { refusal: file === undefined ? [phrases.UsedElsewhere, text] : [phrases.ChangesMeaningIn, text, file, line] }
}

/** `result` is the edited source after `changes`. Only the names with the old or the new text need comparing. */
export function checkResult(
  { name, family, uses }: Subject,
  text: string,
  result: Source,
  changes: ReadonlyMap<Source, ChangeSet>,
): Refusal | undefined {
  const map = new EditMap(name.source, result, changes)
  const renamed = declarationsAmong(uses.flatMap(use => nameAfter(map, use) ?? []))
  const declared = declarationsAmong(namesWhereVisible(result, renamed, text))
  const hasGrown = renamed[0]?.owner && familyOf(renamed[0]).length > family.length
  const sources = family.some(isClassifier) ? [...changes.keys()].map(source => map.source(source)) : []
  const clashes = renamed.some(each => hasClash(each, declared, renamed))
  if (hasGrown || clashes || sources.some(source => importsTwoClasses(source, text)))
    return { refusal: [phrases.Clash, text] }

  const affected = namesWhereVisible(name.source, family, name.text, text, ...aliasesAmong(uses))
  const changed = affected.find(each => !sharedImportOf(each) && !keepsMeaning(map, each))
  return changed && changeOfMeaning(changed, name.source)
}
