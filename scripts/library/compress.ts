// The range coder that `src/playground/standalone/compression/decompress.ts` undoes.

import {
  Base,
  type Compressed,
  MinRange,
  WordSeparator,
  Zero,
} from "../../src/playground/standalone/compression/decompress"
import { code } from "../../src/playground/standalone/compression/model"

/** The words of `joinToString` are tokens of their own. */
const token = /[A-Z]?[a-z]+|[^]/g

function add(digits: number[], amount: number): void {
  for (let index = digits.length - 1, carry = amount; carry; index--) {
    const total = digits[index] + carry
    digits[index] = total % Base
    carry = Math.floor(total / Base)
  }
}

export function compress(text: string): Compressed {
  if (text.includes(WordSeparator)) throw new Error(`Cannot compress a text with ${WordSeparator} in it`)
  const words = text.match(token) ?? []
  const numbers = new Map([...new Set(words)].map((word, index) => [word, index + 1]))
  const tokens = Int32Array.from(words, word => numbers.get(word) ?? 0)

  const digits: number[] = []
  let range = 1
  function write(weights: Int32Array, total: number, answer: number): number {
    for (; range < MinRange; range *= Base) digits.push(0)
    const unit = Math.floor(range / total)
    const before = weights.subarray(0, answer).reduce((sum, weight) => sum + weight, 0)
    add(digits, before * unit)
    range = weights[answer] * unit
    return answer
  }
  code(tokens, write)
  return {
    vocabulary: [...numbers.keys()].join(WordSeparator),
    length: tokens.length,
    digits: digits.map(digit => String.fromCharCode(Zero + digit)).join(""),
  }
}
