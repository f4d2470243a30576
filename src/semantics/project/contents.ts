// A text beside the one that is edited. All that is known about it here outlives the programs that it is part of.

import { Text } from "@codemirror/state"
import type { Tree } from "@lezer/common"
import { parser as fileParser } from "../../parser"
import { type Summary, summarize } from "./summary"

/** A text may be a notebook's cell. Any other reads as it does in a file. */
const parser = /* @__PURE__ */ fileParser.configure({ dialect: "notebook" })

export class Contents {
  /** Set once it has been read. */
  summary?: Summary
  private lines?: Text
  private steps?: Generator<void, Summary>

  /** An editor gives its own document, and its tree if that is whole. */
  constructor(
    private readonly given: string | Text,
    private parsed?: Tree,
  ) {}

  get length(): number {
    return this.given.length
  }

  /** As it was given. Positions count in `doc`, where every line break is one character. */
  get text(): string {
    return this.given.toString()
  }

  get doc(): Text {
    return (this.lines ??= toDoc(this.given))
  }

  get tree(): Tree {
    return (this.parsed ??= parser.parse(this.doc.toString()))
  }

  /** Reads on until it is done, or `isLate` says to pause. */
  read(isLate: () => boolean): Summary | undefined {
    while (!this.summary && !isLate()) {
      const step = (this.steps ??= this.readInSteps()).next()
      if (step.done) this.summary = step.value
    }
    return this.summary
  }

  private *readInSteps(): Generator<void, Summary> {
    // Most files of a large project are never looked at again, so their lines are not kept.
    const doc = this.lines ?? toDoc(this.given)
    const parse = this.parsed ? undefined : parser.startParse(doc.toString())
    while (!(this.parsed ??= parse?.advance() ?? undefined)) yield
    return yield* summarize(doc, this.parsed)
  }
}

function toDoc(text: string | Text): Text {
  return typeof text === "string" ? Text.of(text.split(/\r\n?|\n/)) : text
}

const inUse = new Map<string, WeakRef<Contents>>()

const forgetter = /* @__PURE__ */ new FinalizationRegistry<string>(text => {
  if (!inUse.get(text)?.deref()) inUse.delete(text)
})

/** A host gives all its texts again when one has changed. Those that are still in use are not read twice. */
export function contentsOf(text: string): Contents {
  let contents = inUse.get(text)?.deref()
  if (!contents) {
    contents = new Contents(text)
    inUse.set(text, new WeakRef(contents))
    forgetter.register(contents, text)
  }
  return contents
}
