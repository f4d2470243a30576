// The header of a function that would suit a call.

import {
  calledName,
  type Element,
  expressionsIn,
  hasArrow,
  isLambda,
  isLogical,
  parametersOf,
  signOf,
  unwrap,
  wrapped,
} from "../../ast"
import { decapitalized, identifier, isAccess, isValueUsed, isWritable, type Writer } from "../../edits"
import {
  type Argument,
  builtin,
  builtinName,
  expectedType,
  settle,
  type Site,
  type Type,
  typeOf,
} from "../../semantics"

const isDenotable = (type: Type | undefined): type is Type => !!type && isWritable(type)

const typeOfValue = (value: Element | undefined): Type | undefined => value && settle(typeOf(value))

/** A lambda takes its types from the function that it is passed to, so here it may have none. */
function parameterTypeFor({ value }: Argument, writer: Writer): string {
  const type = typeOfValue(value)
  if (isDenotable(type)) return writer.type(type)
  if (!value || !isLambda(unwrap(value))) return "Any?"
  const count = hasArrow(unwrap(value)) ? parametersOf(unwrap(value)).length : Number(/\bit\b/.test(value.text))
  return `(${Array<string>(count).fill("Any?").join(", ")}) -> Unit`
}

/** The argument's name, or that of its variable, or else that of its type. */
function nameFor({ name, value }: Argument): string {
  if (name || !value) return name?.name ?? "value"
  if (isLambda(unwrap(value))) return "action"
  const variable = isAccess(unwrap(value)) && calledName(unwrap(value))?.name
  if (variable && variable !== "it") return decapitalized(variable)
  const type = typeOfValue(value)
  return type?.kind === "class" && isDenotable(type) ? decapitalized(type.definition.name) : "value"
}

function parameterList(args: readonly Argument[], writer: Writer): string {
  const taken = new Set(args.map(({ name }) => name?.name))
  const parameters = args.map(argument => {
    let name = nameFor(argument)
    for (let count = 2; !argument.name && taken.has(name); count++) name = nameFor(argument) + count
    taken.add(name)
    return `${identifier(name)}: ${parameterTypeFor(argument, writer)}`
  })
  return parameters.join(", ")
}

function isCondition({ parent }: Element): boolean {
  if (parent?.kind === "BinaryExpression") return isLogical(parent)
  return parent?.kind === "Condition" || (parent?.kind === "PrefixExpression" && signOf(parent) === "!")
}

/** The result types to try, the likeliest first. The other operand is a good guess: 1 + f() */
function resultTypesFor(call: Element): Type[] {
  const value = wrapped(call)
  if (isCondition(value)) return [builtin("Boolean")]
  const operands = value.parent?.kind === "BinaryExpression" ? expressionsIn(value.parent) : []
  const known = [expectedType(call), typeOfValue(operands.find(each => each !== value))].filter(isDenotable)
  // A lambda often ends in a call that gives nothing: a?.let { f(it) }
  return [...known, builtin(isValueUsed(call) && !isLambda(value.parent) ? "Any" : "Unit")]
}

/** `fun String.f(count: Int): Int`, with each result type that is worth a trial. */
export function headersFor(site: Site, isExtension: boolean): ((writer: Writer) => string)[] {
  const { element, name, receiver, arguments: args = [] } = site
  if (args.some(({ isSpread }) => isSpread) || (isExtension && !isDenotable(receiver))) return []
  return resultTypesFor(element).map(type => writer => {
    const extended = isExtension && receiver ? writer.receiver(receiver) : ""
    const result = builtinName(type) === "Unit" ? "" : `: ${writer.type(type)}`
    return `fun ${extended}${identifier(name)}(${parameterList(args, writer)})${result}`
  })
}
