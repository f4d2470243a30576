import { ExternalTokenizer, type InputStream, type Stack } from "@lezer/lr"
import * as terms from "../../../generated/kotlin.terms"
import * as char from "../characters"
import { keywordAt } from "../keywords"
import { nestingOf } from "./nesting"

/** Reads an opening quote or one dollar of its prefix. A string with nothing special in it is read whole. */
export function readStringOpening(input: InputStream, stack: Stack): void {
  const inPrefix = nestingOf(stack).string?.inPrefix
  if (input.next === char.Dollar) {
    const length = inPrefix ? 1 : char.runLength(input, 0, char.Dollar)
    if (inPrefix || input.peek(length) === char.Quote) input.acceptToken(terms.dollar, 1)
    else input.acceptToken(terms.illegal, length)
  } else if (input.peek(1) === char.Quote && input.peek(2) === char.Quote) {
    input.acceptToken(terms.rawStringOpen, 3)
  } else {
    const end = plainTextEnd(input, 1)
    if (input.peek(end) === char.Quote && !inPrefix) input.acceptToken(terms.plainString, end + 1)
    else input.acceptToken(terms.stringOpen, 1)
  }
}

export const interpolationTokens = new ExternalTokenizer((input, stack) => {
  if (input.next !== char.Dollar || literalDollars(input, stack)) return
  const dollars = requiredDollars(stack)
  if (input.peek(dollars) === char.BraceOpen) input.acceptToken(terms.InterpolationStart, dollars + 1)
  else input.acceptToken(terms.InterpolationPrefix, dollars)
})

export const interpolatedNameTokens = new ExternalTokenizer(input => {
  const end = char.nameEnd(input, 0)
  if (!end) return
  const isThis = keywordAt(input, 0)?.term === terms._this
  input.acceptToken(isThis ? terms.thisInString : terms.interpolatedName, end)
})

export const stringTokens = new ExternalTokenizer((input, stack) => {
  if (input.next === char.Quote) return input.acceptToken(terms.stringClose, 1)
  if (char.isLineEnd(input.next)) return input.acceptToken(terms.missingQuote)
  const end = plainTextEnd(input, literalDollars(input, stack))
  if (end) input.acceptToken(terms.stringText, end)
})

export const rawStringTokens = new ExternalTokenizer((input, stack) => {
  // Quotes beyond the last three are text: """a""""
  const quotes = char.runLength(input, 0, char.Quote)
  if (quotes === 3) return input.acceptToken(terms.rawStringClose, 3)
  if (quotes > 3) return input.acceptToken(terms.rawStringText, quotes - 3)
  let end = quotes || literalDollars(input, stack)
  while (isRawText(input.peek(end))) end++
  if (end) input.acceptToken(terms.rawStringText, end)
})

export const characterTokens = new ExternalTokenizer(input => {
  if (input.next === char.Apostrophe) return input.acceptToken(terms.characterClose, 1)
  if (char.isLineEnd(input.next)) return input.acceptToken(terms.characterClose)
  let end = 0
  while (isCharacterText(input.peek(end))) end++
  if (end) input.acceptToken(terms.characterText, end)
})

function isRawText(code: number): boolean {
  return code !== char.Quote && code !== char.Dollar && code !== char.End
}

function isCharacterText(code: number): boolean {
  return code !== char.Apostrophe && code !== char.Backslash && !char.isLineEnd(code)
}

function requiredDollars(stack: Stack): number {
  return nestingOf(stack).string?.dollars ?? 1
}

/** How many of the dollars at the input's position are text. Only the last ones start an interpolation: `"$$a"`. */
function literalDollars(input: InputStream, stack: Stack): number {
  const run = char.runLength(input, 0, char.Dollar)
  if (run < requiredDollars(stack)) return run
  const interpolates = input.peek(run) === char.BraceOpen || char.nameEnd(input, run) > run
  return interpolates ? run - requiredDollars(stack) : run
}

function plainTextEnd(input: InputStream, offset: number): number {
  for (; ; offset++) {
    const code = input.peek(offset)
    if (code === char.Quote || code === char.Backslash || code === char.Dollar || char.isLineEnd(code)) return offset
  }
}
