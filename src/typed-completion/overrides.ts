// The inherited members that a class can still override, with their signatures written out.

import type { Completion } from "@codemirror/autocomplete"
import { Rank } from "../language/completion/options"
import type { Request } from "../language/completion/request"
import { builtin, builtinName } from "../semantics/library/library"
import type { Element } from "../semantics/model/element"
import { isClassLike, parametersOf, receiverOf } from "../semantics/model/parts"
import { definitionOf } from "../semantics/names/definitions"
import { type Member, membersOf, ownMembers } from "../semantics/names/members"
import { isAbstract, isOpenMember, overriddenBy } from "../semantics/names/overrides"
import { directSupertypes } from "../semantics/types/hierarchy"
import { overrideHeader } from "../semantics/types/override-header"
import { declaredType } from "../semantics/types/written"
import { is } from "../syntax/nodes"
import { restOfLine, writeLines } from "./edits"
import { AddedRank, briefDetail, isDeprecated, type List } from "./list"

function nameIn(declaration: Element): string {
  return declaration.child("VariableDefinition")?.text ?? ""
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

function applyFor(member: Member, request: Request, declaration: Element): Completion["apply"] {
  const { element, kind } = member.definition
  if (/^\s*[(:]/.test(restOfLine(request))) return nameIn(element)
  if (kind !== "function") return headOf(member)
  const body = bodyFor(member)
  const lacksSuspend = element.has("suspend") && !declaration.has("suspend")
  const changes = lacksSuspend ? { from: request.previous?.from ?? declaration.from, insert: "suspend " } : []
  return writeLines(request, `${headOf(member)} {\n\t${body}\n}`, body, changes)
}

export function addOverrides(list: List): void {
  const { request } = list
  const { previous, element, wants } = request
  const declaration = previous?.parent && element.source.root.elementOf(previous.parent)
  const holder = declaration?.closest(isClassLike)
  if (!declaration || !holder) return

  const kind = is(previous, "fun") ? "function" : "property"
  for (const member of membersOf({ kind: "intersection", parts: [...directSupertypes(holder), builtin("Any")] })) {
    const { definition } = member
    const { name } = definition
    const needsSetter = is(previous, "val") && definition.element.child("var")
    if (definition.kind !== kind || !wants(name) || !isOpenMember(definition) || needsSetter) continue
    const namesakes = ownMembers(definitionOf(holder), name).filter(own => own.element !== declaration)
    if (namesakes.some(own => overriddenBy(own).includes(definition))) continue
    const rank = isAbstract(definition) ? AddedRank.Expected : Rank.Member
    list.add({
      label: name,
      type: kind === "function" ? "method" : kind,
      detail: briefDetail(definition),
      apply: applyFor(member, request, declaration),
      boost: isDeprecated(definition) ? AddedRank.Deprecated : rank,
    })
  }
}
