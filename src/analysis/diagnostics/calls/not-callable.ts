// What is called and is no function, or is a function and is not called.

import { argumentListOf, calledName, type Element } from "../../../ast"
import { error, explained, type Fix, remove, replaceWith } from "../../../report/finding"
import { Add } from "../../../report/phrases"
import type { Message } from "../../../report/message"
import { chosenAt } from "../../../semantics/calls/resolution"
import { select } from "../../../semantics/calls/selection"
import { type Site, sitesOf } from "../../../semantics/calls/sites"
import { type Definition, isFromLibrary, isValue } from "../../../semantics/names/definitions"
import { membersOf } from "../../../semantics/names/members"
import { spell } from "../../../semantics/types/render"
import { type Type } from "../../../semantics/types/type"
import { declared, unless } from "../degree"
import { phrases as edits } from "../fixes/edits"
import { surround } from "../fixes/expressions"
import { defineKind, type Mistake, type Rule } from "../kind"
import { standsAlone } from "../names/suggestions"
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
  return list?.children.length === 2 ? remove(list, [edits.Remove, "()"]) : undefined
}

/** list(0) */
function useIndex(call: Element): Fix | undefined {
  const list = argumentListOf(call)
  const [callee] = call.operands
  const [variable] = sitesOf(callee).flatMap(site => select(site).attempts)
  const type = variable?.signature.result()
  if (!list?.operands.length || !type || !membersOf(type, "get").length) return undefined
  return replaceWith(list, `[${list.text.slice(1, -1)}]`)
}

function uncalledFunction(site: Site, name: Element): Mistake {
  const { element } = site
  const takesNothing = select({ ...site, wants: "call", arguments: [] }).attempts.length > 0
  const call = takesNothing ? surround(element, "", "()", [Add, "()"]) : undefined
  const reference = element === name ? surround(name, "::", "", [Add, "::"]) : undefined
  const mistake = error(
    code,
    name,
    [say.NeedsCall, name.name],
    call,
    element.parent?.kind === "ArgumentList" ? reference : undefined,
  )
  // A function with a capital is often named after a class, which may be in another file.
  const isLikely = (): boolean => !/^\p{Lu}/u.test(name.name) || standsAlone(name)
  return { ...explained(mistake, element === name ? [say.NeedsBrackets, name.name] : undefined), isLikely }
}

function whyNotCallable(definition: Definition): Message | undefined {
  const { kind, name, element } = definition
  if (kind === "interface") return [say.InterfaceInstance, name]
  if (kind === "object") return [say.ObjectCalled, name]
  if (element.has("inner")) return [say.InnerWithoutOuter, name]
  if (kind === "class" && isFromLibrary(definition)) return [say.NoConstructor, name]
  return isValue(definition) ? [say.ValueCalled, name] : undefined
}

/** For a name that exists, but is no value or cannot be called. */
export function misusedName(site: Site, name: Element, namesake: Definition): Mistake {
  if (site.wants === "value") return uncalledFunction(site, name)
  const byIndex = isValue(namesake) ? useIndex(site.element) : undefined
  if (byIndex) return explained(error(code, name, [say.NotCallable, name.name], byIndex), [say.NeedsIndex, name.name])
  const phrase = namesake.kind === "interface" ? say.AbstractInstance : say.NotCallable
  const fix = isValue(namesake) || namesake.kind === "object" ? removeBrackets(site.element) : undefined
  return explained(error(code, name, [phrase, name.name], fix), whyNotCallable(namesake))
}

/** For brackets after what is not a name: (a + b)(c) */
export function calledResult(call: Element, type: Type): Mistake {
  const mistake = error(code, markOf(call), [say.NotCallable, spell(type)], removeBrackets(call))
  return explained(mistake, [say.ResultCalled, spell(type)])
}

const checkInstantiation: Rule = call => {
  const { definition, invoked } = chosenAt(call) ?? {}
  const isAbstract = definition?.kind === "class" && !invoked && definition.element.has("abstract")
  const name = isAbstract && calledName(call)
  if (!name || !argumentListOf(call)) return undefined
  return unless(declared(call, name.name), () => error(code, name, [say.AbstractInstance, name.name]))
}

export const notCallable = defineKind({ code, phrases: say, rules: { CallExpression: checkInstantiation } })
