// The inherited members that a class can still override, with their signatures written out.

import type { Completion } from "@codemirror/autocomplete"
import { brief, isDeprecated, Rank } from "../language/completion/options"
import type { Request } from "../language/completion/request"
import { builtin, builtinName } from "../semantics/library/library"
import type { Element } from "../semantics/model/element"
import { annotatedType, isClassLike, parametersOf, receiverOf } from "../semantics/model/parts"
import { definitionOf, isFromLibrary } from "../semantics/names/definitions"
import { type Member, membersOf, ownMembers } from "../semantics/names/members"
import { isAbstract, isOpenMember, overriddenBy } from "../semantics/names/overrides"
import { directSupertypes } from "../semantics/types/hierarchy"
import { render, spell } from "../semantics/types/render"
import { argumentsOf, substitute } from "../semantics/types/type"
import { declaredType } from "../semantics/types/written"
import { is } from "../syntax/nodes"
import { restOfLine, writeLines } from "./edits"
import { AddedRank, type List, spaced } from "./list"

/** A part of a member as its author wrote it, with the type arguments that the subclass gives. */
function inSubclass({ owner, definition }: Member, part: Element | undefined): string {
  const given = new Map([...argumentsOf(owner)].map(([{ name }, type]) => [name, spell(type)]))
  const text = part?.text.replace(/[\p{L}\p{Nd}_]+/gu, word => given.get(word) ?? word).replaceAll("??", "?") ?? ""
  return isFromLibrary(definition) ? spaced(text) : text.replace(/\s+/g, " ")
}

/** Empty for a function that gives `Unit`. */
function resultOf(member: Member): string {
  const { definition, owner } = member
  const type = declaredType(definition)
  if (definition.kind === "function" && builtinName(type) === "Unit") return ""
  return inSubclass(member, annotatedType(definition.element)) || (render(substitute(type, argumentsOf(owner))) ?? "")
}

function nameIn(declaration: Element): string {
  return declaration.child("VariableDefinition")?.text ?? ""
}

/** What follows the name. An override may not repeat default values. */
function signatureOf(member: Member): string {
  const { element, kind } = member.definition
  const parameters = parametersOf(element).map(
    each => `${each.has("vararg") ? "vararg " : ""}${nameIn(each)}: ${inSubclass(member, annotatedType(each))}`,
  )
  const result = resultOf(member)
  return (kind === "function" ? `(${parameters.join(", ")})` : "") + (result && `: ${result}`)
}

function headOf(member: Member): string {
  const { element } = member.definition
  const typeParameters = inSubclass(member, element.child("TypeParameters"))
  const receiver = inSubclass(member, receiverOf(element))
  return (typeParameters && `${typeParameters} `) + (receiver && `${receiver}.`) + nameIn(element) + signatureOf(member)
}

function bodyFor(member: Member): string {
  const { element } = member.definition
  if (isAbstract(member.definition) || receiverOf(element)) return 'TODO("Not yet implemented")'
  const passed = parametersOf(element).map(each => (each.has("vararg") ? "*" : "") + nameIn(each))
  return `${resultOf(member) && "return "}super.${nameIn(element)}(${passed.join(", ")})`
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
      detail: brief(signatureOf(member)),
      apply: applyFor(member, request, declaration),
      boost: isDeprecated(definition) ? Rank.Deprecated : rank,
    })
  }
}
