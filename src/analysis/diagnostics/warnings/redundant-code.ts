// Code that means the same when it is left out: `: Unit`, `count.toInt()`, `"$name"`

import {
  annotatedType,
  argumentListOf,
  calledName,
  calleeOf,
  explicitReceiverOf,
  expressionIn,
  hasInitializer,
  interpolationsOf,
  isSafeAccess,
  tokenOf,
  valueArgumentsOf,
} from "../../../ast"
import { editPhrases, isAccess, reduceTo, removeTail } from "../../../edits"
import { warning } from "../../../report/finding"
import { builtinName, chosenAt, isFromLibrary, primitives, writtenType } from "../../../semantics"
import { span } from "../../../util/ranges"
import { defineKind, type Rule } from "../kind"
import { faded } from "./faded"
import { classTypeOf } from "./needless-null-check"

const code = "redundant-code"

const say = {
  Unit: "A function gives Unit unless it says otherwise, so the type is not needed",
  Conversion: "This is already $1, so '$2' is not needed",
  Template: "This is already a String, so the template around it is not needed",
  RemoveTemplate: "Remove the template",
}

const checkUnit: Rule = declaration => {
  const [colon, written] = [tokenOf(declaration, ":"), annotatedType(declaration)]
  if (!colon || written?.text !== "Unit" || hasInitializer(declaration)) return undefined
  return builtinName(writtenType(written)) === "Unit"
    ? faded(code, written, say.Unit, removeTail(colon, written))
    : undefined
}

/** `count.toInt()` */
const checkConversion: Rule = call => {
  const [name, receiver] = [calledName(call), explicitReceiverOf(call)]
  const target = name?.name.startsWith("to") ? name.name.slice(2) : ""
  if (!name || !receiver || (target !== "String" && !primitives.has(target))) return undefined
  const type = argumentListOf(call) && !valueArgumentsOf(call).length ? classTypeOf(receiver) : undefined
  if (!type || builtinName(type) !== target || (type.nullable && !isSafeAccess(calleeOf(call)))) return undefined
  const definition = chosenAt(call)?.definition
  // Without its conversion, a literal could become another kind of number.
  if (!definition || !isFromLibrary(definition) || type.literal !== undefined) return undefined
  const text = `${name.name}()`
  return faded(code, span(name, call.children.at(-1) ?? name), [say.Conversion, target, text], () => [
    { name: [editPhrases.Remove, text], changes: reduceTo(call, receiver) },
  ])
}

/** `"$name"` */
const checkTemplate: Rule = string => {
  const [interpolation] = interpolationsOf(string)
  if (interpolation?.from !== string.from + 1 || interpolation.to !== string.to - 1) return undefined
  const value = expressionIn(interpolation)
  const type = value && (isAccess(value) || value.kind === "CallExpression") ? classTypeOf(value) : undefined
  if (!value || builtinName(type) !== "String" || type?.nullable) return undefined
  return warning(code, string, say.Template, { name: say.RemoveTemplate, changes: reduceTo(string, value) })
}

export const redundantCode = defineKind({
  code,
  phrases: say,
  rules: { FunctionDeclaration: checkUnit, CallExpression: checkConversion, StringLiteral: checkTemplate },
})
