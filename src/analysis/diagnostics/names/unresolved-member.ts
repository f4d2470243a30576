// A name after a dot that the type lacks. Often a related type has it.

import { type Element, explicitReceiverOf, isSafeAccess, unwrap } from "../../../ast"
import { addModifier, appendCall, identifier, surround, Writer } from "../../../edits"
import { replaceWith } from "../../../report/finding"
import { Add } from "../../../report/phrases"
import {
  asInstanceOf,
  builtin,
  builtinName,
  isFromLibrary,
  membersOf,
  nestedName,
  nonNull,
  objectOf,
  ownMembers,
  select,
  selfType,
  type Site,
  type Type,
} from "../../../semantics"
import { nearestOf } from "../calls/nearness"
import { type Cause, weak, withCause } from "../cause"
import { makeCollectionMutable, mutableCounterpart } from "../fixes/collections"
import { cast } from "../fixes/conversions"
import { localCopy } from "../fixes/local-copy"
import { phrases as spelling } from "../fixes/spelling"
import { defineKind, type Mistake } from "../kind"
import { isFloating, isNumeric } from "../values/numbers"
import { whyNoSmartCast } from "../values/unstable"
import { worded } from "../wording"
import { otherMemberNames } from "./habits"
import { absence, classesOf, makeProperty, missingImport, plainParameterOf, wouldResolve } from "./suggestions"

const code = "unresolved-member"

const say = {
  NoMember: "$1 has no '$2': check the spelling, or import it if it is an extension",
  ReadOnly: "$1 is read-only, so it has no '$2': use a $3",
  FixedSize: "An array keeps its size, so it has no '$1': use a MutableList",
  NeedsInstance: "'$1' belongs to each instance of $2, not to the class: create one first, as in '$2().$1'",
  NeedsClass: "'$1' belongs to the class, not to an instance: write '$2.$1'",
  NotProperty: "'$1' is only a parameter of the constructor of $2: write 'val' or 'var' before it to keep it",
  OfSubclass: "This is only known to be $1, and '$2' belongs to $3: check it with 'is $3' first",
  NeedsDouble: "'pow' works on a Double, not on $1: convert it with '.toDouble()' first",
  MathFunction: "'$1' is not written after a number: call '$1(…)' from kotlin.math",
  NoValue: "What stands before '$1' gives no value: its type is Unit",
  AlwaysNull: "What stands before '$1' is always null: give it a value, or a written type such as 'String?'",
  MixedTypes: "This may be of several types, and not all of them have '$1': check it with 'is' first",
  OtherElements: "'$1' does not work on the elements of $2: convert them with 'map' first",
  NullElements: "'$1' does not work on $2, whose elements may be null: drop those with 'filterNotNull()' first",
  OfElements: "'$1' belongs to each element of $2: take one first, or go through all with 'map' or 'for'",
  OfChars: "'$1' works on a single Char, not on a String: take one with '[0]', or test all with 'all { }'",
  OfText: "'$1' works on text, not on $2: convert it with '.toString()' first",
  AddToMap: "A map has no 'add': store a value under its key, with 'map[key] = value'",
  OfEntry: "This is an entry of a map, which has no '$1': take its '.key' or its '.value' first",
  NoOrder: "The elements of $1 have no order of their own: say what to compare, with '$2By { }'",
  AssignProperty: "$1 has no '$2': in Kotlin a property is assigned to, as in '$3 = …'",
  OnlyData: "Only a data class has 'copy', and $1 is none",
  OtherMember: "$1 has no '$2': in Kotlin it is '$3'",
}

export const unresolvedMember = defineKind({ code, phrases: say })

type Finder = (site: Site, owner: Type, name: Element) => Cause | undefined

const unstableValue: Finder = site => {
  const value = site.receiverElement
  const message = value && whyNoSmartCast(value, type => foundOn(site, type))
  return message ? { message, fixes: [localCopy(value)] } : undefined
}

const readOnlyCollection: Finder = (site, owner) => {
  if (/^\w*Array$/.test(builtinName(owner)) && /^(add|append|push|remove)/.test(site.name))
    return { message: [say.FixedSize, site.name] }
  const mutable = mutableCounterpart(owner)
  if (!mutable || !foundOn(site, mutable)) return undefined
  const message = worded(say.ReadOnly, owner, site.name, builtinName(mutable))
  return { message, fixes: [makeCollectionMutable(site.receiverElement)] }
}

/** Whether a value of `receiver` has something of the site's name, whatever the arguments. */
function foundOn(site: Site, receiver: Type): boolean {
  const { attempts, failures } = select({ ...site, receiver, qualifier: undefined })
  return attempts.length > 0 || nearestOf(failures).length > 0
}

const instanceMember: Finder = (site, owner) => {
  const className = explicitReceiverOf(site.element)
  if (site.qualifier?.definition?.kind !== "class" || !className || !foundOn(site, owner)) return undefined
  const fix = surround(className, "", "()", [Add, "()"])
  return { message: [say.NeedsInstance, site.name, className.text], fixes: [fix] }
}

const companionMember: Finder = (site, owner) => {
  const value = site.receiverElement
  const companion = owner.kind === "class" && objectOf(owner.definition)
  if (!value || !companion || !foundOn(site, companion)) return undefined
  // The value is dropped, so it must not be a call, and no `?.` may depend on it.
  const canBeDropped = value.kind === "VariableName" && !isSafeAccess(value.parent)
  const writer = new Writer(value)
  const fix = canBeDropped ? writer.withImports(replaceWith(value, writer.path(owner.definition))) : undefined
  return { message: [say.NeedsClass, site.name, nestedName(owner.definition)], fixes: [fix] }
}

const constructorParameter: Finder = ({ element, name, receiver }) => {
  const parameter = receiver?.kind === "class" && plainParameterOf(receiver.definition.element, name)
  if (!parameter || isFromLibrary(receiver.definition)) return undefined
  return { message: [say.NotProperty, name, receiver.definition.name], fixes: [makeProperty(parameter, element)] }
}

const subclassMember: Finder = (site, owner) => {
  if (owner.kind !== "class" || !site.receiver) return undefined
  const holders = classesOf(site.element.source)
    .filter(each => ownMembers(each, site.name).length)
    .map(selfType)
  const common = builtinName(owner) === "Any" && foundOn(site, builtin("String")) ? [builtin("String")] : []
  const subclass = [...holders, ...common].find(each => asInstanceOf(each, owner.definition))
  if (subclass?.kind !== "class") return undefined
  const fix = site.receiverElement && cast(site.receiverElement, subclass)
  return { message: worded(say.OfSubclass, owner, site.name, nestedName(subclass.definition)), fixes: [fix] }
}

const mathFunctions = /^(sqrt|abs|floor|ceil|round|sin|cos|tan|exp|ln|log10|log2)$/

const mathOnNumber: Finder = ({ element, name, receiverElement: value, arguments: given }, owner) => {
  if (!value || !isNumeric(owner)) return undefined
  if (name === "pow" && !isFloating(builtinName(owner)))
    return { message: worded(say.NeedsDouble, owner), fixes: [appendCall(value, ".toDouble()")] }
  if (!mathFunctions.test(name) || given?.length) return undefined
  return { message: [say.MathFunction, name], fixes: [replaceWith(element, `${name}(${unwrap(value).text})`)] }
}

/** What Java calls `getName()` or `length()` is a property in Kotlin. */
const otherName: Finder = (site, owner, name) => {
  const property = /^get([A-Z])(\w*)$/.exec(site.name)
  const other = otherMemberNames[site.name] ?? (property ? property[1].toLowerCase() + property[2] : undefined)
  if (!other) return undefined
  const isValue = !site.arguments?.length && wouldResolve(site, { name: other, wants: "value", arguments: undefined })
  if (!isValue && !wouldResolve(site, { name: other })) return undefined
  const replaced = isValue ? { from: name.from, to: site.element.to } : name
  const fix = replaceWith(replaced, identifier(other), [spelling.DidYouMean, other])
  return { message: worded(say.OtherMember, owner, site.name, other), fixes: [fix] }
}

/** Java's test of a type reads as an infix call: a instanceof String */
const javaTypeTest: Finder = (site, owner, name) => {
  if (site.name !== "instanceof" || name.kind !== "InfixName") return undefined
  return { message: worded(say.OtherMember, owner, site.name, "is"), fixes: [replaceWith(name, "is")] }
}

/** a.setName("b") */
const setterCall: Finder = (site, owner, name) => {
  const [, initial, rest] = /^set([A-Z])(\w*)$/.exec(site.name) ?? []
  const property = initial && initial.toLowerCase() + rest
  const value = site.arguments?.length === 1 && site.arguments[0].value
  if (!value || !property || !wouldResolve(site, { name: property, wants: "value", arguments: undefined }))
    return undefined
  const fix = replaceWith({ from: name.from, to: site.element.to }, `${identifier(property)} = ${value.text}`)
  return { message: worded(say.AssignProperty, owner, site.name, property), fixes: [fix] }
}

const elementMember: Finder = (site, owner) => {
  if (builtinName(owner) === "String")
    return foundOn(site, builtin("Char")) ? { message: [say.OfChars, site.name] } : undefined
  const held = owner.kind === "class" && /(List|Set|^Array)$/.test(builtinName(owner)) ? owner.args.at(0) : undefined
  if (held?.kind !== "class" || !membersOf(held, site.name).length) return undefined
  return { message: worded(say.OfElements, site.name, owner) }
}

/** 123.length */
const textMember: Finder = (site, owner) => {
  if (!site.receiverElement || !isNumeric(owner) || !wouldResolve(site, { receiver: builtin("String") }))
    return undefined
  return { message: worded(say.OfText, site.name, owner), fixes: [appendCall(site.receiverElement, ".toString()")] }
}

const mapMember: Finder = ({ name }, owner) => {
  if (builtinName(owner).endsWith("Map") && name === "add") return { message: say.AddToMap }
  const isEntry = owner.kind === "class" && owner.definition.name.endsWith("Entry") && isFromLibrary(owner.definition)
  return isEntry ? { message: [say.OfEntry, name] } : undefined
}

/** listOf("a").sum() */
const otherElements: Finder = (site, owner) => {
  const extended = select(site).failures.map(({ signature }) => signature.receiver)
  const example = extended.find(type => type?.kind === "class" && type.args.length)
  if (!example || owner.kind !== "class" || !owner.args.length) return undefined
  if (owner.args.some(({ nullable }) => nullable)) return { message: worded(say.NullElements, site.name, owner) }
  const ordering = /^(sort|sorted|min|max)(OrNull|Descending)?$/.exec(site.name)
  if (ordering) return { message: worded(say.NoOrder, owner, ordering[1]) }
  return { message: worded(say.OtherElements, site.name, owner) }
}

const dataMember: Finder = ({ name, element }, owner) => {
  if (name !== "copy" || owner.kind !== "class" || owner.definition.element.source !== element.source) return undefined
  return { message: worded(say.OnlyData, owner), fixes: [addModifier(owner.definition, "data", element)] }
}

const surprisingType: Finder = ({ name }, owner) => {
  if (owner.kind === "intersection") return { message: [say.MixedTypes, name] }
  if (builtinName(owner) === "Nothing") return { message: [say.AlwaysNull, name] }
  return builtinName(owner) === "Unit" ? { message: [say.NoValue, name] } : undefined
}

const strongFinders = [
  unstableValue,
  readOnlyCollection,
  instanceMember,
  companionMember,
  constructorParameter,
  otherName,
  javaTypeTest,
]

/** A project often has an extension where these suspect a mistake: fun List<Order>.total(), fun Double.round() */
const weakFinders = [
  mathOnNumber,
  setterCall,
  subclassMember,
  dataMember,
  elementMember,
  textMember,
  mapMember,
  otherElements,
  surprisingType,
]

export function absentMember(site: Site, name: Element, owner: Type): Mistake {
  let cause = missingImport(name)
  for (const find of strongFinders) cause ??= find(site, nonNull(owner), name)
  for (const find of weakFinders) cause ??= weak(find(site, nonNull(owner), name))
  return withCause(absence(code, site, name, worded(say.NoMember, owner, name.name)), cause)
}
