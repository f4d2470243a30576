// The way into the resolver. Every question is asked of a snapshot, which knows no editor and never changes.

import type { ChangeSet, Text } from "@codemirror/state"
import type { Parser, SyntaxNode, Tree } from "@lezer/common"
import { type ParsedText, reparse } from "../syntax/parsed-text"
import { regionAt, regionsOf } from "../syntax/region"
import type { Library } from "./library/interface"
import { type Program, soleSource, type Source } from "./model/program"
import type { KotlinVersion } from "./model/version"
import { settingsFor } from "./project/host"
import type { Project } from "./project/project"
import type { Script } from "./project/script"

/** What the host puts around a text. */
export interface Surroundings {
  readonly library: Library
  /** The other files. */
  readonly project: Project
  readonly script?: Script
  readonly kotlinVersion?: KotlinVersion
  /** One level of indentation, for the code that edits write. */
  readonly indentUnit: string
}

/** How a source is analysed. */
export type Mode = Pick<Program, "inference" | "certainOnly" | "isWhole" | "isOptimistic" | "doubtsLibrary">

function isSameMode(a: Mode, b: Mode): boolean {
  const flags = ["certainOnly", "isWhole", "isOptimistic", "doubtsLibrary"] as const
  return a.inference === b.inference && flags.every(flag => !a[flag] === !b[flag])
}

/** A text with its tree and its surroundings. Answers are worked out when asked for, and last as long as it does. */
export class Snapshot implements ParsedText {
  readonly doc: Text
  readonly tree: Tree
  readonly parser: Parser
  readonly parsedLength: number
  private readonly opened: { readonly mode: Mode; readonly source: Source }[] = []

  constructor(
    text: ParsedText,
    readonly surroundings: Surroundings,
  ) {
    this.doc = text.doc
    this.tree = text.tree
    this.parser = text.parser
    this.parsedLength = text.parsedLength
  }

  /** The Kotlin at `pos`. */
  sourceAt(pos: number, mode: Mode): Source | undefined {
    const region = regionAt(this, pos)
    return region ? this.sourceOf(region.top, mode) : undefined
  }

  /** All the Kotlin in the text: one source, or one for each fence of a Markdown text. */
  sources(mode: Mode): Source[] {
    return regionsOf(this).map(({ top }) => this.sourceOf(top, mode))
  }

  /** The snapshot that some changes would give, which is how an edit is tried. */
  after(changes: ChangeSet, surroundings = this.surroundings): Snapshot {
    return new Snapshot(reparse(this, changes), surroundings)
  }

  private sourceOf(top: SyntaxNode, mode: Mode): Source {
    const known = this.opened.find(each => each.source.root.from === top.from && isSameMode(each.mode, mode))
    if (known) return known.source
    const source = soleSource(settingsFor(this.surroundings, mode), this.doc, top)
    this.opened.push({ mode, source })
    return source
  }
}
