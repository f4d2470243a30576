// Finds what a name may mean at a site, in groups from the strongest claim to the weakest, as the compiler does.

import { type Element, hasAnnotation } from "../../ast"
import { isFullyKnown } from "../inference/certainty"
import { nonNull } from "../inference/nullability"
import { isNothing } from "../inference/subtyping"
import { builtin, builtinName } from "../library/library"
import { isDamaged } from "../model/damage"
import { cached } from "../model/memo"
import { inheritsJava, javaProperties } from "../names/accessors"
import { mayInheritMore } from "../names/classifiers"
import { type Definition, isExtension, isFromLibrary, isValue } from "../names/definitions"
import { packageScope } from "../names/imports"
import { objectAsReceiver } from "../names/levels"
import { type Member, membersOf, type MergedMember, staticMembers } from "../names/members"
import { isAbstract } from "../names/overrides"
import { type ImplicitReceiver, type Level, levelsAt, type Scope } from "../names/scopes"
import { receiverAt } from "../recursion"
import { functionIn, hierarchyOf, inheritsUnknown, isSubclass, widestOf } from "../types/hierarchy"
import { isJava } from "../types/platform"
import type { ClassType, Type } from "../types/type"
import { classBehind, receiverType } from "../types/written"
import { Gap } from "../unsure"
import { objectBehind, type Qualifier } from "./qualifiers"
import { isSuper, type Site } from "./sites"

export interface Found {
  readonly definition: Definition
  /** The class that declares a member, with the type arguments that its receiver gives it. */
  readonly owner?: ClassType
  /** What a member stands for, if it is inherited along several ways. */
  readonly declarations?: readonly Member[]
  /** The value that it would be used on, as a member or as an extension. */
  readonly receiver?: Type
  /** Where that value comes from, if it is not written. */
  readonly implicit?: ImplicitReceiver
  /** Whether it is a variable of a type such as `A.() -> B`, called as if it were an extension. */
  readonly takesReceiver?: boolean
}

/** Those that have an equal claim. */
export type Group = readonly Found[] | typeof Gap

/** Each use would try them all, so a name with more declarations in one scope is left unknown. */
const MaxNamesakes = 200

/** Looks up one name, or without one all names, from a place in the code. */
export class Tower {
  constructor(
    private readonly element: Element,
    private readonly name?: string,
    private readonly pos = element.from,
  ) {}

  /** The claims on a name that has nothing before it. */
  *unqualified(): Generator<Group> {
    for (const level of localsFirst(this.element, this.pos)) {
      if (level.kind === "receiver") {
        const type = receiverAt(level, this.element)
        if (type) yield* this.onValue(type, level)
      } else {
        const group = this.plain(level)
        if (group.length) yield group
        if (mayInheritMore(level)) yield Gap
      }
    }
  }

  members(receiver: Type, implicit?: ImplicitReceiver): Group[] {
    const type = receiver.kind === "unknown" ? builtin("Any") : nonNull(receiver)
    const onReceiver = ({ definition, owner, declarations }: Member & Partial<MergedMember>): Found => {
      return foundAs(definition, owner, receiver, implicit, declarations)
    }
    const members = membersOf(type, this.name).filter(({ definition }) => !isExtension(definition))
    const groups: Group[] = members.length ? [members.map(onReceiver)] : []
    if (inheritsJava(type)) groups.push(javaProperties(type, this.name).map(onReceiver))
    // A function type has an `invoke` that is declared nowhere.
    if (!isFullyKnown(receiver) || (implicit && this.name === "invoke" && functionIn(receiver))) groups.push(Gap)
    return groups
  }

  /** The claims after a value and a dot. */
  *onValue(receiver: Type, implicit?: ImplicitReceiver): Generator<Group> {
    // The library's `forEach` goes before Java's, which could not be returned from.
    if (this.name === "forEach" && inheritsJava(receiver))
      yield extensionsAmong(this.kotlinForEach(), receiver, implicit)
    for (const group of this.members(receiver, implicit)) yield group
    const classNames = this.name === undefined ? namesOfClasses(receiver) : undefined
    for (const level of localsFirst(this.element, this.pos)) {
      if (level.kind !== "receiver") {
        const definitions = level.find(this.name, classNames)
        if (definitions.length) yield extensionsAmong(definitions, receiver, implicit)
        continue
      }
      const host = receiverAt(level, this.element)
      if (!host) continue
      const members = membersOf(nonNull(host), this.name)
      if (members.length)
        yield members.flatMap(({ definition, owner }) => extensionsAmong([definition], receiver, implicit, owner))
      // It may have member extensions that are not at hand. Java's classes have none.
      if (inheritsUnknown(host)) yield Gap
    }
  }

  /** The claims after the name of a class or a package. */
  *qualified({ definition, packageName = "" }: Qualifier): Generator<Group> {
    if (!definition) {
      yield this.plain(packageScope(this.element.source.program, packageName))
      if (!this.element.source.program.library?.covers(packageName)) yield Gap
      return
    }
    yield staticMembers(definition, this.name).map(each => foundAs(each))
    const object = objectBehind(definition)
    const type = object && receiverAt(objectAsReceiver(object), this.element)
    if (type) yield* this.onValue(type)
    // A compiler plugin adds to an annotated class: A.serializer()
    const isExtendedByPlugin = hasAnnotation(definition.element, "Serializable")
    if (isDamaged(definition.element) || isExtendedByPlugin) yield Gap
  }

  private kotlinForEach(): Definition[] {
    const namesakes = this.element.source.program.library?.named("kotlin.collections", "forEach") ?? []
    return namesakes.filter(({ element }) => !isJava(element))
  }

  private plain(scope: Scope): Group {
    const definitions = scope.find(this.name)
    if (!definitions.length) return none
    const found: Found[] = []
    for (const definition of definitions) if (!isExtension(definition)) found.push(foundAs(definition))
    return this.name !== undefined && found.length > MaxNamesakes ? Gap : found
  }
}

/** A local beats any member, even one of a closer class: fun f(a: Int) = object { val a = 1; val b = a } */
function localsFirst(element: Element, pos: number): readonly Level[] {
  const levels = levelsAt(element, pos)
  const isInOrder = levels.every(
    (level, index) => !index || level.kind !== "local" || levels[index - 1].kind === "local",
  )
  return isInOrder
    ? levels
    : [...levels.filter(({ kind }) => kind === "local"), ...levels.filter(({ kind }) => kind !== "local")]
}

const none: Group = []

/** All finds get the same fields, as types do. */
export function foundAs(
  definition: Definition,
  owner?: ClassType,
  receiver?: Type,
  implicit?: ImplicitReceiver,
  declarations?: readonly Member[],
  takesReceiver = false,
): Found {
  return { definition, owner, receiver, implicit, declarations, takesReceiver }
}

/** The class that a library's extension is for, if no other will do. */
const extendedClassOf = cached((definition: Definition): Definition | null => {
  const extended = isFromLibrary(definition) && receiverType(definition.element)
  return extended && extended.kind === "class" ? widestOf(extended).definition : null
})

/** Most of the library's namesakes extend some other class, which is quick to see: `sum` has dozens. */
function mayExtend(receiver: Type): (extension: Definition) => boolean {
  const isPlain = receiver.kind === "class" && !isNothing(receiver) && !receiver.isNull && !functionIn(receiver)
  if (!isPlain || !isFullyKnown(receiver)) return () => true
  return extension => {
    const extended = extendedClassOf(extension)
    return !extended || isSubclass(receiver.definition, extended)
  }
}

/** Its constructors are called on an instance of the outer class, as extensions are. */
function isAliasOfInner(definition: Definition): boolean {
  return definition.kind === "typeAlias" && !!classBehind(definition)?.element.has("inner")
}

function extensionsAmong(
  visible: readonly Definition[],
  receiver: Type,
  implicit?: ImplicitReceiver,
  owner?: ClassType,
): Found[] {
  const found: Found[] = []
  const mayApply = mayExtend(receiver)
  for (const definition of visible) {
    const isCandidate =
      definition.kind === "import" || isAliasOfInner(definition) || (isExtension(definition) && mayApply(definition))
    if (isCandidate) found.push(foundAs(definition, owner, receiver, implicit))
    else if (isValue(definition) && !isExtension(definition) && !implicit)
      found.push(foundAs(definition, owner, receiver, undefined, undefined, true))
  }
  return found
}

export function namesOfClasses(type: Type): Set<string> {
  return new Set(hierarchyOf(nonNull(type)).flatMap(each => (each.kind === "class" ? each.definition.name : [])))
}

/** The claims on a name at a site, or without a name on any. */
export function groupsFor(site: Site, name: string | undefined): Iterable<Group> {
  const { element, receiver, qualifier, constructs } = site
  if (constructs) return [constructs.kind === "class" ? [foundAs(constructs.definition)] : Gap]
  const tower = new Tower(element, name)
  if (qualifier) return tower.qualified(qualifier)
  if (!receiver) return tower.unqualified()
  if (!isSuper(site)) return tower.onValue(receiver)
  // What the JDK adds to the library's classes is listed as extensions, which `super` does not reach.
  const extendsLibrary = hierarchyOf(receiver).some(type => !["", "Any"].includes(builtinName(type)))
  return [implementedIn(receiver, tower), ...tower.members(receiver), extendsLibrary ? Gap : none]
}

/** Among several supertypes, `super` means one whose member has a body. */
function implementedIn(supertypes: Type, tower: Tower): Group {
  if (supertypes.kind !== "intersection" || !isFullyKnown(supertypes)) return none
  const implemented = (part: Type): Found[] =>
    tower.members(part).flatMap(group => (group === Gap ? [] : group.filter(each => !isAbstract(each.definition))))
  const offers = supertypes.parts.map(implemented).filter(found => found.length)
  return offers.length === 1 ? offers[0] : none
}
