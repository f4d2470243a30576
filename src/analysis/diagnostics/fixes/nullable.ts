// What can be done about a value that may be null, where it must not be.

import { appendCall, appendOperator, asReceiver, insertStatement, statementOf, together } from "../../../edits"
import { type Fix, replaceWith } from "../../../report/finding"
import { Add, ChangeTo } from "../../../report/phrases"
import { chosenAt } from "../../../semantics/calls/resolution"
import { resultExpectedOf } from "../../../semantics/inference/expected"
import { typeOf } from "../../../semantics/inference/expressions"
import { isNothing } from "../../../semantics/inference/subtyping"
import { builtinName } from "../../../semantics/library/library"
import { type Element, ofKind } from "../../../semantics/model/element"
import { calledName, descendants, signOf } from "../../../semantics/model/expressions"
import { annotatedType, initializerOf, isFunctionLike, unwrap } from "../../../semantics/model/parts"
import { isFromLibrary } from "../../../semantics/names/definitions"
import type { Type } from "../../../semantics/types/type"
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

/** The nearest thing to null that a type has. */
export function emptyValueOf(type: Type): string | undefined {
  return emptyValues[builtinName(type)]
}

/** The name of the `readLine()` that a value is, or that its variable got. */
export function lineReaderOf(value: Element): Element | undefined {
  const declaration = declarationBehind(value)
  const source = declaration && !annotatedType(declaration) ? initializerOf(declaration) : value
  const call = source && unwrap(source)
  const callee = call?.kind === "CallExpression" && !call.operands[0].child(".") ? chosenAt(call) : undefined
  const isReader = callee && isFromLibrary(callee.definition) && /^read(Line|lnOrNull)$/.test(callee.definition.name)
  return call && isReader ? calledName(call) : undefined
}

function useReadln(value: Element): Fix | undefined {
  const name = lineReaderOf(value)
  return name && replaceWith(name, "readln", phrases.UseReadln)
}

/** A `return` that needs no value to be made up, if there is one at `place`. */
function plainReturnAt(place: Element): string | undefined {
  const owner = place.closest(outer => isFunctionLike(outer) || outer.kind === "LambdaExpression")
  if (!owner?.child("Block")?.contains(place)) return undefined
  const result = resultExpectedOf(owner)
  if (!result || builtinName(result) === "Unit") return "return"
  return result.nullable ? "return null" : undefined
}

const isChoice = ofKind("IfExpression", "WhenExpression", "WhileStatement", "DoWhileStatement", "ForStatement")

/** Whether `value` is worked out whenever its statement is, so that a check may go before that. */
function isUnconditional(value: Element, statement: Element): boolean {
  const isSkippable = (part: Element): boolean => {
    const { parent } = part
    if (isChoice(parent)) return part.kind !== "Condition" && part.kind !== "WhenSubject" && part.kind !== "ForClause"
    return !!(parent?.child("LogicOp") ?? parent?.child("ElvisOp")) && parent?.from !== part.from
  }
  return value.closest(part => part === statement || isSkippable(part)) === statement
}

function returnIfNull(value: Element): Fix | undefined {
  const jump = plainReturnAt(value)
  const statement = statementOf(value)
  if (!jump || !statement) return undefined
  const isNamed = value.kind === "VariableName" && isUnconditional(value, statement)
  if (!isNamed) return takesWhole(value) ? appendOperator(value, `?: ${jump}`) : undefined
  const check = insertStatement(statement, `if (${value.text} == null) ${jump}`)
  return { name: [phrases.ReturnIfNull, value.name], changes: [check] }
}

/** Whether an operator after the value needs no brackets, which would hide a jump. */
function takesWhole({ parent, from }: Element): boolean {
  return !!parent && parent.from < from && (!!parent.child("Equals") || parent.kind === "ArgumentList")
}

/** What follows a nullable value of a type to make it a plain one. */
export function defaultFor(type: Type): string | undefined {
  const empty = emptyValueOf(type)
  return empty === "false" ? "== true" : empty && `?: ${empty}`
}

export function withDefault(value: Element): Fix | undefined {
  const ending = defaultFor(typeOf(value))
  return ending ? appendOperator(value, ending) : undefined
}

/** The fixes that rule out null, the safest first. `safe` are those that only the value's place knows of. */
export function nonNullFixes(value: Element, ...safe: (Fix | undefined)[]): (Fix | undefined)[] {
  // To rule out null for what is always null would only stop the program.
  if (isNothing(typeOf(value))) return safe
  return [useReadln(value), ...safe, returnIfNull(value), appendCall(value, "!!")]
}

/** val n: Int = readLine() */
export function convertedLine(value: Element, expected: Type): Fix | undefined {
  const reader = isNumeric(expected) ? useReadln(value) : undefined
  const call = `.to${builtinName(expected)}()`
  return reader && together([ChangeTo, `readln()${call}`], reader, appendCall(value, call))
}

/** Whether a value is also assigned to: a += 1 */
export function isUpdated({ parent, from }: Element): boolean {
  return !!parent?.child("UpdateOp") || (!!parent?.child("AssignOp") && parent.from === from)
}

/** `a += 1` and `a++` become `a = (a ?: 0) + 1` */
export function updateFixes(target: Element): (Fix | undefined)[] {
  const update = target.parent
  const ending = defaultFor(typeOf(target))
  // A call in the target would be made twice, and `a++` has a value of its own.
  const isRepeatable = !descendants(target, ({ kind }) => kind === "CallExpression").length
  if (!update || !isRepeatable || update.parent?.kind !== "ExpressionStatement") return [returnIfNull(target)]
  const step = update.operands.at(1)
  const rest = `${signOf(update)[0]} ${step ? asReceiver(step) : 1}`
  const rewrite = (read: string, name: string): Fix =>
    replaceWith(update, `${target.text} = ${read} ${rest}`, [Add, name])
  return [
    ending ? rewrite(`(${target.text} ${ending})`, ending) : undefined,
    returnIfNull(target),
    rewrite(`${target.text}!!`, "!!"),
  ]
}
