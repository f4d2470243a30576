// Names that mean nothing.

import { error, insertAt } from "../../../report/finding"
import { attempt } from "../../../semantics/calls/attempts"
import { type Candidate, candidatesFor } from "../../../semantics/calls/candidates"
import { select } from "../../../semantics/calls/selection"
import type { Site } from "../../../semantics/calls/sites"
import { type Found, groupsFor } from "../../../semantics/calls/tower"
import { isFullyKnown, mayHaveMore } from "../../../semantics/inference/certainty"
import { Fit } from "../../../semantics/inference/subtyping"
import type { Element } from "../../../semantics/model/element"
import { isClassLike, isScript, unwrap } from "../../../semantics/model/parts"
import { resolveTypeName } from "../../../semantics/names/classifiers"
import { type Definition, definitionOf, isClassifier, isExtension } from "../../../semantics/names/definitions"
import { levelsAt } from "../../../semantics/names/scopes"
import { selfType } from "../../../semantics/types/hierarchy"
import { spell } from "../../../semantics/types/render"
import { isStatementList } from "../../../syntax/kinds"
import type { Mistake, Rule } from "../codes"
import { addImport, didYouMean, nearNames } from "../fixes/spelling"
import * as say from "../phrases"

const packageRoots = /^(javax?|jdk|sun|com|org|net|io|kotlinx?|androidx?)$/

/** The names after the dots that follow an element: `b` and `c` for the `a` of a.b.c */
function namesAfter(element: Element): string[] {
  const names: string[] = []
  for (let outer = element.parent; outer?.kind === "MemberExpression"; outer = outer.parent) {
    if (outer.from !== element.from) break
    names.push(outer.child("PropertyName")?.name ?? "")
  }
  return names
}

/** Whether a name may start the full name of something in a package that is not at hand: javax.swing.JFrame */
function mayBePackage({ element, name, receiver, qualifier }: Site): boolean {
  if (receiver || qualifier?.definition) return false
  const following = namesAfter(element)
  if (!following.length || !/^[a-z]/.test(name)) return false
  return !!qualifier || packageRoots.test(name) || following.some(part => /^[A-Z]/.test(part))
}

/** The resolver does not see a variable that is declared after a label: a@ val b = 1 */
function followsLabelledDeclaration(name: Element): boolean {
  const declares = (statement: Element): boolean =>
    statement.from < name.from && unwrap(statement).kind === "StatementExpression"
  return !!name.closest(outer => isStatementList(outer.node) && outer.children.some(declares))
}

function foundAt(site: Site, name: string | undefined): Found[] {
  return [...groupsFor(site, name)].flatMap(group => (group === "gap" ? [] : group))
}

function suits(site: Site, definition: Definition): boolean {
  if (isExtension(definition) !== !!site.receiver) return false
  const candidates = candidatesFor({ definition, receiver: site.receiver }, site)
  return candidates.some(candidate => attempt(candidate, site).fit !== Fit.No)
}

/** Whether something of the right name is at hand on this receiver, if only of the wrong kind. */
function isMeant(site: Site, found: Found): boolean {
  if (found.takesReceiver) return false
  const asReference = { ...site, wants: "reference", arguments: undefined } as const
  const applies = (candidate: Candidate): boolean => attempt(candidate, asReference).fit === Fit.Yes
  return !isExtension(found.definition) || candidatesFor(found, asReference).some(applies)
}

/** For a name that exists, but is no value or cannot be called. */
function misused(site: Site, name: Element, namesake: Definition): Mistake {
  if (site.wants === "value") {
    const takesNothing = select({ ...site, wants: "call", arguments: [] }).attempts.length > 0
    const fix = takesNothing ? insertAt(name.to, "()") : undefined
    return error("not-callable", name, [say.NeedsCall, name.name], fix)
  }
  const phrase = namesake.kind === "interface" ? say.AbstractInstance : say.NotCallable
  return error("not-callable", name, [phrase, name.name])
}

/** The error for a site at which nothing of that name applies. */
export function unresolved(site: Site, name: Element): Mistake | undefined {
  const isScriptArgument = name.name === "args" && isScript(name.source)
  if (mayBePackage(site) || isScriptArgument || followsLabelledDeclaration(name)) return undefined
  const namesake = foundAt(site, site.name).find(found => isMeant(site, found))
  if (namesake) return site.wants === "reference" ? undefined : misused(site, name, namesake.definition)

  const visible = foundAt(site, undefined).map(({ definition }) => definition.name)
  const meant = nearNames(name.name, visible).find(each => select({ ...site, name: each }).attempts.length)
  const fixes = [addImport(name, definition => suits(site, definition)), didYouMean(name, meant)]
  const owner = site.receiver ?? site.qualifier?.type
  if (!owner) return error("unresolved-name", name, [say.Unresolved, name.name], ...fixes)
  return error("unresolved-member", name, [say.NoMember, spell(owner), name.name], ...fixes)
}

/** The compiler makes these up, one for each number of parameters. */
const functionInterface = /^K?(Suspend)?Function\d+$|^_$/

function isInSupertypes(element: Element, classLike: Element): boolean {
  return !!classLike.child("Supertypes")?.contains(element) && !element.closest(({ kind }) => kind === "ArgumentList")
}

/** A class sees the nested classes of its supertypes, and one of those may not be at hand. */
function mayBeInherited(name: Element): boolean {
  return !!name.closest(outer => {
    if (!isClassLike(outer) || isInSupertypes(name, outer)) return false
    return !isFullyKnown(selfType(definitionOf(outer)))
  })
}

function typeNamesAt(place: Element): string[] {
  const definitions = [...levelsAt(place)].flatMap(level => (level.kind === "receiver" ? [] : level.find()))
  return definitions.filter(isClassifier).map(({ name }) => name)
}

export const checkTypeName: Rule = element => {
  const { name, parent } = element
  const isInPath = parent?.kind === "QualifiedType" && (parent.from < element.from || /^[a-z]/.test(name))
  if (isInPath || functionInterface.test(name)) return undefined
  if (mayHaveMore(element, name) || resolveTypeName(element) || mayBeInherited(element)) return undefined
  const [meant] = nearNames(name, typeNamesAt(element))
  const fixes = [addImport(element, isClassifier), didYouMean(element, meant)]
  return error("unresolved-name", element, [say.Unresolved, name], ...fixes)
}
