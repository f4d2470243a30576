// What an unresolved name may have been meant to be.

import {
  cached,
  classBodyOf,
  declaredNameOf,
  declaresProperty,
  type Element,
  parametersOf,
  writeTo,
} from "../../../ast"
import { importsFor, qualifiedName } from "../../../edits"
import { error, type Fix, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import {
  declaredIn,
  type Definition,
  isClass,
  lookUp,
  renderType,
  scopesAt,
  select,
  type Site,
  type Source,
} from "../../../semantics"
import { emptyAt } from "../../../util/ranges"
import type { Cause } from "../cause"
import { importFixes } from "../fixes/imports"
import { didYouMean, nearNames } from "../fixes/spelling"
import type { Mistake } from "../kind"
import { isTypoOf } from "./typos"

export const phrases = {
  NeedsImport: "'$1' has to be imported first: add 'import $2' at the top",
  MakeProperty: "Make '$1' a property with '$2'",
}

export function missingImport(name: Element): Cause | undefined {
  const [path] = importsFor(name)
  if (!path) return undefined
  // A project may well have its own `Path` or `withLock`, but hardly its own `sqrt`.
  return { message: [phrases.NeedsImport, name.name, qualifiedName(path)], isWeak: !path.startsWith("kotlin.math.") }
}

const MaxSuggestions = 3

/** In characters. */
const MaxSearchedFile = 200_000

/** Whether all of a file's declarations may be read at every key, only to judge or to word a mistake. */
export const isSearchable = ({ root }: Source): boolean => root.to - root.from <= MaxSearchedFile

/** Whether something would suit the site, with `changes` made to it. */
export function wouldResolve(site: Site, changes: Partial<Site>): boolean {
  return select({ ...site, ...changes }).attempts.length > 0
}

function allNamesAt(site: Site): string[] {
  const found = lookUp({ ...site, name: undefined }).flat()
  return [...new Set(found.map(({ definition }) => definition.name))]
}

/** Listing the library's names is slow, and a file of a project lacks many names, so each list is made once. */
const nameListsOf = cached<Source, Map<string, string[]>>(() => new Map())

/** All names that a site sees. It may have a few more, from other sites with the same receivers. */
export function namesInScope(site: Site): string[] {
  const { element, receiver, qualifier } = site
  const scopes = scopesAt(element)
  const implicit = scopes.flatMap(scope => (scope.kind === "receiver" ? scope.type() : []))
  const receivers = [receiver ?? qualifier?.type, ...implicit]
  const key = [!!receiver, qualifier?.packageName, ...receivers.map(type => type && renderType(type))].join()
  const lists = nameListsOf(element.source)
  const shared = lists.get(key) ?? allNamesAt(site)
  lists.set(key, shared)
  const own = scopes.flatMap(scope => (scope.kind === "local" || scope.kind === "static" ? scope.find() : []))
  return own.map(({ name }) => name).concat(shared)
}

/** The mistake at a site where nothing has its name, before any cause is known. */
export function absence(code: string, site: Site, name: Element, message: Message): Mistake {
  const isMeant = (other: string): boolean => isTypoOf(site.name, other) && !select({ ...site, name: other }).hasFailed
  const fixes = (): (Fix | undefined)[] => {
    const meant = nearNames(name.name, namesInScope(site), other => wouldResolve(site, { name: other }))
    return [...importFixes(name), ...meant.slice(0, MaxSuggestions).map(other => didYouMean(name, other))]
  }
  const isMisspelt = (): boolean => isSearchable(name.source) && namesInScope(site).some(isMeant)
  return { ...error(code, name, message, fixes), evidence: "none", isMisspelt }
}

/** The classes at the top of a file, and those directly in them. */
export const classesOf = cached((source: Source): Definition[] => {
  if (!isSearchable(source)) return []
  const classesIn = (list: Element | undefined): Definition[] => declaredIn(list).filter(isClass)
  return classesIn(source.root).flatMap(each => [each, ...classesIn(classBodyOf(each.element))])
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
  const keyword = writeTo(use) ? "var" : "val"
  return replaceWith(emptyAt(name.from), `${keyword} `, [phrases.MakeProperty, name.name, keyword])
}
