// A host that names no JDK may have a later one than 17. So what later ones add to the classes that are known by
// default is no error: `Thread.ofVirtual()`. Its type is unknown, since on JDK 17 the same call may mean an extension.

import fs from "node:fs"
import { annotatedType, classBodyOf, declarationsIn, type Element, isClassLike, ofKind } from "../../src/ast"
import { parseSource } from "../../src/cli/kdoc"
import { docKey } from "../../src/semantics/library/doc-key"
import type { Packages } from "../../src/semantics/library/format"
import { dataFile } from "./shipped"
import type { Placed } from "./standard"

interface Additions {
  readonly members: readonly string[]
  readonly statics: readonly string[]
}

export interface LaterJdk {
  /** The new classes of `java.lang`, of which only the names are kept. */
  readonly classes: readonly string[]
  /** By the full name of a class. */
  readonly additions: Readonly<Record<string, Additions>>
}

export const laterJdkFile = dataFile("jdk-later")

const classIn = (text: string): Element => parseSource(text).root.children[0]

const staticsOf = (declaration: Element): Element | undefined =>
  classBodyOf(declaration)?.children.find(ofKind("CompanionBlock"))

function membersOf(holder: Element | undefined): Element[] {
  const declarations = declarationsIn(holder && classBodyOf(holder))
  return declarations.filter(member => !isClassLike(member) && !member.has("override"))
}

function withoutType(member: Element): string {
  const type = member.kind === "FunctionDeclaration" && annotatedType(member)
  return type ? `${member.text.slice(0, type.from - 1 - member.from)}=_` : member.text
}

function added(before: Element | undefined, after: Element | undefined): string[] {
  const names = new Set(membersOf(before).map(docKey))
  const isInInterface = after?.kind === "InterfaceDeclaration"
  // A class written for JDK 17 does not implement a new abstract method.
  const isAbstract = (member: Element): boolean => member.has("abstract") || (isInInterface && !member.has("open"))
  return membersOf(after)
    .filter(member => !names.has(docKey(member)) && !isAbstract(member))
    .map(withoutType)
}

export function compareJdks(base: Packages, later: Packages, isKnown: (fullName: string) => boolean): LaterJdk {
  const textsOf = (packages: Packages): Map<string, string> =>
    new Map(Object.entries(packages).flatMap(([holder, all]) => all.map(([name, text]) => [`${holder}.${name}`, text])))
  const [baseTexts, laterTexts] = [base, later].map(textsOf)
  const additions: Record<string, Additions> = {}
  for (const [fullName, text] of baseTexts) {
    if (!isKnown(fullName)) continue
    const [before, after] = [text, laterTexts.get(fullName) ?? text].map(classIn)
    const [members, statics] = [added(before, after), added(staticsOf(before), staticsOf(after))]
    if (members.length || statics.length) additions[fullName] = { members, statics }
  }
  const isNew = ([name, text]: Packages[string][number]): boolean =>
    !baseTexts.has(`java.lang.${name}`) && !classIn(text).has("internal")
  return { classes: later["java.lang"].filter(isNew).map(([name]) => name), additions }
}

function withAdditions(text: string, { members, statics }: Additions): string {
  const declaration = classIn(text)
  const block = staticsOf(declaration)
  const allStatics = [...membersOf(block).map(member => member.text), ...statics]
  const rest = block ? text.slice(0, block.from) + text.slice(block.to).replace(/^;/, "") : text
  const open = classBodyOf(declaration) ? rest.replace(/;?\}$/, ";") : `${rest}{`
  const parts = [...members, ...(allStatics.length ? [`companion{${allStatics.join(";")}}`] : [])]
  return `${open.replace("{;", "{")}${parts.join(";")}}`
}

export function withLaterJdk(known: readonly Placed[]): Placed[] {
  const { classes, additions } = JSON.parse(fs.readFileSync(laterJdkFile, "utf8")) as LaterJdk
  const extended = known.map(({ packageName, declaration }): Placed => {
    const [name, text] = declaration
    const own = additions[`${packageName}.${name}`]
    return { packageName, declaration: own ? [name, withAdditions(text, own)] : declaration }
  })
  // A text that declares nothing stands for something unknown.
  return [...extended, ...classes.map((name): Placed => ({ packageName: "java.lang", declaration: [name, name] }))]
}
