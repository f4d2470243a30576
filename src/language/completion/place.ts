// Finds the word at the cursor, and what kind of thing it may become.

import type { CompletionContext } from "@codemirror/autocomplete"
import type { SyntaxNode } from "@lezer/common"
import { isNumber, isQuoted } from "../../syntax/kinds"
import { endsInTemplatePrefix, literalAt, openBacktick } from "../../syntax/literals"
import { closest, openNodeAt, tokenBefore } from "../../syntax/navigation"
import { anyOf, is } from "../../syntax/nodes"
import type { Region } from "../../syntax/region"
import { parsedRegionAt } from "../parsed"
import { kindInCode, mayNameParameter, type PlaceKind, type Spot } from "./place-kind"
import { typedCompletion } from "./typed"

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
  /** Whether the list was opened on request. That still holds after more letters. */
  readonly wasAsked: boolean
}

export const identifierPattern = /^[\p{L}\p{Nd}_]*$/u

const MaxWordLength = 250

const isMagicLine = anyOf("Shebang", "LineMagic")

/** Gives null where nothing is to be offered: in comments and literals, and while naming a new thing. */
export function placeAt({ state, pos, explicit }: CompletionContext): Place | null {
  const region = parsedRegionAt(state, pos)
  if (!region) return null
  const { top } = region
  const backtick = openBacktick(region, pos)
  const from = backtick === null ? wordStart(region, pos) : backtick + 1
  const start = backtick ?? from
  const node = openNodeAt(top, start)
  const previous = tokenBefore(top, start)

  const word = top.resolve(pos, -1)
  const spot = { region, start, node, previous, word }
  const kind = kindAt(spot, pos) ?? state.facet(typedCompletion)?.furtherKind(spot)
  if (!kind) return null
  const mayBeNew = kind === "parameter" || mayNameParameter(spot)
  return { kind, region, from, node, previous, inBackticks: backtick !== null, mayBeNew, wasAsked: explicit }
}

function wordStart({ doc }: Region, pos: number): number {
  const from = Math.max(0, pos - MaxWordLength)
  return from + doc.sliceString(from, pos).search(/[\p{L}\p{Nd}_]*$/u)
}

function kindAt(spot: Spot, pos: number): PlaceKind | null {
  const { region, word } = spot
  const literal = literalAt(region, pos)
  if (!literal) return isQuoted(word) || isNumber(word) || isMagicLine(word) ? null : kindInCode(spot)
  const isTemplateName = is(closest(word, node => is(node, "Interpolation"))?.firstChild, "InterpolationPrefix")
  return isTemplateName || endsInTemplatePrefix(region, literal, pos) ? "template" : null
}

const takesOtherWords = new Set<PlaceKind>([
  "classBody",
  "declaration",
  "parameter",
  "operator",
  "label",
  "override",
  "import",
])

/** Whether the names in scope, or after a dot the members, may be typed at the place. */
export function takesNames({ kind }: Place): boolean {
  return !takesOtherWords.has(kind)
}
