// What a name that means nothing may have been meant to be.

import { classBodyOf, declaredNameOf, declaresProperty, type Element, isIncrement, parametersOf } from "../../../ast"
import { type Fix, replaceWith } from "../../../report/finding"
import { emptyAt } from "../../../report/ranges"
import { select } from "../../../semantics/calls/selection"
import type { Site } from "../../../semantics/calls/sites"
import { type Found, groupsFor } from "../../../semantics/calls/tower"
import { cached } from "../../../semantics/model/memo"
import type { Source } from "../../../semantics/model/program"
import { isScript } from "../../../semantics/model/program"
import { declaredIn } from "../../../semantics/names/declarations"
import { type Definition, isClass } from "../../../semantics/names/definitions"
import { packageOf } from "../../../semantics/names/imports"
import { hasUnseenStarImport } from "../../../semantics/inference/certainty"
import { importsFor } from "../../../typed-completion/importables"
import type { Cause } from "../cause"
import { didYouMean, nearNames } from "../fixes/spelling"
import { isSlipFor } from "./slips"

export const phrases = {
  NeedsImport: "'$1' has to be imported first: add 'import $2' at the top",
  MakeProperty: "Make '$1' a property with '$2'",
}

/** Whether a file shows no sign of a project or a host around it, which could declare names of any sort. */
export function standsAlone({ source }: Element): boolean {
  return !packageOf(source) && !isScript(source) && !hasUnseenStarImport(source)
}

export function missingImport(name: Element): Cause | undefined {
  const [path] = importsFor(name)
  if (!path) return undefined
  // A project seldom takes a name of Kotlin's own libraries, and often one of Java's.
  return { message: [phrases.NeedsImport, name.name, path], isLikely: path.startsWith("kotlin") || standsAlone(name) }
}

const MaxSuggestions = 3

export function foundAt(site: Site, name: string | undefined): Found[] {
  return [...groupsFor(site, name)].flatMap(group => (group === "gap" ? [] : group))
}

/** Whether something would suit the site, with `changes` made to it. */
export function wouldResolve(site: Site, changes: Partial<Site>): boolean {
  return select({ ...site, ...changes }).attempts.length > 0
}

/** Whether the site's name is a slip for one that would suit. */
export function isMisspelt(site: Site): boolean {
  const isMeant = (name: string): boolean => isSlipFor(site.name, name) && !select({ ...site, name }).hasFailed
  return foundAt(site, undefined).some(({ definition }) => isMeant(definition.name))
}

export function spellingFixes(site: Site, name: Element): (Fix | undefined)[] {
  const visible = foundAt(site, undefined).map(({ definition }) => definition.name)
  const meant = nearNames(name.name, visible, each => wouldResolve(site, { name: each }))
  return meant.slice(0, MaxSuggestions).map(each => didYouMean(name, each))
}

/** The classes at the top of a file, and those directly in them. */
export const classesOf = cached(({ root }: Source): Definition[] => {
  const classesIn = (list: Element | undefined): Definition[] => declaredIn(list).filter(isClass)
  return classesIn(root).flatMap(each => [each, ...classesIn(classBodyOf(each.element))])
})

/** The parameter of that name in a class's constructor, if it declares no property: class A(name: String) */
export function plainParameterOf(classLike: Element, name: string): Element | undefined {
  const parameter = parametersOf(classLike).find(each => declaredNameOf(each)?.name === name)
  return parameter && !declaresProperty(parameter) ? parameter : undefined
}

/** It is a `var` if the use assigns to it. */
export function makeProperty(parameter: Element, use: Element): Fix | undefined {
  const name = declaredNameOf(parameter)
  if (!name || parameter.source !== use.source) return undefined
  const keyword = isAssigned(use) ? "var" : "val"
  return replaceWith(emptyAt(name.from), `${keyword} `, [phrases.MakeProperty, name.name, keyword])
}

function isAssigned({ parent, from }: Element): boolean {
  return parent?.kind === "AssignmentExpression" ? parent.from === from : isIncrement(parent)
}
