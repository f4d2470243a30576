// Chooses among the declarations that several files give one name. The choice never depends on the order of the files.

import { cached, parametersOf } from "../../ast"
import { append } from "../../util/lists"
import type { Source } from "../model/program"
import { type Definition, definitionOf, isClassifier } from "../names/definitions"
import { isOfOnePlatform, mayMeet, type SourceSet, sourceSetOf } from "./source-sets"

/** A file outside any source set is compiled for the host's platform. */
export const sourceSetAround = cached((source: Source): SourceSet | undefined => {
  const platform = source.file ? undefined : source.program.library?.platform
  return sourceSetOf(source.fileName, source.program.project) ?? (platform && { target: platform })
})

export const isExpect = ({ element }: Definition): boolean => element.has("expect")

export const isMultiplatform = (definition: Definition): boolean =>
  isExpect(definition) || definition.element.has("actual")

/** What an `expect` and its `actual` have in common, as far as it can be told without resolving a type. */
export function matchKeyOf(definition: Definition): string {
  const { name, kind, element, isExtension } = definition
  if (isClassifier(definition)) return name
  const parameters = parametersOf(element).map(parameter => definitionOf(parameter).name)
  return [name, kind, isExtension, ...parameters].join(" ")
}

/** The actuals that the edited file is most likely compiled with. */
function nearestActuals(actuals: readonly Definition[], edited: Source): readonly Definition[] {
  const own = sourceSetAround(edited)
  const inSet = (test: (other: SourceSet | undefined) => boolean): Definition[] =>
    actuals.filter(({ element }) => test(sourceSetAround(element.source)))
  // Native and shared sets form trees, so another set with the same target may be a sibling: iosMain and linuxMain
  const isLeaf = own?.target !== "native" && own?.target !== "shared"
  const tiers = [
    actuals.filter(({ element }) => element.source === edited),
    inSet(other => !!own?.name && other?.name === own.name),
    inSet(other => isLeaf && other?.target === own?.target),
    // A shared set never sees the `actual` of just one of its platforms.
    inSet(other =>
      own?.target === "shared" ? !isOfOnePlatform(other) : own?.target !== "common" && mayMeet(own, other),
    ),
  ]
  return tiers.find(tier => tier.length) ?? []
}

/** Of declarations with one key, gives the actuals if there is one for each `expect`, and otherwise the expects. */
function representatives(alike: readonly Definition[], edited: Source): readonly Definition[] {
  const expects = alike.filter(isExpect)
  const actuals = nearestActuals(
    alike.filter(each => !isExpect(each)),
    edited,
  )
  if (!expects.length) return actuals.length ? actuals : alike
  const isEdited = ({ element }: Definition): boolean => element.source === edited
  const keepsOwn = expects.some(isEdited) && !actuals.some(isEdited)
  return actuals.length === expects.length && !keepsOwn ? actuals : expects
}

/** Leaves out the declarations of other platforms, unless none would remain. */
function withinReach(alike: readonly Definition[], edited: Source): readonly Definition[] {
  const near = alike.filter(({ element }) => mayMeet(sourceSetAround(edited), sourceSetAround(element.source)))
  return near.length ? near : alike
}

/** How many characters the paths of two files share at their start. */
function nearness(a: Source, b: Source): number {
  if (a === b) return Number.MAX_SAFE_INTEGER
  const [own = "", other = ""] = [a.fileName, b.fileName]
  let length = 0
  while (length < own.length && own[length] === other[length]) length++
  return length
}

/** A file's own declaration comes first, and then that of the nearest folder. */
function nearestFirst(definitions: readonly Definition[], viewer: Source): Definition[] {
  const ranked = definitions.map(definition => {
    const { source } = definition.element
    return { definition, nearness: nearness(viewer, source), file: source.fileName ?? "" }
  })
  ranked.sort((a, b) => b.nearness - a.nearness || Number(a.file > b.file) - Number(a.file < b.file))
  return ranked.map(({ definition }) => definition)
}

/** An `expect` and its actuals are one declaration, so the whole program sees the same one of them. */
export function inProgram(declared: readonly Definition[], viewer: Source): Definition[] {
  const { edited = viewer } = viewer.program
  const groups = new Map<string, Definition[]>()
  for (const each of declared) append(groups, `${isMultiplatform(each)} ${matchKeyOf(each)}`, each)
  return [...groups.values()].flatMap(alike =>
    isMultiplatform(alike[0]) ? representatives(alike, edited) : withinReach(alike, edited),
  )
}

/** The declarations of a package as `viewer` sees them. A class of its own hides those of other modules. */
export function chosenAmong(declared: readonly Definition[], viewer: Source): readonly Definition[] {
  const isOwn = ({ element }: Definition): boolean => element.source === viewer
  if (declared.length < 2 || declared.every(each => isOwn(each) && !isMultiplatform(each))) return declared
  const chosen = inProgram(declared, viewer)
  const ownClasses = new Set(chosen.filter(each => isOwn(each) && isClassifier(each)).map(({ name }) => name))
  const isHidden = (each: Definition): boolean => isClassifier(each) && !isOwn(each) && ownClasses.has(each.name)
  return nearestFirst(
    chosen.filter(each => !isHidden(each)),
    viewer,
  )
}
