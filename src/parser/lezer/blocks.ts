// An editor gives its text line by line, and each line break as a chunk of its own. Kotlin's tokenizers look across
// every line break, so they would have Lezer fetch each line several times.

import type { Input } from "@lezer/common"

/** In characters. A parse after an edit reads a few blocks, so they are not long. */
const BlockLength = 2048

class Blocks implements Input {
  readonly lineChunks = false
  /** By their start. Lezer goes back and forth between two while it reads a token on their border. */
  private readonly known = new Map<number, string>()

  constructor(private readonly lines: Input) {}

  get length(): number {
    return this.lines.length
  }

  chunk(from: number): string {
    const start = from - (from % BlockLength)
    const block = this.known.get(start) ?? this.read(start, Math.min(start + BlockLength, this.length))
    this.known.set(start, block)
    return block.slice(from - start)
  }

  read(from: number, to: number): string {
    return this.lines.read(from, to)
  }
}

/** The same text, in chunks that hold many lines. */
export function inBlocks(input: Input): Input {
  return input.lineChunks ? new Blocks(input) : input
}
