// Tells apart the ways in which nothing of a name can apply.

import { type Element, isStatementList, memberNameOf, unwrap } from "../../../ast"
import {
  attemptsAt,
  declaredIn,
  findClassifier,
  Fit,
  type Found,
  isScript,
  lookUp,
  type Site,
  staticMembers,
} from "../../../semantics"
import { isCapitalized } from "../../../syntax/readers"
import { missingModifier } from "../calls/missing-operator"
import { misusedName } from "../calls/not-callable"
import type { Mistake } from "../kind"
import { absentMember } from "./unresolved-member"
import { absentName } from "./unresolved-name"

const packageRoots = /^(javax?|jdk|sun|com|org|net|io|kotlinx?|androidx?)$/

/** The names after the dots that follow an element: `b` and `c` for the `a` of a.b.c */
function namesAfter(element: Element): string[] {
  const names: string[] = []
  for (let outer = element.parent; outer?.kind === "MemberExpression"; outer = outer.parent) {
    if (outer.from !== element.from) break
    names.push(memberNameOf(outer)?.name ?? "")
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
  return !!name.closest(outer => isStatementList(outer) && outer.children.some(declares))
}

/** After a value, constructors are reached in more ways than are resolved: outer.AliasOfInner(), (Obj)::Nested */
function mayBeConstructor({ element, name, receiver, wants }: Site): boolean {
  if (receiver?.kind !== "class" || wants === "value") return false
  const isNested = wants === "reference" && staticMembers(receiver.definition, name).length > 0
  return isNested || findClassifier(element, name)?.kind === "typeAlias"
}

/** Whether something of the right name is at hand on this receiver, if only of the wrong kind. */
function isMeant(site: Site, found: Found): boolean {
  if (found.takesReceiver) return false
  const asReference = { ...site, wants: "reference", arguments: undefined } as const
  return !found.definition.isExtension || attemptsAt(asReference, [found]).some(({ fit }) => fit === Fit.Yes)
}

/** A script compiles to a class. That has `args`, and its `this` has what the script declares. */
function isOfScript({ receiverElement }: Site, { name, source }: Element): boolean {
  if (!isScript(source)) return false
  return name === "args" || (!!receiverElement?.is("ThisExpression") && declaredIn(source.root, name).length > 0)
}

/** The error for a site at which nothing of that name applies. */
export function unresolvedSite(site: Site, name: Element): Mistake | undefined {
  if (mayBePackage(site) || isOfScript(site, name) || followsLabelledDeclaration(name) || mayBeConstructor(site))
    return undefined
  const namesake = lookUp(site)
    .flat()
    .find(found => isMeant(site, found))
  if (namesake && site.wants === "reference") return undefined
  const owner = site.receiver ?? site.qualifier?.type
  if (!namesake) return owner ? absentMember(site, name, owner) : absentName(site, name)
  const mistake = misusedName(site, name, namesake.definition)
  // A class and a function often share a name with a capital, and the other one may be in another file.
  const evidence = isCapitalized(site.name) ? "weak" : undefined
  return missingModifier(site, mistake) ?? { ...mistake, evidence }
}
