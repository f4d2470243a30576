// Finds the declarations that a name may mean, in groups of falling priority, as the compiler's tower resolver does.

import { cached, unwrap } from "../../ast"
import { isFullyKnown } from "../inference/certainty"
import { nonNull } from "../inference/nullability"
import { isNothing } from "../inference/subtyping"
import { builtin, builtinName } from "../library/library"
import { isDamaged } from "../model/damage"
import { inheritsJava, javaProperties } from "../names/accessors"
import { mayInheritMore } from "../names/classifiers"
import { type Definition, isFromLibrary, isValue } from "../names/definitions"
import { packageScope } from "../names/imports"
import { type Member, membersOf, type MergedMember, staticMembers } from "../names/members"
import { isAbstract } from "../names/overrides"
import { objectAsReceiver } from "../names/own-scopes"
import { type ImplicitReceiver, type Scope, type ScopeOrReceiver, scopesAt } from "../names/scopes"
import { getsFromPlugin, isUnderPlugin } from "../project/plugins"
import { receiverAt } from "../recursion"
import { functionIn, hierarchyOf, inheritsUnknown, isSubclass, widestOf } from "../types/hierarchy"
import { isJava } from "../types/platform"
import type { ClassType, Type } from "../types/type"
import { classBehind, receiverType } from "../types/written"
import { Gap } from "../unsure"
import { objectBehind, type Qualifier } from "./qualifiers"
import type { Site } from "./sites"

export interface Found {
  readonly definition: Definition
  /** The class that declares a member, with the type arguments that its receiver gives it. */
  readonly owner?: ClassType
  /** The declarations that a member merges, if it is inherited from several supertypes. */
  readonly declarations?: readonly Member[]
  /** The type of its dispatch or extension receiver. */
  readonly receiver?: Type
  /** The implicit receiver, if none is written. */
  readonly implicit?: ImplicitReceiver
  /** Whether it is a variable of a type such as `A.() -> B`, called as if it were an extension. */
  readonly takesReceiver?: boolean
}

/** Declarations of equal priority. */
type Group = readonly Found[] | typeof Gap

/** Each use tries every overload, so a name with more declarations than this in one scope is left unknown. */
const MaxOverloads = 200

/** Where a name is looked up: at an element, and on what stands before its dot. Without a name, all are listed. */
export interface Lookup extends Pick<Site, "element" | "receiver" | "receiverElement" | "qualifier" | "constructs"> {
  readonly name?: string
  /** The position whose scopes count, if that is not the start of the element. */
  readonly pos?: number
}

/** The groups for a name without a receiver or a qualifier. */
function* unqualified(lookup: Lookup): Generator<Group> {
  for (const scope of localsFirst(lookup)) {
    if (scope.kind === "receiver") {
      const type = receiverAt(scope, lookup.element)
      if (type) yield* onReceiver(lookup, type, scope)
    } else {
      const group = withoutReceiver(lookup, scope)
      if (group.length) yield group
      if (mayInheritMore(scope)) yield Gap
    }
  }
}

function withoutReceiver({ name }: Lookup, scope: Scope): Group {
  const found = scope
    .find(name)
    .filter(definition => !definition.isExtension)
    .map(definition => ({ definition }))
  return name !== undefined && found.length > MaxOverloads ? Gap : found
}

function members({ name }: Lookup, receiver: Type, implicit?: ImplicitReceiver): Group[] {
  const type = receiver.kind === "unknown" ? builtin("Any") : nonNull(receiver)
  const asFound = ({ definition, owner, declarations }: Member & Partial<MergedMember>): Found => ({
    definition,
    owner,
    receiver,
    implicit,
    declarations,
  })
  const declared = membersOf(type, name).filter(({ definition }) => !definition.isExtension)
  const groups: Group[] = declared.length ? [declared.map(asFound)] : []
  if (inheritsJava(type)) groups.push(javaProperties(type, name).map(asFound))
  // A function type has an `invoke` that is declared nowhere.
  if (!isFullyKnown(receiver) || (implicit && name === "invoke" && functionIn(receiver))) groups.push(Gap)
  else if (type.kind === "class" && name && getsFromPlugin(type.definition, name)) groups.push(Gap)
  return groups
}

/** The groups for a name with a receiver: its members, then the extensions of each scope. */
function* onReceiver(lookup: Lookup, receiver: Type, implicit?: ImplicitReceiver): Generator<Group> {
  const { element, name } = lookup
  // Kotlin's inline `forEach` goes before the member that Java's `Iterable` has.
  if (name === "forEach" && inheritsJava(receiver)) {
    const overloads = element.source.program.library?.named("kotlin.collections", name) ?? []
    yield extensionsAmong(
      overloads.filter(each => !isJava(each.element)),
      receiver,
      implicit,
    )
  }
  yield* members(lookup, receiver, implicit)
  const classNames = name === undefined ? namesOfClasses(receiver) : undefined
  for (const scope of localsFirst(lookup)) {
    if (scope.kind !== "receiver") {
      const definitions = scope.find(name, classNames)
      if (definitions.length) yield extensionsAmong(definitions, receiver, implicit)
      continue
    }
    const dispatchReceiver = receiverAt(scope, element)
    if (!dispatchReceiver) continue
    const declared = membersOf(nonNull(dispatchReceiver), name)
    if (declared.length)
      yield declared.flatMap(({ definition, owner }) => extensionsAmong([definition], receiver, implicit, owner))
    // An unknown supertype of the implicit receiver may declare member extensions.
    if (inheritsUnknown(dispatchReceiver)) yield Gap
  }
}

/** The groups for a name after a class or a package. */
function* qualified(lookup: Lookup, { definition, packageName = "" }: Qualifier): Generator<Group> {
  const { element, name } = lookup
  const { program } = element.source
  if (!definition) {
    yield withoutReceiver(lookup, packageScope(program, packageName))
    if (!program.library?.covers(packageName)) yield Gap
    return
  }
  yield staticMembers(definition, name).map(each => ({ definition: each }))
  const object = objectBehind(definition)
  const type = object && receiverAt(objectAsReceiver(object), element)
  if (type) yield* onReceiver(lookup, type)
  const getsCompanion = !object && isUnderPlugin("serializable", definition)
  if (isDamaged(definition.element) || getsCompanion) yield Gap
}

/** Locals go before members, even those of a closer class: fun f(a: Int) = object { val a = 1; val b = a } */
function localsFirst({ element, pos }: Lookup): readonly ScopeOrReceiver[] {
  const scopes = scopesAt(element, pos)
  return [...scopes.filter(({ kind }) => kind === "local"), ...scopes.filter(({ kind }) => kind !== "local")]
}

/** The class that a library's extension extends, or null if its receiver is not a class. */
const extendedClassOf = cached((definition: Definition): Definition | null => {
  const extended = isFromLibrary(definition) && receiverType(definition.element)
  return extended && extended.kind === "class" ? widestOf(extended).definition : null
})

/** A quick test that rules out the library's extensions of unrelated classes: `sum` has dozens. */
function mayExtend(receiver: Type): (extension: Definition) => boolean {
  const isPlain = receiver.kind === "class" && !isNothing(receiver) && !receiver.isNull && !functionIn(receiver)
  if (!isPlain || !isFullyKnown(receiver)) return () => true
  return extension => {
    const extended = extendedClassOf(extension)
    return !extended || isSubclass(receiver.definition, extended)
  }
}

/** The constructors of such an alias are called on an instance of the outer class, like extensions. */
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
      definition.kind === "import" || isAliasOfInner(definition) || (definition.isExtension && mayApply(definition))
    if (isCandidate) found.push({ definition, owner, receiver, implicit })
    else if (isValue(definition) && !definition.isExtension && !implicit)
      found.push({ definition, owner, receiver, takesReceiver: true })
  }
  return found
}

export function namesOfClasses(type: Type): Set<string> {
  return new Set(hierarchyOf(nonNull(type)).flatMap(each => (each.kind === "class" ? each.definition.name : [])))
}

export function groupsFor(lookup: Lookup): Iterable<Group> {
  const { receiver, receiverElement, qualifier, constructs } = lookup
  if (constructs) return [constructs.kind === "class" ? [{ definition: constructs.definition }] : Gap]
  if (qualifier) return qualified(lookup, qualifier)
  if (!receiver) return unqualified(lookup)
  if (!receiverElement || unwrap(receiverElement).kind !== "SuperExpression") return onReceiver(lookup, receiver)
  // `super` may mean a JDK member of a library class. Those are listed as extensions, so they are not found here.
  const extendsLibrary = hierarchyOf(receiver).some(type => !["", "Any"].includes(builtinName(type)))
  return [implementedIn(lookup, receiver), ...members(lookup, receiver), extendsLibrary ? Gap : []]
}

/** The declarations at hand that a name may mean, in groups of falling priority. */
export function lookUp(lookup: Lookup): (readonly Found[])[] {
  return [...groupsFor(lookup)].filter(group => group !== Gap)
}

/** Among several supertypes, `super` means one whose member has a body. */
function implementedIn(lookup: Lookup, supertypes: Type): Group {
  if (supertypes.kind !== "intersection" || !isFullyKnown(supertypes)) return []
  const implemented = (part: Type): Found[] =>
    members(lookup, part).flatMap(group => (group === Gap ? [] : group.filter(each => !isAbstract(each.definition))))
  const offers = supertypes.parts.map(implemented).filter(found => found.length)
  return offers.length === 1 ? offers[0] : []
}
