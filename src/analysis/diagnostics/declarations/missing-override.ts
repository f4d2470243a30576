// Members that override without saying so.

import {
  argumentValueOf,
  hasAnnotation,
  parametersOf,
  supertypeEntriesOf,
  valOrVarOf,
  valueArgumentsOf,
} from "../../../ast"
import { addModifier, removeModifier, together } from "../../../edits"
import { error, type Fix } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { builtinName, type Definition, definitionOf, isOpenMember, type Member } from "../../../semantics"
import { defineKind, forNodes, type Rule } from "../kind"
import { knownBasesOf } from "./invalid-override"
import { classAround, memberNodes } from "./places"

const code = "missing-override"

const say = {
  MissingOverride: "'$1' hides a member of $2: mark it 'override'",
  HidesFinal: "$2 already has a '$1', which is not open: rename this one, or open that one and override it",
  HidesParameter: "$2 already has the property '$1': remove '$3' to just pass the value on, or override it",
  OpenAndOverride: "Make '$1' open in $2, and override it",
}

function openAndOverride(member: Definition, { definition: base, owner }: Member): Fix | undefined {
  const opening = addModifier(base, "open", member.element)
  const overriding = addModifier(member, "override", member.element)
  return opening && together([say.OpenAndOverride, member.name, owner.definition.name], opening, overriding)
}

/** Whether the inherited property gets the same value, and so can replace this one: class B(val a: Int) : A(a) */
function isPassedOn({ name, owner }: Definition): boolean {
  const given = supertypeEntriesOf(owner?.element).flatMap(valueArgumentsOf).map(argumentValueOf)
  return given.some(value => value?.kind === "VariableName" && value.name === name)
}

/** Only the JVM has these members of a map, so the compiler does not ask for `override` on them. */
function isPlatformDependent({ definition, owner }: Member): boolean {
  const takesValue = parametersOf(definition.element).length === 2
  return (
    /^(Mutable)?Map$/.test(builtinName(owner)) && takesValue && ["getOrDefault", "remove"].includes(definition.name)
  )
}

const check: Rule = declaration => {
  if (declaration.has("override") || !classAround(declaration)) return undefined
  // Under another name, a method may differ from one of Java's in its type arguments alone.
  if (hasAnnotation(declaration, "JvmName")) return undefined
  const member = definitionOf(declaration)
  const [base] = knownBasesOf(member)
  if (!base || isPlatformDependent(base) || !member.nameElement) return undefined
  const names = [member.name, base.owner.definition.name]
  const isOpen = isOpenMember(base.definition)
  const fix = isOpen ? addModifier(member, "override", declaration) : openAndOverride(member, base)
  const keyword = declaration.kind === "Parameter" ? valOrVarOf(declaration) : undefined
  const fixes = [
    declaration.has("private") ? undefined : fix,
    keyword && isPassedOn(member) ? removeModifier(keyword) : undefined,
  ]
  const ifFinal: Message = keyword ? [say.HidesParameter, ...names, keyword.name] : [say.HidesFinal, ...names]
  return error(code, member.nameElement, isOpen ? [say.MissingOverride, ...names] : ifFinal, ...fixes)
}

export const missingOverride = defineKind({ code, phrases: say, structureRules: forNodes(memberNodes, check) })
