// What a rename may miss.

import type { Message } from "../../report/message"
import {
  type Definition,
  fullEngine,
  isDamaged,
  occurrenceAt,
  type Snapshot,
  type Source,
  sourceOfFile,
} from "../../semantics"
import type { KotlinAnalysisConfig } from "../config"
import type { Name } from "../names/occurrences"
import { canBeNamedArgument, hasUnseenCode, isSeenFromOtherFiles, localScopeOf } from "../names/reach"
import * as phrases from "../phrases"
import { delegateReadingName, isSerialized, lookupsOf } from "./lookups"
import type { Subject } from "./subject"

type Place = Pick<Name, "source" | "from">

const MaxListedLines = 8

/** Whether a name whose meaning is not certain could mean `definition`. */
function couldMean({ element }: Name, definition: Definition): boolean {
  if (!element) return false
  if (element.is("ArgumentName")) return canBeNamedArgument(definition)
  if (element.is("PropertyName") && element.parent?.is("MemberExpression") && !definition.owner)
    return definition.isExtension
  return localScopeOf(definition)?.contains(element) ?? true
}

/** A line of another file comes with its name: 3, 4, Cart.kt:7 */
function placeOf({ source, from }: Place): string {
  const { number } = source.doc.lineAt(from)
  return source.file ? `${source.file.name}:${number}` : String(number)
}

function onLines(phrase: string, places: readonly Place[]): Message[] {
  const lines = [...new Set(places.map(placeOf))]
  const more = lines.length > MaxListedLines ? ", …" : ""
  return lines.length ? [[phrase, lines.slice(0, MaxListedLines).join(", ") + more]] : []
}

export function doubtsAbout(
  snapshot: Snapshot,
  { name, family, namesakes, uses }: Subject,
  config?: KotlinAnalysisConfig,
): Message[] {
  const [origin] = family
  const { source } = name
  const certain =
    snapshot.sourceAt(name.from, { ...fullEngine, certainOnly: true, isWhole: config?.wholeProgram }) ?? source
  const inCertainMode = ({ file }: Source): Source => (file ? sourceOfFile(certain.program, file) : certain)
  const isUncertain = (each: Name): boolean =>
    couldMean(each, origin) && !occurrenceAt(inCertainMode(each.source), each.from)?.definition
  const used = new Set(uses)
  const isReachable = (place: Place): boolean => place.source === source || place.source.file?.name !== undefined
  const reachable = namesakes.filter(isReachable)
  // A name that is resolved to another declaration, even by a guess, gets no warning.
  const unresolved = reachable.filter(each => !used.has(each) && !each.definition)

  const delegates = family.flatMap(each => delegateReadingName(each) ?? [])
  const lookups = localScopeOf(origin) && !origin.owner ? [] : lookupsOf(origin).filter(isReachable)

  const doubts = [
    ...onLines(phrases.LikelyUses, uses.filter(isUncertain)),
    ...onLines(phrases.PossibleUses, unresolved.filter(isUncertain)),
    ...onLines(phrases.ReadByDelegate, delegates),
    ...onLines(phrases.LookedUpByName, lookups),
  ]
  if (family.some(isSerialized)) doubts.push(phrases.Serialized)
  const scope = canBeNamedArgument(origin) ? undefined : localScopeOf(origin)
  const searched = scope ? [scope] : [source.root, ...reachable.map(each => each.source.root)]
  const isSeen = isSeenFromOtherFiles(origin)
  if (searched.some(isDamaged) || (isSeen && source.program.project?.mayHide(name.text)))
    doubts.push(phrases.BrokenCode)
  if (isSeen && hasUnseenCode(config)) doubts.push(phrases.OtherFiles)
  return doubts
}
