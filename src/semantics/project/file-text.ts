// The text of a file other than the edited one, with its tree and summary. They are kept across edits.

import { Text } from "@codemirror/state"
import type { Tree } from "@lezer/common"
import { notebookParser } from "../../parser"
import { summarize, type Summary } from "./summary"

/** The text may be a notebook's cell, so it is parsed as one. An ordinary file gets the same tree that way. */
export class FileText {
  /** Set once it has been read. */
  summary?: Summary
  private lines?: Text
  private steps?: Generator<void, Summary>

  /** An editor passes its own document, and its tree if that is complete. */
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
    return (this.parsed ??= notebookParser.parse(this.doc.toString()))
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
    const parse = this.parsed ? undefined : notebookParser.startParse(doc.toString())
    while (!(this.parsed ??= parse?.advance() ?? undefined)) yield
    return yield* summarize(doc, this.parsed)
  }
}

function toDoc(text: string | Text): Text {
  return typeof text === "string" ? Text.of(text.split(/\r\n?|\n/)) : text
}

const inUse = new Map<string, WeakRef<FileText>>()

const finalizer = /* @__PURE__ */ new FinalizationRegistry<string>(text => {
  if (!inUse.get(text)?.deref()) inUse.delete(text)
})

/** A host passes all its texts again when one has changed. A text that is still in use is not parsed again. */
export function fileTextOf(text: string): FileText {
  let contents = inUse.get(text)?.deref()
  if (!contents) {
    contents = new FileText(text)
    inUse.set(text, new WeakRef(contents))
    finalizer.register(contents, text)
  }
  return contents
}
