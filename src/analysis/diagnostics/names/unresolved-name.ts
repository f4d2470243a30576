// An unresolved name without a receiver. Often it is declared, but out of reach.

import {
  blockOf,
  classBodyOf,
  declarationsIn,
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
import { addModifier, statementOf, surround, Writer } from "../../../edits"
import { replaceWith } from "../../../report/finding"
import { Add, ChangeTo } from "../../../report/phrases"
import {
  definitionOf,
  membersOf,
  nestedName,
  ownMembers,
  selfType,
  shapeOf,
  type Site,
  staticMembers,
} from "../../../semantics"
import { emptyAt } from "../../../util/ranges"
import { type Cause, weak, withCause } from "../cause"
import { didYouMean } from "../fixes/spelling"
import { defineKind, type Mistake } from "../kind"
import { absentReceiver, say as receivers } from "./absent-receiver"
import { otherValueNames } from "./habits"
import {
  absence,
  classesOf,
  isSearchable,
  makeProperty,
  missingImport,
  phrases as shared,
  plainParameterOf,
  wouldResolve,
} from "./suggestions"
import { isTypoOf } from "./typos"

const code = "unresolved-name"

export const say = {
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

const declaresLocals = ofKind("Block", "LambdaExpression", "ForStatement", "CatchClause")

function localOutOfReach({ element, name }: Site): Cause | undefined {
  const body = element.closest(isFunctionLike)
  const local = body && descendants(body, each => each.kind === "VariableDefinition" && each.name === name).at(0)
  const scope = local?.closest(declaresLocals)
  if (!local || !scope || !body.contains(scope) || local.parent?.contains(element)) return undefined
  const lineOf = ({ from }: Element): number => element.source.doc.lineAt(from).number
  if (!scope.contains(element)) return { message: [say.OutOfScope, name, lineOf(scope)] }
  return local.from > element.from ? { message: [say.DeclaredLater, name, lineOf(local)] } : undefined
}

function localElsewhere({ element, name, wants }: Site): Cause | undefined {
  if (!isSearchable(element.source)) return undefined
  const declares = (holder: Element): boolean =>
    [...parametersOf(holder), ...declarationsIn(blockOf(holder))].some(each => definitionOf(each).name === name)
  const neighbours = declarationsIn(element.closest(isFunctionLike)?.parent).filter(isFunctionLike)
  const holder = wants === "value" && neighbours.find(each => !each.contains(element) && declares(each))
  return holder ? { message: [say.OfOtherFunction, name, definitionOf(holder).name] } : undefined
}

/** text.also { length } */
function memberOfIt(site: Site): Cause | undefined {
  const lambda = site.element.closest(({ kind }) => kind === "LambdaExpression")
  const [receiver, ...others] = (lambda && !hasArrow(lambda) && shapeOf(lambda).parameters) || []
  if (receiver?.kind !== "class" || others.length || !membersOf(receiver, site.name).length) return undefined
  return { message: [say.Unqualified, site.name, "it"], fixes: [surround(site.element, "it.", "", [Add, "it."])] }
}

function foreignName({ name }: Site, mark: Element): Cause | undefined {
  if (name === "it") return { message: say.NoIt }
  const keyword = ["true", "false", "null", "this"].find(each => isTypoOf(name, each))
  const other = keyword ?? otherValueNames[name]
  if (!other) return undefined
  return { message: [say.OtherName, name, other], fixes: [didYouMean(mark, other)], isWeak: !keyword }
}

/** A member that is used as if it stood at the top level: RED for Color.RED */
function memberElsewhere({ element, name }: Site): Cause | undefined {
  const classes = classesOf(element.source)
  const holder = classes.find(each => staticMembers(each, name).length || ownMembers(each, name).length)
  if (!holder || holder.element.contains(element)) return undefined
  const named = isCompanion(holder.element) ? (holder.owner ?? holder) : holder
  const className = nestedName(named)
  if (holder.kind !== "object" && ownMembers(holder, name).length) return { message: [say.OfInstance, name, className] }
  const path = new Writer(element).path(named)
  const fix = surround(element, `${path}.`, "", [ChangeTo, `${path}.${name}`])
  return { message: [say.Unqualified, name, className], fixes: [fix] }
}

/** As in Python: count = 0 */
function firstAssignment({ element, name }: Site): Cause | undefined {
  const { parent, from } = element
  if (parent?.kind !== "AssignmentExpression" || parent.from !== from || !tokenOf(parent, "Equals")) return undefined
  const isUsedLater = (use: Element): boolean => use.kind === "VariableName" && use.name === name && use.from > from
  if (!descendants(statementOf(parent)?.parent ?? parent, isUsedLater).length) return undefined
  const fix = replaceWith(emptyAt(from), "var ", [say.Declare, name])
  return { message: [say.NeedsKeyword, name], fixes: [fix] }
}

export function absentName(site: Site, name: Element): Mistake {
  const cause =
    foreignName(site, name) ??
    localOutOfReach(site) ??
    constructorParameter(site) ??
    outerMember(site) ??
    memberOfIt(site) ??
    absentReceiver(site) ??
    weak(memberElsewhere(site)) ??
    missingImport(name) ??
    weak(firstAssignment(site) ?? localElsewhere(site))
  return withCause(absence(code, site, name, [say.Unresolved, name.name]), cause)
}
