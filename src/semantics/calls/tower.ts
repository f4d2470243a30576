// Finds what a name may mean at a site, in groups from the strongest claim to the weakest, as the compiler does.

import { isFullyKnown, isSketch } from "../inference/certainty"
import { nonNull } from "../inference/nullability"
import { functionIn, inheritsUnknown } from "../inference/subtyping"
import { builtin, builtinName } from "../library/library"
import { isDamaged } from "../model/damage"
import type { Element } from "../model/element"
import { hasAnnotation } from "../model/parts"
import { inheritsJava, javaProperties } from "../names/accessors"
import { mayInheritMore } from "../names/classifiers"
import { type Definition, isClassifier, isExtension, isValue } from "../names/definitions"
import { packageScope } from "../names/imports"
import { type Member, membersOf, staticMembers } from "../names/members"
import { type ImplicitReceiver, type Level, levelsAt, type Scope } from "../names/scopes"
import { receiverAt } from "../recursion"
import { hierarchyOf } from "../types/hierarchy"
import { isJava } from "../types/platform"
import type { ClassType, Type } from "../types/type"
import { objectOf, type Qualifier } from "./qualifiers"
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

/** `"gap"` stands where something that is not at hand may have a stronger claim than all that follows. */
export type Group = readonly Found[] | "gap"

/** Each use would try them all, so a name with more declarations in one scope is left unknown. */
const MaxNamesakes = 200

/** Looks up one name, or without one all names, from a place in the code. */
export class Tower {
  private known?: Level[]

  constructor(
    private readonly element: Element,
    private readonly name?: string,
    private readonly pos = element.from,
  ) {}

  private get levels(): Level[] {
    return (this.known ??= [...levelsAt(this.element, this.pos)])
  }

  /** The claims on a name that has nothing before it. */
  *unqualified(): Generator<Group> {
    // A local beats any member, even one of a closer class: fun f(a: Int) = object { val a = 1; val b = a }
    for (const level of levelsAt(this.element, this.pos)) if (level.kind === "local") yield this.plain(level)
    for (const level of this.levels) {
      if (level.kind === "receiver") {
        const type = this.typeOf(level)
        if (type) yield* this.onValue(type, level)
      } else if (level.kind !== "local") {
        yield this.plain(level)
        if (mayInheritMore(level)) yield "gap"
      }
    }
  }

  *members(receiver: Type, implicit?: ImplicitReceiver): Generator<Group> {
    const type = receiver.kind === "unknown" ? builtin("Any") : nonNull(receiver)
    const onReceiver = (member: Member): Found => ({ ...member, receiver, implicit })
    yield membersOf(type, this.name)
      .filter(({ definition }) => !isExtension(definition))
      .map(onReceiver)
    yield javaProperties(type, this.name).map(onReceiver)
    // A function type has an `invoke` that is declared nowhere.
    if (!isFullyKnown(receiver) || (implicit && this.name === "invoke" && functionIn(receiver))) yield "gap"
  }

  /** The claims after a value and a dot. */
  *onValue(receiver: Type, implicit?: ImplicitReceiver): Generator<Group> {
    // The library's `forEach` goes before Java's, which could not be returned from.
    if (this.name === "forEach" && inheritsJava(receiver))
      yield extensionsAmong(this.kotlinForEach(), receiver, implicit)
    yield* this.members(receiver, implicit)
    const classNames = this.name === undefined ? namesOfClasses(receiver) : undefined
    const locals = this.levels.filter(({ kind }) => kind === "local")
    for (const level of [...locals, ...this.levels.filter(({ kind }) => kind !== "local")]) {
      if (level.kind !== "receiver") {
        yield extensionsAmong(level.find(this.name, classNames).map(asFound), receiver, implicit)
        continue
      }
      const host = this.typeOf(level)
      if (!host) continue
      yield extensionsAmong(membersOf(nonNull(host), this.name), receiver, implicit)
      // It may have member extensions that are not at hand. Java's classes have none.
      if (inheritsUnknown(host)) yield "gap"
    }
  }

  /** The claims after the name of a class or a package. */
  *qualified({ definition, packageName = "" }: Qualifier): Generator<Group> {
    if (!definition) {
      yield this.plain(packageScope(this.element.source.program, packageName))
      if (!this.element.source.program.library?.covers(packageName)) yield "gap"
      return
    }
    yield staticMembers(definition, this.name).map(asFound)
    const object = objectOf(definition)
    if (object) yield* this.onValue(object)
    // A compiler plugin adds to an annotated class: A.serializer()
    const isExtendedByPlugin = hasAnnotation(definition.element, "Serializable")
    if (isSketch(definition) || isDamaged(definition.element) || isExtendedByPlugin) yield "gap"
  }

  private kotlinForEach(): Found[] {
    const namesakes = this.element.source.program.library?.named("kotlin.collections", "forEach") ?? []
    return namesakes.filter(({ element }) => !isJava(element)).map(asFound)
  }

  private plain(scope: Scope): Group {
    const definitions = scope.find(this.name).filter(definition => isClassifier(definition) || !isExtension(definition))
    const isCrowded = this.name !== undefined && definitions.length > MaxNamesakes
    return isCrowded ? "gap" : definitions.map(asFound)
  }

  private typeOf(level: ImplicitReceiver): Type | null {
    return receiverAt(level, this.element)
  }
}

const asFound = (definition: Definition): Found => ({ definition })

function extensionsAmong(visible: readonly Found[], receiver: Type, implicit?: ImplicitReceiver): Found[] {
  const found: Found[] = []
  for (const { definition, owner } of visible) {
    if (isExtension(definition) || definition.kind === "import") found.push({ definition, owner, receiver, implicit })
    else if (isValue(definition) && !implicit) found.push({ definition, owner, receiver, takesReceiver: true })
  }
  return found
}

export function namesOfClasses(type: Type): Set<string> {
  return new Set(hierarchyOf(nonNull(type)).flatMap(each => (each.kind === "class" ? each.definition.name : [])))
}

/** The claims on a name at a site, or without a name on any. */
export function groupsFor(site: Site, name: string | undefined): Iterable<Group> {
  const { element, receiver, qualifier, constructs } = site
  if (constructs) return [constructs.kind === "class" ? [{ definition: constructs.definition }] : "gap"]
  const tower = new Tower(element, name)
  if (qualifier) return tower.qualified(qualifier)
  if (!receiver) return tower.unqualified()
  if (!isSuper(site)) return tower.onValue(receiver)
  // What the JDK adds to the library's classes is listed as extensions, which `super` does not reach.
  const builtins = hierarchyOf(receiver).map(builtinName)
  const extendsLibrary = builtins.some(each => each !== "" && each !== "Any")
  return extendsLibrary ? [...tower.members(receiver), "gap"] : tower.members(receiver)
}
