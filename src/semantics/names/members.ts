// What classes declare, and what their instances have.

import { annotatedType, byName, cached, classBodyOf, declaresProperty, type Element, parametersOf } from "../../ast"
import { append } from "../../util/lists"
import { asInstanceOf, hierarchyOf, isSubclass } from "../types/hierarchy"
import { isJava } from "../types/platform"
import { argumentsOf, type ClassType, selfType, substitute, type Type } from "../types/type"
import { writtenType } from "../types/written"
import { declaredIn, itemsInRole } from "./declarations"
import { type Definition, definitionOf, generated, isClassifier, isFromLibrary, isVar, named } from "./definitions"
import { hasSameSignature } from "./overloads"

export interface Member {
  readonly definition: Definition
  /** The class that declares it, with the type arguments that the receiver gives it. */
  readonly owner: ClassType
}

/** The declarations with one signature that a type has, represented by the most specific one. */
export interface MergedMember extends Member {
  /** The declarations that no other overrides. There are several if several supertypes supply one. */
  readonly declarations: readonly Member[]
}

const generatedFor = cached((element: Element): Definition[] => {
  const owner = definitionOf(element)
  const method = (name: string): Definition => generated(name, "function", element, owner)
  if (owner.kind === "enum")
    return [method("values"), method("valueOf"), generated("entries", "property", element, owner)]
  if (owner.kind !== "class" || !element.has("data")) return []
  return [method("copy"), ...parametersOf(element).map((_, index) => method(`component${index + 1}`))]
})

function isStatic(definition: Definition): boolean {
  return isClassifier(definition) || definition.kind === "enumEntry"
}

/** What a class declares in a `companion { }` block. The library has the static members of Java's classes there. */
function blockMembers({ element }: Definition, name?: string): Definition[] {
  return itemsInRole(classBodyOf(element), ".companion")
    .filter(({ kind }) => kind === "CompanionBlock")
    .flatMap(block => declaredIn(classBodyOf(block), name))
}

/** A Java class also has the static members of its superclasses, and the constants of its interfaces. */
function javaStatics(definition: Definition, name?: string): Definition[] {
  const found: Member[] = []
  for (const owner of hierarchyOf(selfType(definition))) {
    if (owner.kind !== "class") continue
    const passesOnMethods = owner.definition === definition || owner.definition.kind !== "interface"
    for (const each of blockMembers(owner.definition, name)) {
      const member = { definition: each, owner }
      const isHidden = found.some(other => other.definition.name === each.name && isMergedWith(other, member))
      if (!isHidden && (passesOnMethods || each.kind !== "function")) found.push(member)
    }
  }
  return found.map(member => member.definition)
}

/** What is reached through a class's name, its companion object's members aside. */
export const staticMembers = byName((definition: Definition, name): Definition[] => {
  const { element, kind } = definition
  const nested = declaredIn(classBodyOf(element), name).filter(isStatic)
  const statics = isJava(element) ? javaStatics(definition, name) : blockMembers(definition, name)
  return [...nested, ...statics, ...named(kind === "enum" ? generatedFor(element) : [], name)]
})

/** The classes that a class inherits from, nearest first. Interfaces pass on no nested classes, and are left out. */
export const superclassesOf = cached((element: Element): Definition[] => {
  const classes = hierarchyOf(selfType(definitionOf(element))).filter(type => type.kind === "class")
  return classes.map(type => type.definition).filter(outer => outer.element !== element && outer.kind !== "interface")
})

/** The nested classes and statics that a class sees of one superclass. The nearest Java class has all statics. */
export function inheritedStatics(subclass: Element, superclass: Definition, name?: string): Definition[] {
  const nearestJava = superclassesOf(subclass).find(({ element }) => isJava(element))
  return staticMembers(superclass, name).filter(each => isClassifier(each) || superclass === nearestJava)
}

/** What a class itself declares for its instances. An inner class counts, since an instance constructs it. */
export const ownMembers = byName(({ element, kind }: Definition, name): readonly Definition[] => {
  const properties = parametersOf(element).filter(declaresProperty).map(definitionOf)
  const declared = declaredIn(classBodyOf(element), name).filter(
    member => !isStatic(member) || member.element.has("inner"),
  )
  return [...named(properties, name), ...declared, ...named(kind === "enum" ? [] : generatedFor(element), name)]
})

export const companionOf = cached(({ element }: Definition): Definition | undefined => {
  const object = itemsInRole(classBodyOf(element), ".companion").find(({ kind }) => kind === "ObjectDeclaration")
  return object && definitionOf(object)
})

/** All members of a type and of its supertypes, the overridden ones too. A subtype's come first. */
export function inheritedMembers(type: Type, name?: string): Member[] {
  const classes = hierarchyOf(type).filter(owner => owner.kind === "class")
  return classes.flatMap(owner => ownMembers(owner.definition, name).map(definition => ({ definition, owner })))
}

/** Whether `a` represents `b`, which has its signature: it is more visible, a `var`, or of a narrower type. */
function isMoreSpecific(a: Member, b: Member): boolean {
  const isProtected = ({ definition }: Member): boolean => definition.element.has("protected")
  if (isProtected(a) !== isProtected(b)) return isProtected(b)
  if (isVar(a.definition) !== isVar(b.definition)) return isVar(a.definition)
  const [narrow, wide] = [a, b].map(({ definition, owner }) =>
    substitute(writtenType(annotatedType(definition.element)), argumentsOf(owner)),
  )
  if (narrow.kind !== "class" || wide.kind !== "class") return false
  if (narrow.definition === wide.definition) return !narrow.nullable && !!wide.nullable
  return !!asInstanceOf(narrow, wide.definition)
}

/** Whether the class of `a` inherits from that of `b`. */
export function isInSubclassOf(a: Member, b: Member): boolean {
  return a.owner.definition !== b.owner.definition && isSubclass(a.owner.definition, b.owner.definition)
}

/** Whether `member` is merged with `first`, which comes earlier in a type's hierarchy. */
function isMergedWith(first: Member, member: Member): boolean {
  return (
    first.owner.definition !== member.owner.definition &&
    (!first.definition.element.has("private") || isInSubclassOf(first, member)) &&
    hasSameSignature(first, member)
  )
}

function merge(matching: readonly Member[]): MergedMember {
  const isHidden = (member: Member): boolean =>
    matching.some(other => isInSubclassOf(other, member)) ||
    (member !== matching[0] && member.definition.element.has("private"))
  const declarations = matching.filter(member => member === matching[0] || !isHidden(member))
  const { definition, owner } = declarations.reduce((best, member) => (isMoreSpecific(member, best) ? member : best))
  return { definition, owner, declarations }
}

function mergedMembers(type: Type, name?: string): readonly MergedMember[] {
  const members = inheritedMembers(type, name)
  if (members.length < 2) return members.map(member => merge([member]))
  const overloads = new Map<string, Member[][]>()
  for (const member of members) {
    const matching = overloads.get(member.definition.name)?.find(([first]) => isMergedWith(first, member))
    if (matching) matching.push(member)
    else append(overloads, member.definition.name, [member])
  }
  return [...overloads.values()].flat().map(merge)
}

const membersOfClass = byName((definition: Definition, name) => mergedMembers(selfType(definition), name))

/** The list of all members is cached only for a library's class. That of a file's class depends on `shortlist`. */
const membersOfLibraryClass = cached((definition: Definition) => membersOfClass(definition))

/** The members of a type, one for each signature. */
export function membersOf(type: Type, name?: string): readonly MergedMember[] {
  if (type.kind !== "class") return mergedMembers(type, name)
  const wantsAllOfLibrary = name === undefined && isFromLibrary(type.definition)
  const members = wantsAllOfLibrary ? membersOfLibraryClass(type.definition) : membersOfClass(type.definition, name)
  if (!type.args.length || !members.length) return members
  const inType = ({ definition, owner }: Member): Member => ({
    definition,
    owner: asInstanceOf(type, owner.definition) ?? owner,
  })
  return members.map(member => {
    const { definition, owner } = inType(member)
    const declarations = member.declarations.length > 1 ? member.declarations.map(inType) : [{ definition, owner }]
    return { definition, owner, declarations }
  })
}
