// The inherited members that a class can still override, with their signatures written out.

import { Rank } from "../language/completion/options"
import type { Request } from "../language/completion/request"
import { builtin, builtinName } from "../semantics/library/library"
import type { Element } from "../semantics/model/element"
import { isClassLike, parametersOf, receiverOf } from "../semantics/model/parts"
import { type Definition, definitionOf } from "../semantics/names/definitions"
import { type Member, membersOf, ownMembers } from "../semantics/names/members"
import { isAbstract, isOpenMember, overriddenBy } from "../semantics/names/overrides"
import { isHidden } from "../semantics/names/visibility"
import { directSupertypes } from "../semantics/types/hierarchy"
import { overrideHeader } from "../semantics/types/override-header"
import { typeOfAll } from "../semantics/types/type"
import { declaredType } from "../semantics/types/written"
import { isDeprecated } from "../ui/deprecation"
import { briefDetail, infoOn } from "./details"
import { indented, type Insertion, restOfLine } from "./edits"
import { AddedRank, asDeprecated, type List } from "./list"

/** What has been typed of an override. */
interface Start {
  readonly isSuspend: boolean
  /** `fun`, `val` or `var`. After a bare `override` there is none. */
  readonly keyword?: Element
}

function startAt({ kind, previous, region, from, element }: Request): Start | undefined {
  if (kind === "override" && previous) {
    const keyword = element.source.root.innermostAt(previous.from)
    return { keyword, isSuspend: !!keyword.parent?.has("suspend") }
  }
  // Modifiers that no declaration follows have no reliable tree.
  const modifiers = /[a-z ]*$/.exec(region.text(region.lineStart(from), from))?.[0].split(" ") ?? []
  return modifiers.includes("override") ? { isSuspend: modifiers.includes("suspend") } : undefined
}

function nameIn(declaration: Element): string {
  return declaration.child("VariableDefinition")?.text ?? ""
}

function keywordFor({ kind, element }: Definition): string {
  if (kind === "function") return "fun"
  return element.child("var") ? "var" : "val"
}

/** A `var` may override a `val`, and a constructor declares no functions. */
function canOverride(definition: Definition, { keyword }: Start, { kind }: Request): boolean {
  if (definition.kind !== "function" && definition.kind !== "property") return false
  const needed = keywordFor(definition)
  if (!keyword) return kind !== "parameter" || needed !== "fun"
  return keyword.text === needed || (keyword.text === "var" && needed === "val")
}

function givesValue({ definition }: Member): boolean {
  return definition.kind !== "function" || builtinName(declaredType(definition)) !== "Unit"
}

/** What follows the keyword. A result that goes without saying, or is not known, is left out. */
function headOf(member: Member): string {
  const head = overrideHeader(member).replace(/^.*?\b(fun|val|var) /, "")
  return head.replace(givesValue(member) ? /: …$/ : /: Unit$/, "")
}

function bodyFor(member: Member): string {
  const { element } = member.definition
  if (isAbstract(member.definition) || receiverOf(element)) return 'TODO("Not yet implemented")'
  const passed = parametersOf(element).map(each => (each.has("vararg") ? "*" : "") + nameIn(each))
  return `${givesValue(member) ? "return " : ""}super.${nameIn(element)}(${passed.join(", ")})`
}

function insertionFor(member: Member, { keyword, isSuspend }: Start, request: Request): Insertion {
  const { definition } = member
  const suspend = definition.element.has("suspend") && !isSuspend ? "suspend " : ""
  const lead = keyword ? "" : `${suspend}${keywordFor(definition)} `
  if (/^\s*[(:]/.test(restOfLine(request))) return { text: lead + nameIn(definition.element) }
  if (definition.kind !== "function") return { text: lead + headOf(member) }
  const body = bodyFor(member)
  return {
    text: indented(request, `${lead}${headOf(member)} {\n\t${body}\n}`),
    selected: body,
    addition: keyword && suspend ? { from: keyword.from, insert: suspend } : undefined,
  }
}

export function addOverrides(list: List): void {
  const { request } = list
  const start = startAt(request)
  const holder = (start?.keyword ?? request.element).closest(isClassLike)
  if (!start || !holder) return

  for (const member of membersOf(typeOfAll([...directSupertypes(holder), builtin("Any")]))) {
    const { definition } = member
    const { name, kind } = definition
    if (!request.wants(name) || !canOverride(definition, start, request) || !isOpenMember(definition)) continue
    if (isHidden(definition)) continue
    const namesakes = ownMembers(definitionOf(holder), name).filter(own => own.element !== start.keyword?.parent)
    if (namesakes.some(own => overriddenBy(own).includes(definition))) continue
    const type = kind === "function" ? "method" : kind
    const boost = isAbstract(definition) ? AddedRank.Expected : Rank.Member
    list.add({
      label: name,
      ...(isDeprecated(definition) ? asDeprecated(type) : { type, boost }),
      detail: briefDetail(definition),
      apply: nameIn(definition.element),
      write: () => insertionFor(member, start, request),
      info: infoOn(request.context, () => [definition]),
    })
  }
}
