// The header of a function that would suit a call.

import {
  calledName,
  type Element,
  hasArrow,
  isLambda,
  isLogical,
  isStatementList,
  leftOf,
  parametersOf,
  rightOf,
  signOf,
  unwrap,
  wrapped,
} from "../../ast"
import { identifier, isAccess, isWritable, type Writer } from "../../edits"
import { type Argument, builtinName, expectedType, settle, type Site, type Type, typeOf } from "../../semantics"

/** Writes a piece of code, with the imports that it needs. */
type Piece = (writer: Writer) => string

const isDenotable = (type: Type | undefined): type is Type => !!type && isWritable(type)

const typeOfValue = (value: Element | undefined): Type | undefined => value && settle(typeOf(value))

/** A lambda's own types may come from the very function that is missing. */
function parameterTypeFor({ value }: Argument, writer: Writer): string {
  const type = typeOfValue(value)
  if (isDenotable(type)) return writer.type(type)
  if (!value || !isLambda(unwrap(value))) return "Any?"
  const count = hasArrow(unwrap(value)) ? parametersOf(unwrap(value)).length : Number(/\bit\b/.test(value.text))
  return `(${Array<string>(count).fill("Any?").join(", ")}) -> Unit`
}

const decapitalized = (name: string): string => name.replace(/^\p{Lu}+/u, capitals => capitals.toLowerCase())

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

/** What may follow the parameters, the most likely first. The other operand is a good guess: 1 + f() */
function resultsFor(call: Element): Piece[] {
  const value = wrapped(call)
  const { parent } = value
  if (isCondition(value)) return [() => ": Boolean"]
  const other =
    parent?.kind === "BinaryExpression" ? [leftOf(parent), rightOf(parent)].find(each => each !== value) : undefined
  const known = [expectedType(call), typeOfValue(other)].filter(isDenotable)
  const results = known.map(
    (type): Piece =>
      writer =>
        builtinName(type) === "Unit" ? "" : `: ${writer.type(type)}`,
  )
  const isUsed = !isStatementList(parent) && !parent?.is("Statement") && !/^(If|When)/.test(parent?.kind ?? "")
  return [...results, () => (isUsed ? ": Any" : "")]
}

/** `fun String.f(count: Int): Int`, with each result type that is worth a trial. */
export function headersFor({ element, name, receiver, arguments: args = [] }: Site, isExtension: boolean): Piece[] {
  const isWritable = !args.some(({ isSpread }) => isSpread) && (!isExtension || isDenotable(receiver))
  return (isWritable ? resultsFor(element) : []).map(result => writer => {
    const extended = isExtension && receiver ? writer.receiver(receiver) : ""
    return `fun ${extended}${identifier(name)}(${parameterList(args, writer)})${result(writer)}`
  })
}
