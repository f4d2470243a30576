// The scopes and implicit receivers that each kind of element adds to those around it.

import {
  accessorsOf,
  blockOf,
  byElementKind,
  cached,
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
import { selfType, type Type } from "../types/type"
import { receiverType } from "../types/written"
import { unknown } from "../unsure"
import { declaredIn } from "./declarations"
import { type Definition, definitionOf, definitionsOf, fieldOf, itOf, named } from "./definitions"
import { fileScopes } from "./imports"
import { companionOf, inheritedStatics, staticMembers, superclassesOf } from "./members"
import type { ImplicitReceiver, Scope, ScopeOrReceiver } from "./scopes"

const none: readonly ScopeOrReceiver[] = []

/** A scope of parameters, type parameters or loop variables. */
function localScope(definitions: readonly Definition[], needsInstance = false): Scope {
  return { kind: "local", find: name => named(definitions, name), needsInstance }
}

/** What a list declares before `pos`. A variable is visible after its declaration, a function or class in it too. */
function statementsBefore(list: Element, pos: number): Scope {
  const isVisible = ({ element, kind }: Definition): boolean =>
    (kind === "variable" ? declarationOf(element).to : element.from) <= pos
  const find = (name?: string): Definition[] => {
    const visible = declaredIn(list, name).filter(isVisible).reverse()
    if (name === undefined || visible.length < 2) return visible
    // Of a variable that is declared twice, the compiler uses the later one.
    const latest = visible.find(({ kind }) => kind === "variable")
    return visible.filter(each => each.kind !== "variable" || each === latest)
  }
  return { kind: "local", find }
}

function scopeWith(bindings: readonly Element[], needsInstance?: boolean): readonly ScopeOrReceiver[] {
  const definitions = bindings.flatMap(definitionsOf)
  return definitions.length ? [localScope(definitions, needsInstance)] : none
}

function receiver(owner: Element, type: () => Type | null, needsInstance = false): ImplicitReceiver {
  return { kind: "receiver", owner, type, needsInstance }
}

export function objectAsReceiver(object: Definition): ImplicitReceiver {
  return receiver(object.element, () => selfType(object))
}

const parameterScopes = cached((element: Element) =>
  scopeWith([...parametersOf(element), ...typeParametersOf(element), ...contextParametersOf(element)]),
)

function functionScopes(element: Element, inner: Element | undefined): readonly ScopeOrReceiver[] {
  const scopes = [...parameterScopes(element)]
  // A property's initializer has no receiver: val A.b by lazy { }
  const hasReceiver = receiverTypeOf(element) && (element.kind !== "PropertyDeclaration" || inner?.kind === "Accessor")
  if (hasReceiver) scopes.push(receiver(element, () => receiverType(element) ?? unknown))
  const contexts = contextListOf(element)
  if (contexts && typeIn(contexts)) scopes.push(receiver(contexts, () => unknown))
  return scopes
}

/** The parameters of the primary constructor, for a member that runs as part of it. */
function constructorScopes(member: Element): readonly ScopeOrReceiver[] {
  return scopeWith(parametersOf(containingClassOf(member)).filter(parameter => !declaresProperty(parameter)))
}

/** An extension stores nothing, so its `field` is an ordinary name. */
function fieldScopes(property: Element): readonly ScopeOrReceiver[] {
  return receiverTypeOf(property) ? none : [localScope([fieldOf(property)])]
}

const lambdaScopes = cached((lambda: Element): readonly ScopeOrReceiver[] => {
  const { inference } = lambda.source.program
  const self = receiver(lambda, () => inference.lambdaReceiver(lambda))
  if (hasArrow(lambda)) return [...scopeWith(parametersOf(lambda)), self]
  const find = (name = "it"): Definition[] => (name === "it" && inference.takesIt(lambda) ? [itOf(lambda)] : [])
  return [{ kind: "local", find }, self]
})

function staticsOf(definition: Definition): Scope {
  return { kind: "static", find: name => staticMembers(definition, name) }
}

/** What a class sees without an instance: its nested classes and its companion, then those of each superclass. */
const staticScopes = cached((element: Element): readonly ScopeOrReceiver[] => {
  const definition = definitionOf(element)
  const companion = companionOf(definition)
  const inherited = superclassesOf(element).flatMap((superclass): ScopeOrReceiver[] => {
    const statics: Scope = { kind: "static", find: name => inheritedStatics(element, superclass, name) }
    const object = companionOf(superclass)
    return object && !object.element.has("private") ? [statics, objectAsReceiver(object)] : [statics]
  })
  return [
    staticsOf(definition),
    ...(companion ? [objectAsReceiver(companion), staticsOf(companion)] : []),
    ...inherited,
    { kind: "static", find: () => [], subclass: element },
  ]
})

/** What the primary constructor and the arguments for a superclass see. */
function headerScopes(element: Element): readonly ScopeOrReceiver[] {
  return [...scopeWith(parametersOf(element)), ...scopeWith(typeParametersOf(element), true), ...staticScopes(element)]
}

function classScopes(element: Element, inner: Element | undefined): readonly ScopeOrReceiver[] {
  if (inner?.kind === "PrimaryConstructor") return headerScopes(element)
  const typeParameters = scopeWith(typeParametersOf(element), true)
  // A supertype is resolved without the class's own scope, which depends on it.
  if (!isMemberList(inner)) return typeParameters
  const definition = definitionOf(element)
  const self = receiver(element, () => selfType(definition), definition.kind !== "object")
  return [...typeParameters, self, ...staticScopes(element)]
}

type ScopeBuilder = (element: Element, inner: Element | undefined, pos: number) => readonly ScopeOrReceiver[]

/** A part of a construct, if it ends before `pos`. */
const endedBefore = (part: Element | undefined, pos: number): Element | undefined =>
  part && part.to <= pos ? part : undefined

const supertypeScopes: ScopeBuilder = (element, _, pos) => {
  const subclass = supertypeOwnerOf(element)
  return subclass && endedBefore(typeIn(element), pos) ? headerScopes(subclass) : none
}

const builderFor = byElementKind<ScopeBuilder>({
  Script: ({ source }, _, pos) =>
    source.script ? [...source.script.scopesAt(pos), ...fileScopes(source)] : fileScopes(source),
  Block: (block, _, pos) => [statementsBefore(block, pos)],
  LambdaExpression: (lambda, _, pos) => [statementsBefore(lambda, pos), ...lambdaScopes(lambda)],
  ForStatement(loop, _, pos) {
    const clause = endedBefore(forClauseOf(loop), pos)
    return clause && tokenOf(clause, ")") ? scopeWith([clause]) : none
  },
  DoWhileStatement(loop, _, pos) {
    const body = endedBefore(blockOf(loop), pos)
    return body ? [statementsBefore(body, pos)] : none
  },
  WhenExpression(when, _, pos) {
    const variable = endedBefore(subjectClauseOf(when), pos) && subjectVariableOf(when)
    return variable ? scopeWith([variable]) : none
  },
  Accessor: accessor => [...scopeWith(parametersOf(accessor)), ...fieldScopes(accessor.parent ?? accessor)],
  PropertyDeclaration(property, inner, pos) {
    const isInitializer = pos < (accessorsOf(property).at(0)?.from ?? Infinity)
    return [...functionScopes(property, inner), ...(isInitializer ? constructorScopes(property) : none)]
  },
  InitBlock: constructorScopes,
  ConstructorCall: supertypeScopes,
  Delegation: supertypeScopes,
  FunctionDeclaration: functionScopes,
  AnonymousFunction: functionScopes,
  SecondaryConstructor: functionScopes,
  CatchClause: functionScopes,
  TypeAliasDeclaration: functionScopes,
})

/** Whether an element may add scopes. */
export function hasScope(element: Element): boolean {
  return !!builderFor(element) || isClassLike(element)
}

/** The scopes that `element` itself adds at `pos`, which lies in its child `inner`. */
export function ownScopes(element: Element, inner: Element | undefined, pos: number): readonly ScopeOrReceiver[] {
  return (builderFor(element) ?? classScopes)(element, inner, pos)
}
