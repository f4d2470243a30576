// What is analysed: some Kotlin texts, and perhaps a library.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import type { Definition } from "../names/definitions"
import type { Type } from "../types/type"
import { Element } from "./element"

export interface Program {
  readonly sources: Source[]
  readonly library?: Library
  readonly inference: Inference
  /** Whether an answer that is only likely counts as unknown. Errors and renaming need that. */
  readonly certainOnly?: boolean
  /** Whether the sources are all the files of their package. */
  readonly isWhole?: boolean
  /** Picks the names that are read when a very long list is asked for all of its declarations. */
  readonly shortlist?: (names: Iterable<string>) => Iterable<string>
}

/** One Kotlin tree with its text. */
export class Source {
  readonly root: Element
  /** Set for a declaration of the library, which has no header of its own. */
  libraryPackage?: string

  constructor(
    readonly program: Program,
    readonly doc: Text,
    top: SyntaxNode,
  ) {
    this.root = new Element(top, null, this)
  }
}

export type Settings = Omit<Program, "sources">

/** The source of a program that has one text. */
export function soleSource(settings: Settings, doc: Text, top: SyntaxNode): Source {
  const program: Program = { ...settings, sources: [] }
  program.sources.push(new Source(program, doc, top))
  return program.sources[0]
}

export type NameSet = Pick<ReadonlySet<string>, "has">

export interface Library {
  /** The packages that every file imports. */
  readonly defaultImports: readonly string[]
  readonly packages: readonly string[]
  /** Whether the library has all that the package declares. */
  covers(packageName: string): boolean
  named(packageName: string, name: string): readonly Definition[]
  /** With `receivers`, the extensions that may apply to classes of those names. Without, all but extensions. */
  all(packageName: string, receivers?: NameSet, names?: NameSet): readonly Definition[]
}

/** The types that are not written. The full inference is large and needs the library, so `kotlin()` has a plain one. */
export interface Inference {
  typeOf(expression: Element): Type
  /** The type of a variable, or of a function's result, that its declaration leaves out. */
  omittedType(definition: Definition): Type
  /** What `this` is in a lambda, or null if the lambda has no receiver. */
  lambdaReceiver(lambda: Element): Type | null
  /** Whether a lambda that lists no parameters has an `it`. */
  takesIt(lambda: Element): boolean
  /** Whether `place` may mean a namesake of the class that is not at hand, and only certain answers count. */
  mayBeShadowed?(definition: Definition, place: Element): boolean
}
