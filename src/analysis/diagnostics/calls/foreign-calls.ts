// Calls that would work in another language: len(a), Int(b), List<Int>(), println(a, b)

import {
  calledName,
  calleeOf,
  callWithCallee,
  type Element,
  explicitReceiverOf,
  isArithmetic,
  positionalArgumentsOf,
  tokenOf,
  trailingLambdasOf,
  typeArgumentListOf,
  valueArgumentsOf,
} from "../../../ast"
import { asReceiver, identifier } from "../../../edits"
import { type Fix, replaceWith } from "../../../report/finding"
import { excerpt, type Message } from "../../../report/message"
import { builtinName, settle, type Site, typeOf } from "../../../semantics"
import type { Cause } from "../cause"
import { otherCalls } from "../names/habits"
import { wouldResolve } from "../names/suggestions"

export const say = {
  OtherCall: "Kotlin has no '$1' for this: write '$2'",
  AfterValue: "'$1' is written after the value that it works on: '$2'",
  UseFactory: "A $1 is made by a function: write '$2()'",
  PrintsOne: "'$1' takes one value: put them all in one string, with a template",
  JoinValues: "Put them in one string",
}

/** The call that has failed, or whose receiver has: the `console` of console.log(a) */
function callAt({ element }: Site): Element | undefined {
  if (element.kind === "CallExpression") return element
  const call = element.kind === "VariableName" ? callWithCallee(element.parent) : undefined
  return explicitReceiverOf(call) === element ? call : undefined
}

/** The text of a value as an operand of `until`. Arithmetic binds tighter, and so needs no parentheses. */
export const asInfixOperand = (value: Element): string => (isArithmetic(value) ? value.text : asReceiver(value))

/** Fills `$0` with the receiver, and `$1` and so on with the arguments, with the parentheses that each needs. */
function filled(template: string, call: Element, values: readonly (Element | undefined)[]): string {
  const isInfix = template.includes(" until ")
  const text = template.replace(/\$(\d)(?=(\.?))/g, (_, index: string, dot: string) => {
    const value = values[Number(index)]
    return value ? (dot ? asReceiver(value) : isInfix ? asInfixOperand(value) : value.text) : ""
  })
  return isInfix && call.parent?.is("Expression") ? `(${text})` : text
}

/** Whether Kotlin's form would compile but give another result: '5'.toInt() is 53, and not what Int('5') means. */
function meansOtherwise(template: string, [first]: readonly Element[]): boolean {
  if (template.startsWith("$1.to")) return /^Char(Array)?$/.test(builtinName(typeOf(first)))
  if (template === "print($1)") return first.text.includes("%")
  return template.includes("%.$1f") && !/^\d+$/.test(first.text)
}

function idiom(call: Element, values: readonly Element[]): Cause | undefined {
  const callee = calleeOf(call)
  const name = calledName(call)?.name
  const blanks = `(${values.map(() => "_").join(", ")})`
  const template = otherCalls[callee.text + blanks] ?? (tokenOf(callee, ".") && otherCalls[`_.${name}${blanks}`])
  if (!template || !name || meansOtherwise(template, values)) return undefined
  const isLengthOfText = name === "len" && builtinName(typeOf(values[0])) === "String"
  const text = filled(isLengthOfText ? "$1.length" : template, call, [explicitReceiverOf(call), ...values])
  const shown = otherCalls[callee.text + blanks] ? callee.text : name
  const message: Message = [say.OtherCall, shown, text.includes("\n") ? excerpt(text) : text]
  return { message, fixes: [replaceWith(call, text)], isWeak: true }
}

/** A member or an extension is called as a function: sum(numbers) */
function functionForMember(site: Site, [first, ...rest]: readonly Element[]): Cause | undefined {
  const receiver = settle(typeOf(first))
  if (receiver.kind !== "class" || !wouldResolve(site, { receiver, arguments: site.arguments?.slice(1) }))
    return undefined
  const callee = identifier(site.name) + (typeArgumentListOf(site.element)?.text ?? "")
  const text = `${asReceiver(first)}.${callee}(${rest.map(({ text }) => text).join(", ")})`
  return { message: [say.AfterValue, site.name, excerpt(text)], fixes: [replaceWith(site.element, text)], isWeak: true }
}

function constructedCollection({ element, name }: Site): Cause | undefined {
  if (!/^(Mutable)?(List|Set|Map)$/.test(name)) return undefined
  const factory = `${name[0].toLowerCase()}${name.slice(1)}Of`
  return { message: [say.UseFactory, name, factory], fixes: [replaceWith(calleeOf(element), factory)] }
}

function inTemplate({ kind, text }: Element): string {
  if (kind === "StringLiteral" && /^"(?!"")/.test(text)) return text.slice(1, -1)
  return kind === "VariableName" ? `$${text}` : `\${${text}}`
}

function printOfSeveral({ name }: Site, values: readonly Element[]): Cause | undefined {
  if ((name !== "print" && name !== "println") || values.length < 2) return undefined
  const all = { from: values[0].from, to: values[values.length - 1].to }
  const fix: Fix = replaceWith(all, `"${values.map(inTemplate).join(" ")}"`, say.JoinValues)
  return { message: [say.PrintsOne, name], fixes: [fix] }
}

export function foreignCall(site: Site): Cause | undefined {
  const call = callAt(site)
  const values = positionalArgumentsOf(call)
  const hasPlainArguments = values.length === valueArgumentsOf(call).length && !trailingLambdasOf(call).length
  if (!call || !hasPlainArguments) return undefined
  const known = idiom(call, values)
  if (known || call !== site.element || site.receiver || site.qualifier) return known
  return values.length ? (printOfSeveral(site, values) ?? functionForMember(site, values)) : constructedCollection(site)
}
