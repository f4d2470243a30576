// Calls that would work in another language: len(a), Int(b), List<Int>(), println(a, b)

import { type Fix, replaceWith } from "../../../report/finding"
import { ChangeTo } from "../../../report/phrases"
import type { Site } from "../../../semantics/calls/sites"
import { typeOf } from "../../../semantics/inference/expressions"
import { builtinName } from "../../../semantics/library/library"
import type { Element } from "../../../semantics/model/element"
import { lookup } from "../../../syntax/lookup"
import { asReceiver } from "../fixes/expressions"
import type { Cause } from "../names/suggestions"

export const say = {
  AfterValue: "Kotlin has no '$1(…)' for this: write '.$2' after the value",
  UseFactory: "A $1 is made by a function: write '$2()'",
  PrintsOne: "'$1' takes one value: put them all in one string, with a template",
  JoinValues: "Put them in one string",
}

const conversions = lookup({ str: "String", int: "Int", float: "Double" })

function suffixFor(name: string, value: Element): string | undefined {
  if (name === "len") return builtinName(typeOf(value)) === "String" ? "length" : "size"
  const type = /^(Int|Long|Float|Double|String)$/.test(name) ? name : conversions[name]
  return type && `to${type}()`
}

function functionForMember({ element, name }: Site, [value]: readonly Element[]): Cause | undefined {
  const suffix = suffixFor(name, value)
  if (!suffix) return undefined
  const fix = replaceWith(element, `${asReceiver(value)}.${suffix}`, [ChangeTo, `.${suffix}`])
  return { message: [say.AfterValue, name, suffix], fixes: [fix] }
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
  if (name !== "print" && name !== "println") return undefined
  const all = { from: values[0].from, to: values[values.length - 1].to }
  const fix: Fix = replaceWith(all, `"${values.map(inTemplate).join(" ")}"`, say.JoinValues)
  return { message: [say.PrintsOne, name], fixes: [fix] }
}

export function foreignCall(site: Site): Cause | undefined {
  const values = site.element.child("ArgumentList")?.operands
  const isPlainCall = site.element.kind === "CallExpression" && !site.receiver && !site.qualifier
  if (!isPlainCall || !values || values.length !== site.arguments?.length) return undefined
  if (!values.length) return constructedCollection(site)
  return values.length === 1 ? functionForMember(site, values) : printOfSeveral(site, values)
}
