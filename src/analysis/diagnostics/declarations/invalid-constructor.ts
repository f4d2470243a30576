// Constructors that a class cannot have, or that do not delegate to the right one.

import {
  blockOf,
  callsThis,
  constructorCallOf,
  declaresProperty,
  type Element,
  headOf,
  parameterListOf,
  parametersOf,
  primaryConstructorOf,
  statementsOf,
  tokenOf,
} from "../../../ast"
import { removeModifier, removeTail } from "../../../edits"
import { error, type Fix, insertAt } from "../../../report/finding"
import {
  chosenAt,
  definitionOf,
  directSupertypes,
  isInterface,
  renderType,
  select,
  type Type,
} from "../../../semantics"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { classAround, isImplementedElsewhere } from "./places"
import { visibilityModifierOf } from "./visibilities"

const code = "invalid-constructor"

const say = {
  InInterface: "An interface has no constructor: declare its properties in its body, or make it an abstract class",
  InObject: "An object is made only once, so it has no constructor: use an 'init' block, or make it a class",
  NoKeyword: "After a modifier or an annotation, the primary constructor needs the word 'constructor'",
  MustCallPrimary: "This class has a primary constructor, which every other has to call: add ': this(…)'",
  MustCallSuper: "The constructor of $1 needs arguments: pass them with ': super(…)'",
  SuperInEnum: "An enum's constructor cannot call 'super': remove the call",
  Cycle: "This constructor ends up calling itself: call another one, or 'super(…)'",
  EnumVisibility: "Only its entries can construct an enum, so its constructor is always private: remove '$1'",
  SealedVisibility:
    "Only its subclasses can construct a sealed class, so its constructor cannot be '$1': remove the word",
}

function wrongOwner(constructor: Element, owner: Element): Mistake | undefined {
  const { kind } = definitionOf(owner)
  if (kind !== "interface" && kind !== "object") return undefined
  const hasCode = statementsOf(blockOf(constructor)).length > 0 || parametersOf(constructor).some(declaresProperty)
  const fix = hasCode ? undefined : removeTail(constructor)
  return error(code, headOf(constructor), kind === "interface" ? say.InInterface : say.InObject, fix)
}

function wrongModifiers(constructor: Element, owner: Element): Mistake | undefined {
  const list = parameterListOf(constructor)
  if (list && list.from > constructor.from && !tokenOf(constructor, "constructor")) {
    return error(code, { from: constructor.from, to: list.from }, say.NoKeyword, insertAt(list.from, " constructor"))
  }
  const modifier = visibilityModifierOf(constructor)
  if (!modifier || modifier.name === "private") return undefined
  const fix = removeModifier(modifier)
  if (owner.kind === "EnumDeclaration") return error(code, modifier, [say.EnumVisibility, modifier.name], fix)
  const isTooOpen = owner.has("sealed") && modifier.name !== "protected"
  return isTooOpen ? error(code, modifier, [say.SealedVisibility, modifier.name], fix) : undefined
}

/** The constructor that a secondary one calls with `: this(…)`. */
function calledConstructorOf(constructor: Element): Element | undefined {
  const call = constructorCallOf(constructor)
  return call && callsThis(call) ? chosenAt(call)?.signature.element : undefined
}

function callsItself(start: Element): boolean {
  const seen = new Set<Element>()
  for (let next = calledConstructorOf(start); next && !seen.has(next); next = calledConstructorOf(next)) seen.add(next)
  return seen.has(start)
}

/** Passes on the parameters that the primary constructor has too. After one that is left out, they need their names. */
function callPrimary(constructor: Element, owner: Element): Fix | undefined {
  const primary = parametersOf(owner).map(definitionOf)
  const own = primary.map(({ name }) => parametersOf(constructor).find(each => definitionOf(each).name === name))
  const passed = own.flatMap((parameter, index) => {
    if (!parameter) return []
    const { text } = headOf(parameter)
    const followsVararg = primary.slice(0, index).some(({ element }) => element.has("vararg"))
    if (followsVararg || own.slice(0, index).includes(undefined)) return `${text} = ${text}`
    return parameter.has("vararg") && primary[index].element.has("vararg") ? `*${text}` : text
  })
  const list = parameterListOf(constructor)
  return list && insertAt(list.to, ` : this(${passed.join(", ")})`)
}

function superclassNeedingArguments(constructor: Element, owner: Element): Type | undefined {
  const constructs = directSupertypes(owner).find(type => type.kind === "class" && !isInterface(type))
  if (!constructs || owner.kind !== "ClassDeclaration") return undefined
  const { hasFailed } = select({ element: constructor, name: "", wants: "call", constructs, arguments: [] })
  return hasFailed ? constructs : undefined
}

function wrongDelegation(constructor: Element, owner: Element): Mistake | undefined {
  const call = constructorCallOf(constructor)
  if (call && callsThis(call)) return callsItself(constructor) ? error(code, call, say.Cycle) : undefined
  if (isImplementedElsewhere(constructor)) return undefined
  if (call && owner.kind === "EnumDeclaration") return error(code, call, say.SuperInEnum)
  if (primaryConstructorOf(owner)) {
    const fix = call ? undefined : callPrimary(constructor, owner)
    return error(code, call ?? headOf(constructor), say.MustCallPrimary, fix)
  }
  const superclass = !call && superclassNeedingArguments(constructor, owner)
  return superclass ? error(code, headOf(constructor), [say.MustCallSuper, renderType(superclass)]) : undefined
}

const check: Rule = constructor => {
  const owner = classAround(constructor)
  if (!owner) return undefined
  const mistake = wrongOwner(constructor, owner) ?? wrongModifiers(constructor, owner)
  return mistake ?? (constructor.kind === "SecondaryConstructor" ? wrongDelegation(constructor, owner) : undefined)
}

export const invalidConstructor = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["PrimaryConstructor", "SecondaryConstructor"], check),
})
