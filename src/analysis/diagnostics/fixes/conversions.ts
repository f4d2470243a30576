// Turns a value into one of the type that is expected.

import {
  calledName,
  type Element,
  expressionsIn,
  isArithmetic,
  leftOf,
  ofKind,
  positionalArgumentsOf,
  signOf,
  unwrap,
} from "../../../ast"
import { appendCall, appendOperator, surround, together, Writer } from "../../../edits"
import { type Fix, replaceWith } from "../../../report/finding"
import { Add } from "../../../report/phrases"
import { builtinName, fit, Fit, hierarchyOf, renderType, staticMembers, type Type, typeOf } from "../../../semantics"
import { lookup } from "../../../syntax/lookup"
import { isFloating, isNumeric, numberConversion, scalarName } from "../values/numbers"

export const phrases = {
  SingleQuotes: "Use single quotes",
  DoubleQuotes: "Use double quotes",
  ConvertElements: "Convert the elements to $1",
  MakeLambda: "Put it in braces",
  NoQuotes: "Remove the quotes",
}

const numberEndings = lookup({ Byte: "", Short: "", Int: "", Long: "L", Float: "f", Double: ".0" })

/** The same number as a literal of another type. A whole number drops the fraction. */
function numberLiteral(text: string, type: string): string | undefined {
  const [, whole, fraction = ""] = /^(-?(?:0|[1-9][\d_]*))(\.\d+)?[LfF]?$/.exec(text) ?? []
  const ending = numberEndings[type]
  if (!whole || ending === undefined) return undefined
  if (type === "Double") return whole + (fraction || ending)
  return type === "Float" ? whole + fraction + ending : whole + ending
}

/** A literal that says the same in another type: 1 for "1", and "a" for 'a' */
function literalAs({ kind, text }: Element, type: string): string | undefined {
  const isQuoted = kind === "StringLiteral" || kind === "CharacterLiteral"
  const content = isQuoted ? text.slice(1, -1) : text
  if (type === "Char")
    return /^([^'\\]|\\.)$/.test(content) && (isQuoted || kind === "IntegerLiteral") ? `'${content}'` : undefined
  if (type === "Boolean") return /^(true|false)$/.test(content) ? content : undefined
  if (type !== "String") return numberLiteral(content, type)
  const isPlain = kind === "CharacterLiteral" ? !/^["$]$/.test(content) : /^-?[\d.]+$/.test(content)
  return isPlain ? `"${content}"` : undefined
}

function rewriteLiteral(value: Element, type: string): Fix | undefined {
  const literal = literalAs(value, type)
  if (!literal) return undefined
  if (literal.startsWith("'")) return replaceWith(value, literal, phrases.SingleQuotes)
  if (literal.startsWith('"')) return replaceWith(value, literal, phrases.DoubleQuotes)
  return replaceWith(value, literal, literal === value.text.slice(1, -1) ? phrases.NoQuotes : undefined)
}

/** The operands to convert, so that each operation with `sign` in a calculation is done in the wider type. */
function operandsBefore(sign: string, value: Element): Element[] {
  const operation = unwrap(value)
  if (!isArithmetic(operation)) return []
  const inner = expressionsIn(operation).flatMap(operand => operandsBefore(sign, operand))
  return signOf(operation) === sign && !inner.length ? [leftOf(operation)] : inner
}

const byWidth = ["Byte", "Short", "Int", "Long", "Float", "Double"]

function toNumber(value: Element, from: string, to: string): Fix {
  const isWidening = byWidth.includes(from) && byWidth.indexOf(from) < byWidth.indexOf(to)
  // Converting the result would come too late for a division or a product: (1 / 2).toDouble() is 0.0
  const early = isWidening && !isFloating(from) ? operandsBefore(isFloating(to) ? "/" : "*", value) : []
  const fixes = (early.length ? early : [value]).map(operand => {
    const literal = numberLiteral(operand.text, to)
    return literal ? replaceWith(operand, literal) : appendCall(operand, numberConversion(from, to))
  })
  return { ...together(fixes[0].name, ...fixes), completes: isWidening }
}

/** Writes the enum entry that a string names: val a: Color = "RED" */
function asEntry(value: Element, expected: Type): Fix | undefined {
  if (value.kind !== "StringLiteral" || expected.kind !== "class") return undefined
  const name = value.text.slice(1, -1).toLowerCase()
  const entries = staticMembers(expected.definition).filter(({ kind }) => kind === "enumEntry")
  const entry = entries.find(each => each.name.toLowerCase() === name)
  const writer = new Writer(value)
  return entry && writer.withImports(replaceWith(value, writer.path(entry)))
}

function scalarConversion(value: Element, actual: Type, expected: Type): Fix | undefined {
  const [from, to] = [builtinName(actual), scalarName(expected)]
  if (isNumeric(actual) && isNumeric(expected)) return toNumber(value, from, to)
  const rewritten = rewriteLiteral(value, to) ?? asEntry(value, expected)
  // A conversion would compile, and then throw: "ten".toInt()
  if (rewritten || value.kind === "StringLiteral") return rewritten
  if (from === "String" && isNumeric(expected)) return appendCall(value, `.to${to}()`)
  if (from === "Char" && to === "Int") return appendCall(value, ".code")
  if (from === "Int" && to === "Char") return appendCall(value, ".toChar()")
  if (isNumeric(actual) && to === "Boolean" && !value.kind.endsWith("Literal"))
    return appendOperator(value, `!= ${numberLiteral("0", from) ?? "0u"}`)
  const isShown = isNumeric(actual) || ["Char", "Boolean", "CharSequence", "StringBuilder"].includes(from)
  return isShown && to === "String" ? appendCall(value, ".toString()") : undefined
}

function holdsElements(type: Type): boolean {
  return hierarchyOf(type).some(each => /^(Iterable|Sequence|Map|\w*Array)$/.test(builtinName(each)))
}

/** Converts the arguments of a factory one by one: val a: List<Double> = listOf(1, 2) */
function elementConversion(value: Element, expected: Type): Fix | undefined {
  const isFactory = value.kind === "CallExpression" && !!calledName(value)?.name.endsWith("Of")
  if (!isFactory || expected.kind !== "class" || expected.args.length !== 1) return undefined
  const [held] = expected.args
  const misfits = positionalArgumentsOf(value).filter(each => fit(typeOf(each), held) === Fit.No)
  const fixes = misfits.map(each => conversion(each, held))
  return fixes.length && fixes.every(Boolean)
    ? together([phrases.ConvertElements, renderType(held)], ...fixes)
    : undefined
}

function collectionConversion(value: Element, actual: Type, expected: Type): Fix | undefined {
  const name = builtinName(expected)
  if (!holdsElements(actual)) return undefined
  const holdsNull = actual.kind === "class" && actual.args.some(({ nullable }) => nullable)
  if (name === builtinName(actual))
    return holdsNull ? appendCall(value, ".filterNotNull()") : elementConversion(value, expected)
  if (name === "Array") return appendCall(value, ".toTypedArray()")
  return /^(Mutable)?(List|Set|Map)$|Array$/.test(name) ? appendCall(value, `.to${name}()`) : undefined
}

const isAnnotation = ofKind("Annotation", "FileAnnotation")

/** A conversion that loses nothing, as from Int to Double. */
export function widening(value: Element | undefined, expected: Type): Fix | undefined {
  const fix = value && conversion(value, expected)
  return fix?.completes ? fix : undefined
}

export function conversion(value: Element, expected: Type): Fix | undefined {
  const actual = typeOf(value)
  if (actual.nullable) return undefined
  if (expected.kind === "function")
    return actual.kind === "function" ? undefined : surround(value, "{ ", " }", phrases.MakeLambda)
  if (actual.kind === "function") return actual.parameters.length ? undefined : appendCall(value, "()")
  // An annotation takes only constants.
  if (value.closest(isAnnotation)) return rewriteLiteral(value, builtinName(expected))
  return scalarConversion(value, actual, expected) ?? collectionConversion(value, actual, expected)
}

/** A cast compiles, but throws if the value is of another class. */
export function cast(value: Element, type: Type): Fix {
  const writer = new Writer(value)
  return writer.withImports(appendOperator(value, `as ${writer.type(type)}`))
}

/** Passes the elements of an array one by one. */
export function spread(value: Element): Fix {
  return surround(value, "*", "", [Add, "*"])
}
