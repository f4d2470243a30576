// A call of something that is not a function, or a function that is used without being called.

import {
  argumentListOf,
  calledName,
  calleeOf,
  callWithArgument,
  type Element,
  positionalArgumentsOf,
  valueArgumentsOf,
} from "../../../ast"
import { editPhrases, surround } from "../../../edits"
import { error, type Fix, remove, replaceWith } from "../../../report/finding"
import { Add } from "../../../report/phrases"
import {
  chosenAt,
  type Definition,
  isFromLibrary,
  isValue,
  membersOf,
  select,
  type Site,
  sitesOf,
  type Type,
} from "../../../semantics"
import { declared, unless } from "../degree"
import { defineKind, type Mistake, type Rule } from "../kind"
import { worded } from "../wording"
import { markOf } from "./marks"

const code = "not-callable"

const say = {
  NotCallable: "'$1' cannot be called",
  NeedsCall: "'$1' is a function: call it",
  AbstractInstance: "'$1' is abstract: create an instance of a subclass",
  NeedsBrackets: "'$1' is a function: call it with '$1()', or refer to it with '::$1'",
  ValueCalled: "'$1' is a value, not a function: write it without brackets",
  NeedsIndex: "'$1' is not a function: an element is taken with square brackets",
  ResultCalled: "This is $1, not a function: remove the brackets after it, or put an operator between",
  ObjectCalled: "'$1' is an object, of which there is only one: use it without brackets",
  InterfaceInstance: "'$1' is an interface, so it has no constructor: create a class that implements it",
  NoConstructor: "$1 has no constructor that can be used: look for a function that creates one, after '$1.'",
  InnerWithoutOuter: "'$1' is an inner class: create it on an instance of the class around it",
}

function removeBrackets(call: Element): Fix | undefined {
  const list = argumentListOf(call)
  return list && !valueArgumentsOf(call).length ? remove(list, [editPhrases.Remove, "()"]) : undefined
}

/** Changes the parentheses of `list(0)` to square brackets. */
function useIndex(call: Element): Fix | undefined {
  const list = argumentListOf(call)
  const [variable] = sitesOf(calleeOf(call)).flatMap(site => select(site).attempts)
  const type = variable?.signature.result()
  if (!list || !positionalArgumentsOf(call).length || !type || !membersOf(type, "get").length) return undefined
  return replaceWith(list, `[${list.text.slice(1, -1)}]`)
}

function uncalledFunction(site: Site, name: Element): Mistake {
  const { element } = site
  const takesNothing = select({ ...site, wants: "call", arguments: [] }).attempts.length > 0
  const call = takesNothing ? surround(element, "", "()", [Add, "()"]) : undefined
  const isArgument = element === name && callWithArgument(name)
  const reference = isArgument ? surround(name, "::", "", [Add, "::"]) : undefined
  return error(code, name, [element === name ? say.NeedsBrackets : say.NeedsCall, name.name], call, reference)
}

function whyNotCallable(definition: Definition): string {
  const { kind, element } = definition
  if (kind === "interface") return say.InterfaceInstance
  if (kind === "object") return say.ObjectCalled
  if (element.has("inner")) return say.InnerWithoutOuter
  if (kind === "class" && isFromLibrary(definition)) return say.NoConstructor
  return isValue(definition) ? say.ValueCalled : say.NotCallable
}

/** For a name that exists, but is no value or cannot be called. */
export function misusedName(site: Site, name: Element, namesake: Definition): Mistake {
  if (site.wants === "value") return uncalledFunction(site, name)
  const byIndex = isValue(namesake) ? useIndex(site.element) : undefined
  if (byIndex) return error(code, name, [say.NeedsIndex, name.name], byIndex)
  const fix = isValue(namesake) || namesake.kind === "object" ? removeBrackets(site.element) : undefined
  return error(code, name, [whyNotCallable(namesake), name.name], fix)
}

/** For brackets after what is not a name: (a + b)(c) */
export function calledResult(call: Element, type: Type): Mistake {
  return error(code, markOf(call), worded(say.ResultCalled, type), removeBrackets(call))
}

const checkInstantiation: Rule = call => {
  const { definition, invoked } = chosenAt(call) ?? {}
  const isAbstract = definition?.kind === "class" && !invoked && definition.element.has("abstract")
  const name = isAbstract && calledName(call)
  if (!name || !argumentListOf(call)) return undefined
  return unless(declared(call, name.name), () => error(code, name, [say.AbstractInstance, name.name]))
}

export const notCallable = defineKind({ code, phrases: say, rules: { CallExpression: checkInstantiation } })
