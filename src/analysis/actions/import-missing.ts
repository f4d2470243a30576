//                                 import kotlin.math.PI
//                                 import kotlin.math.sqrt
//
// val a = sq¦rt(PI)       ==>     val a = sqrt(PI)

import { type Element, isMemberList } from "../../ast"
import { addImports, mapRange, occurrencesIn } from "../../edits"
import type { Finding } from "../../report/finding"
import { changeSetOf } from "../../report/fixes"
import { type Snapshot, type Source, wordsAt } from "../../semantics"
import { textOf } from "../../syntax/readers"
import { type Range, touchesAny } from "../../util/ranges"
import { findSemanticMistakes } from "../diagnostics/check"
import { checkerFor } from "../diagnostics/checker"
import { phrases as imports } from "../diagnostics/fixes/imports"
import { triedFixes } from "../diagnostics/trial"
import type { Action, Place } from "./action"

const phrases = { ImportAll: "Import all that is missing" }

/** One import may show the need of the next, as a class does for the extensions of its instances. */
const MaxRounds = 4

const lacksName = ({ code }: Finding): boolean => /^(unresolved-|invalid-delegate)/.test(code)

/** The full names whose import mends a mistake. */
function importsMending(snapshot: Snapshot, mistake: Finding): string[] {
  const names = triedFixes(snapshot, mistake).map(({ name }) => name)
  return names.flatMap(name => (name[0] === imports.Import ? String(name[1]).replaceAll("`", "") : []))
}

/**
 * Only names that are marked count, since any other may be declared in a file that is not at hand.
 * One that several packages have is left for the user to choose: `Date`
 */
function soleImportsIn(snapshot: Snapshot, ranges: readonly Range[], isWhole: boolean): string[] {
  const byName = new Map<string, string[]>()
  for (const mistake of findSemanticMistakes(snapshot, ranges, { isWhole }).filter(lacksName)) {
    const name = textOf(snapshot.doc, mistake)
    if (touchesAny(mistake, ranges) && !byName.has(name)) byName.set(name, importsMending(snapshot, mistake))
  }
  return [...byName.values()].filter(paths => paths.length === 1).flat()
}

/** The declarations that may lack an import. They have a name that does not resolve, or a delegate: by remember { } */
function suspectsIn({ snapshot, range, isWhole }: Place): Element[] {
  // This is the mode of the check, which then finds these names resolved.
  const source = snapshot.sourceAt(range.from, { ...checkerFor().mode, isWhole, isOptimistic: true }) as Source
  const unresolved = occurrencesIn(source, source.root).flatMap(
    ({ definition, element }) => (!definition && element) || [],
  )
  const isItem = ({ parent }: Element): boolean => parent === source.root || isMemberList(parent)
  return [...new Set([...unresolved, ...wordsAt(source.root, "by")].flatMap(name => name.closest(isItem) ?? []))]
}

function missingImports(place: Place): Set<string> {
  const { snapshot, element, isWhole } = place
  const suspects = suspectsIn(place)
  const paths = new Set<string>()
  for (let round = 0, count = -1; suspects.length && round < MaxRounds && count < paths.size; round++) {
    count = paths.size
    const changes = changeSetOf(snapshot, { changes: addImports(element.source, paths) })
    const ranges = suspects.map(({ from, to }) => mapRange({ from, to }, changes))
    for (const path of soleImportsIn(count ? snapshot.after(changes) : snapshot, ranges, isWhole)) paths.add(path)
  }
  return paths
}

export const importMissing: Action = {
  id: "import-missing",
  phrases,
  propose(place) {
    const { snapshot, range, element, isWhole } = place
    const isInHeader = element.closest(({ kind }) => kind === "ImportDeclaration" || kind === "PackageDeclaration")
    if (!isInHeader && !soleImportsIn(snapshot, [range], isWhole).length) return undefined
    const paths = missingImports(place)
    // On a name, the fix of its own mark does as much as one import can.
    if (!isInHeader && paths.size < 2) return undefined
    return { name: phrases.ImportAll, changes: addImports(element.source, paths), uncovers: () => true }
  },
}
