// The inherited members that a class can still override, with their signatures written out.

import { type Element, isClassLike } from "../ast"
import { headerParts, identifier, indented, keywordOf, superAccess, Writer } from "../edits"
import { Rank } from "../language/completion/options"
import type { Request } from "../language/completion/request"
import {
  builtin,
  type Definition,
  definitionOf,
  deprecationOf,
  directSupertypes,
  isAbstract,
  isOpenMember,
  type Member,
  membersOf,
  overriddenBy,
  ownMembers,
  typeOfAll,
} from "../semantics"
import { emptyAt } from "../util/ranges"
import { briefDetail, infoOn } from "./details"
import { FixedRank, iconAndRank, type List } from "./list"
import { type Insertion, mayImport, restOfLine } from "./option"

/** What has been typed of an override. */
interface Start {
  readonly isSuspend: boolean
  /** Whether `override` is still to be written. */
  readonly isBare?: boolean
  /** `fun`, `val` or `var`. After a bare `override` there is none. */
  readonly keyword?: Element
}

function startAt({ kind, previous, region, from, element }: Request): Start | undefined {
  if (kind === "override" && previous) {
    const keyword = element.source.root.innermostAt(previous.from)
    return { keyword, isSuspend: !!keyword.parent?.has("suspend") }
  }
  if (kind === "classBody") return { isSuspend: false, isBare: true }
  // Modifiers that no declaration follows have no reliable tree.
  const modifiers = /[a-z ]*$/.exec(region.text(region.lineStart(from), from))?.[0].split(" ") ?? []
  return modifiers.includes("override") ? { isSuspend: modifiers.includes("suspend") } : undefined
}

/** A `var` may override a `val`, and a constructor declares no functions. */
function canOverride(definition: Definition, { keyword }: Start, { kind }: Request): boolean {
  if (definition.kind !== "function" && definition.kind !== "property") return false
  const needed = keywordOf(definition)
  if (!keyword) return kind !== "parameter" || needed !== "fun"
  return keyword.text === needed || (keyword.text === "var" && needed === "val")
}

function insertionFor(member: Member, start: Start, request: Request): Insertion {
  const { element, name } = member.definition
  const writer = new Writer(request.element, mayImport(request))
  const { keyword, signature, result, constraints } = headerParts(member, writer)
  const suspend = element.has("suspend") && !start.isSuspend ? "suspend " : ""
  const lead = start.keyword ? "" : `${start.isBare ? "override " : ""}${suspend}${keyword} `
  if (/^\s*[(:]/.test(restOfLine(request))) return { text: lead + identifier(name) }

  const givesValue = keyword !== "fun" || result !== "Unit"
  const header = lead + signature + (givesValue && result !== "…" ? `: ${result}` : "") + constraints
  const additions = writer.imports
  if (keyword !== "fun") return { text: header, additions }
  if (start.keyword && suspend) additions.push({ ...emptyAt(start.keyword.from), insert: suspend })
  const inherited = superAccess(member)
  const body = inherited ? (givesValue ? "return " : "") + inherited : 'TODO("Not yet implemented")'
  return {
    text: indented(request.element.source, request.from, `${header} {\n\t${body}\n}`),
    selected: body,
    additions,
  }
}

export function addOverrides(list: List): void {
  const { request } = list
  const start = startAt(request)
  const holder = (start?.keyword ?? request.element).closest(isClassLike)
  if (!start || !holder) return

  for (const member of membersOf(typeOfAll([...directSupertypes(holder), builtin("Any")]))) {
    const { definition } = member
    const { name } = definition
    if (!request.wants(name) || !canOverride(definition, start, request) || !isOpenMember(definition)) continue
    if (deprecationOf(definition, request.element) === "hidden") continue
    const namesakes = ownMembers(definitionOf(holder), name).filter(own => own.element !== start.keyword?.parent)
    if (namesakes.some(own => overriddenBy(own).includes(definition))) continue
    // A bare word is more often the start of a keyword: `in` for `init`, `f` for `fun`
    const usualRank = isAbstract(definition) ? FixedRank.Expected : Rank.Member
    const boost = start.isBare ? FixedRank.Other : usualRank
    list.add({
      label: name,
      ...iconAndRank(definition, boost),
      detail: briefDetail(definition),
      apply: identifier(name),
      write: () => insertionFor(member, start, request),
      info: infoOn(request.context, () => [definition]),
    })
  }
}
