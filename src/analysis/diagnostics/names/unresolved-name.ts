// A name with nothing before it that means nothing here. Often it is declared, but out of reach.

import {
  blockOf,
  classBodyOf,
  descendants,
  type Element,
  hasArrow,
  isClassLike,
  isCompanion,
  isFunctionLike,
  ofKind,
  parametersOf,
  tokenOf,
} from "../../../ast"
import { error, type FixOffer, replaceWith } from "../../../report/finding"
import { Add, ChangeTo } from "../../../report/phrases"
import { emptyAt } from "../../../report/ranges"
import type { Site } from "../../../semantics/calls/sites"
import { shapeOf } from "../../../semantics/inference/lambdas"
import { definitionOf } from "../../../semantics/names/definitions"
import { membersOf, ownMembers, staticMembers } from "../../../semantics/names/members"
import { nestedName } from "../../../semantics/types/render"
import { selfType } from "../../../semantics/types/type"
import { type Cause, withCause } from "../cause"
import { addModifier } from "../fixes/edits"
import { surround } from "../fixes/expressions"
import { importFixes } from "../fixes/imports"
import { didYouMean } from "../fixes/spelling"
import { defineKind, type Mistake } from "../kind"
import { absentReceiver, say as receivers } from "./absent-receiver"
import { otherValueNames } from "./habits"
import {
  classesOf,
  isMisspelt,
  makeProperty,
  missingImport,
  phrases as shared,
  plainParameterOf,
  spellingFixes,
  standsAlone,
  wouldResolve,
} from "./suggestions"

const code = "unresolved-name"

const say = {
  ...shared,
  ...receivers,
  Unresolved: "'$1' is not declared: declare it, import it or check its spelling",
  OnlyParameter: "'$1' is only a parameter of the constructor, so it is gone by now: write 'val' or 'var' before it",
  OfOuterClass: "'$1' belongs to an instance of $2, which a nested class lacks: declare $3 as 'inner'",
  OfInstance: "'$1' belongs to an instance of $2, and here there is none: get one, and use it before a dot",
  Unqualified: "'$1' belongs to $2: write '$2.$1'",
  DeclaredLater: "'$1' is declared only later, on line $2: move that above its first use",
  OutOfScope: "'$1' exists only inside the block on line $2: declare it before that block",
  OfOtherFunction: "'$1' exists only inside '$2': pass it to this function, or declare it outside both",
  NoIt: "'it' exists only in a lambda that takes exactly one parameter, and does not name it",
  NeedsKeyword: "'$1' is not declared: a new variable starts with 'val' or 'var'",
  OtherName: "Kotlin has no '$1': it is written '$2'",
  Declare: "Declare '$1' here",
}

export const unresolvedName = defineKind({ code, phrases: say })

export function undeclared(name: Element, fixes: FixOffer): Mistake {
  return error(code, name, [say.Unresolved, name.name], fixes)
}

function constructorParameter({ element, name }: Site): Cause | undefined {
  const owner = element.closest(isClassLike)
  const parameter = owner && plainParameterOf(owner, name)
  if (!parameter || !classBodyOf(owner)?.contains(element)) return undefined
  return { message: [say.OnlyParameter, name], fixes: [makeProperty(parameter, element)] }
}

function outerMember(site: Site): Cause | undefined {
  const nested = site.element.closest(isClassLike)
  const outer = nested?.parent?.closest(isClassLike)
  if (!nested || !outer || !wouldResolve(site, { receiver: selfType(definitionOf(outer)) })) return undefined
  const [inner, owner] = [nested, outer].map(definitionOf)
  if (inner.kind !== "class" || isCompanion(nested)) return { message: [say.OfInstance, site.name, owner.name] }
  return {
    message: [say.OfOuterClass, site.name, owner.name, inner.name],
    fixes: [addModifier(inner, "inner", nested)],
  }
}

const holdsLocals = ofKind("Block", "LambdaExpression", "ForStatement", "CatchClause")

function localOutOfReach({ element, name }: Site): Cause | undefined {
  const body = element.closest(isFunctionLike)
  const local = body && descendants(body, each => each.kind === "VariableDefinition" && each.name === name).at(0)
  const scope = local?.parent?.parent?.closest(holdsLocals)
  if (!local || !scope || !body.contains(scope) || local.parent?.contains(element)) return undefined
  const lineOf = ({ from }: Element): number => element.source.doc.lineAt(from).number
  if (!scope.contains(element)) return { message: [say.OutOfScope, name, lineOf(scope)] }
  return local.from > element.from ? { message: [say.DeclaredLater, name, lineOf(local)] } : undefined
}

function localElsewhere({ element, name, wants }: Site): Cause | undefined {
  const declares = (holder: Element): boolean =>
    [...parametersOf(holder), ...(blockOf(holder)?.all("VariableDeclaration") ?? [])].some(
      each => definitionOf(each).name === name,
    )
  const neighbours = element.closest(isFunctionLike)?.parent?.all("FunctionDeclaration") ?? []
  const holder = wants === "value" && neighbours.find(each => !each.contains(element) && declares(each))
  if (!holder) return undefined
  return { message: [say.OfOtherFunction, name, definitionOf(holder).name], isLikely: standsAlone(element) }
}

/** text.also { length } */
function memberOfIt(site: Site): Cause | undefined {
  const lambda = site.element.closest(({ kind }) => kind === "LambdaExpression")
  const [receiver, ...others] = (lambda && !hasArrow(lambda) && shapeOf(lambda).parameters) || []
  if (receiver?.kind !== "class" || others.length || !membersOf(receiver, site.name).length) return undefined
  return { message: [say.Unqualified, site.name, "it"], fixes: [surround(site.element, "it.", "", [Add, "it."])] }
}

function habit({ name }: Site, mark: Element): Cause | undefined {
  if (name === "it") return { message: say.NoIt }
  const other = otherValueNames[name]
  return other
    ? { message: [say.OtherName, name, other], fixes: [didYouMean(mark, other)], isLikely: standsAlone(mark) }
    : undefined
}

/** A member that is used as if it stood at the top level: RED for Color.RED */
function memberElsewhere({ element, name }: Site): Cause | undefined {
  const classes = classesOf(element.source)
  const holder = classes.find(each => staticMembers(each, name).length || ownMembers(each, name).length)
  if (!holder || holder.element.contains(element)) return undefined
  const className = nestedName(isCompanion(holder.element) ? (holder.owner ?? holder) : holder)
  const isLikely = standsAlone(element)
  if (holder.kind !== "object" && ownMembers(holder, name).length)
    return { message: [say.OfInstance, name, className], isLikely }
  const fix = surround(element, `${className}.`, "", [ChangeTo, `${className}.${name}`])
  return { message: [say.Unqualified, name, className], fixes: [fix], isLikely }
}

/** As in Python: count = 0 */
function firstAssignment({ element, name }: Site): Cause | undefined {
  const { parent, from } = element
  if (parent?.kind !== "AssignmentExpression" || parent.from !== from || !tokenOf(parent, "Equals")) return undefined
  const isUsedLater = (use: Element): boolean => use.kind === "VariableName" && use.name === name && use.from > from
  if (!descendants(parent.parent?.parent ?? parent, isUsedLater).length) return undefined
  const fix = replaceWith(emptyAt(from), "var ", [say.Declare, name])
  return { message: [say.NeedsKeyword, name], fixes: [fix] }
}

export function absentName(site: Site, name: Element): Mistake {
  const cause =
    habit(site, name) ??
    localOutOfReach(site) ??
    constructorParameter(site) ??
    outerMember(site) ??
    memberOfIt(site) ??
    absentReceiver(site) ??
    memberElsewhere(site) ??
    missingImport(name) ??
    firstAssignment(site) ??
    localElsewhere(site)
  const mistake = undeclared(name, () => [...importFixes(name), ...spellingFixes(site, name)])
  return withCause({ ...mistake, isLikely: () => isMisspelt(site) }, cause)
}
