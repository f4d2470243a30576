// The file's own words, where what they mean is not at hand: the `trace` of `LOGGER.trace()`

import { explicitReceiverOf } from "../ast"
import { identifier } from "../edits"
import { operandOf, type Request } from "../language/completion/request"
import {
  importedBy,
  importsOf,
  isFullyKnown,
  isSameClass,
  occurrenceAt,
  qualifierOf,
  selfType,
  typeOf,
} from "../semantics"
import { isNumber } from "../syntax/kinds"
import { isCapitalized } from "../syntax/readers"
import type { List } from "./list"
import { type Mention, mentionsNear } from "./relevance/mentions"
import type { Facts } from "./relevance/score"

/** How many words are looked up for one list, nearest first. */
const MaxLookups = 12

/** Whether the value or class before the dot may have any member at all. */
function hasUnknownMembers(request: Request): boolean {
  const operand = operandOf(request)
  if (!operand?.is("Expression")) return false
  const qualifier = qualifierOf(operand)
  if (!qualifier) return !isFullyKnown(typeOf(operand))
  return !!qualifier.definition && !isFullyKnown(selfType(qualifier.definition))
}

/** Whether a use has no declaration at hand. After a dot its receiver has to be of the same class as here: `16.dp` */
function isFromElsewhere(use: Mention, request: Request): boolean {
  const { source } = request.element
  const name = source.root.innermostAt(use.from)
  if (name.kind === "ArgumentName" || qualifierOf(name)) return false
  if (use.role === "member") {
    const [receiver, operand] = [explicitReceiverOf(name.parent), operandOf(request)]
    if (!receiver || !operand?.is("Expression") || !isSameClass(typeOf(receiver), typeOf(operand))) return false
  }
  return (occurrenceAt(source, use.from)?.definition?.kind ?? "import") === "import"
}

/** A word does not say what it names, so go by how it is written. */
function iconOf(name: string, { from, role }: Mention, { region }: Request): string {
  if (isCapitalized(name)) return /\p{Ll}/u.test(name) ? "class" : "constant"
  const isCalled = /^ ?[({]/.test(region.text(from + name.length, from + name.length + 2))
  if (role === "member") return isCalled ? "method" : "property"
  return isCalled ? "function" : "variable"
}

function isWanted(name: string, { kind, wants }: Request): boolean {
  return wants(name) && ((kind !== "type" && kind !== "annotation") || isCapitalized(name))
}

/** The use of each name that is nearest to the cursor, with or without a dot as the place has. The nearest is first. */
function nearestUses(request: Request, takes: (name: string) => boolean): [string, Mention][] {
  const role = request.kind === "member" ? "member" : "name"
  const distance = (mention: Mention): number => Math.abs(mention.from - request.from)
  const uses = [...mentionsNear(request).byName].flatMap(([name, mentions]): [string, Mention][] => {
    const inRole = takes(name) ? mentions.filter(mention => mention.role === role) : []
    return inRole.length ? [[name, inRole.reduce((a, b) => (distance(b) < distance(a) ? b : a))]] : []
  })
  return uses.sort(([, a], [, b]) => distance(a) - distance(b))
}

/** The uses that have no declaration at hand. A word that the file declares nearby is not looked up. */
function usesFromElsewhere(request: Request, takes: (name: string) => boolean): [string, Mention][] {
  const { byName } = mentionsNear(request)
  const isDeclared = (name: string): boolean => !!byName.get(name)?.some(({ role }) => role === "declaration")
  const uses = nearestUses(request, name => takes(name) && !isDeclared(name))
  return uses.slice(0, MaxLookups).filter(([, use]) => isFromElsewhere(use, request))
}

/** The imports that are not at hand and may be extensions, since the file never uses them without a dot. */
function importedExtensions(request: Request): string[] {
  const { byName } = mentionsNear(request)
  return importsOf(request.element.source).flatMap(item => {
    const { name = "" } = item
    const mentions = byName.get(name)
    const mayExtend = /^\p{Ll}/u.test(name) && (!mentions || mentions.some(({ role }) => role === "member"))
    return mayExtend && request.wants(name) && importedBy(item).some(({ kind }) => kind === "import") ? name : []
  })
}

/** Adds the words that the list does not have yet, so it has to come last. */
export function addWords(list: List): void {
  const { request } = list
  const listed = new Set(list.options.flatMap(({ label, importFrom }) => (importFrom ? [] : label)))
  const add = (label: string, type: string, facts: Facts): void => {
    if (!listed.has(label)) list.add({ label, apply: identifier(label), type, facts })
    listed.add(label)
  }

  const isAfterDot = request.kind === "member"
  const takesAny = isAfterDot && hasUnknownMembers(request)
  const takes = (name: string): boolean => !listed.has(name) && isWanted(name, request)
  const uses = takesAny ? nearestUses(request, takes) : usesFromElsewhere(request, takes)
  for (const [name, use] of uses) add(name, iconOf(name, use, request), { isWord: true })

  const operand = isAfterDot ? operandOf(request) : undefined
  if (!operand?.is("Expression")) return
  // A dot after a number is mostly for an extension.
  const isDoubtful = !takesAny && !isNumber(operand.node)
  for (const name of importedExtensions(request)) add(name, "function", { isWord: true, isDoubtful })
}
