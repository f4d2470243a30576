// An operator, a loop or a destructuring needs a function that the type lacks.

import { destructuringEntriesOf, type Element, initializerOf, unwrap } from "../../../ast"
import { error, explained, type Fix, replaceWith } from "../../../report/finding"
import { excerpt, type Message } from "../../../report/message"
import type { Attempt } from "../../../semantics/calls/attempts"
import { select, selectionOf } from "../../../semantics/calls/selection"
import type { Site } from "../../../semantics/calls/sites"
import { destructuredName, destructuredType } from "../../../semantics/inference/bindings"
import { typeOf } from "../../../semantics/inference/expressions"
import { settle } from "../../../semantics/inference/variables"
import { builtinName } from "../../../semantics/library/library"
import { isFromLibrary } from "../../../semantics/names/definitions"
import { spell } from "../../../semantics/types/render"
import type { Type } from "../../../semantics/types/type"
import { unknown } from "../../../semantics/unsure"
import { type Cause, withCause } from "../cause"
import { extended, unless } from "../degree"
import { makeCollectionMutable } from "../fixes/collections"
import { conversion } from "../fixes/conversions"
import { addModifier } from "../fixes/edits"
import { appendCall } from "../fixes/expressions"
import { isUpdated } from "../fixes/nullable"
import { defineKind, type Mistake, type Rule } from "../kind"
import { isNumeric } from "../values/numbers"
import { unsafeOperand } from "../values/unsafe-call"
import { markOf } from "./marks"
import { nearestOf } from "./nearness"
import { calledResult } from "./not-callable"

const code = "missing-operator"

const say = {
  NoOperator: "$1 has no operator '$2'",
  NoSet: "The elements of $1 cannot be replaced: use a mutable collection",
  NotIterable: "A loop cannot go through $1: it needs a collection, a range or an 'iterator' operator",
  NoComponent: "$1 has no part number $2 to take",
  NeedsModifier: "'$1' can be used like this only if it is declared with '$2'",
  DeclareOperator: "$1 has no operator '$2': it needs an 'operator fun $3'",
  TextIsFixed: "A String never changes: build a new one, or use a StringBuilder",
  TextInArithmetic: "'$1' does not work on a String: if it holds digits, convert it to a number first",
  TooGeneral: "This is only known to be $1, which has no operator '$2': give it a more exact type",
  NoValue: "What stands before '$1' gives no value: its type is Unit",
  Uncalled: "What stands before '$1' is a function: call it to get its result",
  OnEntry: "'$1' does not work on an entry of a map: take its '.key' or its '.value' first",
  PairHasNoIndex: "A pair has no indices: use '.first' and '.second'",
  NoSteps: "A loop cannot step through $1: count with whole numbers, or use 'while'",
  CollectFlow: "A loop cannot go through a flow, whose values come over time: use '.collect { }'",
  NeedsIndices: "These elements are single values: to get the index as well, go through '.withIndex()'",
  SetHasNoIndex: "A set has no indices: use 'in' to look for an element, or make it a list",
  NotOfValue: "'!' works only on true and false, and this is $1: compare it with something",
  CountInLoop: "A loop cannot go through a number: count with a range, as in '0 until n'",
  NotDataClass: "$1 cannot be taken apart like this: only a data class, a pair or a list can",
}

/** For a function that would do, if it were declared as an operator or as infix. */
export function missingModifier(site: Site, mistake: Mistake): Mistake | undefined {
  const { needs, element } = site
  const definition = needs && select({ ...site, needs: undefined }).attempts.at(0)?.definition
  if (!needs || definition?.kind !== "function") return undefined
  const fix = addModifier(definition, needs, element)
  return { ...explained(mistake, [say.NeedsModifier, definition.name, needs]), fixes: fix ? [fix] : [] }
}

function absentSet({ element, receiver = unknown, receiverElement }: Site): Mistake {
  const mistake = error(code, element, [say.NoSet, spell(receiver)], () => [makeCollectionMutable(receiverElement)])
  return explained(mistake, builtinName(receiver) === "String" ? say.TextIsFixed : undefined)
}

function whyNoOperator({ name, element }: Site, receiver: Type, sign: string): Message | undefined {
  if (builtinName(receiver) === "String" && /^[-*/%]=?$/.test(sign)) return [say.TextInArithmetic, sign]
  if (builtinName(receiver) === "Unit") return [say.NoValue, sign]
  if (receiver.kind === "function") return [say.Uncalled, sign]
  if (sign === "[]" && builtinName(receiver) === "Pair") return say.PairHasNoIndex
  const isVague = receiver.kind !== "class" || /^(Any|Number)$/.test(builtinName(receiver))
  if (isVague) return [say.TooGeneral, receiver.kind === "intersection" ? "Any" : spell(receiver), sign]
  if (sign === "[]" && /Set$/.test(builtinName(receiver))) return say.SetHasNoIndex
  if (sign === "!") return [say.NotOfValue, spell(receiver)]
  if (receiver.kind === "class" && receiver.definition.name === "Entry" && isFromLibrary(receiver.definition))
    return [say.OnEntry, sign]
  const isOwnClass = receiver.kind === "class" && receiver.definition.element.source === element.source
  return isOwnClass ? [say.DeclareOperator, spell(receiver), sign, name] : undefined
}

/** "2" * 3 */
function convertLeftSide({ receiverElement, arguments: [right] = [] }: Site): Fix | undefined {
  const other = right?.value && typeOf(right.value)
  return receiverElement && other && isNumeric(other) ? conversion(receiverElement, other) : undefined
}

export function absentOperator(site: Site): Mistake {
  const { element, name, receiver = unknown } = site
  const sign = element.kind === "IndexExpression" ? "[]" : markOf(element).text
  const plain = error(code, markOf(element), [say.NoOperator, spell(receiver), sign], () => [convertLeftSide(site)])
  const general = name === "invoke" ? calledResult(element, receiver) : name === "set" ? absentSet(site) : undefined
  return missingModifier(site, general ?? plain) ?? general ?? explained(plain, whyNoOperator(site, receiver, sign))
}

/** The near misses, if no operator `name` that is at hand can be called on `receiver`. */
function missesOf(element: Element, receiver: Type, name: string): readonly Attempt[] | undefined {
  const { hasFailed, failures } = select({ element, name, wants: "call", receiver, arguments: [] })
  return hasFailed ? nearestOf(failures) : undefined
}

function whyNotIterable(source: Element, type: Type): Cause | undefined {
  const name = type.kind === "class" ? type.definition.name : ""
  if (name === "Int") return { message: say.CountInLoop, fixes: [replaceWith(source, `0 until ${source.text}`)] }
  if (name === "ClosedFloatingPointRange") return { message: [say.NoSteps, excerpt(source.text)] }
  return name === "Flow" ? { message: say.CollectFlow } : undefined
}

const checkLoopSource: Rule = clause => {
  const [source] = clause.operands
  if (!source) return undefined
  const type = settle(typeOf(unwrap(source)))
  const misses = missesOf(source, type, "iterator")
  if (!misses) return undefined
  return unless(extended(source, "iterator"), () => {
    if (misses.length && type.nullable) return unsafeOperand(source, type, source)
    return withCause(error(code, source, [say.NotIterable, spell(type)]), whyNotIterable(source, type))
  })
}

/** `a[0] += 1` and `a[0]++` store their result, unless the element changes itself through a `plusAssign`. */
const checkIndexUpdate: Rule = element => {
  const read = isUpdated(element) ? selectionOf(element).site : undefined
  const type = read && typeOf(element)
  if (!read || !type || !(isNumeric(type) || builtinName(type) === "String") || type.nullable) return undefined
  const site = { ...read, name: "set", arguments: [...(read.arguments ?? []), { type, isLast: true }] }
  const { hasFailed, failures } = select(site)
  const isAbsent = hasFailed && !nearestOf(failures).length
  return isAbsent ? unless(extended(element, "set"), () => absentOperator(site)) : undefined
}

function absentComponent(destructuring: Element, entry: Element, type: Type): Mistake {
  const entries = destructuringEntriesOf(destructuring)
  const index = entries.indexOf(entry)
  if (index) return error(code, entry, [say.NoComponent, spell(type), index + 1])
  const source = destructuring.parent?.kind === "ForClause" ? destructuring.parent.operands.at(0) : undefined
  if (source && builtinName(type) && entries.length === 2)
    return error(code, entry, say.NeedsIndices, appendCall(source, ".withIndex()"))
  return error(code, entry, [say.NotDataClass, spell(type)])
}

const checkDestructuring: Rule = destructuring => {
  for (const [index, entry] of destructuringEntriesOf(destructuring).entries()) {
    if (destructuredName(entry) || entry.text === "_") continue
    const type = destructuredType(entry)
    const name = `component${index + 1}`
    const misses = missesOf(entry, type, name)
    if (!misses) continue
    const value = destructuring.parent ? initializerOf(destructuring.parent) : undefined
    return unless(extended(entry, name), () =>
      misses.length && type.nullable
        ? unsafeOperand(destructuring, type, value)
        : absentComponent(destructuring, entry, type),
    )
  }
  return undefined
}

export const missingOperator = defineKind({
  code,
  phrases: say,
  rules: { ForClause: checkLoopSource, Destructuring: checkDestructuring, IndexExpression: checkIndexUpdate },
})
