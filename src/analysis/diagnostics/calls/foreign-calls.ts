// Calls that would work in another language: len(a), Int(b), List<Int>(), println(a, b)

import { argumentListOf, calledName, type Element, tokenOf } from "../../../ast"
import { type Fix, replaceWith } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import type { Site } from "../../../semantics/calls/sites"
import { typeOf } from "../../../semantics/inference/expressions"
import { settle } from "../../../semantics/inference/variables"
import { builtinName } from "../../../semantics/library/library"
import type { Cause } from "../cause"
import { asReceiver } from "../fixes/expressions"
import { otherCalls } from "../names/habits"
import { standsAlone, wouldResolve } from "../names/suggestions"

export const say = {
  OtherCall: "Kotlin has no '$1' for this: write '$2'",
  AfterValue: "'$1' is written after the value that it works on: '$2'",
  UseFactory: "A $1 is made by a function: write '$2()'",
  PrintsOne: "'$1' takes one value: put them all in one string, with a template",
  JoinValues: "Put them in one string",
}

/** The call that has failed, or whose receiver has: the `console` of console.log(a) */
function callAt({ element }: Site): Element | undefined {
  const { parent } = element
  const call = parent?.kind === "MemberExpression" && element.kind === "VariableName" ? parent.parent : element
  return call?.kind === "CallExpression" && call.from === element.from ? call : undefined
}

/** Fills `$0` with the receiver, and `$1` and so on with the arguments. */
function filled(template: string, values: readonly (Element | undefined)[]): string {
  return template.replace(/\$(\d)(?=(\.?))/g, (_, index: string, dot: string) => {
    const value = values[Number(index)]
    return value && dot ? asReceiver(value) : (value?.text ?? "")
  })
}

function idiom(call: Element, values: readonly Element[]): Cause | undefined {
  const [callee] = call.operands
  const name = calledName(call)?.name
  const blanks = `(${values.map(() => "_").join(", ")})`
  const template = otherCalls[callee.text + blanks] ?? (tokenOf(callee, ".") && otherCalls[`_.${name}${blanks}`])
  if (!template || !name) return undefined
  const isLengthOfText = name === "len" && builtinName(typeOf(values[0])) === "String"
  const text = filled(isLengthOfText ? "$1.length" : template, [callee.operands[0], ...values])
  const shown = otherCalls[callee.text + blanks] ? callee.text : name
  return {
    message: [say.OtherCall, shown, text.includes("\n") ? excerpt(text) : text],
    fixes: [replaceWith(call, text)],
    isLikely: standsAlone(call),
  }
}

/** sum(numbers) */
function functionForMember(site: Site, [first, ...rest]: readonly Element[]): Cause | undefined {
  const receiver = settle(typeOf(first))
  if (receiver.kind !== "class" || !wouldResolve(site, { receiver, arguments: site.arguments?.slice(1) }))
    return undefined
  const text = `${asReceiver(first)}.${site.name}(${rest.map(({ text }) => text).join(", ")})`
  return { message: [say.AfterValue, site.name, excerpt(text)], fixes: [replaceWith(site.element, text)] }
}

function constructedCollection({ element, name }: Site): Cause | undefined {
  if (!/^(Mutable)?(List|Set|Map)$/.test(name)) return undefined
  const factory = `${name[0].toLowerCase()}${name.slice(1)}Of`
  return { message: [say.UseFactory, name, factory], fixes: [replaceWith(element.operands[0], factory)] }
}

function inTemplate({ kind, text }: Element): string {
  if (kind === "StringLiteral" && text.startsWith('"')) return text.slice(1, -1)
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
  const list = argumentListOf(call)
  const values = list?.operands
  const hasPlainArguments =
    call?.operands.length === 1 && !list?.child("NamedArgument") && !list?.child("SpreadArgument")
  if (!call || !values || !hasPlainArguments) return undefined
  const known = idiom(call, values)
  if (known || call !== site.element || site.receiver || site.qualifier) return known
  return values.length ? (printOfSeveral(site, values) ?? functionForMember(site, values)) : constructedCollection(site)
}
