// Finds the calls, names and operators that no declaration suits, and passes each to the kind that tells why.

import { calledName, descendants, type Element, functionBodyOf, siteElementOf } from "../../../ast"
import {
  argumentsIn,
  type Attempt,
  classType,
  deprecationOf,
  hasUnseenStarImport,
  isFromLibrary,
  lookUp,
  qualifierOf,
  resolveTypeName,
  select,
  type Selection,
  selectionOf,
  type Site,
} from "../../../semantics"
import { type Cause, withCause, withFixes } from "../cause"
import { declared, extended, extendedForNull, unless } from "../degree"
import { operatorImportFixes } from "../fixes/imports"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { invisibleAccess } from "../names/invisible-member"
import { wouldResolve } from "../names/suggestions"
import { unresolvedSite } from "../names/unresolved-site"
import { unsafeAccess } from "../values/unsafe-call"
import { unopened } from "../values/wrappers"
import { say as foreign, foreignCall } from "./foreign-calls"
import { absentOperator } from "./missing-operator"
import { nearestOf } from "./nearness"
import { asOperation, noneSuits } from "./no-overload"
import { namedInJava, wrongArgument } from "./wrong-arguments"
import { wrongReference } from "./wrong-reference"

function explain(site: Site, failure: Attempt): Mistake | undefined {
  // A missing argument may have shifted the others, so a mismatch of types is reported last.
  const problem = failure.problems.find(({ kind }) => kind !== "mismatch") ?? failure.problems[0]
  if (problem.kind === "nullableReceiver") return unsafeAccess(site, failure)
  return problem.kind === "invisible" ? invisibleAccess(site, failure) : wrongArgument(site, failure, problem)
}

function explainNearest(site: Site, nearest: readonly Attempt[]): Mistake | undefined {
  // A variable that is declared twice has an error of its own, and gets no smart casts.
  if (new Set(nearest.map(({ definition }) => definition).filter(({ kind }) => kind === "variable")).size > 1)
    return undefined
  const misses = nearest.map(failure => ({ failure, mistake: explain(site, failure) }))
  const mistake = namedInJava(site, nearest) ?? (misses.length === 1 ? misses[0].mistake : noneSuits(site, misses))
  return mistake && asOperation(site, mistake)
}

/** Whether a member property is read from what may be null. */
function isUnsafePropertyAccess(site: Site, [failure]: readonly Attempt[]): boolean {
  const isMember = !!failure?.owner && !failure.definition.isExtension
  return isMember && site.wants === "value" && !!site.receiver && failure.problems[0].kind === "nullableReceiver"
}

function explainAbsence(site: Site): Mistake | undefined {
  if (site.constructs) return undefined
  // A property is passed over if its getter is hidden, though it can still be assigned.
  if (
    site.wants === "value" &&
    lookUp(site)
      .flat()
      .some(({ definition }) => deprecationOf(definition, site.element) === "hidden")
  )
    return undefined
  const name = calledName(site.element)
  return name ? unresolvedSite(site, name) : absentOperator(site)
}

function wrappedReceiver(site: Site): Cause | undefined {
  const { receiver, receiverElement } = site
  return receiver && unopened(receiverElement, receiver, held => wouldResolve(site, { receiver: held }))
}

/** Whether a failed call is likely to mean an overload that is declared in another file. */
function suggestsOverload({ element, name, arguments: given = [] }: Site, failure: Attempt): boolean {
  const { definition, signature, problems } = failure
  if (problems[0].kind === "nullableReceiver") return false
  // A package that is imported whole often overloads the library's functions for its own types.
  if (isFromLibrary(definition) && hasUnseenStarImport(element.source)) return true
  // A lambda that nothing takes is the sign of a builder: Module { }, copy { }
  const hasStrayLambda =
    given.some(({ isLast }) => isLast) && !signature.parameters.some(({ type }) => type.kind === "function")
  // A function that calls its own name often hands on to an overload: fun parse(a: String) = parse(a, 0)
  const body = functionBodyOf(signature.element)
  const handsOn = body && descendants(body, part => part.is("CallExpression") && calledName(part)?.name === name).length
  return hasStrayLambda || !!handsOn
}

function explainFailure(site: Site, failures: readonly Attempt[]): Mistake | undefined {
  if (site.wants === "reference" && failures.length) return wrongReference(site, failures)
  const nearest = nearestOf(failures)
  let mistake = nearest.length ? explainNearest(site, nearest) : explainAbsence(site)
  if (!mistake) return undefined
  // An extension that suits may only lack its import. An absent name has that fix already.
  if (nearest.length || !calledName(site.element)) mistake = withFixes(mistake, () => operatorImportFixes(site))
  if (nearest.some(failure => suggestsOverload(site, failure))) mistake = { ...mistake, evidence: "weak" }
  const meansLibrary = nearest.every(({ definition }) => isFromLibrary(definition))
  return withCause(mistake, (meansLibrary ? foreignCall(site) : undefined) ?? wrappedReceiver(site))
}

function mistakeIn({ site, failures, hasFailed }: Selection): Mistake | undefined {
  if (!site || !hasFailed) return undefined
  if (site.constructs) return explainFailure(site, failures)
  const hasReceiver = site.receiver ?? site.qualifier?.definition
  const excuse = isUnsafePropertyAccess(site, failures) ? extendedForNull : hasReceiver ? extended : declared
  return unless(excuse(site.element, site.name), () => explainFailure(site, failures))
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
  return selection.hasFailed && !qualifierOf(element) ? mistakeIn(selection) : undefined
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
    return mistakeIn(select({ ...call, constructs: classType(definition) })) ?? []
  })
}

const namedSites = [
  "VariableName",
  "MemberExpression",
  "CallExpression",
  "CallableReference",
  "ConstructorCall",
  "EnumEntry",
] as const

const operators = [
  "IndexExpression",
  "PrefixExpression",
  "PostfixExpression",
  "BinaryExpression",
  "AssignmentExpression",
] as const

export const failedCall = defineKind({
  code: "wrong-arguments",
  phrases: foreign,
  rules: {
    ...forNodes([...namedSites, ...operators], checkSite),
    ...forNodes(["Annotation", "FileAnnotation"], checkAnnotation),
  },
})
