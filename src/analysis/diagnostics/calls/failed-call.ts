// Finds the calls, names and operators that no declaration suits, and passes each to the kind that tells why.

import { error, explained } from "../../../report/finding"
import type { Message } from "../../../report/message"
import type { Attempt } from "../../../semantics/calls/attempts"
import { qualifierOf } from "../../../semantics/calls/qualifiers"
import { select, type Selection, selectionOf } from "../../../semantics/calls/selection"
import { type Argument, argumentsIn, type Site } from "../../../semantics/calls/sites"
import { mayHaveExtension, mayHaveMore } from "../../../semantics/inference/certainty"
import { typeOf } from "../../../semantics/inference/expressions"
import type { Element } from "../../../semantics/model/element"
import { calledName } from "../../../semantics/model/expressions"
import { resolveTypeName } from "../../../semantics/names/classifiers"
import { isExtension } from "../../../semantics/names/definitions"
import { siteElementOf } from "../../../semantics/references"
import { spell } from "../../../semantics/types/render"
import { classType, type Type, unknown } from "../../../semantics/types/type"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { invisibleAccess } from "../names/invisible-member"
import { unresolvedSite } from "../names/unresolved-site"
import { unsafeAccess } from "../values/unsafe-call"
import { markOf } from "./marks"
import { absentOperator } from "./missing-operator"
import { Nearness, nearestOf, nearness } from "./nearness"
import { parameterListOf, wrongArgument } from "./wrong-arguments"

const say = {
  NoOverload: "No '$1' takes ($2)",
  FewOverloads: "No '$1' takes ($2): it takes one of $3",
  WrongOperands: "'$1' does not work on $2 and $3: convert one of them",
}

function explain(site: Site, failure: Attempt): Mistake | undefined {
  // A missing argument may be why the others have slipped out of place.
  const problem = failure.problems.find(({ kind }) => kind !== "mismatch") ?? failure.problems[0]
  if (problem.kind === "nullableReceiver") return unsafeAccess(site, failure)
  return problem.kind === "invisible" ? invisibleAccess(site, failure) : wrongArgument(site, failure, problem)
}

const typeOfArgument = ({ value, type }: Argument): Type => (value ? typeOf(value) : (type ?? unknown))

const MaxListedOverloads = 3

function whatIsTaken(site: Site, given: string, nearest: readonly Attempt[]): Message | undefined {
  const { element, receiver, name } = site
  const isOperator = site.needs === "operator" && element.kind !== "IndexExpression" && name !== "contains"
  if (isOperator && receiver) return [say.WrongOperands, markOf(element).text, spell(receiver), given]
  const lists = [...new Set(nearest.map(parameterListOf))]
  return lists.length > MaxListedOverloads ? undefined : [say.FewOverloads, name, given, lists.join(", ")]
}

function explainOverloads(site: Site, nearest: readonly Attempt[]): Mistake | undefined {
  const mark = markOf(site.element)
  const explanations = nearest.flatMap(failure => explain(site, failure) ?? [])
  if (nearness(nearest[0]) === Nearness.OutOfReach) return explanations[0]
  // The compiler marks the name or an argument, by rules of its own. On one line it makes no difference.
  const line = site.element.source.doc.lineAt(mark.from)
  if (explanations.some(({ from }) => from < line.from || from > line.to)) return undefined
  if (explanations.every(({ code }) => code === "unsafe-call")) return explanations[0]
  if (nearest.every(({ problems }) => problems[0].kind === "typeArguments")) return explanations[0]

  const hasWrongTypes = nearness(nearest[0]) === Nearness.WrongTypes
  const types = (site.arguments ?? []).map(typeOfArgument)
  const given = types.map(spell).join(", ")
  const mistake = error(hasWrongTypes ? "type-mismatch" : "wrong-arguments", mark, [say.NoOverload, site.name, given])
  const likeliest = hasWrongTypes ? likeliestOf(site, nearest) : undefined
  if (!likeliest) return explained(mistake, whatIsTaken(site, given, nearest))
  // With a value that is not null one of them would do, so that is the whole cause: 1 + a
  const cause = types.some(type => type.nullable) ? likeliest.message : whatIsTaken(site, given, nearest)
  return explained({ ...mistake, fixes: likeliest.fixes }, cause)
}

/** What would be said of the overload that is most likely meant: that whose parameters are most like the other values. */
function likeliestOf(site: Site, nearest: readonly Attempt[]): Mistake | undefined {
  const plainName = (type: Type): string => spell({ ...type, nullable: false })
  const given = (site.arguments ?? []).map(typeOfArgument)
  const likeness = ({ signature, problems }: Attempt): number => {
    const wanted = signature.parameters.map(({ type }) => plainName(type))
    const same = wanted.filter((name, index) => given[index] && name === plainName(given[index]))
    const likeReceiver = wanted.filter(name => site.receiver && name === plainName(site.receiver))
    return 2 * same.length + likeReceiver.length - problems.length
  }
  return explain(
    site,
    nearest.reduce((best, each) => (likeness(each) > likeness(best) ? each : best)),
  )
}

/** No extension in another file is going to stand in for a member property: val String?.length */
function isUnsafePropertyAccess(site: Site, [failure]: readonly Attempt[]): boolean {
  const isMember = !!failure?.owner && !isExtension(failure.definition)
  return isMember && site.wants === "value" && !!site.receiver && failure.problems[0].kind === "nullableReceiver"
}

function judge({ site, failures, hasFailed }: Selection): Mistake | undefined {
  if (!site || !hasFailed) return undefined
  const isOwnMatter = !!site.constructs || isUnsafePropertyAccess(site, failures)
  const mayBeElsewhere = site.receiver ? mayHaveExtension : mayHaveMore
  if (!isOwnMatter && mayBeElsewhere(site.element, site.name)) return undefined
  const nearest = nearestOf(failures)
  if (site.wants === "reference" && failures.length) {
    const isHidden = failures.length === 1 && failures[0].problems.every(({ kind }) => kind === "invisible")
    return isHidden ? invisibleAccess(site, failures[0]) : undefined
  }
  if (nearest.length) return nearest.length === 1 ? explain(site, nearest[0]) : explainOverloads(site, nearest)
  if (site.constructs) return undefined
  const name = calledName(site.element)
  return name ? unresolvedSite(site, name) : absentOperator(site)
}

/** Whether an element is a site of its own, and neither the name in a call nor that of a class or a package. */
function isOwnSite(element: Element): boolean {
  if (element.kind === "CallExpression") return !qualifierOf(element)
  const name = calledName(element)
  return !name || siteElementOf(name) === element
}

const checkSite: Rule = element => {
  if (!isOwnSite(element)) return undefined
  const selection = selectionOf(element)
  return selection.hasFailed && !qualifierOf(element) ? judge(selection) : undefined
}

/** An annotation calls a constructor, with or without brackets: @Deprecated */
const checkAnnotation: Rule = annotation => {
  const { children } = annotation
  return children.flatMap((name, index) => {
    const next = children.at(index + 1)
    const isLastName = name.kind === "AnnotationName" && next?.kind !== "." && next?.kind !== "TypeArguments"
    const definition = isLastName ? resolveTypeName(name) : undefined
    if (definition?.kind !== "class" || !definition.element.has("annotation")) return []
    const given = argumentsIn(next?.kind === "ArgumentList" ? next : undefined)
    const call = { element: name, name: name.name, wants: "call", arguments: given } as const
    return judge(select({ ...call, constructs: classType(definition) })) ?? []
  })
}

const siteNodes = [
  ...([
    "VariableName",
    "MemberExpression",
    "CallExpression",
    "CallableReference",
    "ConstructorCall",
    "EnumEntry",
  ] as const),
  ...([
    "IndexExpression",
    "PrefixExpression",
    "PostfixExpression",
    "BinaryExpression",
    "AssignmentExpression",
  ] as const),
]

export const failedCall = defineKind({
  code: "wrong-arguments",
  phrases: say,
  rules: { ...forNodes(siteNodes, checkSite), ...forNodes(["Annotation", "FileAnnotation"], checkAnnotation) },
})
