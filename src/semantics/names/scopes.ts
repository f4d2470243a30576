// The levels in which a name is looked up, from the innermost outwards.

import { type Element, ofKind } from "../model/element"
import { cached } from "../model/memo"
import {
  contextParametersOf,
  declarationOf,
  declaresProperty,
  isClassLike,
  isMemberList,
  parametersOf,
  receiverOf,
  typeParametersOf,
} from "../model/parts"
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

export type Level = Scope | ImplicitReceiver

type OwnLevel = Level & { readonly needsInstance?: boolean }

/** The scope of some parameters or other bindings, if there are any. */
function bound(bindings: readonly (Element | undefined)[]): Scope[] {
  const definitions = bindings.flatMap(binding => (binding ? definitionsOf(binding) : []))
  return definitions.length ? [local(definitions)] : []
}

function local(definitions: readonly Definition[]): Scope {
  return {
    kind: "local",
    find: name => (name === undefined ? definitions : definitions.filter(each => each.name === name)),
  }
}

/** A variable is visible after its declaration, and a function or class in it too. */
function statementsBefore(list: Element, pos: number): Scope {
  const isVisible = ({ element, kind }: Definition): boolean => {
    const declaration = declarationOf(element)
    return kind === "variable" ? declaration.to <= pos : declaration.from <= pos
  }
  return { kind: "local", find: name => declaredIn(list, name).filter(isVisible).reverse() }
}

function receiver(owner: Element, type: () => Type | null): ImplicitReceiver {
  return { kind: "receiver", owner, type }
}

function functionLevels(element: Element, inner: Element | undefined): OwnLevel[] {
  const contexts = element.child("ContextParameters")
  const levels: OwnLevel[] = bound([
    ...parametersOf(element),
    ...typeParametersOf(element),
    ...contextParametersOf(element),
  ])
  // A property's initializer has no receiver: val A.b by lazy { }
  const hasReceiver = receiverOf(element) && (element.kind !== "PropertyDeclaration" || inner?.kind === "Accessor")
  if (hasReceiver) levels.push(receiver(element, () => receiverType(element) ?? unknown))
  if (contexts?.child("Type")) levels.push(receiver(contexts, () => unknown))
  return levels
}

function lambdaLevels(lambda: Element, pos: number): OwnLevel[] {
  const { inference } = lambda.source.program
  const implicit: Scope = {
    kind: "local",
    find: (name = "it") => (name === "it" && inference.takesIt(lambda) ? [itOf(lambda)] : []),
  }
  const parameters = lambda.child("->") ? bound(parametersOf(lambda)) : [implicit]
  return [statementsBefore(lambda, pos), ...parameters, receiver(lambda, () => inference.lambdaReceiver(lambda))]
}

/** The companions of a class and of its superclasses. */
function companionLevels(owner: Element): Level[] {
  return hierarchyOf(selfType(definitionOf(owner))).flatMap((type): Level[] => {
    const isInherited =
      type.kind === "class" && (type.definition.element === owner || type.definition.kind !== "interface")
    const companion = isInherited && companionOf(type.definition)
    if (!companion) return []
    const statics: Scope = { kind: "static", find: name => staticMembers(companion, name) }
    return [receiver(companion.element, () => selfType(companion)), statics]
  })
}

function staticLevels(element: Element): OwnLevel[] {
  return [
    { kind: "static", find: name => staticMembers(definitionOf(element), name) },
    ...companionLevels(element),
    { kind: "static", find: name => inheritedStatics(definitionOf(element), name), heir: element },
  ]
}

function classLevels(element: Element, inner: Element | undefined, pos: number): OwnLevel[] {
  const typeParameters = bound(typeParametersOf(element)).map(scope => ({ ...scope, needsInstance: true }))
  if (isMemberList(inner)) {
    const self = receiver(element, () => selfType(definitionOf(element)))
    return [
      ...typeParameters,
      { ...self, needsInstance: definitionOf(element).kind !== "object" },
      ...staticLevels(element),
    ]
  }
  // A supertype is resolved without the class's own scope, which depends on it. Its arguments see that scope.
  const supertype = inner?.kind === "Supertypes" ? inner.childAt(pos) : undefined
  const inArguments = !supertype?.is("Type") && pos >= (supertype?.child("Type")?.to ?? Infinity)
  if (!inArguments && inner?.kind !== "PrimaryConstructor") return typeParameters
  return [...bound(parametersOf(element)), ...typeParameters, ...staticLevels(element)]
}

/** Whether the code at `pos` in a member runs as part of the primary constructor. */
function isInitialization(member: Element | undefined, pos: number): boolean {
  if (member?.kind === "PropertyDeclaration") return pos < (member.child("Accessor")?.from ?? Infinity)
  return member?.kind === "InitBlock"
}

/** The levels that `element` itself adds at `pos`, which lies in its child `inner`. */
function ownLevels(element: Element, inner: Element | undefined, pos: number): OwnLevel[] {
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
      return clause?.child(")") ? bound([clause]) : []
    }
    case "DoWhileStatement": {
      const body = passed(element.child("Block"))
      return body ? [statementsBefore(body, pos)] : []
    }
    case "WhenExpression":
      return bound([passed(element.child("WhenSubject"))?.child("VariableDeclaration")])
    case "Accessor":
      return [...bound(parametersOf(element)), local([fieldOf(element.parent ?? element)])]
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
      return bound(parametersOf(element.parent).filter(parameter => !declaresProperty(parameter)))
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

function listLevels(start: Element, startInner: Element | undefined, pos: number): readonly Level[] {
  const levels: Level[] = []
  let hasInstance = true
  // A constructor's delegation runs before there is an instance: constructor() : this(a)
  let unborn: Element | null | undefined
  for (let element: Element | null = start, inner = startInner; element; inner = element, element = element.parent) {
    if (element.kind === "SecondaryConstructor" && inner?.kind === "ConstructorCall") unborn = element.parent?.parent
    for (const level of ownLevels(element, inner, pos)) {
      const isUnborn = level.kind === "receiver" && level.owner === unborn
      if ((hasInstance || !level.needsInstance) && !isUnborn) levels.push(level)
    }
    if (leavesInstance(element)) hasInstance = false
  }
  return levels
}

/** The elements in which the levels can differ from one child to the next. */
const hasScope = ofKind(
  ...(["Script", "Block", "LambdaExpression", "ForStatement", "DoWhileStatement", "WhenExpression"] as const),
  ...(["FunctionDeclaration", "AnonymousFunction", "SecondaryConstructor", "Accessor", "CatchClause"] as const),
  ...([
    "PropertyDeclaration",
    "TypeAliasDeclaration",
    "ClassBody",
    "EnumBody",
    "ConstructorCall",
    "Delegation",
  ] as const),
)

const levelsAround = cached((element: Element): readonly Level[] =>
  listLevels(element.parent ?? element, element, element.from),
)

/** The statements of a block share all but their innermost level. */
const levelsOfStatement = cached((statement: Element): readonly Level[] => {
  const block = statement.parent ?? statement
  return [statementsBefore(block, statement.from) as Level].concat(levelsAround(block))
})

const isScoped = (element: Element): boolean => hasScope(element) || isClassLike(element)

/** The levels at `pos`, which lies in `element` or is where more of it would be typed. */
export function levelsAt(element: Element, pos = element.from): readonly Level[] {
  if (pos !== element.from || isScoped(element))
    return listLevels(element, element.childAt(pos) ?? element.childAt(pos - 1), pos)
  while (element.parent && !isScoped(element.parent)) element = element.parent
  return element.parent?.kind === "Block" ? levelsOfStatement(element) : levelsAround(element)
}
