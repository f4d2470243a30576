// An operator, a loop or a destructuring needs a function that the type lacks.

import { destructuredName, destructuringEntriesOf, type Element, expressionIn, initializerOf } from "../../../ast"
import { addModifier, appendCall } from "../../../edits"
import { error, type Fix, replaceWith } from "../../../report/finding"
import { excerpt, type Message } from "../../../report/message"
import {
  builtinName,
  impliedSitesOf,
  isFromLibrary,
  select,
  selectionOf,
  type Site,
  type Type,
  typeOf,
  unknown,
} from "../../../semantics"
import { withFixes } from "../cause"
import { extended, unless } from "../degree"
import { makeCollectionMutable } from "../fixes/collections"
import { conversion } from "../fixes/conversions"
import { operatorImportFixes } from "../fixes/imports"
import { isUpdated } from "../fixes/nullable"
import { defineKind, type Mistake, type Rule } from "../kind"
import { isNumeric } from "../values/numbers"
import { unsafeOperand } from "../values/unsafe-call"
import { worded } from "../wording"
import { asInfixOperand } from "./foreign-calls"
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
  return { ...mistake, message: [say.NeedsModifier, definition.name, needs], fixes: fix ? [fix] : [] }
}

function absentSet({ element, receiver = unknown, receiverElement }: Site): Mistake {
  const message = builtinName(receiver) === "String" ? say.TextIsFixed : worded(say.NoSet, receiver)
  return error(code, element, message, () => [makeCollectionMutable(receiverElement)])
}

function whyNoOperator({ name, element }: Site, receiver: Type, sign: string): Message {
  if (builtinName(receiver) === "String" && /^[-*/%]=?$/.test(sign)) return [say.TextInArithmetic, sign]
  if (builtinName(receiver) === "Unit") return [say.NoValue, sign]
  if (receiver.kind === "function") return [say.Uncalled, sign]
  if (sign === "[]" && builtinName(receiver) === "Pair") return say.PairHasNoIndex
  const isVague = receiver.kind !== "class" || /^(Any|Number)$/.test(builtinName(receiver))
  if (isVague) return worded(say.TooGeneral, receiver.kind === "intersection" ? "Any" : receiver, sign)
  if (sign === "[]" && /Set$/.test(builtinName(receiver))) return say.SetHasNoIndex
  if (sign === "!") return worded(say.NotOfValue, receiver)
  if (receiver.kind === "class" && receiver.definition.name === "Entry" && isFromLibrary(receiver.definition))
    return [say.OnEntry, sign]
  const isOwnClass = receiver.kind === "class" && receiver.definition.element.source === element.source
  return worded(isOwnClass ? say.DeclareOperator : say.NoOperator, receiver, sign, name)
}

/** Converts the left operand to the number type of the right one: "2" * 3 */
function convertLeftSide({ receiverElement, arguments: [right] = [] }: Site): Fix | undefined {
  const other = right?.value && typeOf(right.value)
  return receiverElement && other && isNumeric(other) ? conversion(receiverElement, other) : undefined
}

export function absentOperator(site: Site): Mistake {
  const { element, name, receiver = unknown } = site
  const sign = element.kind === "IndexExpression" ? "[]" : markOf(element).text
  const special = name === "invoke" ? calledResult(element, receiver) : name === "set" ? absentSet(site) : undefined
  const mistake =
    special ?? error(code, markOf(element), whyNoOperator(site, receiver, sign), () => [convertLeftSide(site)])
  return missingModifier(site, mistake) ?? mistake
}

/** The mistake, if the operator that a loop or a destructuring calls is absent, or its receiver may be null. */
function checkImplied(site: Site, describe: (receiver: Type, isUnsafe: boolean) => Mistake): Mistake | undefined {
  const { element, name, receiver = unknown } = site
  const { hasFailed, failures } = select({ ...site, needs: undefined })
  if (!hasFailed) return undefined
  const isUnsafe = !!receiver.nullable && nearestOf(failures).length > 0
  return unless(extended(element, name), () => withFixes(describe(receiver, isUnsafe), () => operatorImportFixes(site)))
}

function notIterable(source: Element, type: Type): Mistake {
  const name = type.kind === "class" ? type.definition.name : ""
  if (name === "Int")
    return error(code, source, say.CountInLoop, replaceWith(source, `0 until ${asInfixOperand(source)}`))
  if (name === "ClosedFloatingPointRange") return error(code, source, [say.NoSteps, excerpt(source.text)])
  return error(code, source, name === "Flow" ? say.CollectFlow : worded(say.NotIterable, type))
}

const checkLoopSource: Rule = clause => {
  const source = expressionIn(clause)
  if (!source) return undefined
  const [iterator] = impliedSitesOf(clause)
  return checkImplied(iterator, (type, isUnsafe) =>
    isUnsafe ? unsafeOperand(source, type, source) : notIterable(source, type),
  )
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
  if (index) return error(code, entry, worded(say.NoComponent, type, index + 1))
  const source = destructuring.parent?.kind === "ForClause" ? expressionIn(destructuring.parent) : undefined
  if (source && builtinName(type) && entries.length === 2)
    return error(code, entry, say.NeedsIndices, appendCall(source, ".withIndex()"))
  return error(code, entry, worded(say.NotDataClass, type))
}

const checkDestructuring: Rule = destructuring => {
  for (const entry of destructuringEntriesOf(destructuring)) {
    if (destructuredName(entry) || entry.text === "_") continue
    const mistake = checkImplied(impliedSitesOf(entry)[0], (type, isUnsafe) =>
      isUnsafe
        ? unsafeOperand(destructuring, type, initializerOf(destructuring.parent))
        : absentComponent(destructuring, entry, type),
    )
    if (mistake) return mistake
  }
  return undefined
}

export const missingOperator = defineKind({
  code,
  phrases: say,
  rules: { ForClause: checkLoopSource, Destructuring: checkDestructuring, IndexExpression: checkIndexUpdate },
})
