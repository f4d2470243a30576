// Finds the word at the cursor, and what kind of thing it may become.

import type { CompletionContext } from "@codemirror/autocomplete"
import type { SyntaxNode } from "@lezer/common"
import { isComment, isNumber, isQuoted } from "../../syntax/kinds"
import { endsInTemplatePrefix, openBacktick } from "../../syntax/literals"
import { closest, openNodeAt, tokenBefore } from "../../syntax/navigation"
import { anyOf, is } from "../../syntax/nodes"
import { type Region, regionAt } from "../../syntax/region"
import { kindInCode, mayNameParameter, type PlaceKind } from "./place-kind"

export interface Place {
  readonly kind: PlaceKind
  readonly region: Region
  /** Where the word being typed starts. */
  readonly from: number
  /** The node that the word would belong to. */
  readonly node: SyntaxNode
  /** The token before the word, or before its backtick. */
  readonly previous: SyntaxNode | null
  readonly inBackticks: boolean
  /** Whether the word may as well be the name of something new: `{ item` */
  readonly mayBeNew: boolean
}

export const identifierPattern = /^[\p{L}\p{Nd}_]*$/u

const MaxWordLength = 250

const isOtherLiteral = anyOf("Interpolation", "Shebang", "LineMagic")

const isLiteral = (node: SyntaxNode): boolean =>
  isComment(node) || isQuoted(node) || isNumber(node) || isOtherLiteral(node)

/** Gives null where nothing is to be offered: in comments and literals, and while naming a new thing. */
export function placeAt({ state, pos }: CompletionContext): Place | null {
  const region = regionAt(state, pos)
  if (!region) return null
  const { top } = region
  const backtick = openBacktick(region, pos)
  const from = backtick === null ? wordStart(region, pos) : backtick + 1
  const start = backtick ?? from
  const node = openNodeAt(top, start)
  const previous = tokenBefore(top, start)

  const word = top.resolve(pos, -1)
  const literal = closest(word, isLiteral)
  const inCode = !literal || isInBraces(literal, pos)
  const spot = { region, start, node, previous, word }
  const kind = inCode ? kindInCode(spot) : kindInLiteral(region, literal, pos)
  if (!kind) return null
  const mayBeNew = kind === "parameter" || (inCode && mayNameParameter(spot))
  return { kind, region, from, node, previous, inBackticks: backtick !== null, mayBeNew }
}

function wordStart({ doc }: Region, pos: number): number {
  const from = Math.max(0, pos - MaxWordLength)
  return from + doc.sliceString(from, pos).search(/[\p{L}\p{Nd}_]*$/u)
}

/** Whether `pos` is in the code of a `${…}`. */
function isInBraces(literal: SyntaxNode, pos: number): boolean {
  const isAfterEnd = is(literal.lastChild, "InterpolationEnd") && literal.to === pos
  return is(literal, "Interpolation") && is(literal.firstChild, "InterpolationStart") && !isAfterEnd
}

function kindInLiteral(region: Region, literal: SyntaxNode, pos: number): PlaceKind | null {
  const isTemplate = is(literal.firstChild, "InterpolationPrefix") || endsInTemplatePrefix(region, literal, pos)
  return isTemplate ? "template" : null
}

const takesOnlyKeywords = new Set<PlaceKind>(["classBody", "declaration", "parameter"])
const takesSpecialNames = new Set<PlaceKind>(["operator", "label", "override", "import"])

/** Whether the names in scope, or after a dot the members, may be typed at the place. */
export function takesNames({ kind }: Place): boolean {
  return !takesOnlyKeywords.has(kind) && !takesSpecialNames.has(kind)
}
