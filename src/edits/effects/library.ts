// What Kotlin's library may do to a program. Its collections are taken to be its own, and not the program's.

import { descendants, type Element, lambdasOf, parametersOf, rightOf, supertypeEntriesOf, unwrap } from "../../ast"
import {
  type Attempt,
  builtinName,
  type Definition,
  isFromLibrary,
  isOpenClass,
  parameterType,
  partsOf,
  primitives,
  type Type,
  typeOf,
} from "../../semantics"
import { Effect } from "./effect"

/** A number, a character, a Boolean, a string or null. It never changes, and its members are the library's. */
export function isPlainValue(type: Type): boolean {
  const name = builtinName(type)
  return primitives.has(name) || name === "String" || name === "Nothing"
}

const containers = /^((Mutable)?(List|Set|Map|Collection)|(Linked)?Hash(Map|Set)|ArrayList|\w*Array|Pair|Triple)$/
const ranges = /^(Int|Long|Char)(Range|Progression)$/
const impliedMembers = /^(equals|hashCode|toString|compareTo)$/

/** Whether comparing or printing a value runs none of the program's code. */
function isInert(type: Type): boolean {
  if (isPlainValue(type) || ranges.test(builtinName(type))) return true
  if (containers.test(builtinName(type))) return partsOf(type).every(isInert)
  if (type.kind !== "class" || isFromLibrary(type.definition) || isOpenClass(type.definition)) return false
  const { element } = type.definition
  const members = descendants(element, ({ kind }) => kind === "VariableDefinition")
  if (supertypeEntriesOf(element).length || members.some(({ name }) => impliedMembers.test(name))) return false
  return !element.has("data") || parametersOf(element).map(parameterType).every(isPlainValue)
}

/** The effect of the `toString` or the `equals` that a template or a comparison calls on a value. */
export function effectOfExamining(value: Element | undefined): Effect {
  const type = value && typeOf(value)
  if (!type || !isInert(type)) return Effect.Changes
  return isPlainValue(type) || (type.kind === "class" && type.definition.kind === "enum") ? Effect.None : Effect.Reads
}

function isInKotlin({ element }: Definition): boolean {
  return /^kotlin(\.(collections|text|ranges|math|comparisons))?$/.test(element.source.libraryPackage ?? "")
}

const isImmutable = (type: Type): boolean => isPlainValue(type) || ranges.test(builtinName(type))

export function effectOfLibraryRead({ definition, receiver }: Attempt): Effect {
  if (definition.element.has("const") || definition.kind === "enumEntry") return Effect.None
  if (!receiver || !isInKotlin(definition)) return Effect.Changes
  if (isImmutable(receiver) || /^(Pair|Triple|\w*Array)$/.test(builtinName(receiver))) return Effect.None
  return containers.test(builtinName(receiver)) || isInert(receiver) ? Effect.Reads : Effect.Changes
}

const factories = /^(empty(List|Set|Map|Array)|\w*([lL]ist|[sS]et|[mM]ap|[aA]rray)Of|to|Pair|Triple)$/

const namesIn = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/))

/** These never fail, whatever they are given. */
const totalFunctions = namesIn(`plus minus times unaryPlus unaryMinus not and or xor inv shl shr ushr compareTo equals
  rangeTo rangeUntil until downTo contains isEmpty isNotEmpty isBlank isNotBlank isNullOrEmpty isNullOrBlank
  uppercase lowercase trim startsWith endsWith abs sqrt pow`)

/** These fail on an empty collection, but not on numbers. */
const extremes = namesIn("min max minOf maxOf")

/** These change a collection that they are given. */
const changingFunctions = /^(add|put|set|remove|retain|poll|getOrPut|compute|merge|replace)|^(?!compareTo).+(To|Into)$/

/** These compare, hash or print what their lambda gives, which may be of any class. */
const examiningFunctions = /By|With|^(max|min)Of|^joinTo|^associate/

function neverFails(call: Element, name: string, inputs: readonly Type[]): boolean {
  const result = typeOf(call)
  if (name === "div" || name === "rem") {
    return /^(Double|Float)$/.test(builtinName(result)) || /^[1-9][\d_]*L?$/.test(rightOf(call)?.text ?? "")
  }
  if (extremes.has(name)) return inputs.every(type => primitives.has(builtinName(type)))
  const convertsNumber = /^to[A-Z]/.test(name) && primitives.has(builtinName(inputs[0])) && isPlainValue(result)
  return totalFunctions.has(name) || (inputs.length === 1 && (convertsNumber || name === "toString"))
}

/** What a call does, apart from running its lambdas. */
export function effectOfLibraryCall(call: Element, { definition, receiver, bindings }: Attempt): Effect {
  const { name } = definition
  if (!isInKotlin(definition) || /^(random|shuffle)/.test(name)) return Effect.Changes
  const lambdas = lambdasOf(call)
  const values = bindings.flatMap(({ argument }) => (argument.value ? unwrap(argument.value) : []))
  const inputs = [...(receiver ? [receiver] : []), ...values.filter(each => !lambdas.includes(each)).map(typeOf)]
  const hashes = /([sS]et|[mM]ap)Of$/.test(name)
  if (factories.test(name) && (!hashes || inputs.every(isInert))) return Effect.Creates

  const isQuery = inputs.length > 0 && inputs.every(isInert) && !/^(Unit|Nothing)$/.test(builtinName(typeOf(call)))
  const takesDestination = /^to[A-Z]/.test(name) && inputs.length > 1
  const isConstant = inputs.every(isImmutable)
  if (!isQuery || (!isConstant && (changingFunctions.test(name) || takesDestination))) return Effect.Changes
  if (lambdas.length) return examiningFunctions.test(name) ? Effect.Changes : Effect.Throws
  if (!neverFails(call, name, inputs)) return Effect.Throws
  if (!isConstant) return Effect.Reads
  return isImmutable(typeOf(call)) ? Effect.None : Effect.Creates
}
