// What can be done about a value that may be null, where it must not be.

import {
  annotatedType,
  blockOf,
  calledName,
  descendants,
  type Element,
  explicitReceiverOf,
  expressionsIn,
  infixNameOf,
  initializerOf,
  isCompoundAssignment,
  isElvis,
  isEquality,
  isFunctionLike,
  isIncrement,
  isSafeAccess,
  memberNameOf,
  operatorOf,
  rightOf,
  tokenOf,
  unwrap,
  wrapped,
} from "../../../ast"
import {
  appendCall,
  appendOperator,
  bindsLoosely,
  Effect,
  effectOf,
  insertStatement,
  isUnconditional,
  isValueUsed,
  statementOf,
  surround,
  together,
  usesIn,
} from "../../../edits"
import { type Fix, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { Add, ChangeTo } from "../../../report/phrases"
import {
  builtinName,
  chosenAt,
  definitionOf,
  isFromLibrary,
  isNothing,
  resultExpectedOf,
  type Type,
  typeOf,
} from "../../../semantics"
import { lookup } from "../../../syntax/lookup"
import { isNumeric } from "../values/numbers"
import { declarationBehind } from "./declared-types"

export const phrases = {
  UseReadln: "Use 'readln()', which is never null",
  ReturnIfNull: "Return if '$1' is null",
}

const emptyValues = lookup({
  String: '""',
  CharSequence: '""',
  Char: "' '",
  Boolean: "false",
  Byte: "0",
  Short: "0",
  Int: "0",
  Long: "0L",
  Float: "0f",
  Double: "0.0",
  Iterable: "emptyList()",
  Collection: "emptyList()",
  List: "emptyList()",
  Set: "emptySet()",
  Map: "emptyMap()",
})

/** The zero, the empty text or the empty collection of a type. */
export function emptyValueOf(type: Type): string | undefined {
  return emptyValues[builtinName(type)]
}

/** The name of the `readLine()` that a value is, or that its variable got. */
export function lineReaderOf(value: Element): Element | undefined {
  const declaration = declarationBehind(value)
  const source = declaration && !annotatedType(declaration) ? initializerOf(declaration) : value
  const call = source && unwrap(source)
  const callee = call?.kind === "CallExpression" && !explicitReceiverOf(call) ? chosenAt(call) : undefined
  const isReader = callee && isFromLibrary(callee.definition) && /^read(Line|lnOrNull)$/.test(callee.definition.name)
  return call && isReader ? calledName(call) : undefined
}

export function isNullCheck(element: Element | null): boolean {
  return isEquality(element) && expressionsIn(element).some(({ kind }) => kind === "NullLiteral")
}

/** Whether the code deals with a null there: `line == null`, `line?.trim()`, `line ?: ""` */
function expectsNull(use: Element): boolean {
  const { parent } = wrapped(use)
  return (
    isSafeAccess(parent) ||
    isElvis(parent) ||
    isNullCheck(parent) ||
    !!memberNameOf(parent)?.name.startsWith("isNullOr")
  )
}

/** At the end of the input `readln()` throws, so it is not for code that waits for the null. */
function useReadln(value: Element): Fix | undefined {
  const name = lineReaderOf(value)
  const variable = declarationBehind(value)
  if (variable?.parent && usesIn(variable.parent, definitionOf(variable)).some(expectsNull)) return undefined
  return name && replaceWith(name, "readln", phrases.UseReadln)
}

/** `return` or `return null`, if the function around `place` can be left with one of those. */
function plainReturnAt(place: Element): string | undefined {
  const owner = place.closest(outer => isFunctionLike(outer) || outer.kind === "LambdaExpression")
  if (!blockOf(owner)?.contains(place)) return undefined
  const result = resultExpectedOf(owner)
  if (!result || builtinName(result) === "Unit") return "return"
  return result.nullable ? "return null" : undefined
}

function returnIfNull(value: Element): Fix | undefined {
  const jump = plainReturnAt(value)
  const statement = statementOf(value)
  if (!jump || !statement) return undefined
  const isNamed = value.kind === "VariableName" && isUnconditional(value, statement)
  if (!isNamed) return standsAlone(value) ? appendOperator(value, `?: ${jump}`) : undefined
  const check = insertStatement(statement, `if (${value.text} == null) ${jump}`)
  return { name: [phrases.ReturnIfNull, value.name], changes: [check] }
}

/** Whether a value is a whole initializer or argument. Elsewhere `?: return` would be buried in brackets. */
function standsAlone({ parent, from }: Element): boolean {
  return !!parent && parent.from < from && (!!tokenOf(parent, "Equals") || parent.kind === "ArgumentList")
}

/** What can follow a nullable value to make it non-null: `?: 0`, `== true` */
export function defaultFor(type: Type): string | undefined {
  const empty = emptyValueOf(type)
  return empty === "false" ? "== true" : empty && `?: ${empty}`
}

export function withDefault(value: Element): Fix | undefined {
  const ending = defaultFor(typeOf(value))
  return ending ? appendOperator(value, ending) : undefined
}

/** Such a value would make `!!` throw, and `?: return` leave, every time. */
const isOfTypeNothing = (value: Element): boolean => isNothing(typeOf(value))

/** The fixes that rule out null, the safest first. `safe` are further ones, which go before `!!`. */
export function nonNullFixes(value: Element, ...safe: (Fix | undefined)[]): (Fix | undefined)[] {
  if (isOfTypeNothing(value)) return safe
  return [useReadln(value), ...safe, returnIfNull(value), appendCall(value, "!!")]
}

/** Reads a line and converts it: val n: Int = readLine() */
export function convertedLine(value: Element, expected: Type): Fix | undefined {
  const reader = isNumeric(expected) ? useReadln(value) : undefined
  const call = `.to${builtinName(expected)}()`
  return reader && together([ChangeTo, `readln()${call}`], reader, appendCall(value, call))
}

/** Whether a value is also assigned to: a += 1 */
export function isUpdated({ parent, from }: Element): boolean {
  return isIncrement(parent) || (isCompoundAssignment(parent) && parent?.from === from)
}

const isCallOrIncrement = (part: Element): boolean =>
  part.kind === "CallExpression" || !!infixNameOf(part) || isIncrement(part)

/** `a += 1` and `a++` become `a = (a ?: 0) + 1` */
export function updateFixes(target: Element): (Fix | undefined)[] {
  if (isOfTypeNothing(target)) return []
  const update = target.parent
  const sign = operatorOf(update)
  // The target is evaluated twice afterwards: counts[next()], counts[i++]
  const hasEffects = descendants(target, isCallOrIncrement).some(part => effectOf(part) === Effect.Changes)
  // `a++` has a value, and an assignment has none: xs.map { a++ }
  if (!update || !sign || hasEffects || isValueUsed(update)) return [returnIfNull(target)]
  const step = rightOf(update)
  const rewrite = (read: string, added: string): Fix => {
    const name: Message = [Add, added]
    const assignment = `= ${read} ${sign.text[0]}`
    if (!step) return replaceWith(update, `${target.text} ${assignment} 1`, name)
    return together(
      name,
      replaceWith(sign, assignment),
      bindsLoosely(step) ? surround(step, "(", ")", name) : undefined,
    )
  }
  const ending = defaultFor(typeOf(target))
  const defaulted = ending ? rewrite(`(${target.text} ${ending})`, ending) : undefined
  return [defaulted, returnIfNull(target), rewrite(`${target.text}!!`, "!!")]
}
