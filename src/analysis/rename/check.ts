// Proves a rename by analysing its result.

import type { ChangeSet } from "@codemirror/state"
import { selectionOf } from "../../semantics/calls/selection"
import { labelNames, labelText } from "../../semantics/model/expressions"
import type { Source } from "../../semantics/model/program"
import { type Definition, isClassifier, isFromLibrary } from "../../semantics/names/definitions"
import { importersFor } from "../../semantics/names/imports"
import { sourceOfFile } from "../../semantics/project/project"
import { siteElementOf } from "../../semantics/references"
import { type Name, nameIn } from "../names/occurrences"
import { originOf } from "../names/uses"
import * as phrases from "../phrases"
import { hasClash } from "./clashes"
import { familyOf } from "./family"
import { aliasesAmong, importsTwoClasses, sharedImportOf } from "./imports"
import { namesAround, type Refusal, type Subject } from "./subject"

/** Leads from the program as it is to the one that a rename would make. */
class Mapping {
  constructor(
    private readonly edited: Source,
    private readonly result: Source,
    private readonly changes: ReadonlyMap<Source, ChangeSet>,
  ) {}

  source(old: Source): Source {
    const { program } = this.result
    const { file } = old
    if (!file) return importersFor(this.result)[importersFor(this.edited).indexOf(old)]
    return sourceOfFile(program, (file.name !== undefined && program.project?.fileNamed(file.name)) || file)
  }

  pos({ source, from }: Pick<Name, "source" | "from">): number {
    return this.changes.get(source)?.mapPos(from, -1) ?? from
  }

  /** A template may have gained a brace: "$a" to "${`a b`}" */
  name(old: Name): Name | undefined {
    const source = this.source(old.source)
    return nameIn(source, this.pos(old)) ?? nameIn(source, this.pos(old) + 1)
  }

  keepsMeaning(old: Name): boolean {
    const now = this.name(old)
    if (!now || contendersFor(old) !== contendersFor(now)) return false
    if (!originOf(old)) return !originOf(now) && old.element?.kind === now.element?.kind
    // An alias means whichever overload its uses choose.
    const isAlias = !!old.element?.parent?.is("ImportAlias")
    return this.isSame(originOf(old), originOf(now)) && (isAlias || this.isSame(old.definition, now.definition))
  }

  private isSame(was: Definition | undefined, is: Definition | undefined): boolean {
    if (!was || !is) return was === is
    if (isFromLibrary(was)) return was === is
    const isSamePlace =
      this.source(was.element.source) === is.element.source && this.pos(was.element) === is.element.from
    return isSamePlace && was.kind === is.kind
  }
}

/** How many things a name could mean. The resolver picks one where the compiler finds an ambiguity: `::a` */
function contendersFor(name: Name | undefined): number {
  const element = name?.element
  if (!element) return 0
  if (!element.is("LabelReference")) return selectionOf(siteElementOf(element)).attempts.length
  let count = 0
  for (let outer = element.parent; outer; outer = outer.parent) {
    if (outer.is("Declaration") && labelNames(outer).includes(labelText(element))) count++
  }
  return count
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

/** `result` is the edited source after `changes`. Only a name of the old or new spelling can be the first to suffer. */
export function checkResult(
  { name, family, uses }: Subject,
  text: string,
  result: Source,
  changes: ReadonlyMap<Source, ChangeSet>,
): Refusal | undefined {
  const mapping = new Mapping(name.source, result, changes)
  const renamed = declarationsAmong(uses.flatMap(use => mapping.name(use) ?? []))
  const declared = declarationsAmong(namesAround(result.program, renamed, text))
  const hasGrown = renamed[0]?.owner && familyOf(renamed[0]).length > family.length
  const sources = family.some(isClassifier) ? [...changes.keys()].map(source => mapping.source(source)) : []
  const clashes = renamed.some(each => hasClash(each, declared, renamed))
  if (hasGrown || clashes || sources.some(source => importsTwoClasses(source, text)))
    return { refusal: [phrases.Clash, text] }

  const affected = namesAround(name.source.program, family, name.text, text, ...aliasesAmong(uses))
  const changed = affected.find(each => !sharedImportOf(each) && !mapping.keepsMeaning(each))
  return changed && changeOfMeaning(changed, name.source)
}
