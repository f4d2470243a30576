import type { Finding } from "../../report/finding"
import type { Element } from "../../semantics/model/element"

/** Hosts filter by these, so none is ever renamed. docs/analysis.md describes them. */
export const codes = [
  "type-mismatch",
  "unsafe-call",
  "incompatible-equality",
  "missing-operator",
  "unresolved-name",
  "unresolved-member",
  "redeclaration",
  "invisible-member",
  "wrong-arguments",
  "not-callable",
  "illegal-suspend-call",
  "val-reassignment",
  "missing-override",
  "invalid-override",
  "final-supertype",
  "missing-implementation",
  "missing-branch",
  "missing-return",
  "uninitialized-variable",
  "jump-outside-loop",
  "invalid-modifier",
  "unused-variable",
  "needless-null-check",
] as const

/** The kind of mistake that a diagnostic of the analysis is about. */
export type AnalysisDiagnosticCode = (typeof codes)[number]

export type Mistake = Finding<AnalysisDiagnosticCode>

/** Looks at one element, and says nothing unless it is sure. */
export type Rule = (element: Element) => Mistake | readonly Mistake[] | undefined
