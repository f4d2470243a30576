// A function is passed where one with other parameters is expected: listOf(1).map(::parse)

import { error } from "../../../report/finding"
import type { Attempt } from "../../../semantics/calls/attempts"
import { selectionOf } from "../../../semantics/calls/selection"
import type { Site } from "../../../semantics/calls/sites"
import type { Element } from "../../../semantics/model/element"
import { spell } from "../../../semantics/types/render"
import { mentions, type Type, unknown } from "../../../semantics/types/type"
import { defineKind, type Mistake } from "../kind"
import { invisibleAccess } from "../names/invisible-member"
import { markOf } from "./marks"
import { parameterListOf } from "./wrong-arguments"

const code = "type-mismatch"

const say = {
  WrongReference: "'$1' takes $2, but here it would be called with ($3): use a lambda that passes what it needs",
}

export const unsuitableReference = defineKind({ code, phrases: say })

/** A reference to any other function may be adapted to what is expected, in many ways. */
function isRigid({ definition, signature, owner }: Attempt): boolean {
  const { typeParameters, receiver, parameters } = signature
  const isPlain = definition.kind === "function" && !owner && !receiver && !typeParameters.length
  return isPlain && parameters.every(({ hasDefault, isVararg }) => !hasDefault && !isVararg)
}

/** Whether it is passed to a parameter that is declared with a function type, and not to one that takes any. */
function isPassedAsFunction(reference: Element): boolean {
  const call = reference.parent?.kind === "ArgumentList" ? reference.parent.parent : undefined
  const [attempt, ...rivals] = call ? selectionOf(call).attempts : []
  const type = attempt?.bindings.find(({ argument }) => argument.value === reference)?.parameter.type
  return !rivals.length && type?.kind === "function" && !type.hasContext
}

const isUnsettled = (part: Type): boolean => part.kind !== "class" || !!part.loose

export function wrongReference(site: Site, [failure, ...others]: readonly Attempt[]): Mistake | undefined {
  if (others.length) return undefined
  if (failure.problems.every(({ kind }) => kind === "invisible")) return invisibleAccess(site, failure)
  const inputs = site.arguments?.map(({ type = unknown }) => type)
  if (!inputs || site.receiver || site.qualifier || !isRigid(failure) || !isPassedAsFunction(site.element))
    return undefined
  if (inputs.some(type => mentions(type, isUnsettled))) return undefined
  const given = inputs.map(spell).join(", ")
  return error(code, markOf(site.element), [say.WrongReference, site.name, parameterListOf(failure), given])
}
