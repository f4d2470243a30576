import type { Finding } from "../report/finding"

/** Hosts filter by these, so none is ever renamed. docs/api.md describes them. */
export const codes = [
  "invalid-number",
  "number-type-mismatch",
  "number-precision",
  "invalid-escape",
  "invalid-character-literal",
  "unclosed-literal",
  "unclosed-comment",
  "illegal-character",
  "unbalanced-bracket",
  "missing-syntax",
  "unexpected-syntax",
  "misplaced-header",
  "expression-expected",
  "invalid-assignment",
  "foreign-syntax",
] as const

/** The kind of mistake that a diagnostic is about. */
export type KotlinDiagnosticCode = (typeof codes)[number]

export type LintFinding = Finding<KotlinDiagnosticCode>
