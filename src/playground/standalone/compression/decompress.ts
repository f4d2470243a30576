// Reads what scripts/library/compress.ts writes. It makes the library's data a quarter smaller than gzip does.

import { code } from "./model"

export interface Compressed {
  /** The distinct tokens in the order of their first use, with `WordSeparator` between them. */
  readonly vocabulary: string
  /** How many tokens the text has. */
  readonly length: number
  /** One long number that holds all the choices of the model. */
  readonly digits: string
}

export const WordSeparator = "~"

/** The digits run from `]` to `|`. None needs an escape in a string, and gzip stores each in five bits. */
export const Base = 32
export const Zero = 93

/** A range is widened to this before it is divided, so that rounding wastes little. */
export const MinRange = 2 ** 32

export function decompress({ vocabulary, length, digits }: Compressed): string {
  let position = 0
  let range = 1
  let offset = 0
  const tokens = new Int32Array(length)
  code(tokens, (weights, total) => {
    for (; range < MinRange; range *= Base) offset = offset * Base + digits.charCodeAt(position++) - Zero
    const unit = Math.floor(range / total)
    let index = 0
    while (offset >= (range = weights[index] * unit)) {
      offset -= range
      index++
    }
    return index
  })
  const words = vocabulary.split(WordSeparator)
  let text = ""
  for (const token of tokens) text += words[token - 1]
  return text
}

export const TextSeparator = "\n\n"

/** A record of texts by name, which are decompressed when the first is read. */
export function lazyTexts(names: readonly string[], compressed: Compressed): Record<string, string> {
  let texts: string[] | undefined
  const record = {}
  names.forEach((name, index) => {
    const get = (): string => (texts ??= decompress(compressed).split(TextSeparator))[index]
    Object.defineProperty(record, name, { get, enumerable: true })
  })
  return record
}
