// The levels that each kind of element adds to those around it.

import {
  accessorsOf,
  blockOf,
  byElementKind,
  containingClassOf,
  contextListOf,
  contextParametersOf,
  declarationOf,
  declaresProperty,
  type Element,
  forClauseOf,
  hasArrow,
  isClassLike,
  isMemberList,
  parametersOf,
  receiverTypeOf,
  subjectClauseOf,
  subjectVariableOf,
  supertypeOwnerOf,
  tokenOf,
  typeIn,
  typeParametersOf,
} from "../../ast"
import { cached } from "../model/memo"
import { hierarchyOf } from "../types/hierarchy"
import { selfType, type Type } from "../types/type"
import { receiverType } from "../types/written"
import { unknown } from "../unsure"
import { declaredIn } from "./declarations"
import { type Definition, definitionOf, definitionsOfAll, fieldOf, itOf } from "./definitions"
import { fileScopes } from "./imports"
import { companionOf, inheritedStatics, staticMembers } from "./members"
import type { ImplicitReceiver, Level, Scope } from "./scopes"
import { scriptLevels } from "./script"

const none: readonly Level[] = []

/** Some parameters or other bindings. */
class Bindings implements Scope {
  readonly kind = "local"

  constructor(
    private readonly definitions: readonly Definition[],
    readonly needsInstance = false,
  ) {}

  find(name?: string): readonly Definition[] {
    return name === undefined ? this.definitions : this.definitions.filter(each => each.name === name)
  }
}

/** What a list declares before `pos`. A variable is visible after its declaration, a function or class in it too. */
class StatementsBefore implements Scope {
  readonly kind = "local"

  constructor(
    private readonly list: Element,
    private readonly pos: number,
  ) {}

  find(name?: string): readonly Definition[] {
    const declared = declaredIn(this.list, name)
    if (!declared.length) return declared
    const isVisible = ({ element, kind }: Definition): boolean =>
      (kind === "variable" ? declarationOf(element).to : element.from) <= this.pos
    const visible = declared.filter(isVisible).reverse()
    if (name === undefined || visible.length < 2) return visible
    // Of a variable that is declared twice, the compiler goes on with the later one.
    const latest = visible.find(({ kind }) => kind === "variable")
    return visible.filter(each => each.kind !== "variable" || each === latest)
  }
}

function bound(bindings: readonly Element[], needsInstance?: boolean): readonly Level[] {
  const definitions = definitionsOfAll(bindings)
  return definitions.length ? [new Bindings(definitions, needsInstance)] : none
}

function receiver(owner: Element, type: () => Type | null, needsInstance = false): ImplicitReceiver {
  return { kind: "receiver", owner, type, needsInstance }
}

export function objectAsReceiver(object: Definition): ImplicitReceiver {
  return receiver(object.element, () => selfType(object))
}

const parametersLevel = cached((element: Element) =>
  bound([...parametersOf(element), ...typeParametersOf(element), ...contextParametersOf(element)]),
)

function functionLevels(element: Element, inner: Element | undefined): readonly Level[] {
  const levels = [...parametersLevel(element)]
  // A property's initializer has no receiver: val A.b by lazy { }
  const hasReceiver = receiverTypeOf(element) && (element.kind !== "PropertyDeclaration" || inner?.kind === "Accessor")
  if (hasReceiver) levels.push(receiver(element, () => receiverType(element) ?? unknown))
  const contexts = contextListOf(element)
  if (contexts && typeIn(contexts)) levels.push(receiver(contexts, () => unknown))
  return levels
}

/** The parameters of the primary constructor, for a member that runs as part of it. */
function constructorLevels(member: Element): readonly Level[] {
  return bound(parametersOf(containingClassOf(member)).filter(parameter => !declaresProperty(parameter)))
}

/** An extension stores nothing, so its `field` is an ordinary name. */
function fieldLevels(property: Element): readonly Level[] {
  return receiverTypeOf(property) ? none : [new Bindings([fieldOf(property)])]
}

const lambdaLevels = cached((lambda: Element): readonly Level[] => {
  const { inference } = lambda.source.program
  const self = receiver(lambda, () => inference.lambdaReceiver(lambda))
  if (hasArrow(lambda)) return [...bound(parametersOf(lambda)), self]
  const find = (name = "it"): Definition[] => (name === "it" && inference.takesIt(lambda) ? [itOf(lambda)] : [])
  return [{ kind: "local", find }, self]
})

function staticsOf(definition: Definition): Scope {
  return { kind: "static", find: name => staticMembers(definition, name) }
}

/** What a class sees without an instance: its nested classes, and its companion, then those of its superclasses. */
const staticLevels = cached((element: Element): readonly Level[] => {
  const definition = definitionOf(element)
  const companions = hierarchyOf(selfType(definition)).flatMap(type => {
    const companion = type.kind === "class" && companionOf(type.definition)
    if (!companion) return []
    const isInherited = type.definition.kind !== "interface" && !companion.element.has("private")
    return type.definition === definition || isInherited ? companion : []
  })
  return [
    staticsOf(definition),
    ...companions.flatMap(companion => [objectAsReceiver(companion), staticsOf(companion)]),
    { kind: "static", find: name => inheritedStatics(definition, name), heir: element },
  ]
})

/** What the primary constructor and the arguments for a superclass see. */
function headerLevels(element: Element): readonly Level[] {
  return [...bound(parametersOf(element)), ...bound(typeParametersOf(element), true), ...staticLevels(element)]
}

function classLevels(element: Element, inner: Element | undefined): readonly Level[] {
  if (inner?.kind === "PrimaryConstructor") return headerLevels(element)
  const typeParameters = bound(typeParametersOf(element), true)
  // A supertype is resolved without the class's own scope, which depends on it.
  if (!isMemberList(inner)) return typeParameters
  const definition = definitionOf(element)
  const self = receiver(element, () => selfType(definition), definition.kind !== "object")
  return [...typeParameters, self, ...staticLevels(element)]
}

type Levels = (element: Element, inner: Element | undefined, pos: number) => readonly Level[]

const passed = (part: Element | undefined, pos: number): Element | undefined =>
  part && part.to <= pos ? part : undefined

const supertypeLevels: Levels = (element, _, pos) => {
  const heir = supertypeOwnerOf(element)
  return heir && passed(typeIn(element), pos) ? headerLevels(heir) : none
}

const levelsByKind = byElementKind<Levels>({
  Script: ({ source }, _, pos) =>
    source.script ? [...scriptLevels(source, pos), ...fileScopes(source)] : fileScopes(source),
  Block: (block, _, pos) => [new StatementsBefore(block, pos)],
  LambdaExpression: (lambda, _, pos) => [new StatementsBefore(lambda, pos), ...lambdaLevels(lambda)],
  ForStatement(loop, _, pos) {
    const clause = passed(forClauseOf(loop), pos)
    return clause && tokenOf(clause, ")") ? bound([clause]) : none
  },
  DoWhileStatement(loop, _, pos) {
    const body = passed(blockOf(loop), pos)
    return body ? [new StatementsBefore(body, pos)] : none
  },
  WhenExpression(when, _, pos) {
    const variable = passed(subjectClauseOf(when), pos) && subjectVariableOf(when)
    return variable ? bound([variable]) : none
  },
  Accessor: accessor => [...bound(parametersOf(accessor)), ...fieldLevels(accessor.parent ?? accessor)],
  PropertyDeclaration(property, inner, pos) {
    const isInitializer = pos < (accessorsOf(property).at(0)?.from ?? Infinity)
    return [...functionLevels(property, inner), ...(isInitializer ? constructorLevels(property) : none)]
  },
  InitBlock: constructorLevels,
  ConstructorCall: supertypeLevels,
  Delegation: supertypeLevels,
  FunctionDeclaration: functionLevels,
  AnonymousFunction: functionLevels,
  SecondaryConstructor: functionLevels,
  CatchClause: functionLevels,
  TypeAliasDeclaration: functionLevels,
})

/** Whether an element may add levels. */
export function hasScope(element: Element): boolean {
  return !!levelsByKind(element) || isClassLike(element)
}

/** The levels that `element` itself adds at `pos`, which lies in its child `inner`. */
export function ownLevels(element: Element, inner: Element | undefined, pos: number): readonly Level[] {
  return (levelsByKind(element) ?? classLevels)(element, inner, pos)
}
