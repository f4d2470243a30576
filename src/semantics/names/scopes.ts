// The levels in which a name is looked up, from the innermost outwards.

import { type Element, ofKind } from "../model/element"
import { declaresProperty, isClassLike, isMemberList, parametersOf, receiverOf, typeParametersOf } from "../model/parts"
import type { NameSet } from "../model/program"
import { hierarchyOf, selfType } from "../types/hierarchy"
import { type Type, unknown } from "../types/type"
import { receiverType } from "../types/written"
import { declaredIn } from "./declarations"
import { type Definition, definitionOf, definitionsOf, fieldOf, itOf } from "./definitions"
import { fileScopes } from "./imports"
import { companionOf, inheritedStatics, staticMembers } from "./members"
import { scriptLevels } from "./script"

export interface Scope {
  readonly kind: "local" | "static" | "file"
  /** The definitions of a name, or all. `receivers` lets a library leave out what cannot extend those classes. */
  find(name?: string, receivers?: NameSet): readonly Definition[]
  /** The class whose supertypes' nested classes are among these. */
  readonly heir?: Element
}

/** An object whose members need no dot. */
export interface ImplicitReceiver {
  readonly kind: "receiver"
  /** The class, extension or lambda that provides it. */
  readonly owner: Element
  /** Null if the owner turns out to be a lambda without a receiver. */
  type(): Type | null
}

/** The companions of a class and of its superclasses, which are known only once its supertypes are. */
interface Companions {
  readonly kind: "companions"
  readonly owner: Element
}

export type Level = Scope | ImplicitReceiver

type RawLevel = (Level | Companions) & { readonly needsInstance?: boolean }

function local(definitions: () => Definition[]): Scope {
  return { kind: "local", find: name => definitions().filter(each => each.name === (name ?? each.name)) }
}

function bound(bindings: (Element | undefined)[]): Scope {
  return local(() => bindings.flatMap(binding => (binding ? definitionsOf(binding) : [])))
}

/** A variable is visible after its declaration, and a function or class in it too. */
function statementsBefore(list: Element, pos: number): Scope {
  const isVisible = ({ element, kind }: Definition): boolean => {
    const declaration = element.closest(outer => outer.parent === list) ?? element
    return kind === "variable" ? declaration.to <= pos : declaration.from <= pos
  }
  return { kind: "local", find: name => declaredIn(list, name).filter(isVisible).reverse() }
}

function receiver(owner: Element, type: () => Type | null): ImplicitReceiver {
  return { kind: "receiver", owner, type }
}

function functionLevels(element: Element, inner: Element | undefined): RawLevel[] {
  const contexts = element.child("ContextParameters")
  const levels: RawLevel[] = [
    bound([...parametersOf(element), ...typeParametersOf(element), ...(contexts?.all("Parameter") ?? [])]),
  ]
  // A property's initializer has no receiver: val A.b by lazy { }
  const hasReceiver = receiverOf(element) && (element.kind !== "PropertyDeclaration" || inner?.kind === "Accessor")
  if (hasReceiver) levels.push(receiver(element, () => receiverType(element) ?? unknown))
  if (contexts?.child("Type")) levels.push(receiver(contexts, () => unknown))
  return levels
}

function lambdaLevels(lambda: Element, pos: number): RawLevel[] {
  const { inference } = lambda.source.program
  const implicit: Scope = {
    kind: "local",
    find: (name = "it") => (name === "it" && inference.takesIt(lambda) ? [itOf(lambda)] : []),
  }
  const parameters = lambda.child("->") ? bound(parametersOf(lambda)) : implicit
  return [statementsBefore(lambda, pos), parameters, receiver(lambda, () => inference.lambdaReceiver(lambda))]
}

function classesOf(element: Element): Definition[] {
  return hierarchyOf(selfType(definitionOf(element))).flatMap(type => (type.kind === "class" ? type.definition : []))
}

function staticLevels(element: Element): RawLevel[] {
  return [
    { kind: "static", find: name => staticMembers(definitionOf(element), name) },
    { kind: "companions", owner: element },
    { kind: "static", find: name => inheritedStatics(definitionOf(element), name), heir: element },
  ]
}

function classLevels(element: Element, inner: Element | undefined, pos: number): RawLevel[] {
  const typeParameters = { ...bound(typeParametersOf(element)), needsInstance: true }
  if (isMemberList(inner)) {
    const self = receiver(element, () => selfType(definitionOf(element)))
    return [
      typeParameters,
      { ...self, needsInstance: definitionOf(element).kind !== "object" },
      ...staticLevels(element),
    ]
  }
  // A supertype is resolved without the class's own scope, which depends on it. Its arguments see that scope.
  const supertype = inner?.kind === "Supertypes" ? inner.childAt(pos) : undefined
  const inArguments = !supertype?.is("Type") && pos >= (supertype?.child("Type")?.to ?? Infinity)
  if (!inArguments && inner?.kind !== "PrimaryConstructor") return [typeParameters]
  return [bound(parametersOf(element)), typeParameters, ...staticLevels(element)]
}

/** Whether the code at `pos` in a member runs as part of the primary constructor. */
function isInitialization(member: Element | undefined, pos: number): boolean {
  if (member?.kind === "PropertyDeclaration") return pos < (member.child("Accessor")?.from ?? Infinity)
  return member?.kind === "InitBlock"
}

/** The levels that `element` itself adds at `pos`, which lies in its child `inner`. */
function ownLevels(element: Element, inner: Element | undefined, pos: number): RawLevel[] {
  const passed = (part: Element | undefined): Element | undefined => (part && part.to <= pos ? part : undefined)
  switch (element.kind) {
    case "Script":
      return [...scriptLevels(element.source, pos), ...fileScopes(element.source)]
    case "Block":
      return [statementsBefore(element, pos)]
    case "LambdaExpression":
      return lambdaLevels(element, pos)
    case "ForStatement": {
      const clause = passed(element.child("ForClause"))
      return clause?.child(")") ? [bound([clause])] : []
    }
    case "DoWhileStatement": {
      const body = passed(element.child("Block"))
      return body ? [statementsBefore(body, pos)] : []
    }
    case "WhenExpression":
      return [bound([passed(element.child("WhenSubject"))?.child("VariableDeclaration")])]
    case "Accessor":
      return [bound(parametersOf(element)), local(() => [fieldOf(element.parent ?? element)])]
    case "FunctionDeclaration":
    case "AnonymousFunction":
    case "SecondaryConstructor":
    case "CatchClause":
    case "PropertyDeclaration":
    case "TypeAliasDeclaration":
      return functionLevels(element, inner)
    case "ClassBody":
    case "EnumBody": {
      if (!element.parent || !isInitialization(inner, pos)) return []
      return [bound(parametersOf(element.parent).filter(parameter => !declaresProperty(parameter)))]
    }
    default:
      return isClassLike(element) ? classLevels(element, inner, pos) : []
  }
}

const isNamedClass = ofKind(
  "ClassDeclaration",
  "InterfaceDeclaration",
  "EnumDeclaration",
  "ObjectDeclaration",
  "EnumEntry",
)

/** Whether the code in `element` has no instance of the class around it. */
function leavesInstance(element: Element): boolean {
  return isMemberList(element.parent) && isNamedClass(element) && !element.has("inner")
}

function* rawLevels(start: Element, pos: number): Generator<RawLevel> {
  let hasInstance = true
  // A constructor's delegation runs before there is an instance: constructor() : this(a)
  let unborn: Element | null | undefined
  let inner = start.childAt(pos) ?? start.childAt(pos - 1)
  for (let element: Element | null = start; element; inner = element, element = element.parent) {
    if (element.kind === "SecondaryConstructor" && inner?.kind === "ConstructorCall") unborn = element.parent?.parent
    for (const level of ownLevels(element, inner, pos)) {
      const isUnborn = level.kind === "receiver" && level.owner === unborn
      if ((hasInstance || !level.needsInstance) && !isUnborn) yield level
    }
    if (leavesInstance(element)) hasInstance = false
  }
}

function* companionLevels(owner: Element): Generator<Level> {
  for (const outer of classesOf(owner)) {
    const companion = (outer.element === owner || outer.kind !== "interface") && companionOf(outer)
    if (!companion) continue
    yield receiver(companion.element, () => selfType(companion))
    yield { kind: "static", find: name => staticMembers(companion, name) }
  }
}

/** The levels at `pos`, which lies in `element` or is where more of it would be typed. */
export function* levelsAt(element: Element, pos = element.from): Generator<Level> {
  for (const level of rawLevels(element, pos)) {
    if (level.kind === "companions") yield* companionLevels(level.owner)
    else yield level
  }
}
