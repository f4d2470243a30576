// What a kind of diagnostic consists of. The index of each family's folder lists its kinds.

import type { Element } from "../../ast"
import type { Finding } from "../../report/finding"
import type { NodeName } from "../../syntax/nodes"

export interface Mistake extends Finding {
  /**
   * How far the code shows that it is wrong, and does not mean something out of sight. Left out, the evidence is
   * strong. Weak evidence is common in the valid files of a project, as when their `Path` seems to lack an import.
   */
  readonly evidence?: "weak" | "none"
  /** Whether the name is a typo of a known one, which is strong evidence. Finding out takes time. */
  readonly isMisspelt?: () => boolean
  /** Whether it is a warning only because code that is not at hand could excuse it. */
  readonly isExcusable?: boolean
  /** Whether it holds whatever another file overloads or redeclares, so that it needs no second check. */
  readonly isCertain?: boolean
}

/** Whether a mistake is a warning about code that compiles, and not an error that may be excused. */
export const isMereWarning = ({ severity, isExcusable }: Mistake): boolean => severity === "warning" && !isExcusable

/** Looks at one element. A mistake that code out of sight could excuse goes through `unless`, in degree.ts. */
export type Rule = (element: Element) => Mistake | readonly Mistake[] | undefined

/** The rules for each kind of node. `constructor` cannot be a key, since every object has one. */
export type RuleTable = { readonly [Name in Exclude<NodeName, "constructor">]?: Rule | readonly Rule[] }

/** Each text is its own key in `EditorState.phrases`. What fills a `$1` is code, and never a word to translate. */
export type Phrases = Readonly<Record<string, string>>

export interface Kind<Code extends string = string> {
  /** Hosts filter by it, so it is never renamed. Kinds that differ only in their cause may share one. */
  readonly code: Code
  /** Its messages and the names of its own fixes. */
  readonly phrases: Phrases
  /** These hold whatever has gone wrong elsewhere in the file. */
  readonly rules?: RuleTable
  /** These run only in a file without syntax errors, since one stray brace can move a declaration into another. */
  readonly structureRules?: RuleTable
}

export function defineKind<Code extends string>(kind: Kind<Code>): Kind<Code> {
  return kind
}

/** A table with the same rules for several kinds of node. */
export function forNodes(names: readonly (keyof RuleTable)[], rules: Rule | readonly Rule[]): RuleTable {
  return Object.fromEntries(names.map(name => [name, rules]))
}
