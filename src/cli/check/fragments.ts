// A fragment is a piece of a program, as in a manual. Anything may stand around it, and in place of its `...`.

import type { KotlinProblem, KotlinProblemCode } from "../../headless/types"
import { codes as syntaxCodes } from "../../lint/codes"
import { blank } from "./samples"

const omission = /\.{3,}|…/g

/** After these, code cannot just be left out: val a = ... */
const needsOperand = /(=|:|->|[-+*&|<]|\b(if|when|while) *\()[ \t]*$/

/** Puts a name or blanks of the same length in place of each `...`, so that the rest parses. */
export function withoutOmissions(text: string): string {
  return text.replace(/^.*$/gm, line =>
    line.replace(omission, (dots, pos: number) =>
      needsOperand.test(line.slice(0, pos)) ? "x".repeat(dots.length) : blank(dots),
    ),
  )
}

/** The mistakes that no code around the fragment would mend. */
const ownMistakes = new Set<KotlinProblemCode>([
  ...syntaxCodes,
  "type-mismatch",
  "unsafe-call",
  "val-reassignment",
  "incompatible-equality",
  "impossible-test",
  "bound-violated",
])

/** Makes the test for the problems of a fragment that are worth reporting. */
export function holdsInFragment(text: string): (problem: KotlinProblem) => boolean {
  const lines = text.split(/\r\n?|\n/)
  return ({ code, line }) => ownMistakes.has(code) && lines[line - 1].search(omission) < 0
}
