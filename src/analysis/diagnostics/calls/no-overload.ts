// A call suits none of several overloads, and comes about equally close to each.

import { isComparison } from "../../../ast"
import { error, type Fix, fixesOf } from "../../../report/finding"
import type { Message } from "../../../report/message"
import {
  type Argument,
  type Attempt,
  builtinName,
  renderType,
  type Site,
  type Type,
  typeOf,
  unknown,
} from "../../../semantics"
import { conversion } from "../fixes/conversions"
import { defineKind, type Mistake } from "../kind"
import { isNumeric } from "../values/numbers"
import { worded } from "../wording"
import { markOf } from "./marks"
import { Nearness, nearness } from "./nearness"
import { parameterListsOf } from "./wrong-arguments"

const say = {
  FewOverloads: "'$1' cannot be called with $2: it takes $3 or $4",
  NearestOverload: "'$1' cannot be called with $2: of its several forms, the nearest takes $3",
  WrongOperands: "'$1' does not work on $2 and $3: convert one of them",
  TextAfterNumber: "Text cannot be added to $1: start with a String, or put both in a template",
  ChainedComparison: "Comparisons cannot be chained: join two with '&&', or write 'x in a..b'",
}

export const noOverload = defineKind({ code: "wrong-arguments", phrases: say })

/** A declaration that misses the call, and what would be said if it were the only one. */
export interface Miss {
  readonly failure: Attempt
  readonly mistake?: Mistake
}

const typeOfArgument = ({ value, type }: Argument): Type => (value ? typeOf(value) : (type ?? unknown))

const givenAt = (site: Site): Type[] => (site.arguments ?? []).map(typeOfArgument)

/** Sorts the overloads by how much their parameters resemble the arguments and the receiver. */
function byLikeness(site: Site, misses: readonly Miss[]): Miss[] {
  const plainName = (type: Type | undefined): string | undefined => type && renderType({ ...type, nullable: false })
  const given = givenAt(site)
  const likeness = ({ failure: { signature, problems } }: Miss): number => {
    const wanted = signature.parameters.map(({ type }) => plainName(type))
    const same = wanted.filter((name, index) => name === plainName(given[index]))
    const likeReceiver = wanted.filter(name => name === plainName(site.receiver))
    const unusual = wanted.some(name => name === "Float" || name === "Short" || name === "Byte")
    return 2 * same.length + likeReceiver.length - problems.length - (unusual ? 0.5 : 0)
  }
  return [...misses].sort((a, b) => likeness(b) - likeness(a))
}

/** The fixes for one overload: one that needs no more than a wider number, or else the likeliest. */
function bestFixes(ranked: readonly Miss[]): Fix[] {
  const lists = ranked.map(({ mistake }) => (mistake ? fixesOf(mistake) : []))
  return lists.find(([first]) => first?.completes) ?? lists.find(list => list.length) ?? []
}

/** For an operator between two values, either of which may be the wrong one. */
export function asOperation(site: Site, mistake: Mistake): Mistake {
  const { element, receiver, receiverElement: left, needs, name } = site
  const [right] = givenAt(site)
  const isBinary = needs === "operator" && element.kind !== "IndexExpression" && name !== "contains"
  if (!isBinary || !receiver || !left || !right || right.nullable || mistake.code !== "type-mismatch") return mistake
  if (name === "compareTo" && isComparison(left)) return { ...mistake, message: say.ChainedComparison, fixes: [] }
  const addsText = name === "plus" && builtinName(right) === "String" && isNumeric(receiver)
  const mixesText = addsText || (builtinName(receiver) === "String" && isNumeric(right))
  const convertsLeft = mixesText && element.kind === "BinaryExpression"
  const fixes = convertsLeft ? [() => [conversion(left, right)], ...mistake.fixes] : mistake.fixes
  const message = addsText
    ? worded(say.TextAfterNumber, receiver)
    : worded(say.WrongOperands, markOf(element).text, receiver, right)
  return { ...mistake, message, fixes }
}

function whatIsTaken(site: Site, ranked: readonly Miss[]): Message {
  const [given, ...taken] = parameterListsOf([givenAt(site), ...ranked.map(({ failure }) => failure)])
  const lists = [...new Set(taken)]
  return [lists.length === 2 ? say.FewOverloads : say.NearestOverload, site.name, given, ...lists.slice(0, 2)]
}

export function noneSuits(site: Site, misses: readonly Miss[]): Mistake | undefined {
  const mark = markOf(site.element)
  const mistakes = misses.flatMap(({ mistake }) => mistake ?? [])
  if (nearness(misses[0].failure) === Nearness.OutOfReach) return mistakes[0]
  // The compiler may mark the name or an argument, so the error is reported only if they are on one line.
  const line = site.element.source.doc.lineAt(mark.from)
  if (mistakes.some(({ from }) => from < line.from || from > line.to)) return undefined
  const haveOneCause =
    mistakes.every(({ code }) => code === "unsafe-call") ||
    misses.every(({ failure }) => failure.problems[0].kind === "typeArguments")
  if (haveOneCause) return mistakes[0]

  const ranked = byLikeness(site, misses)
  const taken = whatIsTaken(site, ranked)
  if (nearness(misses[0].failure) !== Nearness.WrongTypes) return error("wrong-arguments", mark, taken)
  // If an argument is nullable, that is likely the only reason why no overload applies: 1 + a
  const cause = givenAt(site).some(type => type.nullable) ? ranked[0].mistake?.message : undefined
  return error("type-mismatch", mark, cause ?? taken, () => bestFixes(ranked))
}
