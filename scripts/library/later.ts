// A host may have a later JDK or later coroutines than the shipped ones, so what those add is no error. It is merged
// into the shipped signatures in such a way that a program for the older version stays free of errors too.

import {
  annotatedType,
  classBodyOf,
  declaredNameOf,
  type Element,
  hasAnnotation,
  isClassLike,
  memberDeclarationsOf,
  supertypeElements,
  supertypeListOf,
} from "../../src/ast"
import type { Declaration, Packages } from "../../src/library-file/format"
import { docKey } from "../../src/semantics/library/doc-key"
import { parseSource } from "../../src/semantics/library/kdoc"
import { packageOf } from "../../src/semantics/names/imports"
import { isJava } from "../../src/semantics/types/platform"

/** Text to put into the older stub. */
interface Insertion {
  readonly at: number
  readonly text: string
}

function parse(packageName: string, text: string): Element {
  const source = parseSource(text)
  source.libraryPackage = packageName
  return source.root.children[0]
}

/** The top-level Java class that a supertype names. */
function classNamed(packages: Packages, type: Element): Element | undefined {
  const path = type.text.replace(/<.*/, "").split(".")
  const name = path.pop()
  const packageName = path.join(".") || packageOf(type.source)
  const text = packages[packageName]?.find(([declared]) => declared === name)?.[1]
  const found = text === undefined ? undefined : parse(packageName, text)
  return found && isJava(found) ? found : undefined
}

const nameOf = (declaration: Element): string => declaredNameOf(declaration)?.text ?? ""

/** Tells a declaration from its siblings. Where sources have the alias `CompletionHandler`, a jar has its type. */
function keyOf(declaration: Element): string {
  const owner = declaration.parent?.closest(isClassLike)
  const key = docKey(declaration).slice(owner ? docKey(owner).length : 0)
  return key.replaceAll("CompletionHandler", "->")
}

/** What is deprecated from the start is there to warn of a call that the older version accepts: `launch(Job())` */
function addedTo(older: readonly Element[], later: readonly Element[]): Element[] {
  const keys = new Set(older.map(keyOf))
  const isGuard = (each: Element): boolean => hasAnnotation(each, "Deprecated") && !isJava(each)
  return later.filter(each => !keys.has(keyOf(each)) && !isGuard(each) && keys.add(keyOf(each)))
}

/** With the older version the same call may mean another function, of another type: `deque.reversed()` */
function withoutType(declaration: Element): string {
  const type = declaration.kind === "FunctionDeclaration" && annotatedType(declaration)
  return type ? `${declaration.text.slice(0, type.from - 1 - declaration.from)}=_` : declaration.text
}

/** A getter needs its type to be a property, and `removeFirst` has that of Kotlin's extension. */
const keepsType = (member: Element): boolean => /^(get|is|remove)[A-Z]/.test(nameOf(member))

/** A class that is written for the older version does not implement a new abstract member, so none is abstract. */
function asMember(member: Element, holder: Element, isInherited: boolean): string {
  // An enum's new entry becomes a static field, so that a `when` without it stays exhaustive.
  if (member.kind === "EnumEntry") return `companion{val ${nameOf(member)}:${nameOf(holder)}}`
  // No extension can be taken for one of Java's static members.
  if (isClassLike(member) || holder.kind === "CompanionBlock") return member.text
  const text = isInherited || keepsType(member) ? member.text : withoutType(member)
  const isAbstract = holder.kind === "InterfaceDeclaration" ? !member.has("open") : member.has("abstract")
  return `@Later ${isAbstract ? text.replace(/\b(abstract |(?=suspend |fun\b|va[lr]\b))/, "open ") : text}`
}

function intoBody(holder: Element, parts: readonly string[]): Insertion[] {
  if (!parts.length) return []
  const body = classBodyOf(holder)
  return [body ? { at: body.to - 1, text: `;${parts.join(";")}` } : { at: holder.to, text: `{${parts.join(";")}}` }]
}

/** Adds to a class what its later version has. */
class Merger {
  constructor(
    private readonly older: Packages,
    private readonly later: Packages,
  ) {}

  merge(older: Element, later: Element): string {
    const { text } = older
    const insertions = this.additions(older, later).sort((a, b) => a.at - b.at)
    return insertions.reduceRight((merged, { at, text: added }) => merged.slice(0, at) + added + merged.slice(at), text)
  }

  private inheritedKeys(older: Element): string[] {
    const supertypes = supertypeElements(older).flatMap(type => classNamed(this.older, type) ?? [])
    return supertypes.flatMap(each => [...memberDeclarationsOf(each).map(keyOf), ...this.inheritedKeys(each)])
  }

  /** A class that is new is known by its name alone, so its members go to the subclasses: `SequencedMap.firstEntry` */
  private membersWithInherited(later: Element): Element[] {
    const newSupertypes = supertypeElements(later).filter(type => !classNamed(this.older, type))
    const newClasses = newSupertypes.flatMap(type => classNamed(this.later, type) ?? [])
    return [...memberDeclarationsOf(later), ...newClasses.flatMap(each => this.membersWithInherited(each))]
  }

  private addedSupertypes(older: Element, later: Element): Insertion[] {
    const own = supertypeElements(older).map(type => classNamed(this.older, type)?.text)
    const added = supertypeElements(later).filter(type => {
      const found = classNamed(this.older, type)
      return found && !own.includes(found.text)
    })
    if (!added.length) return []
    const list = supertypeListOf(older)
    const at = list?.to ?? classBodyOf(older)?.from ?? older.to
    return [{ at, text: `${list ? "," : ":"}${added.map(({ text }) => text).join()}` }]
  }

  private additions(older: Element, later: Element): Insertion[] {
    const members = memberDeclarationsOf(older)
    const added = addedTo(members, this.membersWithInherited(later)).filter(member => !member.has("override"))
    const inherited = added.length ? this.inheritedKeys(older) : []
    const parts = added.map(member => asMember(member, older, inherited.includes(keyOf(member))))
    const inNested = members.filter(isClassLike).flatMap(nested => {
      const counterpart = memberDeclarationsOf(later).find(each => isClassLike(each) && keyOf(each) === keyOf(nested))
      return counterpart ? this.additions(nested, counterpart) : []
    })
    return [...this.addedSupertypes(older, later), ...inNested, ...intoBody(older, parts)]
  }
}

/**
 * Of a new Java class only the name is kept, since many began as previews and changed from one JDK to the next. A text
 * that declares nothing stands for something unknown.
 */
function asNew([name, text, ...rest]: Declaration, element: Element, isOverload: boolean): Declaration[] {
  if (isJava(element)) return element.has("internal") ? [] : [[name, name]]
  return [[name, isOverload ? withoutType(element) : text, ...rest]]
}

function mergedPackage(older: Packages, later: Packages, packageName: string): Declaration[] {
  const merger = new Merger(older, later)
  const declarations = [...older[packageName]]
  for (const declaration of later[packageName] ?? []) {
    const [name, text] = declaration
    const element = parse(packageName, text)
    const own = older[packageName].filter(([declared]) => declared === name)
    const namesakes = own.map(([, ownText]) => parse(packageName, ownText))
    const index = isClassLike(element) ? namesakes.findIndex(isClassLike) : -1
    if (index >= 0) declarations[declarations.indexOf(own[index])] = [name, merger.merge(namesakes[index], element)]
    else if (addedTo(namesakes, [element]).length) declarations.push(...asNew(declaration, element, own.length > 0))
  }
  return declarations
}

/** A new package is left out: one that a library lacks is unknown, and no error. */
export function withLater(older: Packages, later: Packages): Packages {
  return Object.fromEntries(Object.keys(older).map(name => [name, mergedPackage(older, later, name)]))
}

/** Those of a later version's declarations that add something, which are all that need to be stored. */
export function whatAdds(older: Packages, later: Packages): Packages {
  const adding = Object.entries(older).map(([packageName, own]) => {
    const merged = mergedPackage(older, later, packageName).filter(each => !own.some(([, text]) => text === each[1]))
    const names = new Set(merged.map(([name]) => name))
    return [packageName, later[packageName]?.filter(([name]) => names.has(name)) ?? []] as const
  })
  return Object.fromEntries(adding.filter(([, declarations]) => declarations.length))
}
